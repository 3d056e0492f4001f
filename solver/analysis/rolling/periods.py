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


def begun_at(draft: Draft, when: datetime) -> Draft:
    """The first period keeps its name and its end. On the clock, an hour late costs in it what it did."""
    first, *later = periods = draft.rows("periods")
    lengths = {row["end"] - row["start"] for row in periods}
    if draft.settings.get("timing") == "clock" and not draft.settings.get("costs_per_days") and len(lengths) == 1:
        draft = draft.with_settings(costs_per_days=lengths.pop() / timedelta(days=1))
    return draft.with_rows("periods", [edited(first, {"start": when}), *later])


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
    if end - start < _WEEK and _week_of(last):  # What a roll in midweek has left of it.
        return end + _WEEK
    return end + (end - start)


def _week_of(period: Row) -> re.Match[str] | None:
    """Where a period ends with a calendar week and is named for it, as in W52 or 2027-W52."""
    end: datetime = period["end"]
    named = re.fullmatch(r"(.*?(?:w|wk|week|s|sem|semana)\W?)([0-9]{1,2})", period.get("period", ""), re.IGNORECASE)
    is_week = end.weekday() in (0, 6) and end - period["start"] <= _WEEK
    return named if named and is_week and int(named[2]) == (end - _WEEK / 2).isocalendar().week else None


def _following_name(last: Row, taken: Container[str]) -> str:
    """W09 is followed by W10, the last week of a year by W01, and a period named for its day by the next day."""
    was, start, names = last["period"], last["end"], []
    for spelling in ("%Y-%m-%d", "%Y-%m", "%b %Y", "%B %Y", "%b", "%B", "%d/%m/%Y", "%d/%m", "%a %d %b"):
        if was == format(last["start"], spelling):
            names.append(format(start, spelling))
    if week := _week_of(last):
        old, new = ((start + days).isocalendar() for days in (-_WEEK / 2, _WEEK / 2))
        names.append(f"{week[1].replace(str(old.year), str(new.year))}{new.week:0{len(week[2])}}")
    if not was.endswith(day(last["start"])) and (numbered := re.fullmatch(r"(.*?)([0-9]{1,6})", was)):
        stem, digits = numbered.groups()
        names.append(f"{stem}{int(digits) + 1:0{len(digits)}}")
    names += [day(start), date(start), start.isoformat(" ")]
    return next((name for name in names if name not in taken), f"{was} +")
