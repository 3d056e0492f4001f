"""What the search pays for a shortage, as opposed to what the plant does.

No fixed price works. Too low, and the plan stays short; too high, and a full line is a wall that no single move can
cross. So the price rises while the shortage lasts and falls once it has gone. Lateness that costs far more than a
changeover is such a wall too, and is treated alike.
"""

from solver.mip.model import INF, Tier
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.sizing.sizing import Sizing

_MOST = (1e5, 1e4, 1e3, 1e2)  # Times the usual price of each tier.
_LEAST_SHORTAGE = 0.1  # Likewise.
_LEAST_LATENESS = 0.1  # Times a typical changeover, for an hour's output and a period.
_EASING = 0.85
_PATIENCE = 10


class Penalties:
    def __init__(self, sizer: Sizer) -> None:
        self._sizer = sizer
        self._least_strain = self._least_lateness = INF
        self._least_shortage, self._strained_for = _LEAST_SHORTAGE, 0
        self._last_valid: Sizing | None = None

    def watch(self, sizing: Sizing) -> None:
        self._least_strain = min(self._least_strain, INF if sizing.strain[Tier.FLOOR] else sum(sizing.strain))
        self._least_lateness = min(self._least_lateness, sizing.dear_lateness)
        if sizing.valid:
            self._last_valid, self._strained_for = sizing, 0

    def retreat(self) -> Sizing | None:
        """The last valid sizing, if a shortage has outlasted its rising price. None is then as cheap again."""
        self._strained_for += 1
        if self._last_valid is None or self._strained_for <= _PATIENCE:
            return None
        self._least_shortage = min(self._least_shortage * 2, 10.0)
        return self._last_valid

    def adjust(self, current: Sizing, soft: bool) -> bool:
        """Tells whether any price has changed. Unless it is `soft`, nothing is priced below its worth."""
        sizer = self._sizer
        prices, cap = self._shortage_prices(current, soft), self._late_cap() if soft else INF
        self._least_strain = self._least_lateness = INF
        self.watch(current)
        if changed := (prices, cap) != (sizer.prices, sizer.late_cap):
            sizer.reprice(prices, cap)
        return changed

    def to_the_full(self) -> None:
        """Makes a shortage so dear that none is left which other quantities could mend."""
        self._sizer.reprice([usual * most for usual, most in zip(self._sizer.usual_prices, _MOST, strict=True)])

    def _shortage_prices(self, current: Sizing, soft: bool) -> list[float]:
        strained = [tier for tier in Tier if current.strain[tier]] or [Tier.MINIMUM]
        prices = []
        for tier, price, usual in zip(Tier, self._sizer.prices, self._sizer.usual_prices, strict=True):
            lowest = usual * max(self._least_shortage, not soft or tier is Tier.FLOOR)
            if not self._least_strain:
                price *= _EASING
            elif tier <= strained[-1]:
                price *= 1.6 if tier == strained[0] else 1.3
            prices.append(min(max(price, lowest), usual * _MOST[tier]))
        return prices

    def _late_cap(self) -> float:
        sizer = self._sizer
        if not sizer.dearest_lateness:
            return INF
        cap = sizer.late_cap * (1.25 if self._least_lateness else _EASING)
        return min(max(cap if cap < INF else 0.0, sizer.floor.money * _LEAST_LATENESS), sizer.dearest_lateness)
