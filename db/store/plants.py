"""Plants in the store, finished or not."""

from collections import defaultdict

from sqlalchemy import Connection, Table

from db.store import schema
from db.store.rows import insert, read, read_by_owner
from solver.plant.draft import Draft
from solver.plant.tables import TABLES


def write_plant(connection: Connection, plant_id: int, draft: Draft) -> None:
    insert(connection, schema.plants, [draft.settings], id=plant_id)
    names: defaultdict[Table, set[str]] = defaultdict(set)
    for table in TABLES.values():
        for name, column in table.columns.items():
            if (register := schema.register_of(table, column)) is not None:
                names[register] |= {row[name] for row in draft.rows(table.name) if name in row}
    for register, used in names.items():
        insert(connection, register, [{"name": name} for name in sorted(used)], plant_id=plant_id)
    for name, stored in schema.plant_tables.items():
        insert(connection, stored, draft.rows(name), plant_id=plant_id)


def read_plants(connection: Connection) -> dict[int, Draft]:
    tables = {name: read_by_owner(connection, table) for name, table in schema.plant_tables.items()}
    drafts = {}
    for settings in read(connection, schema.plants):
        plant_id = settings.pop("id")
        drafts[plant_id] = Draft(settings, {name: tuple(of[plant_id]) for name, of in tables.items() if plant_id in of})
    return drafts
