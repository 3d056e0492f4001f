"""The names and periods that a plant already has, against which a sheet is read."""

import re
import unicodedata
from collections import defaultdict
from datetime import datetime
from functools import cached_property

from solver.analysis.dues import last_due
from solver.plant.columns import Table
from solver.plant.draft import Draft
from solver.plant.tables import TABLES

_WEEK = re.compile(r"(?:week|wk|w|semana|sem|s)[ ._-]*0*([0-9]{1,3})")
# Free text that ties one table to another, with the columns whose spelling it must share.
_VALUES = (("attributes", "value"), ("products", "color"), ("syrups", "syrup"), ("tools", "tool"))
_TIED = {
    ("flexibility", "customer"): (("demand", "customer"),),
    ("demand", "customer"): (("flexibility", "customer"),),
    ("attributes", "attribute"): (("changeover_rules", "attribute"),),
    ("attributes", "value"): (("changeover_rules", "from"), ("changeover_rules", "to")),
    ("changeover_rules", "attribute"): (("attributes", "attribute"),),
    ("changeover_rules", "from"): _VALUES,
    ("changeover_rules", "to"): _VALUES,
}


def _loosely(table: str, name: str) -> str:
    """Without what typing or Excel changes by accident: case, spacing, and the leading zeros of a code."""
    name = " ".join(unicodedata.normalize("NFKC", name).casefold().replace("’", "'").replace("–", "-").split())
    if table == "periods" and (week := _WEEK.fullmatch(name)):  # "Semana 2" is W02.
        return f"w{week[1]}"
    return (name.lstrip("0") or "0") if name.isdigit() else name


class Known:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.on_clock = draft.settings.get("timing") == "clock"
        self.names = {
            table.name: dict.fromkeys(row[table.names] for row in draft.rows(table.name) if table.names in row).keys()
            for table in TABLES.values()
            if table.names
        }
        self.near: datetime | None = next((row["start"] for row in draft.rows("periods") if "start" in row), None)

    @cached_property
    def words(self) -> set[str]:
        return {name for names in self.names.values() for name in names}

    def has_no_use_for(self, table: Table) -> set[str]:
        """The columns of later versions that a plant by periods has never filled in, in a table that is older."""
        later = {name for name, column in table.columns.items() if column.since > table.since}
        return set() if self.on_clock or not later else later.difference(*self.draft.rows(table.name))

    @cached_property
    def _alike(self) -> dict[tuple[str, str], list[str]]:
        alike = defaultdict(list)
        for table, names in self.names.items():
            for name in names:
                alike[table, _loosely(table, name)].append(name)
        return alike

    def find(self, table: str, text: str) -> str | None:
        """The name as the plant spells it, where the text can mean only one."""
        if text in self.names[table]:
            return text
        alike = self._alike.get((table, _loosely(table, text)), ())
        return alike[0] if text and len(alike) == 1 else None

    def label(self, table: str, column: str, text: str) -> str | None:
        """A customer or an attribute's value as the tables that it must agree with spell it, if they have it."""
        if (table, column) not in _TIED:
            return None
        alike = self._labels.get((table, column, _loosely(table, text)), set())
        return text if text in alike else next(iter(alike)) if len(alike) == 1 else None

    @cached_property
    def _labels(self) -> dict[tuple[str, str, str], set[str]]:
        alike = defaultdict(set)
        for (table, column), others in _TIED.items():
            for text in {row[name] for other, name in others for row in self.draft.rows(other) if name in row}:
                alike[table, column, _loosely(table, text)].add(text)
        return alike

    @cached_property
    def _dues(self) -> dict[str, datetime]:
        dues = {}
        for row in self.draft.rows("periods"):
            if row.keys() >= {"period", "start", "end"} and row["start"] < row["end"]:
                dues[row["period"]] = last_due(row["start"], row["end"], on_clock=self.on_clock)
        return dues

    def due(self, period: str) -> datetime | None:
        """What is wanted in a period is due on its last day."""
        return self._dues.get(self.find("periods", period) or "")
