"""A whole project to and from a database."""

from collections.abc import Callable
from typing import Generic, TypeVar

from sqlalchemy import Connection

from db.project import KeptPlan, Project, Scenario
from db.store import schema
from db.store.memory import read_books, read_sources, write_memory
from db.store.plans import read_plans, write_plan
from db.store.plants import read_plants, write_plant
from db.store.rows import DamageError, insert, read, read_by_owner
from solver.analysis.progress.records import ProgressRow

T = TypeVar("T")


class _Once(Generic[T]):
    """Writes each plant or plan once, however many scenarios and kept plans share it."""

    def __init__(self, connection: Connection, write: Callable[[Connection, int, T], None]) -> None:
        self._connection, self._write = connection, write
        self._ids: dict[int, int] = {}

    def id_of(self, value: T) -> int:
        if id(value) not in self._ids:
            self._ids[id(value)] = len(self._ids) + 1
            self._write(self._connection, len(self._ids), value)
        return self._ids[id(value)]


def write_project(connection: Connection, project: Project) -> None:
    plants, plans = _Once(connection, write_plant), _Once(connection, write_plan)

    def cells(holder: Scenario | KeptPlan) -> dict[str, object]:
        plan_id = plans.id_of(holder.plan) if holder.plan else None
        return {**vars(holder), "plant_id": plants.id_of(holder.draft), "plan_id": plan_id}

    for scenario_id, scenario in enumerate(project.scenarios, start=1):
        is_current = scenario.name == project.current
        insert(connection, schema.scenarios, [cells(scenario)], id=scenario_id, is_current=is_current)
        insert(connection, schema.kept_plans, [cells(kept) for kept in scenario.kept], scenario_id=scenario_id)
        write_memory(connection, scenario_id, scenario.sources, scenario.book)
        insert(connection, schema.progress, [vars(row) for row in scenario.progress], scenario_id=scenario_id)


def read_project(connection: Connection) -> Project:
    drafts, plans = read_plants(connection), read_plans(connection)
    kept_rows = read_by_owner(connection, schema.kept_plans)
    sources, books = read_sources(connection), read_books(connection)
    progress = read_by_owner(connection, schema.progress)
    scenarios, current = [], []
    try:
        for row in read(connection, schema.scenarios):
            row |= {"sources": sources[row["id"]], "book": books[row["id"]]}
            row["progress"] = tuple(ProgressRow(**cells) for cells in progress[row["id"]])
            kept = tuple(
                KeptPlan(draft=drafts[cells.pop("plant_id")], plan=plans[cells.pop("plan_id")], **cells)
                for cells in kept_rows[row.pop("id")]
            )
            current += [row["name"]] if row.pop("is_current") else []
            plan = plans[row.pop("plan_id")] if "plan_id" in row else None
            scenarios.append(Scenario(draft=drafts[row.pop("plant_id")], plan=plan, kept=kept, **row))
    except KeyError as error:
        raise DamageError("scenarios") from error
    if len(current) != 1 or len({scenario.name for scenario in scenarios}) < len(scenarios):
        raise DamageError("scenarios")
    return Project(tuple(scenarios), current[0])
