"""The orders that fare better or worse in one plan than in another, whose plant may have other orders."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto

from solver.analysis.delays import is_later
from solver.plan.cover import OrderCover, Status, cover
from solver.plan.evaluation import Evaluation
from solver.plan.wishes import describe_due
from solver.plant.plant import Plant
from solver.wording import number, phrase, tr

_MOST_NAMED = 3


class Fate(StrEnum):
    HURT = auto()
    LATER = auto()
    RESCUED = auto()
    LESS_LATE = auto()


FATE_LABELS = {
    Fate.HURT: phrase("Becomes late"),
    Fate.LATER: phrase("Later still"),
    Fate.RESCUED: phrase("Rescued"),
    Fate.LESS_LATE: phrase("Less late"),
}


@dataclass(frozen=True)
class OrderChange:
    fate: Fate
    was: OrderCover | None  # `None` for an order that the first plant does not have.
    now: OrderCover


def changed_orders(before: Evaluation, after: Evaluation) -> list[OrderChange]:
    """Those that are hurt first, and then by due."""
    known, shift, changes = dict(_keyed(before)), before.plant.hours(after.plant.origin), []
    for key, now in _keyed(after):
        was = known.get(key)
        if was is None or not was.behind:
            fate = Fate.HURT if now.behind else None
        elif not now.behind:
            fate = Fate.RESCUED
        else:
            then = was if was.covered_at is None else replace(was, covered_at=was.covered_at - shift)
            fate = Fate.LATER if is_later(then, now) else Fate.LESS_LATE if is_later(now, then) else None
        if fate:
            changes.append(OrderChange(fate, was, now))
    return sorted(changes, key=lambda change: (list(Fate).index(change.fate), change.now.deadline))


def _keyed(evaluation: Evaluation) -> Iterator[tuple[Hashable, OrderCover]]:
    """An order is the same whatever its quantity."""
    seen = Counter[Hashable]()
    for covered in cover(evaluation).orders:
        row = covered.order
        seen[key := (row.order, row.customer, row.product, row.site, row.due)] += 1
        if covered.status is not Status.BEYOND:
            yield (key, seen[key]), covered


def named_orders(plant: Plant, orders: Sequence[OrderCover]) -> str:
    text = tr("{units} of {product} due {due}")
    names = ", ".join(
        row.order or text.format(units=number(row.quantity), product=plant.title(row.product), due=describe_due(row))
        for row in (order.order for order in orders[:_MOST_NAMED])
    )
    more = len(orders) - _MOST_NAMED
    return tr("{names} and {count} more").format(names=names, count=number(more)) if more > 0 else names


def describe_orders(plant: Plant, changes: Sequence[OrderChange]) -> list[str]:
    """A sentence for each fate that some order has."""
    fates = {fate: [change.now for change in changes if change.fate is fate] for fate in Fate}
    return [f"{tr(FATE_LABELS[fate])}: {named_orders(plant, orders)}." for fate, orders in fates.items() if orders]
