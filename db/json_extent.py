"""Holds JSON text to the limits before it is parsed, which takes many times the time and the memory."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from solver.plant import limits
from solver.plant.extent import excesses
from solver.plant.format import FORMAT, VERSION, draft_from_json
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from solver.wording import number, tr

_CHUNK = 1 << 22
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{},'))
_BRACKETS = bytes.maketrans(b"{}", b"[]")
_FIRST_ROW = re.compile(r"\[\s*(?=\{)")
_NEXT_ROW = re.compile(r"\s*,\s*(?=\{)")
_TABLE_NAME = re.compile(r'[{,]\s*"(\w+)"\s*:\s*\Z')


def check_shape(text: str) -> None:
    """Judges size and depth from the punctuation alone."""
    objects = values = 0
    brackets = bytearray()
    for marks in _punctuation(text):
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


def _punctuation(text: str) -> Iterator[bytes]:
    """The brackets and commas outside strings, a piece at a time."""
    escape, inside = b"", False
    for start in range(0, len(text), _CHUNK):
        piece = (escape + text[start : start + _CHUNK].encode("ascii", "replace")).replace(b"\\\\", b"")
        escape = b"\\" if piece.endswith(b"\\") else b""
        marks = piece.replace(b'\\"', b"").translate(None, _NOT_STRUCTURE)
        parts = marks.replace(b'""', b"").split(b'"')
        yield b"".join(parts[inside::2])
        inside ^= len(parts) % 2 == 0


def too_deep() -> InputError:
    return InputError(tr("Lists are nested too deeply: the limit is {limit} levels.").format(limit=limits.MOST_NESTING))


def check_tables(text: str) -> None:
    """Judges a plant's short tables, and the horizon and machines in them, passing over long ones such as demand."""
    if len(text) < _CHUNK:  # Quickly parsed, and then all of its problems can be listed.
        return
    short = {}
    for first in islice(_FIRST_ROW.finditer(text), 2 * len(TABLES)):
        named = _TABLE_NAME.search(text[max(first.start() - 200, 0) : first.start()])
        if named and (most := limits.MOST_ROWS_OF.get(named[1])):
            short[named[1]] = list(islice(_rows(text, first.end()), most + 1))
            if len(short[named[1]]) > most:
                raise InputError([limits.too_many_rows(most, named[1])])
    try:
        draft = draft_from_json({"format": FORMAT, "version": VERSION, **short})
    except InputError:
        return  # Parsing will list these problems with the rest.
    if past := excesses(draft):
        raise InputError(past)


def _rows(text: str, start: int) -> Iterator[object]:
    decoder = json.JSONDecoder()
    with suppress(ValueError):  # Parsing will say what is broken.
        while True:
            row, end = decoder.raw_decode(text, start)
            yield row
            if not (following := _NEXT_ROW.match(text, end)):
                return
            start = following.end()
