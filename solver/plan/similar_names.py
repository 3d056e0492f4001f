"""Names in a plan that look like the plant's but are not, as when another program has stored their accents apart."""

from collections.abc import Iterable
from functools import cached_property

from solver.plant.plant import Plant
from solver.plant.problems import as_seen, looks_like
from solver.plant.tables import TABLES


class SimilarNames:
    def __init__(self, plant: Plant) -> None:
        self._draft = plant.draft

    def hint(self, names: Iterable[str]) -> str:
        """A sentence to append to a fault that involves these names, or nothing."""
        for name in names:
            if (alike := self._spellings.get(as_seen(name))) and name not in alike:
                return looks_like(alike[0])
        return ""

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        columns = [(table.name, table.names) for table in TABLES.values() if table.names]
        spellings: dict[str, list[str]] = {}
        for table, column in (*columns, ("conveyors", "conveyor")):
            for row in self._draft.rows(table):
                spellings.setdefault(as_seen(row[column]), []).append(row[column])
        return spellings
