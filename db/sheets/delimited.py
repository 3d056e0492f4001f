"""CSV and its kin: text split at commas, semicolons, tabs or bars."""

import _csv
import csv
import re
from collections import Counter
from collections.abc import Set
from contextlib import suppress
from dataclasses import replace
from itertools import islice, pairwise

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
    words = set(map(folded, expected))
    separator = separator_of(text, words)
    if (declared := _DECLARED.match(text)) and declared[1] == separator:
        text = text[declared.end() :]
    lines = text.count("\n") or text.count("\r")
    check_extent(lines, lines + text.count(separator))
    text = text.rstrip("\0\x1a")
    if not declared and (aligned := _aligned(name, text, separator, words)):
        return aligned
    with suppress(InputError):
        return _split(name, text, separator)
    # Spaces after a closing quote break the format, but leave no doubt.
    ends = re.escape(separator) + r"\r\n"
    text = re.sub(rf'" +(?=[{ends}]|\Z)', '"', text)
    # Nor does a cell such as "Big" pack, from a program that never puts cells in quotes.
    text = re.sub(rf'(?<![^{ends}])"([^"{ends}]+)"([^"{ends}]+)(?![^{ends}])', r'"""\1""\2"', text)
    return _split(name, text, separator)


def separator_of(text: str, words: Set[str]) -> str:
    """`words` are folded."""
    if (declared := _DECLARED.match(text)) and declared[1] not in '"\r ':
        return declared[1]
    return max(_SEPARATORS, key=lambda candidate: _fitness(text[:_SAMPLE], candidate, words))


def split_column(grid: Grid, expected: Set[str]) -> Grid:
    """Excel leaves each line whole in column A when it opens a CSV file that has another separator than its own."""
    if not grid.rows or not all(len(row) == 1 and isinstance(row[0], str) and "\n" not in row[0] for row in grid.rows):
        return grid
    text, words = "\n".join(row[0] for row in grid.rows), set(map(folded, expected))
    separator = max(_SEPARATORS, key=lambda candidate: _fitness(text[:_SAMPLE], candidate, words))
    if sum(folded(cell) in words for row in grid.rows[:5] for cell in row[0].split(separator) if cell != row[0]) < 2:
        return grid
    with suppress(InputError):
        split = _split(grid.name, text, separator)
        return replace(grid, rows=split.rows, lines=[grid.lines[line - 1] for line in split.lines])
    return grid


def _aligned(name: str, text: str, separator: str, words: Set[str]) -> Grid | None:
    """A printed report, whose columns are set apart by spaces that run down the whole page."""
    top = text[:_SAMPLE].splitlines()[:HEADING_ROWS]
    first = next((n for n, line in enumerate(top) if sum(folded(c) in words for c in line.split("  ")) > 1), None)
    if first is None or separator in top[first]:
        return None
    lines = text.splitlines()
    full = [line for line in lines[first:] if len(re.findall(r"\S {2,}(?=\S)", line)) and any(map(str.isalnum, line))]
    cuts = [0]
    for gap in re.finditer(r"(?<=\S) {2,}(?=\S)", top[first]):
        clear = (at for at in reversed(range(*gap.span())) if all(line[at : at + 1] in " " for line in full))
        if (cut := next(clear, None)) is None:
            return None
        cuts.append(cut)
    check_extent(len(lines), len(lines) * len(cuts))
    filled = [n for n, line in enumerate(lines) if line.strip()]
    spans = list(pairwise([*cuts, None]))
    rows = [[lines[n][a:b].strip() for a, b in spans] if n >= first else [lines[n].strip()] for n in filled]
    return Grid(name, rows, [n + 1 for n in filled])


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
