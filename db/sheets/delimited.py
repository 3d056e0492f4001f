"""CSV and its kin: text split at commas, semicolons, tabs or bars."""

import _csv
import csv
import re
from collections import Counter
from collections.abc import Set
from contextlib import suppress
from itertools import islice

from db.sheets.grid import HEADING_ROWS, Grid, check_extent
from db.sheets.words import folded
from solver.plant.problems import InputError, Problem
from solver.wording import tr

_SEPARATORS = "\t;,|"  # A comma is the likeliest to be part of a cell, so it loses a tie.
_DECLARED = re.compile(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_SAMPLE = 100_000


def split_text(name: str, text: str, expected: Set[str]) -> Grid:
    """`expected` are headings and names that the file may hold, which only the right separator sets free."""
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text[:200], re.IGNORECASE):
        raise InputError(tr("This is a web page or XML, not a sheet. Open it in Excel and save it as .xlsx."))
    if (declared := _DECLARED.match(text)) and declared[1] not in '"\r ':
        separator, text = declared[1], text[declared.end() :]
    else:
        words = set(map(folded, expected))
        separator = max(_SEPARATORS, key=lambda candidate: _fitness(text[:_SAMPLE], candidate, words))
    lines = text.count("\n") or text.count("\r")
    check_extent(lines, lines + text.count(separator))
    text = text.rstrip("\0\x1a")
    with suppress(InputError):
        return _split(name, text, separator)
    # Spaces after a closing quote break the format, but leave no doubt.
    return _split(name, re.sub(rf'" +(?=[{re.escape(separator)}\r\n]|\Z)', '"', text), separator)


def _rows(text: str, separator: str, *, strict: bool) -> "_csv.Reader":
    # StringIO would copy the whole text, at four bytes a character.
    lines = (line[0] for line in _LINE.finditer(text))
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _fitness(sample: str, separator: str, words: Set[str]) -> tuple[int, int]:
    rows = list(islice(filter(None, _rows(sample, separator, strict=False)), HEADING_ROWS))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    known = {cell for row in rows for cell in map(folded, row[:100]) if cell in words}
    return len(known), max(widths.values(), default=0)


def _split(name: str, text: str, separator: str) -> Grid:
    reader = _rows(text, separator, strict=True)
    rows, lines, line = [], [], 1
    try:
        for row in reader:
            if any(row):
                rows.append(row)
                lines.append(line)
            line = reader.line_num + 1
    except csv.Error:
        message = tr("A quotation mark that opens a cell here is not closed at its end, or the cell is far too long.")
        raise InputError([Problem(message, row=line - 1)]) from None
    check_extent(len(rows), len(rows) * max(map(len, rows), default=0))
    return Grid(name, rows, lines)
