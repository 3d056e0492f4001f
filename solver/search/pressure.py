"""What the search pays for a shortage, as opposed to what the plant does.

No fixed price works. Too low, and the plan stays short; too high, and a full line is a wall that no single move can
cross. So the price rises while the shortage lasts and falls once it has gone. Lateness that costs far more than a
changeover is such a wall too, and is treated alike.
"""

from solver.mip.model import INF, Tier
from solver.search.sizing.sizer import Sizer
from solver.search.sizing.sizing import Sizing

_MOST = (1e5, 1e4, 1e3, 1e2)  # Times the usual price of each tier.
_LEAST_SHORTAGE = 0.3  # Likewise.
_LEAST_LATENESS = 0.1  # Times a typical changeover, for an hour's output and a period.
_LEEWAY = 0.003  # Of all the lines' hours.
_EASING = 0.85


class Pressure:
    def __init__(self, sizer: Sizer) -> None:
        self._sizer = sizer
        self._hours = sum(slot.room for track in sizer.floor.tracks for slot in track.slots)
        self._least_strain = self._least_lateness = INF

    def watch(self, sizing: Sizing) -> None:
        self._least_strain = min(self._least_strain, INF if sizing.strain[Tier.FLOOR] else sum(sizing.strain))
        self._least_lateness = min(self._least_lateness, sizing.dear_lateness)

    def adjust(self, current: Sizing, softness: float | None) -> bool:
        """Tells whether any price has changed.

        From a softness of 1 down to 0, ever less shortage passes for none, and prices may go ever higher. With no
        softness at all, nothing is priced below its worth.
        """
        sizer = self._sizer
        prices, cap = self._shortage_prices(current, softness), self._late_cap(softness)
        self._least_strain = self._least_lateness = INF
        self.watch(current)
        if changed := (prices, cap) != (sizer.prices, sizer.late_cap):
            sizer.reprice(prices, cap)
        return changed

    def to_the_full(self) -> None:
        """Makes a shortage so dear that none is left which other quantities could mend."""
        self._sizer.reprice([usual * most for usual, most in zip(self._sizer.usual_prices, _MOST, strict=True)])

    def _shortage_prices(self, current: Sizing, softness: float | None) -> list[float]:
        strained = [tier for tier in Tier if current.strain[tier]] or [Tier.MINIMUM]
        prices = []
        for tier, price, usual in zip(Tier, self._sizer.prices, self._sizer.usual_prices, strict=True):
            lowest = usual * (1.0 if softness is None or tier is Tier.FLOOR else _LEAST_SHORTAGE)
            if not self._least_strain:
                price *= _EASING
            elif tier <= strained[-1]:
                price *= 1.6 if tier == strained[0] else 1.3
            prices.append(_within(price, lowest, usual * _MOST[tier], None))
        return prices

    def _late_cap(self, softness: float | None) -> float:
        sizer = self._sizer
        if softness is None or not sizer.dearest_lateness:
            return INF
        cap = sizer.late_cap * (_EASING if self._least_lateness <= self._leeway(softness) else 1.25)
        return _within(cap if cap < INF else 0.0, sizer.floor.money * _LEAST_LATENESS, sizer.dearest_lateness, softness)

    def _leeway(self, softness: float | None) -> float:
        return _LEEWAY * self._hours * (softness or 0.0)


def _within(price: float, lowest: float, highest: float, softness: float | None) -> float:
    return min(max(price, lowest), lowest * float((highest / lowest) ** (1 - (softness or 0.0)) ** 2))
