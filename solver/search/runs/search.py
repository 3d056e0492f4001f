"""One run search of one part of a plant: a first plan, then rounds of annealing, each from hot to cold."""

import math
from collections.abc import Callable, Iterator
from random import Random

from solver.plant.patterns import Setup
from solver.search.budget import Budget
from solver.search.choices import Choices
from solver.search.compiled.dispatch import dispatch
from solver.search.compiled.pricing import NEGLIGIBLE
from solver.search.compiled.state import FLOOR, LATE_COST, PINS, SHORT
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.pins import Mark
from solver.search.runs.annealer import RunAnnealer
from solver.search.runs.breeding import Breeder, suits_breeding
from solver.search.runs.due_order import DueOrderBeam, is_one_queue
from solver.search.runs.model import RunModel
from solver.search.runs.slots import SlotBeam, has_slots

WORK_PER_SIZING = 2500  # A budget counts sizings.
_STEP = 40_000  # Work between two looks at the budget: a few milliseconds.
# For the dispatcher, in periods: how much later an order may be due and still go first, and how long a lot lasts.
_RULES = (1, 2), (0, 0), (1, 1), (2, 3), (0.5, 0.5), (1000, 1000)
_RULES_EFFORT = 6000  # Runs, after which no more of them are tried.

# Temperatures, as shares of what a changeover costs.
_HOT, _WARM, _MILD, _COLD = 0.3, 0.12, 0.03, 0.005
_ROUND, _ROUND_GROWTH = 100_000, 1.3  # Work for each run, to this power, that a round from hot needs.
_AFRESH = 0.6  # Of its time, goes to rounds from hot alone.
_SOFT_SHARE = 0.75  # Of a round.
_MOST_COOLINGS = 4
_MENDING_STEPS, _RUNS_PER_STEP = 25, 20
_BEAM_SHARE, _FIRST_WIDTH, _MOST_WIDTH, _PLANS_PER_SIZING = 0.7, 200.0, 30_000, 800
_POLISHING = 600_000  # Work.
_LAST_ROUND = 0.9  # From this share of its time on, every search works on the best plan of all.


