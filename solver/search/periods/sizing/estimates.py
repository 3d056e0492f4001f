"""Turns most moves down without sizing them, from the prices of the current sizing.

Two estimates stand side by side, each close to a lower bound on what the move adds. The first keeps the prices of
products and lets each slot spend its hours on its best job. The second keeps the prices of hours, and plans each
product that the move touches alone.
"""

from collections.abc import Sequence

from solver.search.periods.moves.lineup_change import Jobs, LineupChange, job_before, next_busy
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.shape import Shape
from solver.search.periods.sequence.slots import Slot
from solver.search.periods.sizing.prices import Prices
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.sizing.sizing import Sizing
from solver.search.periods.sizing.supply import LocalSupply, NetworkSupply, PricedLot, supply_of

Stay = tuple[LineModel, Slot, Job, bool]  # A job in a slot, and whether its minimum lot must be made there.


class MoveEstimator:
    def __init__(self, sizer: Sizer, sizing: Sizing) -> None:
        self._sizer, self._floor = sizer, sizer.floor
        self._places = self._floor.stock.by_product
        self._shapes = [Shape(track, ()) for track in self._floor.tracks]
        self._stays: dict[str, dict[Stay, None]] = {product: {} for product in self._places}
        self._in_slot: dict[Slot, list[Stay]] = {}
        self._costs: list[float] = []
        self.rebase(sizing)

    def rebase(self, sizing: Sizing) -> None:
        if self._costs is not self._sizer.costs:
            self._costs = self._sizer.costs
            self._supplies: dict[str, LocalSupply | NetworkSupply | None] = {}
        self._sizing, self.prices = sizing, Prices(sizing, self._floor.money)
        self._slot_terms: dict[Slot, tuple[float, float]] = {}
        self._product_terms: dict[str, tuple[float, dict[Stay, PricedLot]]] = {}
        for old, new in zip(self._shapes, sizing.shapes, strict=True):
            if old is not new and not new.track.molding:
                self._index(new.track, old.lineup, new.lineup)
        self._shapes = list(sizing.shapes)

    def _index(self, track: LineModel, old: Lineup, new: Lineup) -> None:
        for slot in track.slots:
            near = slice(max(slot.index - 1, 0), slot.index + 2)
            if old[near] != new[near]:
                for stay in self._in_slot.get(slot, ()):
                    self._stays[stay[2].product or ""].pop(stay, None)
                self._in_slot[slot] = _stays(track, new, slot)
                for stay in self._in_slot[slot]:
                    self._stays[stay[2].product or ""][stay] = None

    def estimate(self, edit: LineupChange, allowed: float) -> float:
        """What the edit adds at least, or so. It stops short once that is seen to be more than is allowed."""
        by_slots = by_products = 0.0
        touched = []
        for track, changed in edit.changed.items():
            old, new, slots = self._shapes[track.index].lineup, edit.lineup(track), list(changed)
            for index in changed if track.order_matters else ():
                if (later := next_busy(track, new, index)) is not None and later not in slots:
                    slots.append(later)
            for index in slots:
                slot = track.slots[index]
                if (was := self._slot_terms.get(slot)) is None:
                    was = self._slot_terms[slot] = self._terms(track, old, slot, True)
                now = self._terms(track, new, slot, False)
                by_slots += now[0] - was[0]
                by_products += now[1] - was[1]
            touched.append((track, new, changed))
        if by_slots > allowed or any(track.molding for track, _, _ in touched):
            return by_slots
        for product, changes in self._changes(touched).items():
            if (more := self._product_change(product, changes)) is None:
                return by_slots
            by_products += more
        return max(by_slots, by_products)

    def _terms(self, track: LineModel, lineup: Sequence[Jobs], slot: Slot, sized: bool) -> tuple[float, float]:
        """A slot's share of each estimate."""
        jobs = lineup[slot.index]
        if not jobs:
            return 0.0, 0.0
        prices, before = self.prices, job_before(track, lineup, slot.index)
        gains, price = prices.gains(slot), prices.hour(slot)
        lead = jobs[0].after[before][1] if slot.index and not slot.cleaned else 0.0
        loss = hours = crew = best = least = least_gain = 0.0
        for job in jobs:
            step, gain = job.after[before], gains.get(job)
            if gain is None:
                gain = prices.gain(track, job, slot)
            loss, hours, crew, before = loss + step[0], hours + step[1], crew + step[2], job
            if gain > best:
                best = gain
            if job.least_hours or job.mark:
                if sized:
                    bound = self._sizing.hours[job.columns[slot.index, 0][0]]
                else:
                    runs_on = job is jobs[-1] and slot.index + 1 < len(lineup) and lineup[slot.index + 1][:1] == (job,)
                    bound = job.least_hours if step[3] and not runs_on else 0.0
                least, least_gain = least + bound, least_gain + bound * gain
        if slot.crew_row is not None:
            loss += (crew - (min(lead, crew) if lead else 0.0)) * prices.crew_hour(slot)
        by_slots = loss - least_gain - best * (slot.room - hours + lead - least)
        by_products = loss + price * (hours - lead)
        if lead:
            previous = track.slots[slot.index - 1]
            earlier = max([0.0, *[prices.gain(track, job, previous) for job in lineup[previous.index]]])
            crew_price = min(lead, crew) * min(prices.crew_hour(slot), prices.crew_hour(previous))
            by_slots += crew_price + lead * min(best, earlier)
            by_products += crew_price + lead * min(price, prices.hour(previous))
        return by_slots, by_products

    def _changes(self, touched: list[tuple[LineModel, Sequence[Jobs], list[int]]]) -> dict[str, list[Stay]]:
        """The stays that come or go, by product."""
        changes: dict[str, list[Stay]] = {}
        for track, new, changed in touched:
            old = self._shapes[track.index].lineup
            if track.has_minimum_lots:
                for index in {near: None for at in changed for near in (at - 1, at, at + 1) if 0 <= near < len(new)}:
                    was, now = self._in_slot[track.slots[index]], _stays(track, new, track.slots[index])
                    for stay in (*[s for s in was if s not in now], *[s for s in now if s not in was]):
                        changes.setdefault(stay[2].product or "", []).append(stay)
            else:
                for index in changed:
                    for job in {*old[index]} ^ {*new[index]}:
                        changes.setdefault(job.product or "", []).append((track, track.slots[index], job, False))
        return dict(sorted(changes.items())) if len(changes) > 2 else changes

    def _product_change(self, product: str, changes: list[Stay]) -> float | None:
        if product not in self._supplies:
            self._supplies[product] = supply_of(self._floor, self._places[product], self._costs)
        if (supply := self._supplies[product]) is None:
            return None
        if (known := self._product_terms.get(product)) is None:
            sources = {stay: self._source(stay, True) for stay in self._stays[product]}
            known = self._product_terms[product] = supply.cost(list(sources.values()), self.prices.duals), sources
        cost, sources = known
        after = [source for stay, source in sources.items() if stay not in changes]
        after += [self._source(stay, False) for stay in changes if stay not in sources]
        return supply.cost(after, self.prices.duals) - cost

    def _source(self, stay: Stay, sized: bool) -> PricedLot:
        track, slot, job, whole = stay
        prices, column = self.prices, track.columns(job, slot)[0]
        row, rate = column.entries[len(slot.rows)]
        dearer = prices.hour(slot) - prices.gain(track, job, slot)
        least, most = job.least_hours if whole else 0.0, slot.room
        if sized and job.mark:
            least = most = self._sizing.hours[column]
        elif sized and job.least_hours and dearer > prices.negligible:
            least = self._sizing.hours[column]  # Made only because its lot must be.
        return PricedLot(track.site, slot.period, dearer / rate + prices.duals[row], least * rate, most * rate)


def _stays(track: LineModel, lineup: Sequence[Jobs], slot: Slot) -> list[Stay]:
    index, jobs = slot.index, lineup[slot.index]
    if not track.has_minimum_lots:
        return [(track, slot, job, False) for job in jobs]
    came = job_before(track, lineup, index)
    goes = lineup[index + 1][0] if index + 1 < len(lineup) and lineup[index + 1] and track.keeps_setup else None
    last = len(jobs) - 1
    return [
        (track, slot, job, not ((at == 0 and job is came) or (at == last and job is goes)))
        for at, job in enumerate(jobs)
    ]
