"""One run search of one part of a plant: a first plan, then rounds of annealing, each from hot to cold."""

from collections.abc import Iterator
from random import Random

from solver.plant.patterns import Setup
from solver.search.budget import Budget
from solver.search.choices import Choices
from solver.search.compiled.dispatch import dispatch
from solver.search.compiled.pricing import NEGLIGIBLE
from solver.search.compiled.state import FLOOR, PINS
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.pins import Mark
from solver.search.runs.annealer import RunAnnealer
from solver.search.runs.model import RunModel

WORK_PER_SIZING = 5000  # A budget counts sizings.
_STEP = 40_000  # Work between two looks at the budget: a few milliseconds.
# For the dispatcher, in periods: how much later an order may be due and still go first, and how long a lot lasts.
_RULES = (1, 2), (0, 0), (1, 1), (2, 3), (0.5, 0.5), (1000, 1000)
_RULES_EFFORT = 6000  # Runs, after which no more of them are tried.

# Temperatures, as shares of what a changeover costs.
_HOT, _WARM, _MILD, _COLD = 0.3, 0.12, 0.03, 0.005
_ROUND = 60_000  # Work for each run, to the power below, that a round from hot needs.
_ROUND_GROWTH = 1.5
_LAST_ROUND = 0.85  # From this share of its time on, every search works on the best plan of all.


class RunSearch:
    """Its courses are generators whose steps are short, so that the caller can attend to other things between them."""

    def __init__(
        self, part: Part, keep_order: bool, random: Random, budget: Budget, model: RunModel | None = None
    ) -> None:
        self._part, self._keep_order, self._random, self._budget = part, keep_order, random, budget
        self._model = model or RunModel(part.plant)
        self._released: set[int] = set()
        self._heard: Found | None = None
        self._reported: list[float] | None = None
        self._work = 0
        self._set_out()

    @property
    def _annealer(self) -> RunAnnealer:
        return self._model.annealer

    @property
    def has_valid_plan(self) -> bool:
        return self._annealer.is_valid

    @property
    def can_move(self) -> bool:
        packed = self._model.binding.packed
        return any(packed.setups.values()) or bool(len(packed.depots.shipments))

    def _set_out(self) -> None:
        """From the starting plan. Pins that cannot hold are let go, one at a time."""
        model, start = self._model, self._part.start
        while True:
            model.set_out(start, self._released, self._keep_order, self._random, others=not self._keep_order)
            model.take_up(model.binding.own(), dated=False)
            if not (lost := self._lost_pin()):
                return
            self._released.add(lost.number)

    def _lost_pin(self) -> Mark | None:
        model, annealer = self._model, self._annealer
        if not self._is_strained:
            return None
        annealer.press()
        self._cool(_MILD, 2 * _STEP + 300 * annealer.shop.task_count)
        annealer.go_to_best()
        annealer.offer()
        if self._is_strained:  # The pins alone show whether it is they that break the rules of the floor.
            model.take_up(model.binding.bare(), dated=False)
            self._cool(_MILD, _STEP)
        annealer.relax()
        annealer.go_to_best()
        best = model.best() if self._is_strained else None
        suspects = best and (best.broken_pins or (best.strained_pins if annealer.best[FLOOR] > NEGLIGIBLE else None))
        return min(suspects, key=lambda mark: (mark.anchored, -mark.run.start)) if suspects else None

    @property
    def _is_strained(self) -> bool:
        return bool(self._annealer.best[FLOOR] + self._annealer.best[PINS] > NEGLIGIBLE)

    def dispatch(self) -> None:
        """Tries a scheduler's simple rules."""
        plant, binding, annealer, effort = self._part.plant, self._model.binding, self._annealer, 0
        period, bare = max(plant.horizon / len(plant.periods), plant.horizon / 16), binding.bare()
        for window, span in _RULES if self.can_move else ():
            if effort < _RULES_EFFORT:
                binding.load(bare)
                dispatch(annealer.shop, window * period, span * period)
                effort += annealer.shop.task_count
                annealer.offer()
        annealer.go_to_best()

    def settle(self, work: int) -> None:
        """Goes little but downhill, for a set amount of work."""
        if self.can_move:
            self._annealer.press()
            self._annealer.go_to_best()
            self._cool(_COLD / 10 if self._keep_order else _COLD, work)
            self._annealer.relax()

    def _cool(self, heat: float, work: int, steps: int = 8) -> None:
        for step in range(steps if self.can_move else 0):
            self._annealer.run(heat * 0.5**step * self._annealer.shop.money, work // steps)

    def rounds(self, until: float, worker: int, faithful: bool) -> Iterator[None]:
        """Until this share of the budget has gone. A `faithful` search stays close to the best plan that it knows."""
        budget, began, count = self._budget, self._budget.used, 0
        last = began + _LAST_ROUND * (until - began)
        yield from self._anneal(_MILD, _MILD, min(budget.share_of(0.03, 30), (until - began) / 20))
        while (left := last - budget.used) > 0.02 * (until - began):
            work = _ROUND * max(self._annealer.shop.task_count, 10) ** _ROUND_GROWTH / (1 + worker % 2)
            wanted = max(work * (budget.used - began) / max(self._work, 1), 1e-9)
            share = left / max(int(left / wanted), 1)
            afresh = not faithful and (
                not count or (count + worker) % 2 == 0 or budget.used < began + 0.4 * (until - began)
            )
            if not afresh or self._part.plant.machines:
                self.go_to_best()
            yield from self._anneal(_HOT if afresh else _WARM, _COLD * 3, share)
            count += 1
        self.go_to_best()
        if not self._annealer.is_valid:
            self._annealer.press()
        yield from self._anneal(_MILD, _COLD / 3, until - budget.used)

    def _anneal(self, hottest: float, coldest: float, share: float) -> Iterator[None]:
        budget, began = self._budget, self._budget.used
        while self.can_move and share > 0 and (progress := (budget.used - began) / share) < 1 and budget.used < 1:
            annealer = self._annealer
            step = min(_STEP, int(budget.sizings_in(share / 40) * WORK_PER_SIZING) + 500)
            annealer.run(annealer.scale * hottest * (coldest / hottest) ** progress, step)
            self._work += step
            budget.spend(step / WORK_PER_SIZING)
            yield

    def hear_of(self, found: Found) -> None:
        self._heard = found

    def go_to_best(self) -> None:
        """Of its own plans and those that it has heard of."""
        heard, self._heard, model = self._heard, None, self._model
        if self._part.plant.machines and not self._keep_order:
            own = model.best().choices
            self._repack(
                [run.setup for run in own.runs] + [run.setup for run in (heard.plan.runs if heard else ())], own
            )
        alike = heard and heard.released == model.binding.marks.released
        if heard and alike and (choices := heard.choices or model.binding.like(heard.plan)):
            model.take_up(choices, dated=heard.choices is not None)
        self._annealer.go_to_best()

    def take_up(self, found: Found) -> None:
        """Goes on from another search's plan, even if that is worse."""
        self.hear_of(found)
        self.go_to_best()
        if choices := self._model.binding.like(found.plan):
            self._model.take_up(choices, dated=False)

    def _repack(self, setups: list[Setup], best: Choices) -> None:
        self._model.set_out(self._part.start, self._released, self._keep_order, self._random, setups, others=True)
        self._model.take_up(best, dated=True)

    def improved(self) -> Found | None:
        """Its best plan, evaluated, if that has changed since it was last asked for."""
        if (worth := self._annealer.best.tolist()) == self._reported:
            return None
        self._reported = worth
        return self._model.found()
