"""Changes at the edges of slots that cost nothing, and that the prices say may gain."""

from solver.search.periods.moves.lineup_change import LineupChange, job_before
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.shape import Lot, Piece, Shape
from solver.search.periods.sequence.slots import INSTANT, Slot
from solver.search.periods.sizing.prices import Prices
from solver.search.periods.sizing.sizing import NEGLIGIBLE, Sizing


def loosened(sizing: Sizing, prices: Prices, grow: bool) -> dict[LineModel, Lineup]:
    """Takes jobs out of slots where they make nothing and, with `grow`, lets them into slots where they gain."""
    edit = LineupChange(sizing.lineups)
    for shape in sizing.shapes:
        track = shape.track
        if grow and track.sealed and track.keeps_setup:
            # A run that goes cannot come back, so it first gets its chance in another slot.
            _trim(edit, sizing, shape, spare_runs=True)
            trimmed = tuple(edit.lineup(track))
            _grow(edit, sizing, shape, prices)
            if tuple(edit.lineup(track)) != trimmed:
                continue
        _trim(edit, sizing, shape)
        if grow and track.keeps_setup:
            _grow(edit, sizing, shape, prices)
    return edit.lineups()


def _is_empty(sizing: Sizing, piece: Piece) -> bool:
    return not piece.slot.locked and all(sizing.hours[column] < NEGLIGIBLE for column in piece.columns)


def _trim(edit: LineupChange, sizing: Sizing, shape: Shape, spare_runs: bool = False) -> None:
    track, lots = shape.track, shape.lots
    kept: list[list[Job]] = [[] for _ in track.slots]
    before = track.first
    for lot, after in zip(lots, [*lots[1:], None], strict=False):
        job, pieces = lot.job, lot.pieces
        if not track.keeps_setup and lot.step is not job.after[before]:
            before = None
        used = [n for n, piece in enumerate(pieces) if not _is_empty(sizing, piece)]
        pinned = job.mark and job.mark.hours is not None
        if not (used or pinned or spare_runs) and not _is_stepping_stone(track, before, lot, after):
            continue
        # The first piece stays where it holds a changeover that could not move.
        start = (
            used[0]
            if used and not pinned and (not lot.step.hours or (used[0] == 1 and not job.holds and not lot.early))
            else 0
        )
        for piece in pieces[start : (used[-1] if used else start) + 1]:
            kept[piece.slot.index].append(job)
        before = job
    for slot in track.free:
        edit.put(track, slot, tuple(kept[slot]))


def _is_stepping_stone(track: LineModel, before: Job | None, lot: Lot, after: Lot | None) -> bool:
    """Changing over by way of another job can be quicker or cheaper than going straight."""
    if after is None or (not track.keeps_setup and after.pieces[0].slot.period != lot.pieces[0].slot.period):
        return False
    direct, into, onward = after.job.after[before], lot.job.after[before], after.job.after[lot.job]
    return direct.loss > into.loss + onward.loss or direct.hours > into.hours + onward.hours + NEGLIGIBLE


def _grow(edit: LineupChange, sizing: Sizing, shape: Shape, prices: Prices) -> None:
    track = shape.track
    leading = {lot.pieces[0].slot: lot for lot in shape.lots if lot.leads}

    def gains(job: Job, slot: Slot) -> bool:
        if not job.setups or slot.locked or not _may_reach(shape, job, slot):
            return False
        return prices.gain(track, job, slot) > prices.hour(slot) + prices.negligible

    def has_room(slot: Slot, hours: float) -> bool:
        return hours <= shape.spare(slot, sizing.hours) + NEGLIGIBLE

    for slot in track.slots:
        lineup, lot = edit.lineup(track), leading.get(slot)
        jobs, before = lineup[slot.index], job_before(track, lineup, slot.index)
        if jobs[:1] == (before,) or (lot and lot.ahead) or (lot and jobs[:1] != (lot.job,)):
            continue
        early = sum(sizing.hours[column] for column in lot.early) if lot else 0.0
        previous = track.slots[slot.index - 1] if slot.index else None
        adjoins = previous is not None and lineup[previous.index][-1:] == (before,)
        if early < NEGLIGIBLE and before and (adjoins or not (before.mark or track.marked)) and gains(before, slot):
            if jobs or not _is_spanned(shape, slot):
                edit.put(track, slot.index, (before, *jobs))
        elif lot and previous and gains(lot.job, previous) and has_room(previous, lot.step.hours - early):
            edit.put(track, previous.index, (*lineup[previous.index], lot.job))


def _may_reach(shape: Shape, job: Job, slot: Slot) -> bool:
    """Whether the starting plan lets the job grow into the slot."""
    if (mark := job.mark) is None:
        return not shape.track.sealed
    if mark.anchored or slot.start < mark.earliest - INSTANT:
        return False
    return mark.period in (None, slot.period) or (slot.period > (mark.period or 0) and mark.spill > 0)


def _is_spanned(shape: Shape, slot: Slot) -> bool:
    return any(lot.begin.index <= slot.index < lot.pieces[0].slot.index for lot in shape.lots)
