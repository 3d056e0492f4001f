"""What one line's lineup asks of the sizing model and of the equipment that lines share."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.mip.model import INF
from solver.mip.warm import WarmColumn
from solver.search.equipment import Equipment
from solver.search.periods.sequence.jobs import Job, Lineup, Step
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.slots import INSTANT, Slot

HeldSpan = tuple[Equipment, int]  # Over one tick.
Bounds = tuple[float, float]
_FREE: Bounds = (0.0, INF)
_FOOTHOLD = 0.01  # Hours that keep the start of a run or a changeover inside a period.


class Piece(NamedTuple):
    slot: Slot
    columns: tuple[WarmColumn, ...]


@dataclass(slots=True, eq=False)
class Lot:
    """A job, over as many slots as it runs on."""

    job: Job
    step: Step
    pieces: list[Piece]
    leads: bool  # Nothing is ahead of it in its first slot.
    begin: Slot  # Where its changeover begins, unless it is moved early.
    ahead: float = 0.0  # Hours of its changeover that lie before its first slot in any case.
    early: tuple[WarmColumn, ...] = ()  # The hours that may lie there besides.


@dataclass(slots=True, eq=False)
class Shape:
    track: LineModel
    lineup: Lineup
    lots: list[Lot] = field(default_factory=list)
    loss: float = 0.0  # Of the changeovers.
    columns: dict[WarmColumn, Bounds] = field(default_factory=dict)
    totals: dict[tuple[WarmColumn, ...], Bounds] = field(default_factory=dict)
    taken: dict[int, float] = field(default_factory=dict)  # The hours that changeovers take of each row.
    syrups: dict[tuple[str, str, int], None] = field(default_factory=dict)  # By site and period.
    holds: dict[HeldSpan, int] = field(default_factory=dict)
    borrowed: list[HeldSpan] = field(default_factory=list)  # Held only so that a changeover may begin early.
    faults: int = 0  # Rules that no sizing can keep.

    def spare(self, slot: Slot, hours: Mapping[WarmColumn, float]) -> float:
        """The slot's idle hours in a sizing. Below zero where it is too full."""
        row = slot.rows[0]
        used = sum(hours[c] * value for c in self.columns for at, value in c.entries[:5] if at == row)
        return slot.room - self.taken.get(row, 0.0) - used


def shape_of(track: LineModel, lineup: Lineup, is_free: Callable[[Mapping[HeldSpan, int]], bool]) -> Shape | None:
    """`is_free` tells whether the other lines leave this much. `None` where the lineup does not keep its pins."""
    shape = Shape(track, lineup)
    _list_lots(shape)
    if track.marked and not _keeps_marks(shape):
        return None
    spanning = [(lot, begin) for index, lot in enumerate(shape.lots) if (begin := _book_changeover(shape, lot, index))]
    _bound_lots(shape)
    if track.shares_equipment:
        _hold_molds(shape) if track.molding else _hold_tools(shape)
    counts = _count_changeovers(shape) if track.changeover_limits else None
    for lot, begin in spanning:
        _begin_early(shape, lot, begin, counts, is_free)
    return shape


def _list_lots(shape: Shape) -> None:
    track, lots, columns = shape.track, shape.lots, shape.columns
    before, last_slot = track.first, -2
    for slot, jobs in zip(track.slots, shape.lineup, strict=True):
        if slot.cleaned:
            before = None
        leads = True
        for job in jobs:
            own = job.columns.get((slot.index, 0)) or track.columns(job, slot)
            repeat = 0
            while own[0] in columns:
                own = track.columns(job, slot, repeat := repeat + 1)
            for column in own:
                columns[column] = _FREE
            if job is before and last_slot >= slot.index - 1:
                lots[-1].pieces.append(Piece(slot, own))
            else:
                lots.append(Lot(job, job.after[before], [Piece(slot, own)], leads, slot))
            for syrup in job.syrups:
                shape.syrups[syrup, track.site, slot.period] = None
            before, last_slot, leads = job, slot.index, False


