"""Mends a starting plan where it breaks the rules of the floor, by the cheapest change to the runs on the spot."""

from collections import Counter
from collections.abc import Iterator, Sequence

from solver.mip.model import INF, Tier
from solver.search.periods.moves.lineup_change import LineupChange, extent, next_busy
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.shape import HeldSpan, Shape
from solver.search.periods.sequence.slots import Slot
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.sizing.sizing import Sizing

_ROUNDING = 1e-6  # Hours.

JobPosition = tuple[LineModel, int, int]  # A line, a slot, and a position in it.


def eased(sizer: Sizer, sizing: Sizing, most: int) -> Sizing:
    """It sizes about `most` changes at the most, and keeps each line's order. Some strain may be left."""
    until = sizer.solves + most
    while sizing.strain[Tier.FLOOR]:
        troubles = (spots for spots in _troubles(sizer.floor, sizing) if sizer.solves < until)
        if not (better := next(filter(None, (_best_change(sizer, sizing, spots) for spots in troubles)), None)):
            break
        sizing = better
    return sizing


def _best_change(sizer: Sizer, sizing: Sizing, spots: Sequence[JobPosition]) -> Sizing | None:
    edits = (edit for spot in spots for edit in _edits(sizing.lineups, *spot) if not edit.void)
    best = None
    for change in dict.fromkeys(tuple(edit.lineups().items()) for edit in edits):
        found = sizer.vary(sizing, dict(change), best.value if best else INF) if change else None
        if found and found.strain[Tier.FLOOR] < sizing.strain[Tier.FLOOR] - _ROUNDING:
            best = found
    return best


def _troubles(floor: PlantModel, sizing: Sizing) -> Iterator[list[JobPosition]]:
    """For each tool or mold that too many lines want, and each slot that is too full, the jobs that take part."""
    held: Counter[HeldSpan] = Counter()
    for shape in sizing.shapes:
        held.update(shape.holds)
    for hold in sorted((hold for hold in held if held[hold] > floor.owned[hold[0]]), key=lambda hold: hold[::-1]):
        yield [spot for shape in sizing.shapes if hold in shape.holds for spot in _holders(shape, hold)]
    for shape in sizing.shapes:
        for slot in shape.track.slots:
            if _is_overfull(sizing, shape, slot):
                yield _in_and_after(shape, slot)


def _holders(shape: Shape, hold: HeldSpan) -> Iterator[JobPosition]:
    """Those that hold it during the tick, and the next, whose changeover sets it free."""
    equipment, tick = hold
    lots = [lot for lot in shape.lots if lot.begin.ticks.start <= tick]
    since = max((n for n, lot in enumerate(lots) if lot.pieces[0].slot.ticks.stop <= tick), default=0)
    for lot in shape.lots[since : len(lots) + 1]:
        if equipment in lot.job.holds or shape.track.molding:
            slot = min((piece.slot for piece in lot.pieces), key=lambda slot: abs(slot.ticks.start - tick)).index
            yield shape.track, slot, shape.lineup[slot].index(lot.job)


def _is_overfull(sizing: Sizing, shape: Shape, slot: Slot) -> bool:
    begun = sum(lot.step.changes and lot.begin.period == slot.period for lot in shape.lots) if shape.faults else 0
    too_many = begun > shape.track.changeover_limits.get(slot.period, INF)
    return too_many or shape.spare(slot, sizing.hours) < -_ROUNDING


def _in_and_after(shape: Shape, slot: Slot) -> list[JobPosition]:
    """The next job counts too, since its changeover may reach back into the slot."""
    spots = [(shape.track, slot.index, position) for position in range(len(shape.lineup[slot.index]))]
    later = next_busy(shape.track, shape.lineup, slot.index)
    return spots if later is None else [*spots, (shape.track, later, 0)]


def _edits(lineups: Sequence[Lineup], track: LineModel, slot: int, position: int) -> Iterator[LineupChange]:
    """The job's lot ends sooner, starts later or goes; or it reaches, or moves, into the slot on either side."""
    lineup = lineups[track.index]
    jobs, (first, last) = lineup[slot], extent(track, lineup, slot, position)
    job = jobs[position]

    def without(low: int, high: int) -> LineupChange:
        edit = LineupChange(lineups)
        for index in range(low, high + 1):
            at = position if index == slot else 0 if index > slot else len(lineup[index]) - 1
            edit.put(track, index, lineup[index][:at] + lineup[index][at + 1 :])
        return edit

    yield from (without(slot, last), without(first, slot), without(first, last))
    for edit in (LineupChange(lineups), without(slot, last)) if position == 0 and slot > 0 else ():
        edit.put(track, slot - 1, (*lineup[slot - 1], job))
        yield edit
    for edit in (
        (LineupChange(lineups), without(first, slot)) if position == len(jobs) - 1 and slot + 1 < len(lineup) else ()
    ):
        edit.put(track, slot + 1, (job, *lineup[slot + 1]))
        yield edit
