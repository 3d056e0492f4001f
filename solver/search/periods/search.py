"""One period search of one part of a plant, which can be paused and taken up again."""

from collections.abc import Iterator, Sequence
from itertools import chain
from random import Random

from solver.mip.model import INF
from solver.plan.plan import Plan
from solver.search.budget import STEP, Budget
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.periods.aggregation import outline, wants_outline
from solver.search.periods.rounds import Rounds
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.setups.table import suits
from solver.search.periods.sizing.exact import size_exactly
from solver.search.periods.sizing.sizing import Sizing
from solver.search.periods.start.start import Sizers, Start

_FEW_SPOTS = 120  # About as many as a re-size draws moves.
_OUTLINE_SHARE = 0.8  # Of the budget.


class PeriodSearch:
    def __init__(
        self, part: Part, keep_order: bool, seed: int, budget: Budget, sizers: Sizers | None = None, worker: int = 0
    ) -> None:
        self._part, self._budget = part, budget
        random = Random(f"{seed} {worker}")
        self._start = Start(sizers or Sizers(part.plant), part.start, keep_order, random, budget)
        self._annealer = self._start.annealer
        rounds = Rounds(self._annealer, random, budget, self._go_to_best)
        if keep_order:
            self._steps = rounds.resizing()
        elif part.start.runs or part.start.frozen_until or not wants_outline(part.plant):
            self._steps = rounds.searching(worker, bool(part.start.runs))
        else:
            self._steps = chain(self._outline(seed, worker), rounds.searching(worker, True, outlined=True))
        self._reported: Sizing | None = None
        self._heard: Found | None = None
        self.found: Found | None = None
        self.ended = not self._annealer.size

    @property
    def best_loss(self) -> float | None:
        """Of the best valid plan that it has told or heard of."""
        return min((f.standing.loss for f in (self.found, self._heard) if f and f.standing.valid), default=None)

    @property
    def has_first_valid(self) -> bool:
        best = self._annealer.best
        return self.best_loss is None and best is not None and best.valid and best is not self._reported

    @property
    def has_runs(self) -> bool:
        """It sets out from idle lines, unless it is given a plan."""
        return any(any(lineup) for lineup in (self._annealer.best or self._annealer.current).lineups)

    def settle(self, sizings: float) -> None:
        """Goes downhill only."""
        annealer, until = self._annealer, self._budget.spent + sizings
        if not annealer.current.valid:
            annealer.press()
        while self._budget.spent < until and annealer.loosen():
            pass
        # A few moves at random would miss most of a large plan, so there only a broken one gets them.
        drawing = annealer.size and (annealer.size <= _FEW_SPOTS or not annealer.current.valid)
        while drawing and self._budget.spent < until and not self._budget.stopped():
            annealer.run(0.0, min(STEP, sizings))
        annealer.loosen(grow=False)

    def advance(self, until: float) -> None:
        """Searches until this share of the budget has gone."""
        while self._budget.used < until and not self.ended:
            self.ended = next(self._steps, True) is True

    def _outline(self, seed: int, worker: int) -> Iterator[None]:
        """Searches the plant's outline, and takes up each better plan for it."""
        budget = self._budget.portion(_OUTLINE_SHARE)
        search = PeriodSearch(Part(outline(self._part.plant), Plan(), ()), False, seed, budget, worker=worker)
        look_at = 0.01
        while budget.used < 1 and not search.ended:
            search.advance(min(budget.used + 0.005, 1.0))
            if budget.used >= look_at:
                look_at = min(2 * budget.used, budget.used + 0.1, 1.0)
                if found := search.improved():
                    self._go_to(self._start.lineups_for(found.plan))
            yield

    def start_from(self, plan: Plan) -> None:
        """A first plan from elsewhere, which it takes up if that is better than what it has."""
        sizing = self._start.sizer.size(self._start.lineups_for(plan))
        if sizing and sizing.value < self._annealer.current.value:
            self._annealer.move_to(sizing)

    @property
    def prices_setups(self) -> bool:
        return suits(self._start.floor)

    def hear_of(self, found: Found) -> None:
        self._heard = found

    def _go_to_best(self) -> None:
        best, heard = self._annealer.best, self._heard
        lineups = best.lineups if best else None
        if heard and heard.standing.valid and not (best and best.valid and best.loss <= heard.standing.loss):
            lineups = self._start.lineups_for(heard.plan) or lineups
        self._go_to(lineups)

    def _go_to(self, lineups: Sequence[Lineup] | None) -> None:
        if lineups and (sizing := self._start.sizer.size(lineups)):
            self._annealer.move_to(sizing)
            self._annealer.loosen()

    def finish(self) -> None:
        annealer = self._annealer
        annealer.realise()
        annealer.reprice(soft=False)
        if annealer.best and (sizing := self._start.sizer.vary(annealer.best, {}, INF)):
            annealer.move_to(sizing)
            if annealer.loosen(grow=False) and annealer.current.exact and not annealer.best.beats(annealer.current):
                annealer.best = annealer.current

    def improved(self, thorough: bool = False) -> Found | None:
        """The best plan, evaluated, if it is better than the last one given."""
        if self._annealer.best is None:
            self._annealer.realise()
        best = self._annealer.best or self._annealer.current
        if best is self._reported and not (thorough and not best.valid):
            return None
        self._reported, found = best, self._evaluated(best)
        in_doubt = found.standing.floor_faults or (not found.standing.valid and (best.valid or thorough))
        if in_doubt and (exact := size_exactly(self._start.floor, best, self._budget.seconds_for(0.02, 0.3))):
            found = min(found, self._evaluated(exact), key=lambda found: found.standing)
        if found.standing.floor_faults and self.found is None and (bare := self._start.sizer.size(self._start.bare)):
            found = min(
                found, self._evaluated(size_exactly(self._start.floor, bare, None) or bare), key=lambda f: f.standing
            )
        if self.found and self.found.standing <= found.standing:
            return None
        self.found = found
        return found

    def _evaluated(self, sizing: Sizing) -> Found:
        return Found.of(self._part.plant, self._start.plan_of(sizing), frozenset(self._start.released))
