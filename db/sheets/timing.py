"""What a sheet's dates mean once they are read: months, whole days, and dates that cannot be right."""

import re
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

from db.sheets.body import Body, listed_rows
from db.sheets.known import Known
from db.sheets.numbers import simplest
from db.sheets.options import Answer, Options
from db.sheets.terms import says_overdue
from db.sheets.weeks import Month
from solver import wording
from solver.plant.draft import Row
from solver.plant.limits import MOST_ROWS, too_many_rows
from solver.wording import tr

_DAY = timedelta(days=1)
_HALF_A_YEAR, _YEAR = 183 * _DAY, 366 * _DAY


def join_times(body: Body) -> None:
    """Adds the times that have a column of their own to their dates."""
    layout = body.layout
    for name in (name for name in ("start", "end") if f"{name} time" in layout.aids):
        is_shared = name == "end" and layout.columns["end"] == layout.columns["start"]
        for index, row in enumerate(body.rows):
            joined = dict(row)
            if (clock := joined.pop(f"{name} time", None)) and name in row:
                joined[name] = _midnight(row[name]) + timedelta(hours=int(clock[:2]), minutes=int(clock[3:]))
                if is_shared and joined["end"] < row.get("start", joined["end"]):
                    joined["end"] += _DAY
            body.rows[index] = joined


def date_open_ended(body: Body, known: Known) -> None:
    """What is overdue can only be wanted at once. What comes "later" is due in the period after a matrix's last."""
    layout = body.layout
    for index, place in enumerate(body.places if layout.open_ended else ()):
        if place not in layout.open_ended or not known.near or not (last := body.rows[index].get("due")):
            continue
        after = _midnight(last + 31 * _DAY).replace(day=1) if isinstance(last, Month) else _midnight(last) + _DAY
        due = next((due for start, end, due in known.periods if start <= after < end), after)
        due = _midnight(known.near) if says_overdue(layout.titles[place]) else due
        body.rows[index] = {**body.rows[index], "due": due}


def whole_days(body: Body, options: Options, *, as_typed: bool) -> None:
    """Downtime or overtime from one bare date to another."""
    if body.layout.table.name not in ("downtime", "overtime") or not body.cells.keys() >= {"start", "end"}:
        return
    whole, empty, asked = [], [], False
    for index, row in enumerate(body.rows):
        if not row.keys() >= {"start", "end"}:
            continue
        is_own, is_bare = is_own_form(body, index), has_bare_dates(body, index)
        if is_bare and row["start"] == row["end"] and not (is_own and as_typed):
            whole += [] if body.lines[index] in body.part_days else [body.lines[index]]
            body.rows[index] = {**row, "end": row["end"] + _DAY}
        elif row["start"] == row["end"]:
            empty.append(body.lines[index])
        elif is_bare and row["start"] < row["end"] and (options.last_day == "included" or body.layout.by_weeks):
            body.rows[index] = {**row, "end": row["end"] + _DAY}
        elif is_bare and row["start"] < row["end"] and not (is_own or options.last_day or asked):
            asked, text = True, tr("Is the last day, {date}, included?").format(date=wording.date(row["end"]))
            answers = (
                Answer(tr("Yes, all of it"), "last_day", "included"),
                Answer(tr("No, it ends as that day starts"), "last_day", "excluded"),
            )
            body.ask(text, index, "end", *answers)
    if whole:
        body.notes.append(tr("Read as a whole day: {rows}.").format(rows=listed_rows(whole)))
    if empty:
        text = tr("Warning: these end when they start, and so have no effect: {rows}.")
        body.notes.append(text.format(rows=listed_rows(empty)))


def _ends(body: Body, index: int) -> list[Any]:
    return [body.cells[name][index] for name in ("start", "end", "end time") if name in body.cells]


