"""The names and periods that a plant already has, against which a sheet is read."""

import re
import unicodedata
from collections import defaultdict
from datetime import datetime
from functools import cached_property

from db.sheets.words import unaccented
from solver.analysis.dues import last_due
from solver.plant.columns import Table
from solver.plant.draft import Draft
from solver.plant.tables import TABLES
from solver.wording import titled

WEEK_WORD = r"(?:calendar week|week|wk|w|cw|kw|woche|semana|sem|s)(?: ?(?:no|nr|n)\b)?"
_WEEK = re.compile(rf"{WEEK_WORD}[ .#_-]*0*([0-9]{{1,3}})")
_CODE_AND_NAME = re.compile(r"\[(\S+)\] .+|(\S*[0-9]\S*) [-–] .+")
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

    def title(self, product: str) -> str:
        """For a message: the code with its description."""
        return titled(product, self._descriptions.get(product))

    @cached_property
    def _descriptions(self) -> dict[str | None, str | None]:
        return {row.get("product"): row.get("description") for row in self.draft.rows("products")}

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

    @cached_property
    def _alike_but_for_accents(self) -> dict[tuple[str, str], list[str]]:
        alike: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
        for (table, loose), names in self._alike.items():
            alike[table, unaccented(loose)] += names
        return alike

    def find(self, table: str, text: str) -> str | None:
        """The name as the plant spells it, where the text can mean only one."""
        if text in self.names[table]:
            return text
        loose = _loosely(table, text)
        alike = self._alike.get((table, loose)) or self._alike_but_for_accents.get((table, unaccented(loose)), [])
        return alike[0] if text and len(alike) == 1 else None

    def referred_to(self, table: str, text: str) -> str | None:
        """As `find`, but a code may also have its description after it: "00123 - Tonic"."""
        if name := self.find(table, text):
            return name
        both = _CODE_AND_NAME.fullmatch(text)
        return self.find(table, both[1] or both[2]) if both else None

    @cached_property
    def periods(self) -> list[tuple[datetime, datetime, datetime]]:
        """The start, end and due of each."""
        rows = (row for row in self.draft.rows("periods") if row.keys() >= {"start", "end"})
        spans = sorted((row["start"], row["end"]) for row in rows if row["start"] < row["end"])
        return [(start, end, last_due(start, end, on_clock=self.on_clock)) for start, end in spans]

    @cached_property
    def weeks(self) -> dict[int, datetime]:
        """The dues of the periods that are named as weeks, by number."""
        named = ((_WEEK.fullmatch(name.casefold()), due) for name, due in self._dues.items())
        return {int(week[1]): due for week, due in named if week}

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
