"""Finds all of a draft's problems at once: first cell by cell as declared, then between rows."""

from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

from solver.plant import limits
from solver.plant.columns import Column, Kind, Table
from solver.plant.consistency import contradictions
from solver.plant.draft import Draft, Row
from solver.plant.problems import Problem, did_you_mean
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import number, titled, tr

_NUMERIC = (Kind.NUMBER, Kind.WHOLE, Kind.NUMBERS, Kind.WHOLES)
_DIVISORS = ("lot_multiple", "costs_per_days")  # Beside the columns that must be positive.
_MOST_COMPARISONS = 1000  # For one column: a suggestion compares a name with all the known ones.


def validate(draft: Draft) -> list[Problem]:
    """The errors that keep a draft from being solved."""
    if too_long := limits.row_problems({name: len(rows) for name, rows in draft.tables.items()}):
        return too_long
    names = {t.name: {row[t.names] for row in draft.rows(t.name) if t.names in row} for t in TABLES.values() if t.names}
    problems = [
        Problem(problem.text, SETTINGS.name, None, problem.column)
        for problem in table_problems(SETTINGS, (draft.settings,), names, draft)
    ]
    for table in TABLES.values():
        problems += table_problems(table, draft.rows(table.name), names, draft)
    problems += contradictions(draft, problems)
    return in_order(problems)


def in_order(problems: list[Problem]) -> list[Problem]:
    """By table and row, as a user would work through them."""
    order = {name: n for n, name in enumerate(TABLES)}
    return sorted(problems, key=lambda p: (order.get(p.table or "", -1), p.row or 0))


def table_problems(
    table: Table, rows: tuple[Row, ...], names: Mapping[str, Set[str]], draft: Draft
) -> Iterator[Problem]:
    """`draft` describes the products that a hint may name."""
    for column in table.columns.values():
        # Cells repeat a great deal, so each distinct one is judged once.
        wrong: dict[Any, str] = {}
        known = len(names[column.refers_to]) if column.refers_to else 0
        for cell in dict.fromkeys(row.get(column.name) for row in rows):
            if text := _cell_problem(column, cell, names, draft, suggest=len(wrong) * known < _MOST_COMPARISONS):
                wrong[cell] = text
        for index, row in enumerate(rows if wrong else ()):
            if text := wrong.get(row.get(column.name)):
                yield Problem(text, table.name, index, column.name)
    yield from _repeated_keys(table, rows)


def _cell_problem(column: Column, cell: Any, names: Mapping[str, Set[str]], draft: Draft, suggest: bool) -> str | None:
    if cell is None:
        return tr("This cell must be filled in.") if column.required else None
    for value in flattened(cell):
        if column.kind in _NUMERIC and value < 0:
            return tr("{value} is negative.").format(value=number(value))
        if column.positive and value == 0:
            return tr("It must be more than 0.")
        if text := cell_excess(column, value):
            return text
        if column.choices and value not in column.choices:
            return tr("“{value}” is not one of: {choices}.").format(value=value, choices=", ".join(column.choices))
        if column.refers_to and value not in names[column.refers_to]:
            text = tr("“{name}” is not in {table}.").format(name=value, table=tr(TABLES[column.refers_to].label))
            return text + (hint_for(value, sorted(names[column.refers_to]), column.refers_to, draft) if suggest else "")
    return None


def is_divisor(column: Column) -> bool:
    return column.positive or column.name in _DIVISORS


def cell_excess(column: Column, value: object) -> str | None:
    if isinstance(value, int | float) and is_divisor(column) and 0 < value < limits.SMALLEST_DIVISOR:
        return tr("The number is too small: the limit is {limit}.").format(limit=number(limits.SMALLEST_DIVISOR, 9))
    if isinstance(value, str) and len(value) > limits.MOST_CHARACTERS:
        return tr("The text is too long: the limit is {limit} characters.").format(limit=number(limits.MOST_CHARACTERS))
    return None


def hint_for(name: str, known: Iterable[str], table: str | None, draft: Draft) -> str:
    """The nearest of a table's names. Codes are all near one another, so a product's comes with its description."""
    rows = (row for row in draft.rows("products") if "product" in row) if table == "products" else ()
    return did_you_mean(name, known, {row["product"]: titled(row["product"], row.get("description")) for row in rows})


def flattened(cell: Any) -> list[Any]:
    """The single values in a cell, however deeply it lists them."""
    return [value for part in cell for value in flattened(part)] if isinstance(cell, tuple) else [cell]


def _repeated_keys(table: Table, rows: tuple[Row, ...]) -> Iterator[Problem]:
    first: dict[tuple[Any, ...], int] = {}
    required = [name for name in table.key if table.columns[name].required]
    for index, row in enumerate(rows if table.key else ()):
        key = tuple(map(row.get, table.key))
        if first.setdefault(key, index) != index and all(name in row for name in required):
            text = tr("“{key}” is given twice: it is in row {row} as well.")
            shown = ", ".join(part if isinstance(part, str) else number(part) for part in key if part is not None)
            yield Problem(text.format(key=shown, row=first[key] + 1), table.name, index, required[-1])
