"""Holds stored plants to the limits by asking the database, which is many times quicker than reading their rows."""

from sqlalchemy import Connection, func, select

from db.store import schema
from db.store.rows import read_of_owner
from solver.plant import limits
from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row
from solver.plant.extent import SHAPING_TABLES, STOCK_TABLES, STOP_TABLES, excesses, may_pass_stock_limit, stop_rows
from solver.plant.problems import InputError, Problem
from solver.plant.tables import TABLES
from solver.plant.validation import cell_excess, is_divisor


def check_stored_rows(connection: Connection) -> None:
    """An older file lacks some of the tables."""
    names = {name for (name,) in connection.exec_driver_sql("SELECT name FROM sqlite_master WHERE type = 'table'")}
    counts = (select(func.count()).select_from(table) for name, table in schema.plant_tables.items() if name in names)
    if sum(connection.execute(count).scalar_one() for count in counts) > limits.MOST_STORED_ROWS:
        raise InputError([limits.too_many_rows(limits.MOST_STORED_ROWS)])


def check_scenario(connection: Connection, name: str | None) -> None:
    """Refuses the plant of this scenario, or of the current one, if it is too large to be solved."""
    cells = schema.scenarios.c
    chosen = select(cells.plant_id).where(cells.name == name if name else cells.is_current == 1)
    if (plant := connection.scalar(chosen)) is None:
        return
    counts = {
        name: connection.execute(select(func.count()).where(table.c.plant_id == plant)).scalar_one()
        for name, table in schema.plant_tables.items()
    }
    if past := limits.row_problems(counts) or excesses(_outline(connection, plant)) or _cells(connection, plant):
        raise InputError(past)


def _outline(connection: Connection, plant: int) -> Draft:
    tables = schema.plant_tables
    outline = Draft({}, {name: tuple(read_of_owner(connection, tables[name], plant)) for name in SHAPING_TABLES})
    for name in STOP_TABLES:
        cells = tables[name].c
        counts = select(func.count(), func.count(cells.line)).where(cells.plant_id == plant)
        outline = outline.with_rows(name, stop_rows(*connection.execute(counts).one()))
    for name in STOCK_TABLES if may_pass_stock_limit(outline) else ():
        cells = tables[name].c
        places = connection.execute(select(cells.product, cells.site).where(cells.plant_id == plant).distinct())
        rows: list[Row] = [{"product": product, "site": site} for product, site in places]
        outline = outline.with_rows(name, rows)
    return outline


def _cells(connection: Connection, plant: int) -> list[Problem]:
    problems = []
    for name, table in TABLES.items():
        tests = {
            column.name: f'length("{column.name}") > {limits.MOST_CHARACTERS}'
            if column.kind is Kind.TEXT
            else f'("{column.name}" > 0 AND "{column.name}" < {limits.SMALLEST_DIVISOR})'
            for column in table.columns.values()
            if column.kind is Kind.TEXT or (column.kind is Kind.NUMBER and is_divisor(column))
        }
        cells, past = ", ".join(f'"{column}"' for column in tests), " OR ".join(tests.values())
        query = f'SELECT position, {cells} FROM "{name}" WHERE plant_id = ? AND ({past}) LIMIT ?'
        for position, *values in connection.exec_driver_sql(query, (plant, limits.MOST_CELLS_NAMED)) if tests else ():
            found = (
                (column, cell_excess(table.columns[column], value)) for column, value in zip(tests, values, strict=True)
            )
            problems += [Problem(text, name, position, column) for column, text in found if text]
    return problems