def is_own_form(body: Body, index: int) -> bool:
    """The row is as Lotwright writes it, so its end is the moment at which it is over."""
    own = list(body.layout.table.columns)
    has_own_headings = body.layout.titles[: len(own)] == own
    return has_own_headings and all(not isinstance(c, str) or re.match("[0-9]{4}-", c) for c in _ends(body, index))


def has_bare_dates(body: Body, index: int) -> bool:
    row = body.rows[index]
    return row["start"].time() == row["end"].time() == time() and not any(map(has_a_time, _ends(body, index)))


def has_a_time(cell: Any) -> bool:
    return bool(re.search("[0-9](:|h)", cell)) if isinstance(cell, str) else isinstance(cell, time | timedelta)


def _midnight(when: datetime) -> datetime:
    return datetime(when.year, when.month, when.day)


def query_odd_dates(body: Body, known: Known, options: Options) -> None:
    table = body.layout.table.name
    names = {"demand": ("due",), "receipts": ("due",), "downtime": ("start", "end"), "overtime": ("start", "end")}
    if table not in names or not known.periods or options.odd_dates == "keep":
        return
    columns = [name for name in names[table] if name in body.cells]
    if swapped := _swapped(body, columns, known):
        if options.odd_dates == "swap":
            for (index, name), when in swapped.items():
                body.rows[index] = {**body.rows[index], name: when}
            rows = listed_rows(body.lines[index] for index, _ in swapped)
            body.notes.append(tr("Day and month were swapped back: {rows}.").format(rows=rows))
            return
        (index, name), meant = next(iter(swapped.items()))
        text = tr("Excel seems to have swapped day and month in some dates: {stored} may have been {meant}.")
        text = text.format(stored=wording.date(body.rows[index][name]), meant=wording.date(meant))
        body.ask(text, index, name, Answer(tr("Swap them back"), "odd_dates", "swap"), _keep())
    elif far := _far(body, columns, known):
        rows = listed_rows(body.lines[index] for index, _ in far)
        if options.odd_dates == "skip":
            body.notes.append(tr("Left out as far from the horizon: {rows}.").format(rows=rows))
            body.drop(index for index, _ in far)
            return
        index, name = far[0]
        text = tr("{date} is far from the horizon, which starts on {start}. Such dates are in {rows}.")
        text = text.format(
            date=wording.date(body.rows[index][name]), start=wording.date(known.periods[0][0]), rows=rows
        )
        body.ask(text, index, name, _keep(), Answer(tr("Leave them out"), "odd_dates", "skip"))


def _keep() -> Answer:
    return Answer(tr("The dates are right"), "odd_dates", "keep")


def _swapped(body: Body, columns: list[str], known: Known) -> dict[tuple[int, str], datetime]:
    """Excel takes 05/02 for a date in its own order, and leaves 15/01 as text since it has no 15th month."""
    start, end = known.periods[0][0], known.periods[-1][1]
    cells = {cell for name in columns for cell in body.cells[name]}
    stored = [cell for cell in cells if isinstance(cell, datetime)]
    if not stored or any(cell.day > 12 for cell in stored):
        return {}
    turned = {cell: cell.replace(month=cell.day, day=cell.month) for cell in stored if cell.day != cell.month}

    def distance(when: datetime) -> timedelta:
        return max(start - when, when - end, timedelta())

    as_stored, as_turned = (sum(map(distance, dates), timedelta()) for dates in (turned, turned.values()))
    is_mixed = any(isinstance(cell, str) and re.match(r"\s*[0-9]{1,2}[/.-][0-9]{1,2}[/.-]", cell) for cell in cells)
    all_fit = len(turned) > 1 and as_stored > as_turned == timedelta() and any(cell.day > 1 for cell in stored)
    all_fit = all_fit or (len(turned) > 1 and as_turned == timedelta() and max(map(distance, turned)) > 90 * _DAY)
    if not (all_fit or (is_mixed and as_turned <= as_stored)):
        return {}
    return {
        (index, name): turned[cell]
        for name in columns
        for index, cell in enumerate(body.cells[name])
        if cell in turned and name in body.rows[index] and not isinstance(body.rows[index][name], Month)
    }


