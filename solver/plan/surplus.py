"""What a plan makes beyond every order and every minimum stock, and why."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from solver.plan.edits.edit import is_by_hand, is_frozen
from solver.plan.evaluation import Evaluation
from solver.plan.faults import SYRUP_TOLERANCE, UNIT_TOLERANCE
from solver.plan.tanks import batch_times
from solver.plan.timeline import TimedRun, campaigns
from solver.wording import number, phrase, tr

_CRUMBS = 0.005  # Of what is made: less than that is rounding.


class SurplusCause(StrEnum):
    """In the order in which they are preferred, where several apply."""

    PATTERN = auto()
    MIN_LOT = auto()
    MIN_BATCH = auto()
    WHOLE_LOTS = auto()
    HELD = auto()
    OUTPUT = auto()
    NONE = auto()


_TEXTS = {
    SurplusCause.PATTERN: phrase("It is molded together with what is needed of {name}."),
    SurplusCause.MIN_LOT: phrase("{name} makes no less than its minimum lot."),
    SurplusCause.MIN_BATCH: phrase("No smaller batch of {name} can be mixed."),
    SurplusCause.WHOLE_LOTS: phrase("{name} makes whole lots."),
    SurplusCause.HELD: phrase("A run on {name} is pinned, frozen or laid by hand."),
    SurplusCause.OUTPUT: phrase("The plan aims for the most output."),
    SurplusCause.NONE: phrase("No lot, batch or pin explains it. Try shortening its last run."),
}


class Surplus(NamedTuple):
    product: str
    units: float
    cause: SurplusCause
    name: str  # The line, the syrup or the other products.
    title: str  # The product, with its description.

    def __str__(self) -> str:
        text = tr("{product}: {units} beyond all demand.").format(product=self.title, units=number(self.units, 0))
        return f"{text} {tr(_TEXTS[self.cause]).format(name=self.name)}"


@lru_cache(maxsize=4)  # The header and the Stock page both ask.
def surpluses(evaluation: Evaluation) -> list[Surplus]:
    """The largest first. Stock that the plant began with is not the plan's doing, and later orders count as demand."""
    plant, planned = evaluation.plant, {order.row for order in evaluation.plant.firm_orders}
    left: defaultdict[str, float] = defaultdict(float)
    made: defaultdict[str, float] = defaultdict(float)
    for place, levels in evaluation.stock.items():
        left[place[0]] += levels[-1].stock - levels[-1].late - plant.band(place)[0]
        made[place[0]] += sum(level.made for level in levels)
    for row, order in enumerate(plant.orders):
        left[order.product] -= 0.0 if row in planned else order.quantity
    beyond = {name: min(left[name], units) for name, units in made.items()}
    beyond = {name: units for name, units in beyond.items() if units >= max(1.0, _CRUMBS * made[name])}
    making = defaultdict(list)
    for runs in evaluation.runs.values() if beyond else ():
        for campaign in campaigns(runs):
            for product in campaign[0].rates:
                making[product].append(campaign)
    found = []
    for product, units in beyond.items():
        causes = [*_causes(evaluation, product, beyond, making[product]), (SurplusCause.NONE, "")]
        cause, name = min(causes, key=lambda cause: list(SurplusCause).index(cause[0]))
        found.append(Surplus(product, units, cause, name, plant.title(product)))
    return sorted(found, key=lambda surplus: -surplus.units)


def _causes(
    evaluation: Evaluation, product: str, beyond: Mapping[str, float], making: Sequence[Sequence[TimedRun]]
) -> Iterator[tuple[SurplusCause, str]]:
    """What keeps the last campaigns, which make the surplus, from being shorter."""
    plant, plan = evaluation.plant, evaluation.plan
    unexplained = units = beyond[product]
    if plant.settings.objective == "output":
        yield SurplusCause.OUTPUT, ""
    for campaign in sorted(making, key=lambda campaign: -campaign[-1].run.end):
        first, quantity = campaign[0], sum(timed.made[product] for timed in campaign)
        if unexplained < 1 or not quantity:
            continue
        line, unexplained = first.run.line, unexplained - quantity
        if is_by_hand(plan) or any(timed.run.pin or is_frozen(plan, timed.run.start) for timed in campaign):
            yield SurplusCause.HELD, line
        if others := [other for other in first.rates if other not in beyond]:
            yield SurplusCause.PATTERN, ", ".join(map(plant.title, others))
        if isinstance(first.run.setup, str):
            rate = plant.rates[line][product]
            if first.changeover and units <= quantity + UNIT_TOLERANCE < rate.min_lot + max(rate.lot_multiple, 1.0):
                yield SurplusCause.MIN_LOT, line
            if units < rate.lot_multiple:
                yield SurplusCause.WHOLE_LOTS, line
        if (syrup := plant.products[product].syrup) and _ends_a_least_batch(evaluation, product, syrup, campaign):
            yield SurplusCause.MIN_BATCH, syrup


def _ends_a_least_batch(evaluation: Evaluation, product: str, syrup: str, campaign: Sequence[TimedRun]) -> bool:
    """With one lot less, the last batch that it draws from would be too small."""
    plant, own = evaluation.plant, {timed.index for timed in campaign}
    drawn = (used for used in batch_times(evaluation) if used.batch.syrup == syrup and not own.isdisjoint(used.runs))
    if (last := max(drawn, key=lambda used: used.end, default=None)) is None or last.batch.opening:
        return False
    rate = plant.rates[campaign[0].run.line].get(product)
    lot = max(rate.lot_multiple if rate else 0.0, 1.0) * plant.products[product].syrup_per_unit
    return last.batch.litres < plant.syrups[syrup].min_batch + max(lot, SYRUP_TOLERANCE)
