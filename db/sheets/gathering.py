"""Gathers the rows of data from under a sheet's headings, with a matrix unfolded."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from db.sheets.body import Body, listed_rows
from db.sheets.evidence import amounts
from db.sheets.groups import Groups, carry_down, carry_lines_down, uncover
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.options import Answer, Options
from db.sheets.rosters import days_from_ticks
from db.sheets.sections import mark_ended_sections, one_block, one_column_a_period, shown_columns
from db.sheets.shutdowns import date_weeks
from db.sheets.sieve import Sieve
from db.sheets.statuses import mark_ended, one_key_figure, shown_rows, skip_unknown
from db.sheets.totals import Totals
from db.sheets.words import folded
from db.sheets.years import join_years
from solver.plant.limits import MOST_ROWS, too_many_rows
from solver.plant.problems import Problem
from solver.wording import tr

_CLEAN_LINE = {"clean", "clean line", "none", "limpa", "limpo", "linha limpa", "nenhum"}
_ANY_VALUE = {"", "any", "any value", "all", "qualquer", "qualquer valor", "todos"}  # A star or a dash folds to "".
_NO_RATE = ("x", "n/a", "na", "n.a.", "n/d", "no", "não")
_NOT_ZERO = re.compile(r"[0.,]*[1-9]")
_MOST_REMEMBERED = 10_000


def find_body(layout: Layout, known: Known, options: Options, *, as_typed: bool) -> Body:
    """With `as_typed`, a row that is only half filled in is a row all the same, and so is one that is hidden."""
    body, first, width = Body(layout), layout.heading_row + 1, len(layout.titles)
    rows = [row if len(row) >= width else row + [""] * (width - len(row)) for row in layout.grid.rows[first:]]
    lines = layout.grid.lines[first:]
    uncover(body, rows, lines)
    groups, sieve = Groups(layout, known, options), Sieve(layout, known, rows, as_typed=as_typed)
    kept = _without_totals(body, sieve, _without_remarks(body, sieve, groups), options)
    body.passed_over.sort()
    body.problems += _overlong(layout, [first + index for index in kept])
    if not as_typed:
        carry_lines_down(body, rows, kept, known, options)
        kept = one_key_figure(body, rows, carry_down(body, rows, kept, lines, options), options)
        kept = shown_rows(body, one_block(body, kept, lines, options), lines, options)
        shown_columns(body, rows, options)
        one_column_a_period(body, options)
        mark_ended(body, rows, kept, lines, known, options)
        mark_ended_sections(body, kept, lines, options)
    if layout.across:
        kept, body.places = _unfolded(layout, rows, kept, known)
        if len(kept) > MOST_ROWS:
            return Body(layout, problems=[too_many_rows(MOST_ROWS, layout.table.name)])
        body.cells[layout.across_column] = [layout.across[place] for place in body.places]
        body.cells[layout.value_column] = [rows[index][place] for index, place in zip(kept, body.places, strict=True)]
    body.cells |= {
        name: [rows[index][place] for index in kept] for name, place in (layout.columns | layout.aids).items()
    }
    body.lines, body.sources = [lines[index] for index in kept], [rows[index] for index in kept]
    if layout.grid.months and (place := layout.columns.get("due")) is not None:
        dues = zip(body.cells["due"], body.lines, strict=True)
        body.cells["due"] = [layout.as_due(cell, line, place) for cell, line in dues]
    date_weeks(body, known)
    if "days" not in options.fill:
        days_from_ticks(body)
    if not as_typed:
        groups.fill(body)
        join_years(body, known)
    if layout.table.name == "changeovers" and "from" in body.cells and not as_typed:
        named = {cell for cell in set(body.cells["from"]) if known.find("products", cell_text(cell))}
        clean = {cell for cell in set(body.cells["from"]) - named if folded(cell_text(cell)) in _CLEAN_LINE}
        body.cells["from"] = ["" if cell in clean else cell for cell in body.cells["from"]]
    if layout.table.name == "changeover_rules" and not as_typed:
        _blank_wildcards(body, known)
    if options.skip_unknown and not as_typed:
        skip_unknown(body, known, options)
    return body


def _without_remarks(body: Body, sieve: Sieve, groups: Groups) -> list[int]:
    layout, dropped = body.layout, set[int]()
    lines = layout.grid.lines[layout.heading_row + 1 :]
    for index in sieve.doubtful():
        row = sieve.rows[index]
        if sieve.is_empty(row):
            groups.note(lines[index], row)
            _keep_remark(body, lines[index], row)
        elif sieve.as_typed:
            continue
        elif sieve.repeats_heading(row):
            body.passed_over.append(lines[index])
            groups.note(lines[index], row[: min(layout.across, default=0)])
        elif (index == len(dropped) or row == body.unit_row) and sieve.is_under_heading(row):
            body.passed_over.append(lines[index])
            body.unit_row = row
        elif sieve.is_remark(index):
            body.passed_over.append(lines[index])
            groups.note(lines[index], row)
            _keep_remark(body, lines[index], row)
        elif sieve.is_other_heading(row):
            text = tr("Another table starts here, with other headings. Put it on a sheet of its own.")
            body.problems.append(layout.problem(text, lines[index]))
        else:
            continue
        dropped.add(index)
    return [index for index in range(len(sieve.rows)) if index not in dropped]


def _keep_remark(body: Body, line: int, row: list[Any]) -> None:
    texts = [text for text in map(cell_text, row[:100]) if folded(text)]
    if 0 < len(texts) <= 2:
        body.remarks[line] = " ".join(texts)


def _without_totals(body: Body, sieve: Sieve, kept: list[int], options: Options) -> list[int]:
    layout, totals = body.layout, Totals(sieve, kept)
    lines = layout.grid.lines[layout.heading_row + 1 :]
    if totals.likely and options.totals is None:
        text = tr("These may be subtotals of the rows beside them: {rows}. Do they count?")
        answers = Answer(tr("Leave them out"), "totals", "skip"), Answer(tr("Read them"), "totals", "read")
        rows = listed_rows(lines[index] for index in totals.likely)
        body.questions.append(layout.question(text.format(rows=rows), 0, None, *answers))
    dropped = totals.sure.union(totals.likely if options.totals != "read" else ())
    body.passed_over += [lines[index] for index in dropped]
    body.totals = [sieve.rows[index] for index in sorted(dropped)]
    return [index for index in kept if index not in dropped]


def _blank_wildcards(body: Body, known: Known) -> None:
    """A rule from "any" would otherwise wait for a product with that very value, and never apply."""
    for side in body.cells.keys() & {"from", "to"}:
        texts = ((cell, cell_text(cell)) for cell in set(body.cells[side]))
        wild = {
            cell
            for cell, text in texts
            if folded(text) in _ANY_VALUE and not known.label("changeover_rules", side, text)
        }
        body.cells[side] = ["" if cell in wild else cell for cell in body.cells[side]]


def _overlong(layout: Layout, indices: Sequence[int]) -> list[Problem]:
    """An unquoted 1,5 in a file split at commas would otherwise be read as 1."""
    grid = layout.grid
    width = len(grid.rows[layout.heading_row]) if layout.heading_row >= 0 else len(layout.titles)
    text = tr("The row has more cells than there are headings. A cell that holds the separator needs quotes.")
    return [
        layout.problem(text, grid.lines[index])
        for index in indices
        if len(grid.rows[index]) > width and any(map(cell_text, grid.rows[index][width:]))
    ]


def _unfolded(layout: Layout, rows: list[list[Any]], kept: list[int], known: Known) -> tuple[list[int], list[int]]:
    """The row and the place of each figure in a matrix, up to the first row that passes the limit."""
    square = layout.across_column in ("from", "to")
    side = layout.columns.get("from", layout.columns.get("to", 0))
    target = layout.table.columns[layout.across_column].refers_to or "periods"
    names = {place: known.referred_to(target, cell_text(heading)) for place, heading in layout.across.items()}
    # No demand and no rate are often written as 0, but a changeover of 0 hours is worth a row.
    skips_zeros = layout.value_column in ("quantity", "units_per_hour")

    @lru_cache(_MOST_REMEMBERED)
    def is_figure(cell: Any) -> bool:
        if isinstance(cell, str) and _NOT_ZERO.match(cell):
            return True
        if layout.value_column == "units_per_hour" and cell_text(cell).casefold() in _NO_RATE:
            return False
        return cell_text(cell) not in ("", "-", "–", "—", "NULL", "null") and not (skips_zeros and 0 in amounts(cell))

    indices: list[int] = []
    places: list[int] = []
    for index in kept:
        row = rows[index]
        itself = known.referred_to(target, cell_text(row[side])) if square else ""
        filled = [place for place, name in names.items() if name != itself and is_figure(row[place])]
        indices += [index] * len(filled)
        places += filled
        if len(places) > MOST_ROWS:
            break
    return indices, places
