"""Counts the tools and molds that all the lines hold."""

from collections.abc import Iterable, Mapping, Sequence

from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.shape import HeldSpan, Shape, shape_of


class Holdings:
    def __init__(self, floor: PlantModel) -> None:
        self._owned = floor.owned
        self._used: dict[HeldSpan, int] = {}
        self._shapes = [Shape(track, ()) for track in floor.tracks]
        self.excess = 0

    def reshaped(self, shapes: Sequence[Shape] | None, lineups: Mapping[LineModel, Lineup]) -> list[Shape] | None:
        """The shapes with these lineups in place; `excess` then counts what they hold beyond the stock."""
        for shape in shapes or ():
            if shape is not self._shapes[shape.track.index] and shape.track not in lineups:
                self._place(shape)
        for track in lineups:
            self._place(Shape(track, ()))
        for track, lineup in lineups.items():
            if not self._reshape(track, lineup):
                return None
        for shape in self._shapes if self.excess else ():
            # What a line only borrowed goes to one that needs it.
            if any(self._used[hold] > self._owned[hold[0]] for hold in shape.borrowed):
                self._place(Shape(shape.track, ()))
                self._reshape(shape.track, shape.lineup)
        return self._shapes.copy()

    def _reshape(self, track: LineModel, lineup: Lineup) -> bool:
        shape = shape_of(track, lineup, self._is_free)
        if shape:
            self._place(shape)
        return shape is not None

    def _is_free(self, wanted: Mapping[HeldSpan, int]) -> bool:
        return all(self._used.get(hold, 0) + count <= self._owned[hold[0]] for hold, count in wanted.items())

    def _place(self, shape: Shape) -> None:
        self._count(self._shapes[shape.track.index].holds.items(), -1)
        self._count(shape.holds.items(), 1)
        self._shapes[shape.track.index] = shape

    def _count(self, holds: Iterable[tuple[HeldSpan, int]], sign: int) -> None:
        used, owned = self._used, self._owned
        for hold, count in holds:
            before, most = used.get(hold, 0), owned[hold[0]]
            after = used[hold] = before + sign * count
            if before > most or after > most:
                self.excess += max(after, most) - max(before, most)
