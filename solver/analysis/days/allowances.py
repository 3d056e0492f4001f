"""Shares a period's limits among its days, so that together they allow what the period did and no more."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.analysis.rows import tidy, with_row
from solver.plan.evaluation import Evaluation
from solver.plan.faults import PERIOD_HOURS_TOLERANCE
from solver.plant.columns import Kind
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.tables import TABLES


class Allowance(NamedTuple):
    table: str
    name: str  # A line or a site.
    column: str
    total: float
    used: Sequence[float]  # By day, as are the working hours.
    working: Sequence[float]

    @property
    def exceeded(self) -> bool:
        return sum(self.used) > self.total + PERIOD_HOURS_TOLERANCE


def allowances(plant: Plant, period: int, by_day: Evaluation) -> list[Allowance]:
    """Each limit that the plant has in that period, with the use that a plan by days makes of it."""
    days = range(period, period + 1 + len(by_day.plant.periods) - len(plant.periods))
    return list(_allowances(plant, period, by_day, days))


def _allowances(plant: Plant, period: int, by_day: Evaluation, days: range) -> Iterator[Allowance]:
    working = {line: [by_day.plant.working_hours(line, day) for day in days] for line in plant.lines}
    for line in plant.lines:
        loads = [by_day.load[line][day] for day in days]
        for column, total in (
            ("hours", plant.hours_limit(line, period)),
            ("max_changeovers", plant.changeover_limit(line, period)),
        ):
            if total is not None:
                used = [load.hours if column == "hours" else load.changeovers for load in loads]
                yield Allowance("line_limits", line, column, total, used, working[line])
    batches = Counter((plant.tanks[batch.tank].site, batch.period) for batch in by_day.plan.batches)
    for site in plant.sites:
        lines = [line for line, row in plant.lines.items() if row.site == site]
        hours = [sum(working[line][n] for line in lines) for n in range(len(days))]
        if (total := plant.crew_limit(site, period)) is not None:
            yield Allowance("limits", site, "crew_hours", total, [by_day.crew_hours[site][day] for day in days], hours)
        if (total := _most_batches(plant, site, period)) is not None:
            used = [batches[site, by_day.plant.periods[day].period] for day in days]
            yield Allowance("limits", site, "syrup_batches", total, used, hours)


def _most_batches(plant: Plant, site: str, period: int) -> int | None:
    """A tank's own limit cannot differ by period, so the site's limit has to stand in for it."""
    tanks = [tank.max_batches for tank in plant.tanks.values() if tank.site == site]
    in_tanks = sum(most or 0 for most in tanks) if tanks and None not in tanks else None
    return min((most for most in (plant.batch_limit(site, period), in_tanks) if most is not None), default=None)


def shared_out(by_day: Plant, period: int, limits: Sequence[Allowance]) -> Draft:
    draft = by_day.draft
    for limit in limits:
        whole = TABLES[limit.table].columns[limit.column].kind is Kind.WHOLE
        for day, share in enumerate(_whole(_shares(limit)) if whole else map(tidy, _shares(limit)), start=period):
            draft = with_row(draft, limit.table, (limit.name, by_day.periods[day].period), **{limit.column: share})
    return draft


def _shares(limit: Allowance) -> list[float]:
    """Each day gets what the plan uses on it, and what is left over goes by working hours."""
    if (spare := limit.total - sum(limit.used)) < 0:
        return [used * limit.total / sum(limit.used) for used in limit.used]
    weights = limit.working
    if limit.column == "hours":
        weights = [max(hours - used, 0.0) for hours, used in zip(limit.working, limit.used, strict=True)]
    weights = weights if any(weights) else [1.0] * len(weights)
    return [used + spare * weight / sum(weights) for used, weight in zip(limit.used, weights, strict=True)]


def _whole(shares: Sequence[float]) -> list[int]:
    """Whole numbers with the same sum. The largest fractions are rounded up, and among equals the earliest."""
    counts = [int(share + 1e-9) for share in shares]
    by_fraction = sorted(range(len(shares)), key=lambda day: round(counts[day] - shares[day], 9))
    for day in by_fraction[: round(sum(shares)) - sum(counts)]:
        counts[day] += 1
    return counts
