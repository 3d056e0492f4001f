"""Simulated annealing over the lines' sequences, each sized by the warm linear model."""

import math
from collections.abc import Mapping
from random import Random

from solver.mip.model import INF, Tier
from solver.search.budget import Budget
from solver.search.moves.edges import loosened
from solver.search.moves.proposer import Proposer
from solver.search.sequence.jobs import Lineup
from solver.search.sequence.track import Track
from solver.search.sizing.exact import size_exactly
from solver.search.sizing.screen import Screen
from solver.search.sizing.sizer import Sizer
from solver.search.sizing.sizing import Sizing

_MOVES_PER_SIZING = 20  # Drawing and screening this many takes about as long as one sizing.
_EXACT_SIZING = 40  # Likewise.
_REPRICE_EVERY = 30
_MOST_PRESSURE = (1e5, 1e4, 1e3, 1e2)


class Annealer:
    def __init__(self, sizer: Sizer, start: Sizing, random: Random, budget: Budget, keep_order: bool = False) -> None:
        self.sizer, self._random, self._budget = sizer, random, budget
        self._proposer = Proposer(sizer.floor, random, keep_order)
        self._screen = Screen(sizer, start)
        self._too_dear: dict[int, float] = {}  # The values of lineups that were turned down, by their hash.
        self._sized_exactly: set[int] = set()
        self._hopeful: Sizing | None = None
        self._work = self._exact_work = self._repriced_at = 0.0
        self._accepted, self._seen_valid = 0, False
        self.best: Sizing | None = None
        self.move_to(start)

    @property
    def size(self) -> int:
        return self._proposer.size

    def move_to(self, sizing: Sizing) -> None:
        self.current, self._lineups = sizing, sizing.lineups
        self._seen_valid |= sizing.valid
        self._screen.rebase(sizing)
        slots = [slot for track in self.sizer.floor.tracks for slot in track.slots[::3]]
        self.hour_price = sorted(map(self._screen.prices.hour, slots))[len(slots) // 2] if slots else 0.0
        self._proposer.rebase(self._lineups, self.hour_price)
        if sizing.beats(self.best, self.sizer.floor.nudge):
            if sizing.exact:
                self.best = sizing
            elif hash(tuple(self._lineups)) not in self._sized_exactly and sizing.beats(self._hopeful):
                self._hopeful = sizing

    def run(self, heat: float, sizings: float) -> None:
        """Tries moves at one temperature, for about as long as this many sizings take."""
        until, chance = self._work + sizings, self._random.random
        while self._work < until and self.size:
            self._spend(1 / _MOVES_PER_SIZING)
            edit = self._proposer.propose()
            allowed = -heat * math.log(1.0 - chance())
            if edit.void or not edit.changed or self._screen.estimate(edit, allowed) > allowed:
                continue
            if (lineups := edit.lineups()) and self.try_lineups(lineups, allowed):
                self._accepted += 1
                if self._accepted % (5 + self.size // 8) == 0:
                    self.loosen()
        self._work = max(self._work, until)
        if self._work - self._repriced_at >= _REPRICE_EVERY:
            self._reprice()
        if self._exact_work <= self._work / 2:
            self.realise()

    def try_lineups(self, lineups: Mapping[Track, Lineup], allowed: float) -> bool:
        limit = self.current.value + allowed
        key = hash(tuple([lineups.get(track, self._lineups[track.index]) for track in self.sizer.floor.tracks]))
        if self._too_dear.get(key, -INF) >= limit:
            return False
        solves = self.sizer.solves
        sizing = self.sizer.vary(self.current, lineups, limit)
        self._spend(0.2 + self.sizer.solves - solves)
        if sizing is None:
            if len(self._too_dear) > 200_000:
                self._too_dear.clear()
            self._too_dear[key] = self.sizer.last_value
            return False
        self.move_to(sizing)
        return True

    def loosen(self, grow: bool = True) -> bool:
        """Makes the changes that cost nothing, on all lines at once or else on some. Tells whether it made any."""
        waiting, changed = [list(loosened(self.current, self._screen.prices, grow).items())], False
        for _ in range(5):
            if not waiting or not (lineups := waiting.pop(0)):
                break
            if self.try_lineups(dict(lineups), self._screen.prices.negligible):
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
            self._spend(_EXACT_SIZING)
            exact = size_exactly(self.sizer.floor, hopeful, self._budget.seconds_for(0.03, 0.3))
            if exact and exact.beats(self.best):
                self.best = exact

    def _spend(self, sizings: float) -> None:
        self._work += sizings
        self._budget.spent += sizings

    def _reprice(self) -> None:
        """Strain that lasts gets dearer, and cheaper again once it has gone: no one price suits every stage."""
        prices, usual = list(self.sizer.prices), self.sizer.usual_prices
        if self._seen_valid:
            prices = [max(price * 0.95, least) for price, least in zip(prices, usual, strict=True)]
        else:
            strained = [tier for tier in Tier if self.current.strain[tier]]
            for tier in Tier:
                if any(other >= tier for other in strained):
                    growth = 2.0 if tier in strained[:1] else 1.5
                    prices[tier] = min(prices[tier] * growth, usual[tier] * _MOST_PRESSURE[tier])
        self._repriced_at, self._seen_valid = self._work, self.current.valid
        if any(abs(new / old - 1) > 0.01 for new, old in zip(prices, self.sizer.prices, strict=True)):
            self.sizer.reprice(prices)
            self._too_dear.clear()
            self._spend(2)
            self.move_to(self.sizer.vary(self.current, {}, INF) or self.current)
