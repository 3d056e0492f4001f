"""What became of an order's units, judged from its deliveries as they were and as the ERP lists them now."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from math import inf
from typing import NamedTuple

from solver.analysis.rows import tidy
from solver.plant.draft import Row


class Stop(NamedTuple):
    """Rows of one order and product that agree in these are one delivery."""

    due: datetime
    site: str


class Movements:
    """Whatever has left a delivery and is neither moved nor cancelled was shipped."""

    def __init__(
        self, old: Mapping[Stop, float], new: Mapping[Stop, float], cancelled: Sequence[Row], closed: Sequence[Row]
    ) -> None:
        self._old, self._new = old, new
        self._fallen, self._risen = _excess(old, new), _excess(new, old)
        self.moved: defaultdict[Stop, list[tuple[Stop, float]]] = defaultdict(list)  # By where they came from.
        self.cancelled: defaultdict[Stop, float] = defaultdict(float)
        if not self._fallen:
            return
        self._end(cancelled, closed)
        if self._risen:
            self._find_moves()
        for row in cancelled:
            if (row.get("due"), row.get("site")) not in old:
                self._cancel_any(row)

    def _end(self, cancelled: Sequence[Row], closed: Sequence[Row]) -> None:
        """A row that has no quantity left stands for all that the others do not explain."""
        rows = [*((row, True) for row in cancelled), *((row, False) for row in closed)]
        for row, is_cancelled in sorted(rows, key=lambda each: not each[0].get("quantity")):
            if (stop := Stop(row.get("due", datetime.min), row.get("site", ""))) in self._fallen:
                units = _take(self._fallen, stop, row.get("quantity") or inf)
                self.cancelled[stop] += units if is_cancelled else 0.0

    def _find_moves(self) -> None:
        sizes = Counter(self._old.values())
        self._move_alike(stop for stop in self._fallen if sizes[self._old[stop]] == 1)
        self._pass_over_call_offs()
        self._move_alike(self._fallen)
        for site in {stop.site for stop in self._risen}:
            falls, rises = (sorted(stop for stop in side if stop.site == site) for side in (self._fallen, self._risen))
            if tidy(sum(map(self._fallen.__getitem__, falls)) - sum(map(self._risen.__getitem__, rises))):
                self._redate([s for s in falls if s not in self._new], [s for s in rises if s not in self._old])
            else:
                self._share_out(falls, rises)

    def _move_alike(self, falls: Iterable[Stop]) -> None:
        """One delivery has gained just what another has lost. Of several, the earliest were shipped."""
        waiting: defaultdict[float, list[Stop]] = defaultdict(list)
        for stop in sorted(self._risen):
            waiting[self._risen[stop]].append(stop)
        for stop in sorted(falls, reverse=True):
            if alike := waiting.get(self._fallen[stop]):
                self._move(stop, alike.pop())

    def _pass_over_call_offs(self) -> None:
        """A standing order loses deliveries at the front as it gains others at the back. Those have not moved."""
        staying = [stop.due for stop in self._old if stop in self._new]
        if staying and max(self._risen, default=Stop(datetime.min, "")).due > max(staying):
            first = min(staying)
            self._fallen = {stop: units for stop, units in self._fallen.items() if stop.due >= first}

    def _share_out(self, falls: Sequence[Stop], rises: Sequence[Stop]) -> None:
        """The total is as it was, so deliveries were split or joined."""
        left, wanting = deque(falls), deque(rises)
        while left and wanting:
            self._move(left[0], wanting[0])
            if left[0] not in self._fallen:
                left.popleft()
            if wanting[0] not in self._risen:
                wanting.popleft()

    def _redate(self, gone: Sequence[Stop], fresh: Sequence[Stop]) -> None:
        """A date that has gone and one that has come are the same delivery, with another quantity."""
        if gone := gone[max(len(gone) - len(fresh), 0) :]:
            for place, stop in enumerate(fresh):
                if (source := gone[min(place, len(gone) - 1)]) in self._fallen:
                    self._move(source, stop)

    def _cancel_any(self, row: Row) -> None:
        """Its date is blank or new, so it is for deliveries that have gone from the list."""
        units = row.get("quantity") or inf
        for stop in sorted(self._fallen, key=lambda stop: (self._fallen[stop] == units, stop), reverse=True):
            if units > 0 and stop not in self._new and stop.site == row.get("site"):
                self.cancelled[stop] += (taken := _take(self._fallen, stop, units))
                units -= taken

    def _move(self, source: Stop, target: Stop) -> None:
        units = _take(self._risen, target, self._fallen[source])
        self.moved[source].append((target, _take(self._fallen, source, units)))


def _excess(these: Mapping[Stop, float], those: Mapping[Stop, float]) -> dict[Stop, float]:
    return {stop: more for stop, units in these.items() if (more := tidy(units - those.get(stop, 0.0))) > 0}


def _take(units: dict[Stop, float], stop: Stop, most: float) -> float:
    there = units.pop(stop)
    taken = min(there, max(most, 0.0))
    if rest := tidy(there - taken):
        units[stop] = rest
    return taken