def _keeps_marks(shape: Shape) -> bool:
    marked = [lot for lot in shape.lots if lot.job.mark]
    if len({lot.job for lot in marked}) < len(shape.lots if shape.track.sealed else marked):
        return False
    pinned = [lot.job for lot in marked if lot.job.mark and lot.job.mark.hours is not None]
    return pinned == shape.track.pins and all(_is_in_place(shape.track, lot) for lot in marked)


def _is_in_place(track: LineModel, lot: Lot) -> bool:
    mark, slot = lot.job.mark, lot.pieces[0].slot
    assert mark
    if mark.anchored:
        return all(piece.slot.locked for piece in lot.pieces)
    if mark.goes_on and (not lot.leads or (slot.index and track.slots[slot.index - 1].end > mark.earliest + INSTANT)):
        return False
    return mark.period in (None, slot.period) and slot.start >= mark.earliest - INSTANT


def _take(shape: Shape, slot: Slot, hours: float, crew_hours: float) -> None:
    taken = shape.taken
    for row in slot.rows:
        taken[row] = taken.get(row, 0.0) + hours
    if slot.crew_row is not None and crew_hours > 0:
        taken[slot.crew_row] = taken.get(slot.crew_row, 0.0) + crew_hours


def _book_changeover(shape: Shape, lot: Lot, index: int) -> Slot | None:
    """Takes the changeover's hours as late as they can lie. Gives the slot into which some could move back."""
    loss, hours, crew, _ = lot.step
    shape.loss += loss
    if not hours:
        return None
    slots, slot = shape.track.slots, lot.begin
    if not lot.leads or slot.cleaned or not slot.index:
        _take(shape, slot, hours, crew)
        return None
    begin = slots[slot.index - 1]
    if lot.job.mark and lot.job.mark.anchored:
        # The run's start is given, so the changeover's place is known: back from there, the ramp-up first.
        lot.ahead = hours
        while hours > begin.hours + INSTANT and begin.index and not begin.cleaned:
            _take(shape, begin, begin.hours, crew - (hours - begin.hours))
            hours, crew, begin = hours - begin.hours, min(crew, hours - begin.hours), slots[begin.index - 1]
        _take(shape, begin, hours, crew)
        lot.begin = begin
        return None
    earliest = shape.lots[index - 1].pieces[-1].slot.index if index else 0
    while begin.index > earliest and hours > begin.hours and _can_span(begin):
        # A changeover longer than the idle slots before its job fills them.
        filled = min(crew, begin.hours)
        _take(shape, begin, begin.hours, filled)
        lot.ahead, lot.begin = lot.ahead + begin.hours, begin
        hours, begin = hours - begin.hours, slots[begin.index - 1]
        crew -= filled if lot.step.crew_hours == lot.step.hours else 0.0
    _take(shape, slot, hours, min(crew, hours))
    return None if begin.locked else begin


def _can_span(slot: Slot) -> bool:
    return not slot.locked and not slot.cleaned and slot.room == slot.hours


def _begin_early(
    shape: Shape, lot: Lot, begin: Slot, counts: Counter[int] | None, is_free: Callable[[Mapping[HeldSpan, int]], bool]
) -> None:
    """Lets the sizing move a changeover's first hours back into `begin`, unless a rule that it cannot see forbids."""
    track, slot, hours = shape.track, lot.pieces[0].slot, lot.step.hours - lot.ahead
    if begin.period == lot.begin.period:
        counts = None
    if counts is not None and counts[begin.period] >= track.changeover_limits.get(begin.period, INF):
        return
    if lot.job.holds:
        ticks = range(begin.ticks.start, lot.begin.ticks.stop)
        wanted = {(equipment, tick): count for equipment, count in lot.job.holds.items() for tick in ticks}
        wanted = {hold: count for hold, count in wanted.items() if count > shape.holds.get(hold, 0)}
        if not is_free(wanted):
            return
        shape.holds.update(wanted)
        shape.borrowed += wanted
    least = 0.0
    if counts is not None:
        counts[begin.period] += 1
        # One too many for its own period counts in the one before, if it surely begins there.
        too_many = counts[lot.begin.period] > track.changeover_limits.get(lot.begin.period, INF)
        if too_many or hours > slot.hours:
            counts[lot.begin.period] -= 1
            shape.faults, least = shape.faults - too_many, _FOOTHOLD
    crew = min(lot.step.crew_hours, hours) if slot.crew_row is not None or begin.crew_row is not None else hours
    parts = {track.early_column(begin, slot, True): crew, track.early_column(begin, slot, False): hours - crew}
    lot.early = tuple(column for column, most in parts.items() if most > 0)
    for column in lot.early:
        shape.columns[column], least = (min(least, parts[column]), parts[column]), 0.0


