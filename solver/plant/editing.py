"""Edits that reach beyond their own table: a name changes everywhere, and what is deleted takes its dependents."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from solver.plant.columns import Column, Table
from solver.plant.draft import Draft, Row, edited
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from solver.plant.validation import flattened
from solver.wording import titled

Name = str | tuple[str, str]  # A conveyor's name is its own only on its line, so it is known by both.
Renames = Mapping[Name, str]
Pair = tuple[str | None, str | None]
_RULED_BY_NAME = {"syrups": "syrup", "tools": "tool"}  # Changeover rules hold these tables' names as plain values.


def name_of(table: str, row: Row) -> Name | None:
    """What other tables and plans call this row, if they can refer to it."""
    if table == "conveyors":
        return (row["line"], row["conveyor"]) if "line" in row and "conveyor" in row else None
    return row.get(TABLES[table].names or "")


def names_in(draft: Draft, table: str) -> list[str]:
    column = TABLES[table].key[-1]
    return list(dict.fromkeys(row[column] for row in draft.rows(table) if column in row))


def product_titles(draft: Draft) -> dict[str, str]:
    """By code, as `Plant.title` gives them."""
    rows = (row for row in draft.rows("products") if "product" in row)
    return {row["product"]: titled(row["product"], row.get("description")) for row in rows}


def renames_between(before: Draft, after: Draft, table: str) -> dict[Name, str]:
    """Rows that kept their place and took a new name. Names that only changed places are not renamed."""
    if not TABLES[table].names and table != "conveyors":
        return {}
    old, new = ([name_of(table, row) for row in draft.rows(table)] for draft in (before, after))
    gone, fresh = set(old) - set(new), set(new) - set(old)
    return {
        was: now if isinstance(now, str) else now[1]
        for was, now in zip(old, new, strict=False)
        if was and now and was in gone and now in fresh and (isinstance(was, str) or was[0] == now[0])
    }


def renamed(draft: Draft, table: str, renames: Renames) -> Draft:
    """Both in the table itself and wherever it is referred to."""

    def cell(value: Any) -> Any:
        return tuple(map(cell, value)) if isinstance(value, tuple) else renames.get(value, value)

    for other, column in [(TABLES[table], TABLES[table].columns[TABLES[table].key[-1]]), *_references(table)]:
        rows, name = list(draft.rows(other.name)), column.name
        for index in _referring(rows, table, column, renames):
            row = rows[index]
            rows[index] = edited(
                row, {name: renames[row["line"], row[name]] if table == "conveyors" else cell(row[name])}
            )
        draft = draft.with_rows(other.name, rows)
    rules = list(draft.rows("changeover_rules"))
    for index in _rules_naming(draft, table, renames):
        rules[index] = edited(rules[index], {end: cell(rules[index].get(end)) for end in ("from", "to")})
    return draft.with_rows("changeover_rules", rules)


def _rules_naming(draft: Draft, table: str, names: Collection[Name]) -> list[int]:
    return [
        index
        for index, row in enumerate(draft.rows("changeover_rules") if table in _RULED_BY_NAME else ())
        if row.get("attribute") == _RULED_BY_NAME[table] and (row.get("from") in names or row.get("to") in names)
    ]


def _references(table: str) -> Iterator[tuple[Table, Column]]:
    if table == "conveyors":
        yield TABLES["mounted"], TABLES["mounted"].columns["conveyor"]
    yield from ((t, column) for t in TABLES.values() for column in t.columns.values() if column.refers_to == table)


def _referring(rows: Collection[Row], table: str, column: Column, names: Collection[Name]) -> list[int]:
    if table == "conveyors":
        return [index for index, row in enumerate(rows) if name_of(table, row) in names]
    cells = {row.get(column.name) for row in rows}
    hits = {cell for cell in cells if any(value in names for value in flattened(cell))}
    return [index for index, row in enumerate(rows) if row.get(column.name) in hits]


@dataclass
class Deletion:
    """A draft without some rows, and what else had to go."""

    draft: Draft
    names: defaultdict[str, set[Name]] = field(default_factory=lambda: defaultdict(set))  # Gone, by table.
    rows: Counter[str] = field(default_factory=Counter)  # Dependent rows deleted, by table.
    cells: Counter[tuple[str, str]] = field(default_factory=Counter)  # Blanked, by table and column.


def deletion(draft: Draft, table: str, indexes: Collection[int]) -> Deletion:
    result = Deletion(draft)
    _delete(result, table, set(indexes))
    return result


def _delete(result: Deletion, table: str, indexes: set[int]) -> None:
    rows = result.draft.rows(table)
    kept = [row for index, row in enumerate(rows) if index not in indexes]
    result.draft = result.draft.with_rows(table, kept)
    gone = {name for index in indexes if (name := name_of(table, rows[index]))}
    if not gone or not (gone := gone - {name_of(table, row) for row in kept}):
        return
    result.names[table] |= gone
    if rules := _rules_naming(result.draft, table, gone):
        result.rows["changeover_rules"] += len(rules)
        _delete(result, "changeover_rules", set(rules))
    for other, column in _references(table):
        rows = result.draft.rows(other.name)
        if not (dependent := set(_referring(rows, table, column, gone))):
            continue
        # A product outlives its mold. Elsewhere a blank would mean "all", so the row goes.
        if other.names and not column.required:
            blanked = [edited(row, {column.name: None}) if n in dependent else row for n, row in enumerate(rows)]
            result.draft = result.draft.with_rows(other.name, blanked)
            result.cells[other.name, column.name] += len(dependent)
            if table == "molds":
                unmolded = {rows[index].get("product") for index in dependent}
                _strip(result, [row for row in result.draft.rows("mounted") if unmolded & set(row.get("lanes", ()))])
        elif other.name == "mounted" and table != "conveyors":
            _strip(result, [rows[index] for index in dependent])
        else:
            result.rows[other.name] += len(dependent)
            _delete(result, other.name, dependent)
            if (table, other.name) == ("lines", "tank_lines"):
                _cut_off(result, {rows[index].get("tank") for index in dependent})
            elif (table, other.name) == ("molds", "line_molds"):
                _drop_unlisted(result, "lines", "line_molds", {rows[index].get("line") for index in dependent})


def _cut_off(result: Deletion, tanks: set[str | None]) -> None:
    """A tank that has lost the only lines it was piped to goes too: with no rows it would feed every line."""
    if result.draft.settings.get("timing") == "clock":  # By periods the pipes do not count.
        _drop_unlisted(result, "tanks", "tank_lines", tanks)


def _drop_unlisted(result: Deletion, table: str, listing: str, names: set[str | None]) -> None:
    """Of these tanks or lines, those with no row left in `listing` go too: no rows would mean no restriction."""
    key = TABLES[table].key[0]
    unlisted = names - {None, *(row.get(key) for row in result.draft.rows(listing))}
    if indexes := {index for index, row in enumerate(result.draft.rows(table)) if row.get(key) in unlisted}:
        result.rows[table] += len(indexes)
        _delete(result, table, indexes)


def _strip(result: Deletion, mounted: list[Row]) -> None:
    """A machine is loaded whole or is bare, so these rows take the rest of their lines' with them."""
    lines = {row.get("line") for row in mounted}
    if indexes := {index for index, row in enumerate(result.draft.rows("mounted")) if row.get("line") in lines}:
        result.rows["mounted"] += len(indexes)
        _delete(result, "mounted", indexes)


