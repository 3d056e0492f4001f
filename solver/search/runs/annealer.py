"""Steers the compiled annealing: which moves are drawn, and what it pays to break a rule on the way."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

import numpy as np

from solver.search.compiled import state
from solver.search.compiled.annealing import anneal, keep_if_best
from solver.search.compiled.moves import drawing
from solver.search.compiled.plant import NEVER
from solver.search.compiled.pricing import NEGLIGIBLE
from solver.search.compiled.saving import load_plan, save_plan
from solver.search.compiled.state import BELOW, FLOOR, LATE, OVERFULL, PINS, SHORT, SavedPlan
from solver.search.compiled.sweeps import shed, shed_suspects, tidy_up
from solver.search.runs.packing import PackedPlant

# The most that an hour's output can cost, in changeovers. So rules that cannot all be kept give way in their order.
_DEAREST = {FLOOR: 1e7, PINS: 1e6, OVERFULL: 1e5, SHORT: 1e4, BELOW: 1e2}
_LATE_BEFORE_MINIMUM = 1e3
_CHEAPEST, _USUAL = 0.01, 0.5
_UNTIDY = 0.004  # Likewise, for an order that is left unfinished, or a stretch of work that stands alone.
_UNTIDY_SHARE, _LEAST_UNTIDY = 4e-4, 2e-9  # That is never more than this share of the plan's value.
# In their order, and all too small to be traded for money.
_WISHES = {
    LATE: 1e-4,
    state.CREW_CLASH: 2e-5,
    state.TANK_CLASH: 5e-6,
    state.AFTER_DUE: 1e-6,
    state.CHANGEOVER_HOURS: 1e-7,
    state.RUNS: 2e-8,
    state.SURPLUS: 3e-6,
}
_SHEDDING = _TIDYING = 500_000  # Work.
_COVERING = 60  # Work for each run.
_FINISHING_STEPS = 24
_STEADY = 3e-4
_SOFTEST = 0.02
_FADING = 0.97
_LEAST_SHARE = 0.15  # Of the work, is spread over all kinds of move alike.


class RunAnnealer:
    def __init__(self, packed: PackedPlant, seed: int, keep_order: bool) -> None:
        self._packed, self.shop = packed, packed.shop
        shop, self._kinds = packed.shop, packed.shop.kinds.table()
        self.worth, self.best, self._prices = shop.worth.table(), shop.best.worth.table(), shop.prices.table()
        shop.dice, shop.chaining, shop.holds_value = seed | 1, 0.25, False
        shop.toll = shop.eagerness = 0.0
        self._usable = np.isin(self._kinds["number"], list(self._usable_kinds(keep_order)))
        self._clear_counts()
        self._kinds["gain"] = packed.money
        self._record = np.zeros((3, len(self._kinds)))
        for term, price in (dict.fromkeys(_DEAREST, _USUAL) | _WISHES | {state.UNTIDY: _UNTIDY}).items():
            self._prices[term] = price * packed.money
        self._prices[state.COST] = self._prices[state.LATE_COST] = 1.0
        # Re-sizing lets a run go that is not needed. It looks for no changeover to save, and changes little for little.
        shop.changeover_weight, shop.resizing_price = (_STEADY, _STEADY * packed.money) if keep_order else (1.0, 0.0)
        self._prices[state.SURPLUS] += 2 * shop.resizing_price * (packed.plant.settings.objective != "output")
        self.moves = 0
        self.forget_best()
        self._deal()

    def _usable_kinds(self, keep_order: bool) -> Collection[int]:
        shop, shared = self.shop, self._packed.shared
        kinds = set(range(drawing.ADD if keep_order else drawing.KINDS))
        sending = {drawing.SEND_MORE, drawing.SEND_OTHERWISE}
        if not len(shop.lineups):
            return sending
        kinds -= set() if len(shop.shipments) else sending
        kinds -= set() if shared.tanks or (shared.crews and not shop.on_clock) else {drawing.HABIT}
        return kinds

    def forget_best(self) -> None:
        self.best[:] = NEVER

    @property
    def is_valid(self) -> bool:
        """Of the best plan, as far as the search can tell."""
        return bool(self.best[list(_DEAREST)].max() <= NEGLIGIBLE)

    @property
    def value(self) -> float:
        return float(self.best[state.COST] + self.best[state.LATE_COST])

    @property
    def weight(self) -> float:
        """Of the plan at hand, at today's prices."""
        return float(self.worth @ self._prices)

    def note_best(self) -> bool:
        return keep_if_best(self.shop)

    def go_to_best(self) -> None:
        load_plan(self.shop, self.shop.best)

    @contextmanager
    def keeping_best_in(self, plan: SavedPlan) -> Iterator[None]:
        """Meanwhile this is the best plan, and the real one is left alone."""
        real = self.shop.best, self.best
        self.shop.best, self.best = plan, plan.worth.table()
        try:
            yield
        finally:
            self.shop.best, self.best = real

    def cover_again(self) -> None:
        """Re-sizes a plan that was pieced together, before other moves take it apart for what it lacks."""
        deck, kinds = self.shop.deck.table(), np.isin(self._kinds["number"], (drawing.COVER, drawing.NEXT_LOT))
        deck[:] = np.resize(np.flatnonzero(kinds), len(deck))
        self.moves += anneal(self.shop, 0.0, _COVERING * self.shop.task_count)
        self._clear_counts()
        self._deal()

    def offer(self) -> bool:
        """Makes the plan at hand one that the floor can run, by dropping runs. Tells whether it is then the best."""
        kept = keep_if_best(self.shop)
        # Re-sizing cannot bring a run back, so there only those go whose loss is seen to help.
        while self.is_strained and self.shop.keeps_order and shed(self.shop, _SHEDDING):
            pass
        while self.is_strained and (shed_suspects(self.shop) or shed(self.shop, _SHEDDING)):
            pass
        return keep_if_best(self.shop) or kept

    @property
    def is_strained(self) -> bool:
        return bool(self.worth[FLOOR] + self.worth[PINS] > NEGLIGIBLE)

    def finish(self, work: int, may_pay: bool) -> None:
        """Meets what wishes it can at the best plan's value. With `may_pay`, next to nothing is paid for tidiness."""
        shop, money = self.shop, self._packed.money
        self._prices[state.UNTIDY] = self._untidy_price() if may_pay else _LEAST_UNTIDY * money
        self.press()
        self.go_to_best()
        tidy_up(shop, _TIDYING)
        keep_if_best(shop)
        shop.holds_value = True
        for heat in np.geomspace(_WISHES[state.AFTER_DUE] / 3, _WISHES[state.RUNS] / 10, _FINISHING_STEPS):
            self.moves += anneal(shop, heat * money, work // _FINISHING_STEPS)
            self._deal()
        self.go_to_best()
        tidy_up(shop, _TIDYING)
        save_plan(shop, shop.best)

    def run(self, heat: float, work: int) -> None:
        shop = self.shop
        shop.valid_moves = 0
        self.moves += (moves := anneal(shop, heat, work))
        self._reprice(shop.valid_moves / max(moves, 1))
        self._deal()

    def press(self) -> None:
        """Makes every rule as dear as it can be."""
        for term, price in _DEAREST.items():
            self._prices[term] = price * self._packed.money

    def relax(self) -> None:
        for term in _DEAREST:
            self._prices[term] = _USUAL * self._packed.money

    @property
    def scale(self) -> float:
        """Of the temperatures: what a changeover costs, unless a good plan needs only far cheaper ones."""
        money = self._packed.money
        per_run = abs(self.value) / max(self.shop.best.count, 1) if self.is_valid else money
        return min(money, max(3 * per_run, 0.02 * money))

    def soften(self, softness: float) -> None:
        """At 1, an hour's output that is late at a count costs little beside a changeover. At 0, its true price."""
        self._prices[state.LATE_COST] = (
            min(_SOFTEST * self._packed.money / (self._packed.late_price or 1.0), 1.0) ** softness
        )

    def _reprice(self, valid_share: float) -> None:
        """Too cheap, and the plan stays broken. Too dear, and a full line is a wall that no one move can cross."""
        money, prices = self._packed.money, self._prices
        for term, dearest in _DEAREST.items():
            factor = 1.25 if self.worth[term] > NEGLIGIBLE and valid_share < 0.3 else 0.97 if valid_share > 0.7 else 1.0
            prices[term] = min(max(prices[term] * factor, _CHEAPEST * money), dearest * money)
        prices[state.UNTIDY] = self._untidy_price()
        self.shop.toll = min(0.05 * prices[list(_DEAREST)].max(), money)
        # A minimum that is missed anyway never makes an order late.
        gives_way = self.best[BELOW] > NEGLIGIBLE and prices[BELOW] >= _DEAREST[BELOW] * money
        prices[LATE] = money * (_LATE_BEFORE_MINIMUM if gives_way else _WISHES[LATE])

    def _untidy_price(self) -> float:
        money = self._packed.money
        return max(min(_UNTIDY * money, _UNTIDY_SHARE * abs(self.value)), _LEAST_UNTIDY * money)

    def _clear_counts(self) -> None:
        self._kinds["tries"] = self._kinds["work"] = self._kinds["reward"] = 0

    def _deal(self) -> None:
        """Each kind of move gets work by what it has lately brought for its work."""
        kinds, deck = self._kinds, self.shop.deck.table()
        self._record = _FADING * self._record + [kinds["tries"], kinds["work"], kinds["reward"]]
        self._clear_counts()
        tries, work, reward = self._record
        merit = np.sqrt(reward / (work + 100)) * self._usable
        shares = _LEAST_SHARE * self._usable / self._usable.sum() + merit / (merit.sum() or 1.0)
        odds = np.cumsum(shares * np.sqrt((tries + 1) / (work + 30)))
        deck[:] = np.searchsorted(odds, (np.arange(len(deck)) + 0.5) / len(deck) * odds[-1])
