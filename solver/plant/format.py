"""A draft to and from the objects of a plant file's JSON."""

from collections.abc import Mapping
from typing import Any

from solver.plant.cells import CellError, read_cell, write_cell
from solver.plant.columns import Table
from solver.plant.draft import Draft, Row
from solver.plant.limits import row_problems
from solver.plant.problems import InputError, Problem, did_you_mean
from solver.plant.tables import SETTINGS, TABLES
from solver.plant.validation import in_order, validate
from solver.wording import tr

FORMAT, VERSION = "lotwright-plant", 2
PLAN_FORMAT = "lotwright-plan"
_MOST_SUGGESTIONS = 1000  # Each takes as long as reading a hundred cells.


def check_header(data: object, expected: str, newest: int) -> Mapping[str, Any]:
    found = data.get("format") if isinstance(data, Mapping) else None
    if found == FORMAT != expected:
        raise InputError(tr("This file holds a plant, where a plan is expected."))
    if found == PLAN_FORMAT != expected:
        raise InputError(tr("This file holds a plan, where a plant is expected."))
    if not isinstance(data, Mapping) or found != expected:
        text = tr('This is not a {format} file: it must say "format": "{format}".').format(format=expected)
        raise InputError([Problem(text, column="format")])
    version = data.get("version")
    if isinstance(version, bool) or not isinstance(version, int | float) or version < 1 or version % 1:
        raise InputError([Problem(tr("The version must be a whole number, such as 1."), column="version")])
    if version > newest:
        text = tr("The file is of format version {version}, from a newer Lotwright. This one reads up to {newest}.")
        raise InputError([Problem(text.format(version=version, newest=newest), column="version")])
    return data


def draft_from_json(source: object) -> Draft:
    """Refuses only what a draft cannot hold, and then lists the plant's other errors as well."""
    data = check_header(source, FORMAT, VERSION)
    if too_long := row_problems({name: len(rows) for name, rows in data.items() if isinstance(rows, list)}):
        raise InputError(too_long)
    problems: list[Problem] = []
    draft = Draft(_read_row(SETTINGS, None, {} if data.get("settings") is None else data["settings"], problems))
    for name, rows in data.items():
        if name in ("format", "version", "settings") or rows is None:
            continue
        if name not in TABLES:
            problems.append(Problem(tr("There is no such table.") + _suggestion(name, TABLES, problems), name))
        elif not isinstance(rows, list):
            problems.append(Problem(tr("A table must be a list of rows."), name))
        else:
            draft = draft.with_rows(name, [_read_row(TABLES[name], n, row, problems) for n, row in enumerate(rows)])
    if problems:
        unread = {(p.table, p.row, p.column) for p in problems}
        problems += [
            p
            for p in validate(draft)
            if not p.warning
            and unread.isdisjoint([(p.table, p.row, p.column), (p.table, p.row, None), (p.table, None, None)])
        ]
        raise InputError(in_order(problems))
    return draft


def _read_row(table: Table, index: int | None, row: object, problems: list[Problem]) -> Row:
    if not isinstance(row, Mapping):
        problems.append(Problem(tr("A row must be an object of named cells."), table.name, index))
        return {}
    cells = {}
    for name, value in row.items():
        try:
            if name not in table.columns:
                raise CellError(tr("There is no such column.") + _suggestion(name, table.columns, problems))
            if (cell := read_cell(table.columns[name].kind, value)) is not None:
                cells[name] = cell
        except CellError as error:
            problems.append(Problem(str(error), table.name, index, name))
    return cells


def _suggestion(name: str, known: Mapping[str, object], problems: list[Problem]) -> str:
    return did_you_mean(name, known) if len(problems) < _MOST_SUGGESTIONS else ""


def version_needed(draft: Draft) -> int:
    """The oldest that holds all of it, so that an older Lotwright can read whatever it would understand."""
    filled = [(SETTINGS, (draft.settings,)), *((table, draft.rows(name)) for name, table in TABLES.items())]
    return max(
        max(table.since, column.since)
        for table, rows in filled
        for name, column in table.columns.items()
        if rows and (column.since == 1 or any(name in row for row in rows))
    )


def draft_to_json(draft: Draft) -> dict[str, Any]:
    def written(table: Table, row: Row) -> dict[str, Any]:
        return {name: write_cell(column, row[name]) for name, column in table.columns.items() if name in row}

    tables = {name: [written(table, row) for row in draft.rows(name)] for name, table in TABLES.items()}
    header = {"format": FORMAT, "version": version_needed(draft), "settings": written(SETTINGS, draft.settings)}
    return header | {name: rows for name, rows in tables.items() if rows}