def _far(body: Body, columns: list[str], known: Known) -> list[tuple[int, str]]:
    """A forecast or a list of holidays may run on and on. A slip of the year stands apart from the other dates."""
    start, end = known.periods[0][0], known.periods[-1][1]
    dates = {row[name] for name in columns for row in body.rows if name in row}
    dates -= {row.get(name) for row in known.draft.rows(body.layout.table.name) for name in columns}
    first, last = start - _HALF_A_YEAR, max(start + _YEAR, end + _HALF_A_YEAR)
    reach = (_HALF_A_YEAR if columns != ["due"] else 62 * _DAY) + _DAY
    for when in sorted(dates):
        last = max(last, when + reach) if when <= last else last
    for when in sorted(dates, reverse=True):
        first = min(first, when - reach) if when >= first else first
    far = {when for when in dates if not first <= when <= last}
    return [
        (index, name) for name in columns for index, row in enumerate(body.rows if far else ()) if row.get(name) in far
    ]


def spread_months(body: Body, known: Known, options: Options) -> None:
    """A month's quantity goes to its periods by their days. What lies past the horizon is due at the month's end."""
    months = {row["due"] for row in body.rows if isinstance(row.get("due"), Month)}
    if not months:
        return
    start = _midnight(known.periods[0][0]) if known.periods else min(months)
    begun = next(
        (n for n, row in enumerate(body.rows) if isinstance(row.get("due"), Month) and row["due"] < start), None
    )
    if begun is not None and options.begun_month is None:
        text = tr("This month begins before the horizon does, on {start}. How much of it is still to come?")
        answers = (
            Answer(tr("The share of the days left"), "begun_month", "share"),
            Answer(tr("All of it"), "begun_month", "whole"),
        )
        body.ask(text.format(start=wording.date(start)), begun, "due", *answers)
    shares = {month: _shares(month, start, known, whole=options.begun_month == "whole") for month in months}
    indices: list[int] = []
    rows: list[Row] = []
    for index, row in enumerate(body.rows):
        parts = list(_parts(row, shares[row["due"]])) if isinstance(row.get("due"), Month) else [row]
        indices += [index] * len(parts)
        rows += parts
        if len(rows) > MOST_ROWS:
            body.problems.append(too_many_rows(MOST_ROWS, body.layout.table.name))
            break
    body.take(indices)
    body.rows[:] = rows
    body.notes.append(tr("Each month was spread over its periods, by their days."))


def _shares(month: datetime, start: datetime, known: Known, *, whole: bool) -> list[tuple[datetime, float]]:
    """Each due, with the share of the month that is wanted by then."""
    first, after = _midnight(month), _midnight(month + 31 * _DAY).replace(day=1)
    begin = max(first, start)
    if begin >= after:
        return [(after - _DAY, 1)] * whole
    length = after - (begin if whole else first)
    shares = [
        (due, (min(end, after) - begin) / length) for opens, end, due in known.periods if opens < after and end > begin
    ]
    is_covered = known.periods and known.periods[-1][1] >= after and shares
    return shares if is_covered else [*shares, (after - _DAY, (after - begin) / length)]


def _parts(row: Row, shares: list[tuple[datetime, float]]) -> Iterator[dict[str, Any]]:
    """Whole quantities stay whole, and still add up."""
    before = 0.0
    for due, share in shares:
        part = {**row, "due": due}
        for name in row.keys() & {"quantity", "max_quantity"}:
            digits = 6 if row[name] % 1 else 0
            part[name] = simplest(round(round(row[name] * share, digits) - round(row[name] * before, digits), 6))
        if "max_quantity" in part and "quantity" in part and row["max_quantity"] >= row["quantity"]:
            part["max_quantity"] = max(part["max_quantity"], part["quantity"])
        before = share
        yield part
