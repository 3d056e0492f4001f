"""What differs between two evaluated plans: their figures in a sentence, and which runs have changed."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto

from solver.plan.cover import MINUTE, cover
from solver.plan.evaluation import OBJECTIVE_LABELS, Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.headline import count_changeovers
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plan.wishes import describe_order
from solver.plant import tables
from solver.plant.calendar import HOUR
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.wording import duration, number, phrase, tr

_HALF_UNIT = 0.5  # Quantities are shown to the unit.
_MOST_NAMED = 2  # Products named in one sentence.
_MOST_ORDERS = 1  # With descriptions, more would take the room of the chart.


class ChangeKind(StrEnum):
    ADDED = auto()
    REMOVED = auto()
    MOVED = auto()  # To another time or line, and perhaps re-sized as well.
    RESIZED = auto()


CHANGE_LABELS = {
    ChangeKind.ADDED: phrase("Added"),
    ChangeKind.REMOVED: phrase("Dropped"),
    ChangeKind.MOVED: phrase("Moved"),
    ChangeKind.RESIZED: phrase("Re-sized"),
}


@dataclass(frozen=True, slots=True)
class RunChange:
    change: ChangeKind
    before: int | None  # Indices into each plan's runs.
    after: int | None

    def run(self, before: Plan, after: Plan) -> Run:
        """As it is now, or as it was if it has gone."""
        return before.runs[self.before or 0] if self.after is None else after.runs[self.after]


def signed(amount: float) -> str:
    return ("+" if amount > 0 else "−" if amount < 0 else "") + number(abs(amount), 0 if abs(amount) >= 100 else None)


def describe(before: Evaluation, after: Evaluation) -> str:
    """As in "Cost +1,240: one more changeover; Cola 2 L is late in W02"."""
    label, change = tr(OBJECTIVE_LABELS[after.plant.settings.objective]), after.objective - before.objective
    if abs(change) < 0.005:
        figure = tr("{objective} unchanged").format(objective=label)
    else:
        figure = f"{label} {signed(round(change, 2))}"
    reasons = "; ".join(effects(before, after))
    return f"{figure}: {reasons}" if reasons else figure


def effects(before: Evaluation, after: Evaluation) -> list[str]:
    """The clauses that follow the figure."""
    return [*_changeovers(before, after), *_lateness(before, after), *_costs(before, after), *_rules(before, after)]


def made_late(before: Evaluation, after: Evaluation) -> list[tables.Demand]:
    """The orders that are on time in one plan and not in another for the same plant, the first due first."""
    pairs = zip(cover(before).orders, cover(after).orders, strict=True)
    return [now.order for was, now in sorted(pairs, key=lambda pair: pair[1].deadline) if now.behind and not was.behind]


def describe_made_late(orders: Sequence[tables.Demand], plant: Plant) -> str:
    if not orders:
        return tr("It makes no order late.")
    text = tr("It would make late: {orders}.")
    if len(orders) > _MOST_ORDERS:
        text = tr("It would make late: {orders}, and {count} more.")
    names = ", ".join(describe_order(order, plant) for order in orders[:_MOST_ORDERS])
    return text.format(orders=names, count=len(orders) - _MOST_ORDERS)


def _changeovers(before: Evaluation, after: Evaluation) -> Iterator[str]:
    was, now, hours = (
        count_changeovers(before),
        count_changeovers(after),
        after.changeover_hours - before.changeover_hours,
    )
    if (instant := now.instant - was.instant) and abs(after.costs["changeover"] - before.costs["changeover"]) >= 0.005:
        yield tr("changeovers of no time {amount}").format(amount=signed(instant))
    more = now.timed - was.timed
    if abs(more) == 1:
        yield tr("one more changeover") if more > 0 else tr("one changeover fewer")
    elif more:
        text = tr("{count} more changeovers") if more > 0 else tr("{count} fewer changeovers")
        yield text.format(count=number(abs(more)))
    elif abs(hours) >= MINUTE:
        text = tr("changeovers take {hours} longer") if hours > 0 else tr("changeovers take {hours} less")
        yield text.format(hours=duration(abs(hours)))


def _late(evaluation: Evaluation) -> dict[tuple[str, str], float]:
    """Units late, by product and period, earliest first."""
    late: defaultdict[tuple[str, str], float] = defaultdict(float)
    if evaluation.deadlines:
        plant, missed = evaluation.plant, evaluation.deadlines.late_orders
        for order in sorted((order for order in plant.firm_orders if order.row in missed), key=lambda o: o.period):
            late[order.place[0], plant.periods[order.period].period] += missed[order.row]
        return dict(late)
    for index, period in enumerate(evaluation.plant.periods):
        for (product, _), levels in evaluation.stock.items():
            if levels[index].late > UNIT_TOLERANCE:
                late[product, period.period] += levels[index].late
    return dict(late)


def _lateness(before: Evaluation, after: Evaluation) -> Iterator[str]:
    was, now = _late(before), _late(after)
    worse: dict[str, str] = {}
    for (product, period), units in now.items():
        if units > was.get((product, period), 0.0) + _HALF_UNIT:
            known = (product, period) in was
            text = tr("more of {product} is late in {period}") if known else tr("{product} is late in {period}")
            worse.setdefault(product, text.format(product=after.plant.title(product), period=period))
    better: dict[str, str] = {}
    for (product, period), units in was.items():
        if product not in worse and now.get((product, period), 0.0) < units - _HALF_UNIT:
            still = (product, period) in now
            text = tr("less of {product} is late in {period}") if still else tr("{product} is on time in {period}")
            better.setdefault(product, text.format(product=after.plant.title(product), period=period))
    for clauses, many in ((worse, tr("{count} products are later")), (better, tr("{count} products are less late"))):
        if len(clauses) > _MOST_NAMED:
            yield many.format(count=number(len(clauses)))
        else:
            yield from clauses.values()


def _costs(before: Evaluation, after: Evaluation) -> Iterator[str]:
    """Only the kinds that explain a fair part of the whole change."""
    changes = {
        tr("holding stock {amount}"): after.costs["holding"] - before.costs["holding"],
        tr("production {amount}"): after.costs["production"] - before.costs["production"],
        tr("transfers {amount}"): after.costs["transfer"] - before.costs["transfer"],
        tr("safety stock {amount}"): after.costs["shortfall"] - before.costs["shortfall"],
        tr("lateness {amount}"): _waiting(before, after),
        tr("sales {amount}"): after.revenue - before.revenue if after.plant.settings.objective == "profit" else 0.0,
    }
    for text, change in changes.items():
        if abs(change) >= max(abs(after.objective - before.objective) / 4, 0.005):
            yield text.format(amount=signed(round(change, 2)))


def _waiting(before: Evaluation, after: Evaluation) -> float:
    """On the clock the same late units can wait longer, which no other clause would tell."""
    unexplained = after.plant.on_clock and not any(_lateness(before, after))
    return after.costs["late"] - before.costs["late"] if unexplained else 0.0


def _rules(before: Evaluation, after: Evaluation) -> Iterator[str]:
    if after.valid and not before.valid:
        yield tr("every rule is kept")
    elif len(after.faults) > len(before.faults):
        text = tr("one rule is broken") if len(after.faults) == 1 else tr("{count} rules are broken")
        yield text.format(count=number(len(after.faults)))


def changed_runs(before: Evaluation, after: Evaluation, pairs: dict[int, int] | None = None) -> list[RunChange]:
    """Every run that is not the same in both. The plants may differ, and so may their horizons."""
    pairs, shift = pairs or matching(before.plan, after.plan), _shift(before.plan, after.plan)
    had, has = ({t.index: t.quantity for runs in e.runs.values() for t in runs} for e in (before, after))
    changes = [
        RunChange(ChangeKind.REMOVED, index, None) for index in range(len(before.plan.runs)) if index not in pairs
    ]
    sources = {new: old for old, new in pairs.items()}
    for new, run in enumerate(after.plan.runs):
        if (old := sources.get(new)) is None:
            changes.append(RunChange(ChangeKind.ADDED, None, new))
        elif (was := before.plan.runs[old]).line != run.line or abs(was.start + shift - run.start) > MINUTE:
            changes.append(RunChange(ChangeKind.MOVED, old, new))
        elif abs(had.get(old, 0.0) - has.get(new, 0.0)) > _HALF_UNIT:
            changes.append(RunChange(ChangeKind.RESIZED, old, new))
        elif abs(was.end + shift - run.end) > MINUTE:
            changes.append(RunChange(ChangeKind.MOVED, old, new))
    return changes


def matching(before: Plan, after: Plan) -> dict[int, int]:
    """Which run of one plan has become which of the other: the nearest of the same setup, on its own line first."""
    pairs: dict[int, int] = {}
    shift = _shift(before, after)
    keys: list[Callable[[Run], Hashable]] = [lambda run: (run.line, _kind(run.setup)), lambda run: _kind(run.setup)]
    for key in keys:
        taken = set(pairs.values())
        groups: defaultdict[Hashable, list[tuple[float, bool, int]]] = defaultdict(list)
        for index, run in enumerate(before.runs):
            if index not in pairs:
                groups[key(run)].append((run.start + shift, False, index))
        for index, run in enumerate(after.runs):
            if index not in taken:
                groups[key(run)].append((run.start, True, index))
        for group in groups.values():
            pairs |= _nearest(sorted(group))
    return pairs


def _nearest(starts: list[tuple[float, bool, int]], reach: int = 8) -> dict[int, int]:
    """Pairs old runs with new ones, closest first. Each looks at a few neighbours only, so the work stays linear."""
    candidates = sorted(
        (later - start, *((other, index) if new else (index, other)))
        for place, (start, new, index) in enumerate(starts)
        for later, other_new, other in starts[place + 1 : place + 1 + reach]
        if new != other_new
    )
    pairs: dict[int, int] = {}
    taken = set()
    for _, old, new_index in candidates:
        if old not in pairs and new_index not in taken:
            pairs[old] = new_index
            taken.add(new_index)
    return pairs


def _kind(setup: Setup) -> Hashable:
    """Patterns are alike whatever the order of their conveyors, lanes and faces."""
    if isinstance(setup, str):
        return setup
    return frozenset((side.conveyor, side.arrangement, *sorted(side.lanes), side.molds.total()) for side in setup)


def _shift(before: Plan, after: Plan) -> float:
    return (before.origin - after.origin) / HOUR if before.origin and after.origin else 0.0