class RunSearch:
    """Its courses are generators whose steps are short, so that the caller can attend to other things between them."""

    def __init__(
        self,
        part: Part,
        keep_order: bool,
        random: Random,
        budget: Budget,
        model: RunModel | None = None,
        locally: bool = False,
        most_let_go: float = math.inf,
    ) -> None:
        """With `locally`, which needs `keep_order`, it leaves alone what an edit has not disturbed."""
        self._locally, self._most_let_go = locally, most_let_go
        self._part, self._keep_order, self._random, self._budget = part, keep_order, random, budget
        self._model = model or RunModel(part.plant)
        self._released: set[int] = set()
        self._heard: Found | None = None
        self._reported: list[float] | None = None
        self._work, self._rounds, self._has_beamed = 0, 0, False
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
            model.take_up(model.binding.own(), dated=False, may_retime=not self._locally)
            if self._keep_order and self._part.plant.on_clock and self._is_strained and model.binding.allow_waits():
                model.annealer.forget_best()
                model.take_up(model.binding.own(), dated=False, may_retime=False)
            if self._locally:
                model.binding.settle_undisturbed()
            if not (lost := self._lost_pin()) or len(self._released) >= self._most_let_go:
                return
            self._released.add(lost.number)

    def _lost_pin(self) -> Mark | None:
        model, annealer = self._model, self._annealer
        if not self._is_strained:
            return None
        annealer.press()
        # Re-sizing could not bring back a run that has gone, so runs first give way in every other way.
        for keeps_runs in (True, False) if self._keep_order else (False,):
            annealer.shop.keeps_runs = keeps_runs and self._is_strained
            for _ in range(_MOST_COOLINGS):
                if self._is_strained:
                    self._cool(_COLD, _STEP // 2 + 100 * annealer.shop.task_count, 2)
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

    @property
    def _is_late(self) -> bool:
        return bool(self._annealer.best[LATE_COST] + self._annealer.best[SHORT] > NEGLIGIBLE)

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
            if self._locally:  # The user expects to lose only a lot that the edited run has made needless.
                self._annealer.shop.keeps_runs = True
                self._cool(_COLD / 10, 3 * work // 4)
                self._annealer.go_to_best()
                self._model.binding.settle_all_but_pinned_products()
                self._annealer.shop.keeps_runs, work = False, work // 4
            self._cool(_COLD / 10 if self._keep_order else _COLD, work)
            self._annealer.relax()

    def _cool(self, heat: float, work: int, steps: int = 8) -> None:
        for step in range(steps if self.can_move else 0):
            self._annealer.run(heat * 0.5**step * self._annealer.shop.money, work // steps)

    def mending(self) -> Iterator[None]:
        """Goes for a first valid plan, but not for long."""
        for _ in range(_MENDING_STEPS + self._annealer.shop.task_count // _RUNS_PER_STEP if self.can_move else 0):
            if self._annealer.is_valid:
                return
            self._annealer.press()
            self._annealer.run(_MILD * self._annealer.scale, _STEP)
            self._annealer.relax()
            yield

    def rounds(self, until: float, worker: int, faithful: bool) -> Iterator[None]:
        """Until this share of the budget has gone. A `faithful` search stays close to the best plan that it knows."""
        budget = self._budget
        if not self.can_move:
            return
        if not self._has_beamed:
            yield from self._beams(budget.used + _BEAM_SHARE * (until - budget.used), worker)
        began, work = budget.used, self._work
        yield from self._anneal(_COLD, _COLD, min(budget.share_of(0.03, 30), (until - began) / 20))
        pace, last = (budget.used - began) / max(self._work - work, 1), began + _LAST_ROUND * (until - began)
        packed, wanted = self._model.binding.packed, self._whole_round(pace)
        # Crossing would lose or double pinned runs, and molding lines get other patterns from round to round.
        is_free = not (faithful or self._model.binding.bound or self._part.plant.machines)
        if is_free and suits_breeding(packed, (last - budget.used) / wanted):
            breeder = Breeder(packed, self._annealer, self._random, budget, self._anneal)
            yield from breeder.breed(last, wanted, self.go_to_best)
        while (left := last - budget.used) > 0.02 * (until - began):
            wanted = self._whole_round(pace)
            share, self._rounds = left / max(int(left / wanted), 1), self._rounds + 1
            is_early = budget.used < began + _AFRESH * (until - began)
            afresh = not faithful and (is_early or (self._rounds + worker) % 2 == 0)
            if not afresh or self._part.plant.machines:
                self.go_to_best()
            # With too little time to cool from hot, a search would only undo its first plan.
            heat = max(
                (_HOT if afresh else _WARM) * min(8 * share / wanted, 1.0),
                1.5 * _MILD * (share > wanted / 50),
                _COLD * 2,
            )
            soft = afresh and (self._rounds + worker) % 2 == 0 and not self._part.plant.on_clock
            yield from self._anneal(heat, min(_MILD, heat / 3), 0.85 * share, soft)
            yield from self._anneal(min(_MILD, heat / 3), _COLD / 2, 0.15 * share)
        self.go_to_best()
        if not self._annealer.is_valid:
            self._annealer.press()
        yield from self._anneal(2 * _COLD, _COLD / 10, until - budget.used)

    def _whole_round(self, pace: float) -> float:
        """The share of the budget that cooling from hot needs. The `pace` is the share that a unit of work takes."""
        return float(max(pace * _ROUND * max(self._annealer.shop.task_count, 10) ** _ROUND_GROWTH, 1e-9))

    def _beams(self, until: float, worker: int) -> Iterator[None]:
        """For plants of one line, whose structure may allow a better start than annealing would reach."""
        packed = self._model.binding.packed
        self._has_beamed = True
        if self._model.binding.bound or self._part.start.frozen_until:
            return
        if has_slots(packed):
            slots = SlotBeam(packed)
            yield from self._widening(
                slots, until, 3.0, lambda: worker == 0 and (slots.best is not None or not slots.has_tried)
            )
        elif is_one_queue(packed) and self._is_late:
            queue = DueOrderBeam(packed, self._random)
            yield from self._widening(queue, until, 1.3, lambda: self._is_late and queue.has_hope)

    def _widening(
        self, beam: SlotBeam | DueOrderBeam, until: float, growth: float, goes_on: Callable[[], bool]
    ) -> Iterator[None]:
        """Ever wider, for as long as the next is likely to end in time."""
        budget, width, took = self._budget, _FIRST_WIDTH, 0.0
        while goes_on() and budget.used + growth * took < until and width <= _MOST_WIDTH:
            began = budget.used
            for looked_at in beam.search(int(width)):
                budget.spend(looked_at / _PLANS_PER_SIZING)
                yield
            if beam.best:
                self._model.take_up(beam.best, dated=False)
                self._cool(_COLD * 4, _POLISHING)
                budget.spend(_POLISHING / WORK_PER_SIZING)
            width, took = growth * width, budget.used - began

    def _anneal(self, hottest: float, coldest: float, share: float, soft: bool = False) -> Iterator[None]:
        """Lateness that costs far more than a changeover is a wall. With `soft` it is cheap at first."""
        budget, began = self._budget, self._budget.used
        while self.can_move and share > 0 and (progress := (budget.used - began) / share) < 1 and budget.used < 1:
            annealer = self._annealer
            step = min(_STEP, int(budget.sizings_in(share / 40) * WORK_PER_SIZING) + 500)
            annealer.soften(max(1 - progress / _SOFT_SHARE, 0.0) * soft)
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