def lane_orders(before: Draft, after: Draft) -> dict[str, list[int]]:
    """For each arrangement whose lanes have only changed places, where each lane used to be."""
    old = {row.get("arrangement"): row.get("lanes", ()) for row in before.rows("arrangements")}
    orders = {}
    for row in after.rows("arrangements"):
        was, now = old.get(row.get("arrangement"), ()), row.get("lanes", ())
        if "arrangement" in row and was != now and sorted(was) == sorted(now):
            places = {width: iter([n for n, each in enumerate(was) if each == width]) for width in was}
            orders[row["arrangement"]] = [next(places[width]) for width in now]
    return orders


def reordered(lanes: tuple[str, ...], order: list[int] | None) -> tuple[str, ...]:
    return tuple(lanes[place] for place in order) if order and len(order) == len(lanes) else lanes


def sound_part(draft: Draft) -> Plant | None:
    """The plant without the rows that have errors, so that a half-finished one can be drawn."""
    while True:
        try:
            return Plant(draft)
        except InputError as error:
            unsound = {(problem.table, problem.row) for problem in error.problems}
        if any(row is None for _, row in unsound):
            return None
        for table in {table for table, _ in unsound if table}:
            draft = draft.with_rows(table, [r for n, r in enumerate(draft.rows(table)) if (table, n) not in unsound])


def with_values(draft: Draft, table: str, keys: tuple[str, str], within: Row, values: Mapping[Pair, Row]) -> Draft:
    """Sets cells in the rows whose key is `within` and a pair. A row that is left with nothing to say goes."""
    declared = TABLES[table]
    rows = dict(enumerate(draft.rows(table)))
    places = {tuple(map(row.get, declared.key)): index for index, row in rows.items()}
    for new, (pair, cells) in enumerate(values.items(), start=len(rows)):
        key = edited(within, dict(zip(keys, pair, strict=True)))
        index = places.get(tuple(map(key.get, declared.key)), new)
        rows[index] = row = edited(rows.get(index, key), cells)
        if row.keys() <= set(declared.key) or any(declared.columns[n].required and n not in row for n in cells):
            del rows[index]
    return draft.with_rows(table, rows.values())
