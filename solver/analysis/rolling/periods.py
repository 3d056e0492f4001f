"""Periods that go, and periods that are added at the end."""

import re
from collections import Counter
from collections.abc import Container
from datetime import datetime, timedelta

from solver.plant.draft import Draft, Row, edited
from solver.plant.tables import TABLES
from solver.wording import date, day

# The tables whose rows belong to a period.
BY_PERIOD = [table for table in TABLES.values() if any(c.refers_to == "periods" for c in table.columns.values())]
_WEEK = timedelta(days=7)


def without_periods(draft: Draft, gone: Container[str]) -> Draft:
    for name in ("periods", *(table.name for table in BY_PERIOD)):
        draft = draft.with_rows(name, [row for row in draft.rows(name) if row.get("period") not in gone])
    return draft


def appended(draft: Draft, count: int) -> Draft:
    """More periods like the last. A limit or value that every period has a row for goes on into them."""
    for _ in range(count):
        periods = draft.rows("periods")
        start, end = periods[-1]["end"], following_end(periods[-1])
        name = _following_name(periods[-1], {row["period"] for row in periods})
        # In a plan by days, Saturday is like last Saturday and not like Friday.
        week_ago = (row for row in periods if (row["start"] + _WEEK, row["end"] + _WEEK) == (start, end))
        model = next(week_ago, periods[-1])["period"]
        for table in BY_PERIOD:
            rows = draft.rows(table.name)
            subjects = [tuple(row.get(column) for column in table.key if column != "period") for row in rows]
            covered = Counter(subject for subject, row in zip(subjects, rows, strict=True) if "period" in row)
            standing = (
                edited(row, {"period": name})
                for subject, row in zip(subjects, rows, strict=True)
                if row.get("period") == model and covered[subject] == len(periods)
            )
            draft = draft.with_rows(table.name, [*rows, *standing])
        draft = draft.with_rows("periods", [*periods, {"period": name, "start": start, "end": end}])
    return draft


def following_end(last: Row) -> datetime:
    start: datetime = last["start"]
    end: datetime = last["end"]
    if start.day == end.day == 1 and (months := 12 * (end.year - start.year) + end.month - start.month):
        years, month = divmod(end.month - 1 + months, 12)
        return end.replace(year=end.year + years, month=month + 1)
    return end + (end - start)


def _following_name(last: Row, taken: Container[str]) -> str:
    """W09 is followed by W10, and a period named for its day by the next day."""
    was, start, names = last["period"], last["end"], []
    for spelling in ("%Y-%m-%d", "%Y-%m", "%b %Y", "%B %Y", "%b", "%B", "%d/%m/%Y", "%d/%m", "%a %d %b"):
        if was == format(last["start"], spelling):
            names.append(format(start, spelling))
    if not was.endswith(day(last["start"])) and (numbered := re.fullmatch(r"(.*?)([0-9]{1,6})", was)):
        stem, digits = numbered.groups()
        names.append(f"{stem}{int(digits) + 1:0{len(digits)}}")
    names += [day(start), date(start), start.isoformat(" ")]
    return next((name for name in names if name not in taken), f"{was} +")
