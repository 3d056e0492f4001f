"""Cuts a period into days, at the same costs, and says what cannot be kept the same."""

from collections import Counter
from dataclasses import replace
from datetime import datetime, time, timedelta
from itertools import pairwise
from math import inf

from solver.analysis.rolling.periods import BY_PERIOD
from solver.analysis.rows import with_row
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import ExtraSale, Summary
from solver.plant.draft import Draft, Row, edited
from solver.plant.plant import Plant
from solver.wording import day, number, tr

_DAY = timedelta(days=1)


def days_of(plant: Plant, period: int) -> list[Row]:
    """As rows of the periods table, cut at midnight."""
    name, start, end = (getattr(plant.periods[period], column) for column in ("period", "start", "end"))
    midnights = (datetime.combine(start.date(), time()) + n * _DAY for n in range(1, (end - start).days + 2))
    edges = [start, *(midnight for midnight in midnights if midnight < end), end]
    return [{"period": f"{name} {day(low)}", "start": low, "end": high} for low, high in pairwise(edges)]


def refusal(plant: Plant, period: int) -> str | None:
    """Why the period cannot be cut into days without describing another plant, if it cannot."""
    row = plant.periods[period]
    if plant.on_clock:
        return tr("The plant is planned on the clock, so every order already counts on the day on which it is due.")
    if row.end - row.start <= _DAY:
        return tr("{period} is already no longer than a day.").format(period=row.period)
    if cleaned := [line for line in plant.lines if not plant.keeps_setup(line)]:
        text = tr("{period} cannot be planned day by day: {line} is cleaned every period, and would be every day.")
        return text.format(period=row.period, line=cleaned[0])
    if slow := [route for route in plant.routes.values() if route.lead_periods]:
        text = tr(
            "{period} cannot be planned day by day: the lead time from {source} to {target} is counted in periods, "
            "and would shrink to days."
        )
        return text.format(period=row.period, source=slow[0].from_, target=slow[0].to)
    return None


def caveats(plant: Plant, period: int) -> list[str]:
    """What will not mean quite the same afterwards."""
    found = []
    if (odd := _odd_periods(plant, period)) and any(row.late_cost for row in plant.products.values()):
        text = tr("Late costs will be per {days} days, and so in proportion in periods of another length: {periods}.")
        names = ", ".join(plant.periods[index].period for index in odd)
        found.append(text.format(days=number(_usual_days(plant, period)), periods=names))
    if odd and any(row.shortfall_cost for row in plant.stock.values()):
        found.append(tr("Shortfall costs will be in proportion to each period's length."))
    bands = any(plant.band(place) != (0, inf) for place in plant.stock)
    if bands or any(row.storage_capacity is not None for row in plant.sites.values()):
        found.append(tr("Limits on stock and storage will have to hold at the end of every day."))
    if any(row.min_batch for row in plant.syrups.values()):
        found.append(tr("Each batch of syrup will have to be used on one day."))
    if any(n > 1 for n in Counter(row.site for row in plant.tanks.values() if row.max_batches is not None).values()):
        found.append(tr("The tanks' limits on batches will hold for each site's tanks together."))
    return found


def split(plant: Plant, period: int) -> Draft:
    """Each day still has the whole period's limits."""
    name, days = plant.periods[period].period, days_of(plant, period)
    draft = _costs_by_length(plant, period)
    for table in BY_PERIOD:
        rows = [
            new
            for row in draft.rows(table.name)
            for new in ([edited(row, {"period": d["period"]}) for d in days] if row.get("period") == name else [row])
        ]
        draft = draft.with_rows(table.name, rows)
    periods = draft.rows("periods")
    return draft.with_rows("periods", [*periods[:period], *days, *periods[period + 1 :]])


def plan_in_days(plant: Plant, period: int, plan: Plan, by_day: Plant) -> Plan:
    """The same runs, as a start for the search in the plant that `split` gave."""
    name, days = plant.periods[period].period, range(period, period + len(days_of(plant, period)))
    sales = [row for row in plan.extra_sales if row.period != name]
    for row in (row for row in plan.extra_sales if row.period == name):
        wanted = by_day.upside.get((row.product, row.site), ())
        total = sum(wanted[days.start : days.stop])
        sales += [
            ExtraSale(row.product, row.site, by_day.periods[n].period, row.quantity * wanted[n] / total)
            for n in days
            if total and wanted[n]
        ]
    last = by_day.periods[days[-1]].period
    transfers = tuple(replace(row, period=last) if row.period == name else row for row in plan.transfers)
    return rebatched(by_day, replace(plan, transfers=transfers, extra_sales=tuple(sales), summary=Summary()))


def _costs_by_length(plant: Plant, period: int) -> Draft:
    """Costs that were per period become per so many days, or a day would cost as much as a week."""
    if plant.settings.costs_per_days:
        return plant.draft
    usual = _usual_days(plant, period)
    draft = plant.draft.with_settings(costs_per_days=usual)
    for index in _odd_periods(plant, period):
        for product in plant.products:
            for site in plant.sites:
                if cost := plant.holding_cost(product, site, index):
                    key = product, plant.periods[index].period, site
                    draft = with_row(draft, "period_values", key, holding_cost=cost * usual / _days(plant, index))
    return draft


def _days(plant: Plant, period: int) -> float:
    return (plant.periods[period].end - plant.periods[period].start) / _DAY


def _usual_days(plant: Plant, period: int) -> float:
    lengths = Counter(_days(plant, index) for index in range(len(plant.periods)))
    return max(lengths, key=lambda days: (lengths[days], days == _days(plant, period)))


def _odd_periods(plant: Plant, period: int) -> list[int]:
    usual = _usual_days(plant, period)
    return [] if plant.settings.costs_per_days else [n for n in range(len(plant.periods)) if _days(plant, n) != usual]
