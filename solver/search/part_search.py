"""One search of one part of a plant. It shares the time between the two stages, and hands plans between them."""

from collections.abc import Iterator
from random import Random
from typing import TYPE_CHECKING

from solver.plan.plan import Plan
from solver.search.budget import Budget
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.proposals import by_periods
from solver.search.runs.search import RunSearch
from solver.search.structure import Lead, lead_of

if TYPE_CHECKING:
    from solver.search.periods.search import PeriodSearch

_FIRST_WORK = 40_000  # For a first plan, however short the time.
_TURN = 0.02, 20  # Seconds, or sizings.
# Shares of the budget.
_PROPOSING, _SIZING_FROM = 0.4, 0.88


class PartSearch:
    """It can be paused and taken up again."""

    def __init__(self, part: Part, keep_order: bool, seed: int, budget: Budget, worker: int = 0) -> None:
        self._part, self._keep_order, self._seed, self._budget = part, keep_order, seed, budget
        self._worker, self._lead = worker, lead_of(part.plant)
        self._runs = RunSearch(part, keep_order, Random(f"runs {seed} {worker}"), budget)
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
            search.finish()
            if found := search.improved():
                self._runs.take_up(found)
                proposed = True
        yield from self._search_runs(1.0, faithful=proposed)

    def _by_periods(self) -> Iterator[None]:
        if self._lead is not Lead.PERIODS:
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
            self.hear_of(found)
            if self._found is None or found.standing < self._found.standing:
                self._found = self._unreported = found


def _advancing(search: "PeriodSearch", budget: Budget, until: float) -> Iterator[None]:
    while budget.used < until and not search.ended:
        search.advance(min(budget.used + budget.share_of(*_TURN), until))
        yield
