"""What makes a valid plan awkward to carry out. These are warnings, and cost nothing.

On the clock each of them is a rule or a cost instead, which the evaluator sees to.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from solver.plan.cover import MINUTE, Status, cover
from solver.plan.evaluation import Evaluation
from solver.plan.tanks import batch_times
from solver.plan.timeline import crew_work
from solver.plant import tables
from solver.plant.plant import Plant
from solver.wording import day, moment, number, tr


class Wish(StrEnum):
    CREWS = auto()
    TANK = auto()
    DUE = auto()
    LANES = auto()


@dataclass(frozen=True, slots=True)
class UnmetWish:
    wish: Wish
    text: str
    start: float  # The stretch of the clock in which it is not met.
    end: float
    name: str  # The site, tank, product or line.
    runs: tuple[int, ...] = ()  # Indices into the plan's runs and batches, and into the demand table.
    batches: tuple[int, ...] = ()
    order: int | None = None

    def __str__(self) -> str:
        return self.text


def unmet_wishes(evaluation: Evaluation) -> list[UnmetWish]:
    """In time order."""
    wishes = [*crew_clashes(evaluation), *tank_clashes(evaluation), *orders_after_due(evaluation)]
    wishes += mixed_lanes(evaluation)
    return sorted(wishes, key=lambda wish: wish.start)


def crew_clashes(evaluation: Evaluation) -> Iterator[UnmetWish]:
    plant = evaluation.plant
    for site, row in plant.sites.items():
        if row.crews is None or plant.on_clock:
            continue
        work = [
            (start, end, timed.index)
            for line, runs in evaluation.runs.items()
            if plant.lines[line].site == site
            for timed in runs
            for start, end in crew_work(plant, timed)
        ]
        for start, end, most, indices in _crowded(work, row.crews):
            text = tr("From {start} to {end}, changeovers on {lines} need {needed} crews at once; {site} has {crews}.")
            text = text.format(
                start=moment(plant.moment(start)),
                end=moment(plant.moment(end)),
                lines=", ".join(dict.fromkeys(evaluation.plan.runs[index].line for index in indices)),
                needed=most,
                site=site,
                crews=row.crews,
            )
            yield UnmetWish(Wish.CREWS, text, start, end, site, indices)


def tank_clashes(evaluation: Evaluation) -> Iterator[UnmetWish]:
    if evaluation.plant.on_clock:
        return
    plant, times = evaluation.plant, {used.index_in_plan: used for used in batch_times(evaluation)}
    by_tank = defaultdict(list)
    for index, used in times.items():
        by_tank[used.batch.tank].append((used.start, used.end, index))
    for tank, uses in by_tank.items():
        for start, end, most, indices in _crowded(uses, 1):
            text = tr("From {start} to {end}, {tank} is needed for {count} batches at once: {syrups}.").format(
                start=moment(plant.moment(start)),
                end=moment(plant.moment(end)),
                tank=tank,
                count=most,
                syrups=", ".join(dict.fromkeys(times[index].batch.syrup for index in indices)),
            )
            runs = tuple(dict.fromkeys(run for index in indices for run in times[index].runs))
            yield UnmetWish(Wish.TANK, text, start, end, tank, runs, indices)


def orders_after_due(evaluation: Evaluation) -> Iterator[UnmetWish]:
    """An order that was overdue before the horizon began is no fault of the plan's."""
    plant = evaluation.plant
    for covered in () if plant.on_clock else cover(evaluation).orders:
        if covered.status is Status.AFTER_DUE and covered.covered_at is not None and covered.deadline > 0:
            text = tr("{order} is due on {due}, but is not complete until {ready}.").format(
                order=describe_order(covered.order, plant),
                due=describe_due(covered.order),
                ready=moment(plant.moment(covered.covered_at)),
            )
            late = (s.source.run for s in covered.supplies if s.end > covered.deadline)
            runs = tuple(dict.fromkeys(run for run in late if run is not None))
            name = covered.order.product
            yield UnmetWish(Wish.DUE, text, covered.deadline, covered.covered_at, name, runs, order=covered.row)


def mixed_lanes(evaluation: Evaluation) -> Iterator[UnmetWish]:
    for line, machine in evaluation.plant.machines.items():
        for timed in evaluation.runs[line]:
            run = timed.run
            for misfit in () if isinstance(run.setup, str) else machine.mixed_lanes(run.setup):
                text = tr("{line}, from {start}: {reason}")
                text = text.format(line=line, start=moment(evaluation.plant.moment(run.start)), reason=misfit.text)
                yield UnmetWish(Wish.LANES, text, run.start, run.end, line, (timed.index,))


def describe_order(order: tables.Demand, plant: Plant) -> str:
    text = tr("Order {order} ({units} of {product})") if order.order else tr("The order for {units} of {product}")
    return text.format(order=order.order, units=number(order.quantity), product=plant.title(order.product))


def describe_due(order: tables.Demand) -> str:
    return moment(order.due) if order.due.hour or order.due.minute else day(order.due)


def _crowded(
    uses: Sequence[tuple[float, float, int]], room: int
) -> Iterator[tuple[float, float, int, tuple[int, ...]]]:
    """Each stretch with more users than room: its start and end, the most at once, and all who take part."""
    steps = sorted(
        step for start, end, user in uses if start < end for step in ((start, True, user), (end, False, user))
    )
    users: dict[int, None] = {}
    crowd: dict[int, None] = {}
    since, most = 0.0, 0
    for clock, begins, user in steps:
        if begins:
            users[user] = None
        else:
            del users[user]
        if len(users) > room:
            since, most = since if crowd else clock, max(most, len(users))
            crowd |= users
        elif crowd:
            if clock - since > MINUTE:
                yield since, clock, most, tuple(crowd)
            crowd, most = {}, 0
