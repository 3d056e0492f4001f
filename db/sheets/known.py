"""The names and periods that a plant already has, against which a sheet is read."""

import re
import unicodedata
from collections import defaultdict
from datetime import datetime, time, timedelta
from functools import cached_property

from solver.plant.draft import Draft
from solver.plant.tables import TABLES

_WEEK = re.compile(r"(?:week|wk|w|semana|sem|s)[ ._-]*0*([0-9]{1,3})")


def _loosely(table: str, name: str) -> str:
    """Without what typing or Excel changes by accident: case, spacing, and the leading zeros of a code."""
    name = " ".join(unicodedata.normalize("NFKC", name).casefold().replace("’", "'").replace("–", "-").split())
    if table == "periods" and (week := _WEEK.fullmatch(name)):  # "Semana 2" is W02.
        return f"w{week[1]}"
    return (name.lstrip("0") or "0") if name.isdigit() else name


class Known:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.names = {
            table.name: dict.fromkeys(row[table.names] for row in draft.rows(table.name) if table.names in row).keys()
            for table in TABLES.values()
            if table.names
        }
        self.near: datetime | None = next((row["start"] for row in draft.rows("periods") if "start" in row), None)

    @cached_property
    def words(self) -> set[str]:
        return {name for names in self.names.values() for name in names}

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

    @cached_property
    def _dues(self) -> dict[str, datetime]:
        dues = {}
        for row in self.draft.rows("periods"):
            if row.keys() >= {"period", "start", "end"} and row["start"] < row["end"]:
                last = row["end"] - min(timedelta(minutes=1), row["end"] - row["start"])
                last_day = datetime.combine(last.date(), time())
                dues[row["period"]] = last_day if last_day >= row["start"] else last
        return dues

    def due(self, period: str) -> datetime | None:
        """What is wanted in a period is due on its last day."""
        return self._dues.get(self.find("periods", period) or "")
