"""Where a run lands when it is moved or added.

Dropped into idle time, it stays there. Dropped on another run, it goes in before or after that one, as a card does.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from solver.plan.cover import MINUTE
from solver.plan.edits.carrying import carried
from solver.plan.edits.edit import (
    Edit,
    EditRefused,
    assembled,
    by_line,
    is_by_hand,
    is_frozen,
    neighbour,
    refuse_if_frozen,
    run_ahead,
)
from solver.plan.edits.working_time import WorkingTime
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.wording import tr


def lines_for(plant: Plant, plan: Plan, indices: Iterable[int]) -> list[str]:
    """The lines that can make all of these runs."""
    runs = {(run.line, run.setup): run for run in map(plan.runs.__getitem__, indices)}.values()
    return [line for line in plant.lines if all(carried(plant, run, line) for run in runs)]


def move(
    plant: Plant, plan: Plan, indices: Sequence[int], hours: float, line: str | None = None, place: int | None = None
) -> Edit:
    """Later by so many clock hours, on their own lines or all to one. Those bound for one line land end to end.

    With `place`, that many of the line's other runs come before them, whatever the hours suggest.
    """
    runs = sorted((plan.runs[index] for index in sorted(indices)), key=lambda run: run.start)
    refuse_if_frozen(plant, plan, *(run.start for run in runs))
    blocks: defaultdict[str, list[Run]] = defaultdict(list)
    for run in runs:
        blocks[line or run.line].append(run)
    lines, placed = by_line(plan, without=indices), []
    for target, block in blocks.items():
        first = block[0]
        left_at = first.start if first.line == target else float("inf")
        arriving = [_carried(plant, run, target) for run in block]
        placed += _land(WorkingTime(plant, target), plan, lines[target], arriving, first.start + hours, left_at, place)
    return assembled(plan, lines, placed)


def step(plant: Plant, plan: Plan, indices: Sequence[int], later: bool) -> Edit:
    """One place later in the line's order, or one earlier."""
    if len({plan.runs[index].line for index in indices}) > 1:
        raise EditRefused(tr("Select runs on one line to change their order."))
    place = neighbour(plan, max(indices) if later else min(indices), later)
    if place is None:
        raise EditRefused(tr("It is already last on its line.") if later else tr("It is already first on its line."))
    return put_before(plant, plan, indices, neighbour(plan, place, later=True) if later else place)


def put_before(plant: Plant, plan: Plan, indices: Sequence[int], following: int | None) -> Edit:
    """Runs of one line, end to end before another of its runs, or with `None` after them all."""
    head, chosen = min(indices), set(indices)
    first, track = plan.runs[head], WorkingTime(plant, plan.runs[head].line)
    others = [n for n, run in enumerate(plan.runs) if run.line == first.line and n not in chosen]
    place = len(others) if following is None else others.index(following)
    refuse_if_frozen(plant, plan, first.start, *(plan.runs[n].start for n in others[place : place + 1]))
    if following is not None and following < head:
        return move(plant, plan, indices, plan.runs[following].start - first.start - MINUTE, place=place)
    if not (passed := [n for n in others[:place] if n > head]):
        return move(plant, plan, indices, 0.0, place=place)
    # The runs that are passed move up, or these would be pushed into a later period for no reason.
    ahead, other, period = run_ahead(plan, head), plan.runs[passed[0]], track.period(first.start)
    longer = track.changeover_hours(ahead, other.setup, period) - track.changeover_hours(ahead, first.setup, period)
    runs, gain = list(plan.runs), track.position(other.start) - track.position(first.start) - longer
    for index in takewhile(lambda n: not runs[n].pin, passed):
        gain = min(gain, track.position(runs[index].start) - track.position(runs[index].not_before or 0.0))
        runs[index] = track.laid(runs[index], track.position(runs[index].start) - gain)
        gain = min(gain, sum(track.hours(runs[n]) for n in chosen))  # Later ones gain only the time that is freed.
    return move(plant, replace(plan, runs=tuple(runs)), indices, runs[passed[-1]].end - first.start, place=place)