def _count_changeovers(shape: Shape) -> Counter[int]:
    counts = Counter(lot.begin.period for lot in shape.lots if lot.step.changes)
    limits = shape.track.changeover_limits
    shape.faults += sum(max(0, count - limits.get(period, count)) for period, count in counts.items())
    return counts


def _bound_lots(shape: Shape) -> None:
    campaign: list[WarmColumn] = []
    least = 0.0
    for lot in shape.lots:
        job = lot.job
        if lot.step.changes:
            if least:
                _bound_total(shape, campaign, least, INF)
            campaign, least = [], job.least_hours
        if least:
            campaign += [piece.columns[0] for piece in lot.pieces]
        if job.mark:
            _bound_run(shape, lot)
    if least:
        _bound_total(shape, campaign, least, INF)


def _bound_run(shape: Shape, lot: Lot) -> None:
    """A marked job is one run, so it leaves no gap in the slots that it crosses."""
    mark, pieces = lot.job.mark, lot.pieces
    assert mark
    if mark.anchored:
        shape.columns.update({piece.columns[0]: (piece.slot.hours, piece.slot.hours) for piece in pieces})
        return
    for piece in pieces[0 if mark.goes_on else 1 : -1]:
        shape.columns[piece.columns[0]] = piece.slot.hours, INF
    if mark.hours is not None:
        if len(pieces) > 1:
            shape.columns[pieces[0].columns[0]] = min(_FOOTHOLD, mark.hours), INF
        _bound_total(shape, [piece.columns[0] for piece in pieces], mark.hours, mark.hours)
        if mark.spill < INF and (later := [piece.columns[0] for piece in pieces if piece.slot.period != mark.period]):
            _bound_total(shape, later, 0.0, mark.spill)


def _bound_total(shape: Shape, columns: list[WarmColumn], lower: float, upper: float) -> None:
    key = tuple(columns)
    was = shape.columns[key[0]] if len(key) == 1 else shape.totals.get(key, _FREE)
    lower, upper = max(lower, was[0]), min(upper, was[1])
    if len(key) > 1:
        bounds = [shape.columns[column] for column in key]
        least, most = sum(low for low, _ in bounds), sum(high for _, high in bounds)
        if least > upper + INSTANT or most < lower - INSTANT:
            shape.faults += 1
        else:
            shape.totals[key] = min(lower, upper, most), max(upper, least)
            shape.faults += lower > upper + INSTANT
    else:
        shape.columns[key[0]] = min(lower, upper), upper
        shape.faults += lower > upper + INSTANT


def _hold_tools(shape: Shape) -> None:
    since = 0
    for lot in shape.lots:
        if lot.step.changes:
            since = lot.begin.ticks.start
        for equipment in lot.job.holds:
            for tick in range(since, lot.pieces[-1].slot.ticks.stop):
                shape.holds[equipment, tick] = 1


def _hold_molds(shape: Shape) -> None:
    """A machine keeps its molds until the next run starts, and takes the next ones as the changeover begins."""
    holds, job, since = shape.holds, shape.track.first, 0

    def hold(until: int) -> None:
        for equipment, count in job.holds.items() if job else ():
            for tick in range(since, until):
                if holds.get((equipment, tick), 0) < count:
                    holds[equipment, tick] = count

    for lot in shape.lots:
        if lot.step.changes:
            ticks = lot.pieces[0].slot.ticks
            hold(ticks.start if lot.job.mark and lot.job.mark.anchored else ticks.stop)
            job, since = lot.job, lot.begin.ticks.start
    hold(shape.track.ticks.stop)
