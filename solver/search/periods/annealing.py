"""Simulated annealing over the lines' sequences, each sized by the warm linear model."""

import math
from collections.abc import Hashable, Mapping, Sequence
from random import Random

from solver.mip.model import INF
from solver.search.budget import Budget
from solver.search.periods.moves.edges import loosened
from solver.search.periods.moves.proposer import Proposer
from solver.search.periods.penalties import Penalties
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sizing.estimates import MoveEstimator
from solver.search.periods.sizing.exact import size_exactly
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.sizing.sizing import Sizing

# Work is counted in sizings.
MOVE = 1 / 15
_EXACT_SIZING = 40
_MOST_REMEMBERED = 200_000
_FADING = 0.6


class Annealer:
    def __init__(self, sizer: Sizer, start: Sizing, random: Random, budget: Budget, keep_order: bool = False) -> None:
        self.sizer, self._random, self._budget = sizer, random, budget
        self.proposer = Proposer(sizer.floor, random, keep_order)
        self.estimator = MoveEstimator(sizer, start)
        self._penalties = Penalties(sizer)
        self._too_dear: dict[int, float] = {}  # The values of lineups that were turned down, by their hash.
        self._surprises: dict[Hashable, float] = {}  # By how much the estimate has flattered a change.
        self._sized_exactly: set[int] = set()
        self._hopeful: Sizing | None = None
        self.work = self._exact_work = self._repriced_at = 0.0
        self._accepted = 0
        self.hour_price = 0.0
        self.best: Sizing | None = None
        self.move_to(start)

    @property
    def size(self) -> int:
        return self.proposer.size

    def move_to(self, sizing: Sizing) -> None:
        self.current, self._lineups = sizing, sizing.lineups
        self._penalties.watch(sizing)
        self.estimator.rebase(sizing)
        if sizing.valid and not sizing.dear_lateness:
            prices = sorted(
                [self.estimator.prices.hour(s) for track in self.sizer.floor.tracks for s in track.slots[::3]]
            )
            self.hour_price += 0.1 * ((prices[len(prices) // 2] if prices else 0.0) - self.hour_price)
        self.proposer.rebase(sizing, self.hour_price)
        if sizing.beats(self.best, self.sizer.floor.nudge):
            if sizing.exact:
                self.best = sizing
            elif hash(tuple(self._lineups)) not in self._sized_exactly and sizing.beats(self._hopeful):
                self._hopeful = sizing

    def run(self, heat: float, sizings: float, soft: bool = False) -> None:
        """Tries moves at one temperature, for about as long as this many sizings take. For `soft`, see Penalties."""
        until, chance, surprises = self.work + sizings, self._random.random, self._surprises
        while self.work < until and self.size:
            self.spend(MOVE)
            edit = self.proposer.propose()
            allowed = -heat * math.log(1.0 - chance())
            if edit.void or not edit.changed or (estimate := self.estimator.estimate(edit, allowed)) > allowed:
                continue
            change = edit.signature()
            if not change and not any(track.order_matters for track in edit.changed):
                continue
            if (surprise := surprises.get(change, 0.0)) > allowed - estimate:
                surprises[change] = surprise * _FADING
            elif lineups := edit.lineups():
                before = self.current.value
                if self.try_lineups(lineups, allowed):
                    self._accepted += 1
                    if self._accepted % (5 + self.size // 8) == 0:
                        self.loosen()
                elif change and self.sizer.last_value < INF:
                    surprises[change] = min(self.sizer.last_value - before - estimate, 30 * (allowed - estimate + heat))
        self.work = max(self.work, until)
        if self.work - self._repriced_at >= 25 + self.size / 8:
            self.reprice(soft)
        if self._exact_work <= self.work / 3:
            self.realise()

    def try_lineups(self, lineups: Mapping[LineModel, Lineup], allowed: float) -> bool:
        """Moves to them if that adds less than is allowed."""
        limit, solves = self.current.value + allowed, self.sizer.solves
        key = hash(tuple([lineups.get(track, self._lineups[track.index]) for track in self.sizer.floor.tracks]))
        if (known := self._too_dear.get(key, -INF)) >= limit:
            self.sizer.last_value = known
            return False
        sizing = self.sizer.vary(self.current, lineups, limit)
        self.spend(0.2 + self.sizer.solves - solves)
        if sizing:
            self.move_to(sizing)
        else:
            for memory in (self._too_dear, self._surprises):
                if len(memory) > _MOST_REMEMBERED:
                    memory.clear()
            self._too_dear[key] = self.sizer.last_value
        return sizing is not None

    def loosen(self, grow: bool = True) -> bool:
        """Makes the changes that cost nothing, on all lines at once or else on some. Tells whether it made any."""
        waiting, changed = [list(loosened(self.current, self.estimator.prices, grow).items())], False
        for _ in range(5):
            if not waiting or not (lineups := waiting.pop(0)):
                break
            if self.try_lineups(dict(lineups), self.estimator.prices.negligible):
                changed = True
            elif len(lineups) > 1:
                self._random.shuffle(lineups)
                waiting += [lineups[::2], lineups[1::2]]
        return changed

    def realise(self) -> None:
        """Sizes the most hopeful lineups in whole lots and batches."""
        hopeful, self._hopeful = self._hopeful, None
        if hopeful and hopeful.beats(self.best):
            self._sized_exactly.add(hash(tuple(hopeful.lineups)))
            self._exact_work += _EXACT_SIZING
            self.spend(_EXACT_SIZING)
            exact = size_exactly(self.sizer.floor, hopeful, self._budget.seconds_for(0.03, 0.3))
            if exact and exact.beats(self.best):
                self.best = exact

    def reprice(self, soft: bool) -> None:
        self._repriced_at = self.work
        if self._penalties.adjust(self.current, soft):
            self._size_again((self._penalties.retreat() if soft else None) or self.current)

    def press(self) -> None:
        self._penalties.to_the_full()
        self._size_again(self.current)

    def set_prices(self, prices: Sequence[float]) -> None:
        self.sizer.reprice(prices)
        self._size_again(self.current)

    def _size_again(self, sizing: Sizing) -> None:
        self._too_dear.clear()
        self.spend(2)
        self.move_to(self.sizer.vary(sizing, {}, INF) or self.current)

    def spend(self, sizings: float) -> None:
        self.work += sizings
        self._budget.spend(sizings)