def add(plant: Plant, plan: Plan, line: str, setup: Setup, start: float, quantity: float) -> Edit:
    refuse_if_frozen(plant, plan, start)
    lines, run = by_line(plan), _carried(plant, Run(line, start, start, setup, quantity), line)
    return assembled(plan, lines, _land(WorkingTime(plant, line), plan, lines[line], [run], start, float("inf")))


def _carried(plant: Plant, run: Run, line: str) -> Run:
    if arriving := carried(plant, run, line):
        return arriving
    raise EditRefused(tr("{line} cannot make {setup}.").format(line=line, setup=plant.title(run.setup)))


def _land(
    track: WorkingTime,
    plan: Plan,
    others: list[Run],
    block: list[Run],
    wanted: float,
    left_at: float,
    asked: int | None = None,
) -> list[Run]:
    """Puts the block among the others, and gives back its runs as they are laid."""
    wanted = track.calendar.starting(track.calendar.worked(max(wanted, plan.frozen_until or 0.0)))
    # A run that came after the block is passed as soon as the block starts later than it does.
    pivots = [run.start if run.start > left_at else (run.start + run.end) / 2 for run in others]
    place = max((n + 1 for n, run in enumerate(others) if pivots[n] <= wanted or is_frozen(plan, run.start)), default=0)
    place = place if asked is None else asked
    position = _position(track, plan, others, place, block, wanted)
    strays = asked is None and track.period(track.starting(position)) != track.period(wanted)
    if strays and (cut := _cut_short(track, plan, others, block[0], wanted)):
        place, position = cut, _position(track, plan, others, cut, block, wanted)
    previous, laid = others[place - 1] if place else None, list[Run]()
    for run in block:
        period = track.period(laid[-1].end if laid else track.starting(position))
        ready = track.ready(previous, run.setup, period, plan.frozen_until or 0.0)
        previous = track.laid(run, ready if laid else position)
        # A place in the order says nothing about time: the run that it passes may have been waiting for its syrup.
        idle = asked is None and not laid and position > ready + MINUTE
        laid.append(replace(previous, pin="order", not_before=previous.start if idle else None))
    others[place:place] = laid
    return laid


def _position(track: WorkingTime, plan: Plan, others: list[Run], place: int, block: list[Run], wanted: float) -> float:
    previous, following = others[place - 1] if place else None, others[place] if place < len(others) else None
    setup, since = block[0].setup, plan.frozen_until or 0.0
    firm = previous is None or previous.pin is not None or is_frozen(plan, previous.start) or is_by_hand(plan)
    period = track.period(max(wanted, previous.end) if previous and firm else wanted)
    ready, position, limit = track.ready(previous, setup, period, since), track.position(wanted), track.closes(period)
    if following and not track.cleaned(Run(track.line, wanted, wanted, setup), track.period(following.start)):
        begins = track.position(following.start)
        takes_over = track.handover(previous, following.setup, period, begins)
        position = min(position, takes_over + track.changeover_hours(previous, setup, period))
        if following.pin == "time":
            limit = min(limit, track.handover(block[-1], following.setup, track.period(block[-1].start), begins))
    length = sum(map(track.hours, block))
    length += sum(track.changeover_hours(a, b.setup, track.period(a.start)) for a, b in pairwise(block))
    # To end in time it may start sooner, and so cut into the run ahead unless that one is pinned.
    floor = ready if firm or not previous else track.ready(replace(previous, end=previous.start), setup, period, since)
    return max(min(max(position, ready), limit - length), floor)


def _cut_short(track: WorkingTime, plan: Plan, others: list[Run], run: Run, wanted: float) -> int | None:
    """Ends the run that lies under the drop, so that the dropped one can stay in the period that was meant."""
    for place, under in enumerate(others):
        if under.start < wanted < under.end and not (under.pin or is_by_hand(plan)) and track.can_run(under.setup):
            end = track.ending(track.handover(under, run.setup, track.period(wanted), track.position(wanted)))
            if end > under.start and not is_frozen(plan, end):
                others[place] = replace(under, end=end, quantity=track.made(under.setup, under.start, end))
                return place + 1
    return None
