"""Finds the cells of large JSON text that are past a limit. Only rows in which a search finds something are parsed."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import accumulate, islice, pairwise
from operator import countOf
from typing import Any

from db.json_extent import punctuation, table_spans
from db.suspects import extreme_numbers, stretches
from solver.plan.format import FORMAT
from solver.plan.plan import plan_from_json
from solver.plant import limits
from solver.plant.cells import CellError, CellLimitError, read_cell
from solver.plant.problems import InputError, Problem
from solver.plant.tables import TABLES
from solver.plant.validation import cell_excess

_CHUNK, _OVERLAP = 1 << 20, 2 * limits.SHORTEST_EXCESS
_MOST_SUSPECTS = 1_000
_MOST_PARTS, _MOST_PART_BYTES = 50, 20_000  # Of a row, such as a batch's feeds.
_MOST_TRIES = 2  # With objects that turn out to be no rows, since each goes through the table again.
_LONGEST_ROW = 20_000_000
_VERSION = re.compile(r'"version"\s*:\s*([12])\b')
_PLAN_TABLE = re.compile(r'"(runs|batches|transfers|extra_sales)"\s*:\s*\[\s*(?=\{)')
_STEPS = bytes.maketrans(b"{[]}", b"\x01\x01\xff\xff")
_Judge = Callable[[str, dict[str, Any]], Iterable[Problem]]


def check_plant_cells(text: str, *, to_solve: bool) -> None:
    """A draft holds a long text and a tiny rate, so they matter only `to_solve` it."""
    if len(text) >= limits.QUICKLY_READ_BYTES:
        spans = {name: span for name, span in table_spans(text).items() if name in TABLES}
        _check(text, spans, partial(_of_plant, to_solve=to_solve), small=to_solve)


def check_plan_cells(text: str) -> None:
    if len(text) >= limits.QUICKLY_READ_BYTES:
        stated = _VERSION.search(text[:200] + text[-200:])  # Version 1 leaves more keys free for other programs.
        starts = [(found[1], found.end()) for found in islice(_PLAN_TABLE.finditer(text), _MOST_PARTS)]
        spans = {name: (start, end) for (name, start), (_, end) in pairwise([*starts, ("", len(text))])}
        _check(text, spans, partial(_of_plan, version=int(stated[1]) if stated else 1), small=False)


def _of_plant(table: str, row: dict[str, Any], *, to_solve: bool) -> Iterator[Problem]:
    for name, column in TABLES[table].columns.items():
        try:
            if (cell := read_cell(column.kind, row.get(name))) and to_solve and (words := cell_excess(column, cell)):
                yield Problem(words, table, 0, name)
        except CellLimitError as error:
            yield Problem(str(error), table, 0, name)
        except CellError:
            continue  # Parsing will list it.


def _of_plan(table: str, row: dict[str, Any], *, version: int) -> list[Problem]:
    try:
        plan_from_json({"format": FORMAT, "version": version, table: [row]})
    except InputError as error:
        return [each for each in error.problems if each.text in (limits.too_many_digits(), limits.too_many_values())]
    return []


def _check(text: str, spans: Mapping[str, tuple[int, int]], judge: _Judge, *, small: bool) -> None:
    found = (problem for name, span in spans.items() for problem in _excesses(text, name, span, judge, small))
    if past := list(islice(found, limits.MOST_CELLS_NAMED)):
        raise InputError(past)


def _excesses(text: str, table: str, span: tuple[int, int], judge: _Judge, small: bool) -> Iterator[Problem]:
    (counted, end), index, seen, tries = span, 0, 0, _MOST_TRIES
    for suspect in islice(_suspects(text, counted, end, small), _MOST_SUSPECTS):
        if suspect < seen:
            continue
        seen = following if (following := text.find("{", suspect + 1, end)) >= 0 else end
        farthest = min(seen + _MOST_PART_BYTES, suspect + _LONGEST_ROW)
        for at, row, after in _objects_around(text, counted, suspect, farthest):
            if not (past := list(judge(table, row))):
                continue
            if (between := _rows_between(text, counted, at)) is None:
                if not (tries := tries - 1):
                    return
                continue
            if not index and sum(_steps(text, 0, counted)) != 2:
                return  # Another program's key holds a table of the same name.
            yield from (replace(problem, row=index + between) for problem in past)
            counted, index = after, index + between + 1
            tries = _MOST_TRIES
            break


def _suspects(text: str, start: int, end: int, small: bool) -> Iterator[int]:
    """Where a number is extreme, or a row is long enough to hold a long text or list."""
    extreme = extreme_numbers(b".", small=small)
    for at in range(start, end, _CHUNK):
        piece = text[at : min(at + _CHUNK + _OVERLAP, end)].encode("ascii", "replace")
        yield from (at + found for found in sorted([*extreme(piece), *stretches(piece, b"{")]))


def _objects_around(text: str, start: int, suspect: int, end: int) -> Iterator[tuple[int, dict[str, Any], int]]:
    """From the innermost outwards, each with where it starts and ends."""
    at, decoder = suspect + 1, json.JSONDecoder()
    for _ in range(_MOST_PARTS):
        if (at := text.rfind("{", start, at)) < 0:
            return
        try:
            found, length = decoder.raw_decode(text[at:end])  # An error would count all the lines before it.
        except ValueError:
            continue  # The brace is in a text, or parsing will say what is broken.
        if at + length > suspect:
            yield at, found, at + length
        if end - at > _LONGEST_ROW // _MOST_PARTS:
            return


def _rows_between(text: str, start: int, end: int) -> int | None:
    """`None` unless both are between the rows of one table."""
    steps = _steps(text, start, end)
    return None if sum(steps) or -1 in accumulate(steps) else countOf(accumulate(steps), 0)


def _steps(text: str, start: int, end: int) -> memoryview:
    """1 for each bracket that opens, and -1 for each that closes."""
    return memoryview(b"".join(marks.translate(_STEPS, b",") for marks in punctuation(text, start, end))).cast("b")
