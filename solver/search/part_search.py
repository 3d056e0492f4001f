"""One search of one part of a plant. It shares the time between the two stages, and hands plans between them."""

import math
from collections.abc import Iterator
from random import Random
from typing import TYPE_CHECKING

from solver.plan.plan import Plan
from solver.search.budget import SIZINGS_A_SECOND, Budget
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.proposals import by_periods
from solver.search.runs.model import RunModel
from solver.search.runs.search import RunSearch
from solver.search.structure import Lead, is_all_cleaned, lead_of
from solver.search.transfers.routing import ARCS_A_SECOND, rerouted, routing_work

if TYPE_CHECKING:
    from solver.search.periods.search import PeriodSearch

_FIRST_WORK = 40_000  # For a first plan, however short the time.
_TURN = 0.02, 20  # Seconds, or sizings.
# Shares of the budget.
_PROPOSING, _SIZING_FROM = 0.4, 0.88
_MOST_PROPOSING, _A_LITTLE_LONGER = 0.95, 0.01
_ROUTING_AT, _MOST_ROUTING, _FOR_LAST_ROUTING = (0.65, 0.88), 0.06, 0.25


class PartSearch:
    """It can be paused and taken up again."""

    def __init__(self, part: Part, keep_order: bool, seed: int, budget: Budget, worker: int = 0) -> None:
        self._part, self._keep_order, self._seed, self._budget = part, keep_order, seed, budget
        self._worker, self._lead = worker, lead_of(part.plant)
        self._model = RunModel(part.plant)
        self._runs = RunSearch(part, keep_order, Random(f"runs {seed} {worker}"), budget, self._model)
        self._routing_seconds: float = routing_work(self._model.binding) / ARCS_A_SECOND * part.plant.on_clock
        if not keep_order:
            self._runs.dispatch()
        self._runs.settle(_FIRST_WORK)
        self._periods: PeriodSearch | None = None
        self._best: Found | None = None  # Of any worker.
        self._found: Found | None = None
        self._unreported: Found | None = None
        self._steps = (
            self._resizing() if keep_order else self._on_the_clock() if part.plant.on_clock else self._by_periods()
        )
        self.ended = self._has_told_valid = False

    # Its courses are generators whose steps are short, so that the caller can attend to other things between them.

    def _resizing(self) -> Iterator[None]:
        if not self._part.plant.on_clock:
            yield from self._search_periods(1.0)
            self._take_stock(thorough=True)
            self._runs.go_to_best()
        self._runs.settle(_FIRST_WORK + 20_000 * len(self._part.start.runs))

    def _on_the_clock(self) -> Iterator[None]:
        start, proposed = self._part.start, False
        if self._lead is Lead.PERIODS and not (start.runs or start.frozen_until):
            budget = self._budget.portion(_PROPOSING)
            search = self._period_search(Part(by_periods(self._part.plant), Plan(), ()), budget)
            yield from _advancing(search, budget, 1.0)
            # On a large plant even its first plan is far better than the run search's, and so worth the wait.
            while not (search.has_runs or search.ended) and self._budget.used < _MOST_PROPOSING:
                yield
                budget.extend(_A_LITTLE_LONGER)
                search.advance(1.0)
            search.finish()
            if found := search.improved():
                if self._routing_seconds:
                    # By periods, a site may send goods that on the clock have gone to its own orders.
                    self._note(found := self._rerouted(Found.of(self._part.plant, found.plan, found.released)))
                    yield
                self._runs.take_up(found)
                proposed = True
        if seconds := self._budget.seconds:  # Finishing works the transfers out twice.
            self._budget.end_sooner(min(2 * self._routing_seconds, _FOR_LAST_ROUTING * seconds))
        due = list(_ROUTING_AT) if self._can_afford_routing else []
        for _ in self._search_runs(1.0, faithful=proposed):
            if due and self._budget.used >= due[0]:
                del due[0]
                self._take_stock()
                if self._best:
                    self._note(self._rerouted(self._best))
            yield

    def _rerouted(self, found: Found) -> Found:
        """Moves shift one load at a time, and so are slow to find the best transfers."""
        if not self._can_afford_routing:
            return rerouted(self._model.binding, found, 0)
        self._budget.spend(self._routing_seconds * SIZINGS_A_SECOND)
        return rerouted(self._model.binding, found, math.inf)

    @property
    def _can_afford_routing(self) -> bool:
        return 0 < self._routing_seconds * SIZINGS_A_SECOND <= self._budget.sizings_in(_MOST_ROUTING)

    def _by_periods(self) -> Iterator[None]:
        # Where every line is cleaned, mending seldom succeeds, and would only hold up the prices.
        if self._lead is not Lead.PERIODS or not is_all_cleaned(self._part.plant):
            yield from self._runs.mending()
        if self._lead is Lead.RUNS:
            yield from self._search_runs(1.0)
            return
        yield from (self._search_periods if self._lead is Lead.PERIODS else self._search_runs)(_SIZING_FROM)
        self._take_stock(thorough=True)
        if self.best_loss is not None:
            yield from self._search_periods(1.0)
        # The run search knows best what to give up where no plan is valid.
        yield from self._search_runs(1.0, faithful=True)

    def _search_runs(self, until: float, faithful: bool = False) -> Iterator[None]:
        """Some workers stay close to a plan that they were given."""
        if self._budget.used < until:
            faithful |= bool(self._part.start.runs) and self._worker % 2 == 0
            yield from self._runs.rounds(until, self._worker, faithful)

    def _search_periods(self, until: float) -> Iterator[None]:
        if self._budget.used < until or self._keep_order:
            self._periods = self._periods or self._period_search(self._part, self._budget)
            if best := self._best:
                self._periods.hear_of(best)
            yield from _advancing(self._periods, self._budget, until)

    def _period_search(self, part: Part, budget: Budget) -> "PeriodSearch":
        from solver.search.periods.search import PeriodSearch  # OR-Tools is slow to load, and not always needed.

        search, best = PeriodSearch(part, self._keep_order, self._seed, budget, worker=self._worker), self._best
        if best and not (self._keep_order or part.plant.machines or search.prices_setups):
            search.start_from(best.plan)
        return search

    @property
    def best_loss(self) -> float | None:
        """Of the best valid plan that it has told or heard of."""
        return best.standing.loss if (best := self._best) and best.standing.valid else None

    @property
    def has_first_valid(self) -> bool:
        if self.best_loss is not None:
            return False
        first, self._has_told_valid = self._runs.has_valid_plan and not self._has_told_valid, self._runs.has_valid_plan
        return first or bool(self._periods and self._periods.has_first_valid)

    @property
    def weight(self) -> float:
        """Its claim on the time."""
        plant = self._part.plant
        return len(plant.periods) * sum(len(plant.rates[line]) or 20 for line in plant.lines)

    def advance(self, until: float) -> None:
        """Searches until this share of the budget has gone."""
        while self._budget.used < until and not self.ended:
            self.ended = next(self._steps, True) is True

    def hear_of(self, found: Found) -> None:
        if self._best is None or found.standing < self._best.standing:
            self._best = found
            self._runs.hear_of(found)
            if self._periods:
                self._periods.hear_of(found)

    def finish(self) -> None:
        if self._periods:
            self._periods.finish()

    def improved(self, thorough: bool = False) -> Found | None:
        """Its best plan, evaluated, if that is better than the last one given."""
        self._take_stock(thorough)
        found, self._unreported = self._unreported, None
        return found

    def _take_stock(self, thorough: bool = False) -> None:
        for found in filter(None, (self._runs.improved(), self._periods.improved(thorough) if self._periods else None)):
            self._note(found)

    def _note(self, found: Found) -> None:
        self.hear_of(found)
        if self._found is None or found.standing < self._found.standing:
            self._found = self._unreported = found


def _advancing(search: "PeriodSearch", budget: Budget, until: float) -> Iterator[None]:
    while budget.used < until and not search.ended:
        search.advance(min(budget.used + budget.share_of(*_TURN), until))
        yield
