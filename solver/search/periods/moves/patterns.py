"""Moves that choose a molding line's patterns, a conveyor at a time."""

from collections.abc import Callable

from solver.search.periods.moves.general import Moves, Spot
from solver.search.periods.moves.lineup_change import LineupChange, job_before
from solver.search.periods.sequence.jobs import Job
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.molding import ConveyorLoad, Hardware, PatternCatalog, sides_of

_ATTEMPTS = 6  # Stock, colors and structures rule out many a random pattern.


def _catalog(track: LineModel) -> PatternCatalog:
    assert isinstance(track.catalog, PatternCatalog)
    return track.catalog


class PatternMoves(Moves):
    _wanted: str | None = None  # The mold of the product that the move at hand goes after.

    def _go_after(self, spot: Spot) -> None:
        self._wanted = spot.wanted and _catalog(spot.track).machine.mold_of[spot.wanted]

    def _with_lanes(
        self, catalog: PatternCatalog, conveyor: str, arrangement: str, lanes: list[str]
    ) -> ConveyorLoad | None:
        sides = catalog.sides(conveyor, arrangement, tuple(lanes))
        return sides[self._below(len(sides))] if sides else None

    def _any_mold(self, catalog: PatternCatalog, width: float) -> str | None:
        molds = catalog.molds_of_width.get(width)
        if molds and self._wanted in molds and self._chance() < 0.7:
            return self._wanted
        return molds[self._below(len(molds))] if molds else None

    def _any_side(self, catalog: PatternCatalog, conveyor: str) -> ConveyorLoad | None:
        if not (arrangements := catalog.arrangements[conveyor]):
            return None
        arrangement, lanes = arrangements[self._below(len(arrangements))], list[str]()
        widths = catalog.machine.arrangements[arrangement]
        for lane, width in enumerate(widths):
            again = lane and widths[lane - 1] == width and self._chance() < 0.5
            lanes.append(lanes[-1] if again else self._any_mold(catalog, width) or "")
        return self._with_lanes(catalog, conveyor, arrangement, lanes)

    def _altered(self, catalog: PatternCatalog, hardware: Hardware) -> Hardware:
        """One conveyor with other molds in some lanes, or loaded anew. At times more than one."""
        at = self._below(len(hardware))
        side, draw = hardware[at], self._chance()
        if draw < 0.75:
            old = side.lanes[lane := self._below(len(side.lanes))]
            new = self._any_mold(catalog, catalog.machine.molds[old].width) or old
            lanes = [new if n == lane or (draw < 0.2 and mold == old) else mold for n, mold in enumerate(side.lanes)]
            found = self._with_lanes(catalog, side.conveyor, side.arrangement, lanes)
        else:
            found = self._any_side(catalog, side.conveyor)
        hardware = (*hardware[:at], found or side, *hardware[at + 1 :])
        return self._altered(catalog, hardware) if self._chance() < 0.25 else hardware

    def _variant(self, track: LineModel, job: Job | None) -> Job | None:
        catalog = _catalog(track)
        for attempt in range(_ATTEMPTS):
            if job and attempt < _ATTEMPTS - 1:
                hardware = self._altered(catalog, sides_of(job))
            else:
                sides = [self._any_side(catalog, conveyor) for conveyor in catalog.arrangements]
                hardware = tuple([side for side in sides if side])
            if len(hardware) == len(catalog.arrangements) and (found := catalog.job_with(hardware, self._random)):
                return found
        return None

    def _through_lots(self, edit: LineupChange, spot: Spot, change: Callable[[Hardware], Hardware]) -> None:
        """Changes the pattern at the spot, and often those that follow, so that their changeovers stay as they are."""
        track, lineup = spot.track, edit.lineup(spot.track)
        left = 1 if (draw := self._chance()) < 0.4 else 2 + self._below(3) if draw < 0.8 else len(lineup) * 9
        first = self._part_of_lot(edit, spot)[0]
        position = spot.position if first == spot.slot else len(lineup[first]) - 1
        old = new = None
        for slot in range(first, len(lineup)):
            jobs = list(lineup[slot])
            for at in range(position, len(jobs)):
                if jobs[at] is not old and left >= 0:
                    old, left = jobs[at], left - 1
                    new = old if old.mark else _catalog(track).job_with(change(sides_of(old)), self._random) or old
                if left >= 0 and new:
                    jobs[at] = new
            edit.put(track, slot, tuple(jobs))
            position = 0
            if left < 0:
                break

    def insert_pattern(self, edit: LineupChange, spot: Spot) -> None:
        self._go_after(spot)
        track, slot, jobs, position, _ = spot
        lineup = edit.lineup(track)
        near = lineup[self._nearby(track, slot)] if self._chance() < 0.3 else jobs[position : position + 1]
        like = near[self._below(len(near))] if near else job_before(track, lineup, slot)
        job = like if like and like.setups and not like.mark and self._chance() < 0.1 else self._variant(track, like)
        if not job:
            return
        if (draw := self._chance()) < 0.4:
            self._take_over(edit, track, slot, job)
            if draw < 0.15:
                edit.put(track, slot, (*jobs[:-1], job))
        elif draw < 0.6 and slot + 1 < len(lineup):
            edit.put(track, slot, (*jobs, job))
            edit.put(track, slot + 1, (job, *edit.lineup(track)[slot + 1][self._below(2) :]))
        else:
            self._place(edit, track, slot, (job,))

    def change_conveyor(self, edit: LineupChange, spot: Spot) -> None:
        self._go_after(spot)
        job = spot.jobs[spot.position]
        near = edit.lineup(spot.track)[self._nearby(spot.track, spot.slot)]
        if near and self._chance() < 0.2:
            # As in a pattern nearby, which saves its part of a changeover.
            at = self._below(len(sides_of(job)))
            swaps = {sides_of(job)[at]: sides_of(near[self._below(len(near))])[at]}
        elif variant := self._variant(spot.track, job):
            swaps = dict(zip(sides_of(job), sides_of(variant), strict=True))
        else:
            return
        self._through_lots(edit, spot, lambda hardware: tuple([swaps.get(side, side) for side in hardware]))

    def change_mold(self, edit: LineupChange, spot: Spot) -> None:
        """One mold for another, in one lane of a conveyor, or both ways on the whole machine."""
        self._go_after(spot)
        catalog, own = _catalog(spot.track), sides_of(spot.jobs[spot.position])
        chosen = own[self._below(len(own))]
        old = chosen.lanes[self._below(len(chosen.lanes))]
        new, everywhere = self._any_mold(catalog, catalog.machine.molds[old].width) or old, self._chance() < 0.4

        def changed(side: ConveyorLoad) -> ConveyorLoad:
            lanes = list(side.lanes)
            if everywhere:
                lanes = [new if mold == old else old if mold == new else mold for mold in lanes]
            elif side.conveyor == chosen.conveyor and old in lanes:
                lanes[lanes.index(old)] = new
            if tuple(lanes) == side.lanes:
                return side
            return self._with_lanes(catalog, side.conveyor, side.arrangement, lanes) or side

        self._through_lots(edit, spot, lambda hardware: tuple(map(changed, hardware)))

    def swap_conveyors(self, edit: LineupChange, spot: Spot) -> None:
        catalog = _catalog(spot.track)
        one, other = self._below(len(catalog.arrangements)), self._below(len(catalog.arrangements))

        def swapped(hardware: Hardware) -> Hardware:
            sides = list(hardware)
            for here, there in ((one, other), (other, one)):
                conveyor, like = hardware[here].conveyor, hardware[there]
                sides[here] = self._with_lanes(catalog, conveyor, like.arrangement, list(like.lanes)) or sides[here]
            return tuple(sides)

        if one != other:
            self._through_lots(edit, spot, swapped)
