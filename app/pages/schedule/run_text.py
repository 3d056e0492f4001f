"""What there is to say about one run, as lines of text."""

from collections.abc import Iterator
from itertools import islice

from solver import Evaluation, Plant, Run
from solver.plan.cover import cover
from solver.plan.edits.edit import is_frozen
from solver.plan.timeline import TimedRun
from solver.plan.wishes import describe_due
from solver.plant.patterns import Pattern
from solver.wording import duration, moment, number, tr

_MOST_ORDERS = 12


def holds(shown: Evaluation, run: Run) -> Iterator[str]:
    if is_frozen(shown.plan, run.start):
        yield tr("Frozen")
    if run.pin:
        yield tr("Pinned in sequence") if run.pin == "order" else tr("Pinned by time")
    if run.not_before is not None:
        yield tr("Not before {start}").format(start=moment(shown.plant.moment(run.not_before)))


def output(plant: Plant, timed: TimedRun) -> Iterator[str]:
    for product, rate in timed.rates.items():
        yield tr("{product}: {units} {unit}, at {rate} an hour").format(
            product=plant.title(product),
            units=number(rate * timed.hours, 0),
            unit=plant.products[product].unit or tr("units"),
            rate=number(rate),
        )
    yield tr("{hours} of working time").format(hours=duration(timed.hours))


def changeover(plant: Plant, timed: TimedRun) -> Iterator[str]:
    if (change := timed.changeover) is None:
        yield tr("None: the line is already set up.")
        return
    if timed.before:
        yield tr("From {setup}").format(setup=plant.title(timed.before))
    else:
        yield tr("From a clean line") if isinstance(timed.run.setup, str) else tr("From a bare machine")
    begins = moment(plant.moment(timed.changeover_start))
    yield tr("{hours}, beginning {start}").format(hours=duration(change.crew_hours), start=begins)
    if change.ramp_hours:
        yield tr("Then {hours} lost to ramp-up").format(hours=duration(change.ramp_hours))
    if change.cost:
        yield tr("Costs {amount}").format(amount=f"{plant.settings.currency} {number(change.cost)}".strip())
    if not isinstance(timed.run.setup, str):
        yield from _mold_changes(timed.before if isinstance(timed.before, tuple) else (), timed.run.setup)
    elif tool := plant.products[timed.run.setup].tool:
        yield tr("Needs {tool}").format(tool=tool)


def _mold_changes(before: Pattern, after: Pattern) -> Iterator[str]:
    old = {side.conveyor: side for side in before}
    for new in after:
        was = old.get(new.conveyor, new._replace(faces=()))
        if was.arrangement != new.arrangement:
            text = tr("{conveyor}: rearrange from {before} to {after}")
            yield text.format(conveyor=new.conveyor, before=was.arrangement, after=new.arrangement)
        for text, molds in (
            (tr("{conveyor}: take off {molds}"), was.molds - new.molds),
            (tr("{conveyor}: put on {molds}"), new.molds - was.molds),
        ):
            if molds:
                yield text.format(conveyor=new.conveyor, molds=", ".join(f"{n} × {mold}" for mold, n in molds.items()))


def orders(shown: Evaluation, index: int) -> Iterator[str]:
    covered = cover(shown)
    rows = covered.runs.get(index, {})
    for row, units in islice(rows.items(), _MOST_ORDERS):
        order = covered.orders[row].order
        name = " ".join(part for part in (order.order, order.customer) if part) or shown.plant.title(order.product)
        text = (
            tr("{order}: {units}, due {due}, late") if covered.orders[row].behind else tr("{order}: {units}, due {due}")
        )
        yield text.format(order=name, units=number(units, 0), due=describe_due(order))
    if len(rows) > _MOST_ORDERS:
        yield tr("…and {count} more").format(count=number(len(rows) - _MOST_ORDERS))
    if not rows:
        yield tr("None: it goes to stock or to extra sales.")
