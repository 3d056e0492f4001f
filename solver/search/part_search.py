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

if TYPE_CHECKING:
    from solver.search.periods.search import PeriodSearch

_FIRST_WORK = 60_000  # For a first plan, however short the time.
_TURN = 0.02, 20  # Seconds, or sizings.


class PartSearch:
    """It can be paused and taken up again."""

    def __init__(self, part: Part, keep_order: bool, seed: int, budget: Budget, worker: int = 0) -> None:
        self._part, self._keep_order, self._seed, self._budget, self._worker = part, keep_order, seed, budget, worker
        self._runs = RunSearch(part, keep_order, Random(f"runs {seed} {worker}"), budget)
        if not keep_order:
            self._runs.dispatch()
        self._runs.settle(_FIRST_WORK)
        self._periods: PeriodSearch | None = None
        self._heard: Found | None = None
        self._unreported: Found | None = None
        self.found: Found | None = None
        self._steps = self._on_the_clock() if part.plant.on_clock else self._by_periods()
        self.ended, self._has_told_valid = False, False

    def _on_the_clock(self) -> Iterator[None]:
        plant, start, proposed = self._part.plant, self._part.start, False
        if self._keep_order:
            self._runs.settle(10 * _FIRST_WORK + 20_000 * len(start.runs))
            return
        share = 0.0 if start.runs or start.frozen_until else self._proposing_share()
        if share:
            from solver.search.periods.search import PeriodSearch

            budget = self._budget.portion(share)
            search = PeriodSearch(Part(by_periods(plant), Plan(), ()), False, self._seed, budget, worker=self._worker)
            while budget.used < 1 and not search.ended:
                search.advance(min(budget.used + budget.share_of(*_TURN), 1.0))
                yield
            search.finish()
            if found := search.improved():
                self._runs.take_up(found)
                proposed = True
        yield from self._runs.rounds(
            1.0, self._worker, faithful=proposed or (bool(start.runs) and self._worker % 2 == 0)
        )

    def _proposing_share(self) -> float:
        plant = self._part.plant
        return 0.4 if plant.machines else 0.3 if plant.routes or plant.upside else 0.0

    def _by_periods(self) -> Iterator[None]:
        from solver.search.periods.search import PeriodSearch

        budget = self._budget.portion(0.9)
        self._periods = search = PeriodSearch(self._part, self._keep_order, self._seed, budget, worker=self._worker)
        while budget.used < 1 and not search.ended:
            search.advance(min(budget.used + budget.share_of(*_TURN), 1.0))
            yield
        search.finish()
        self._unreported, self._periods = self._better(search.improved(thorough=True)), None
        if best := self._best():
            self._runs.hear_of(best)
        if self._keep_order:
            self._runs.go_to_best()
            self._runs.settle(_FIRST_WORK)
        else:
            yield from self._runs.rounds(1.0, self._worker, faithful=True)

    def _best(self) -> Found | None:
        return min(filter(None, (self.found, self._heard)), key=lambda found: found.standing, default=None)

    @property
    def best_loss(self) -> float | None:
        """Of the best valid plan that it has told or heard of."""
        return best.standing.loss if (best := self._best()) and best.standing.valid else None

    @property
    def has_first_valid(self) -> bool:
        if self.best_loss is not None:
            return False
        if self._periods:
            return self._periods.has_first_valid
        first, self._has_told_valid = self._runs.has_valid_plan and not self._has_told_valid, self._runs.has_valid_plan
        return first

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
        self._heard = found
        self._runs.hear_of(found)
        if self._periods:
            self._periods.hear_of(found)

    def finish(self) -> None:
        if self._periods:
            self._periods.finish()

    def improved(self, thorough: bool = False) -> Found | None:
        """The best plan, evaluated, if it is better than the last one given."""
        found, self._unreported = self._unreported, None
        found = self._better(self._runs.improved()) or found
        return (self._periods and self._better(self._periods.improved(thorough))) or found

    def _better(self, found: Found | None) -> Found | None:
        if found is None or (self.found and self.found.standing <= found.standing):
            return None
        self.found = found
        return found
