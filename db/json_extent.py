"""Holds JSON text to the limits before it is parsed, which takes many times the time and the memory."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice, pairwise

from solver.plant import limits
from solver.plant.draft import Row
from solver.plant.extent import SHAPING_TABLES, STOCK_TABLES, STOP_TABLES, excesses, may_pass_stock_limit, stop_rows
from solver.plant.format import FORMAT, VERSION, draft_from_json
from solver.plant.problems import InputError
from solver.wording import number, tr

_CHUNK = 1 << 22
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{},'))
_BRACKETS = bytes.maketrans(b"{}", b"[]")
_FIRST_ROW = re.compile(r"\[\s*(?=\{)")
_NEXT_ROW = re.compile(r"\s*,\s*(?=\{)")
_TABLE_NAME = re.compile(r'[{,]\s*"(\w+)"\s*:\s*\[\s*\Z')
_START, _LINE = re.compile(r'"start"\s*:'), re.compile(r'"line"\s*:\s*"(?!")')
_STRING = r'"[^"\\]*+(?>(?:\\.[^"\\]*+)*)"'
_MOST_LISTS = 1_000  # A text may hold what looks like the start of a table.
_LONGEST_ROW = 100_000


def check_shape(text: str) -> None:
    """Judges size and depth from the punctuation alone."""
    objects = values = 0
    brackets = bytearray()
    for marks in punctuation(text, 0, len(text)):
        objects += marks.count(b"{")
        values += marks.count(b",") + marks.count(b"[")
        if objects > limits.MOST_ROWS + 2:  # The file itself and its settings are objects too.
            raise InputError([limits.too_many_rows(limits.MOST_ROWS)])
        if values > limits.MOST_CELLS:
            text = tr("There are too many cells: the limit is {limit}.")
            raise InputError(text.format(limit=number(limits.MOST_CELLS)))
        brackets += marks.translate(_BRACKETS, b",")
    for _ in range(limits.MOST_NESTING):
        brackets = brackets.replace(b"[]", b"")
    if b"[]" in brackets:
        raise too_deep()


def punctuation(text: str, first: int, end: int) -> Iterator[bytes]:
    """The brackets and commas outside strings, a piece at a time."""
    escape, inside = b"", False
    for start in range(first, end, _CHUNK):
        piece = (escape + text[start : min(start + _CHUNK, end)].encode("ascii", "replace")).replace(b"\\\\", b"")
        escape = b"\\" if piece.endswith(b"\\") else b""
        marks = piece.replace(b'\\"', b"").translate(None, _NOT_STRUCTURE)
        parts = marks.replace(b'""', b"").split(b'"')
        yield b"".join(parts[inside::2])
        inside ^= len(parts) % 2 == 0


def too_deep() -> InputError:
    return InputError(tr("Lists are nested too deeply: the limit is {limit} levels.").format(limit=limits.MOST_NESTING))


def check_tables(text: str) -> None:
    """Counts the rows of the tables that have a limit of their own."""
    if len(text) >= limits.QUICKLY_READ_BYTES:
        _short_tables(text, table_spans(text))


def _short_tables(text: str, spans: Mapping[str, tuple[int, int]]) -> dict[str, list[object]]:
    short = {}
    for name, most in limits.MOST_ROWS_OF.items():
        if name in spans:
            short[name] = list(islice(_rows(text, spans[name][0]), most + 1))
            if len(short[name]) > most:
                raise InputError([limits.too_many_rows(most, name)])
    return short


def check_plant(text: str) -> None:
    """Judges a plant by its short tables, and by a search of the long ones, such as demand."""
    short = _short_tables(text, spans := table_spans(text))
    try:
        outline = draft_from_json({"format": FORMAT, "version": VERSION, **{n: short.get(n) for n in SHAPING_TABLES}})
    except InputError:
        return  # Parsing will list these problems with the rest.
    for name in spans.keys() & STOP_TABLES:
        stops, of_one_line = (len(key.findall(text, *spans[name])) for key in (_START, _LINE))
        outline = outline.with_rows(name, stop_rows(stops, of_one_line))
    for name in spans.keys() & STOCK_TABLES if may_pass_stock_limit(outline) else ():
        outline = outline.with_rows(name, _places(text, *spans[name]))
    if past := excesses(outline):
        raise InputError(past)


def table_spans(text: str) -> dict[str, tuple[int, int]]:
    """From each table's first row to the next table's."""
    lists = [first.end() for first in islice(_FIRST_ROW.finditer(text), _MOST_LISTS)]
    starts = {at: named[1] for at in lists if (named := _TABLE_NAME.search(text[max(at - 300, 0) : at]))}
    edges = [*starts, len(text) if len(lists) < _MOST_LISTS else lists[-1]]
    return {starts[start]: (start, end) for start, end in pairwise(edges)}


def _places(text: str, start: int, end: int) -> list[Row]:
    """Each product at a site once. The first row tells which of the two is written first."""
    first, second = sorted(("product", "site"), key=lambda key: text.find(f'"{key}"', start, end))
    both = re.compile(rf'"{first}"\s*+:\s*+({_STRING})[^{{}}]*?"{second}"\s*+:\s*+({_STRING})')
    found: set[tuple[str, str]] = set()
    for at in range(start, end, _CHUNK):
        found.update(both.findall(text, at, min(at + _CHUNK + _LONGEST_ROW, end)))
    with suppress(ValueError):  # Parsing will say what is broken.
        return [{first: json.loads(one), second: json.loads(other)} for one, other in found]
    return []


def _rows(text: str, start: int) -> Iterator[object]:
    decoder = json.JSONDecoder()
    with suppress(ValueError):  # Parsing will say what is broken.
        while True:
            row, end = decoder.raw_decode(text, start)
            yield row
            if not (following := _NEXT_ROW.match(text, end)):
                return
            start = following.end()
