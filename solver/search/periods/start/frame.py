"""Where a starting plan needs the lines' time to be cut."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from solver.plan.equipment import Hold, mold_holds, tool_holds
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.timeline import Timeline
from solver.plant.plant import Plant
from solver.search.periods.sequence.plant_model import Frame
from solver.search.pins import Marks

NEAR = 10 * HOUR_TOLERANCE


def frame_of(plant: Plant, plan: Plan, marks: Marks) -> Frame:
    cuts = {
        line: [mark.earliest for mark in found if mark.earliest and not mark.anchored]
        for line, found in marks.lines.items()
    }
    locked = {line: [(m.run.start, m.run.end) for m in found if m.anchored] for line, found in marks.lines.items()}
    if plant.tools or len(plant.machines) > 1:
        fixed = sorted({*plant.edges, *(edge for spans in locked.values() for span in spans for edge in span)})
        for line, clock in _handovers(plant, marks):
            if (near := next((edge for edge in fixed if abs(edge - clock) < NEAR), None)) is None:
                fixed.append(clock)
            cuts[line].append(clock if near is None else near)
    return replace(frame_of_transfers(plant, plan), cuts=cuts, locked=locked, frozen=marks.frozen)


def frame_of_transfers(plant: Plant, plan: Plan) -> Frame:
    """It fixes what was sent in the frozen stretch, and nothing of the lines."""
    frozen, index = plan.frozen_until or 0.0, plant.period_index
    sent = [row for row in plan.transfers if row.period in index and plant.edges[index[row.period]] < frozen]
    return Frame(sent_until=frozen, sent=sent)


def _handovers(plant: Plant, marks: Marks) -> Iterator[tuple[str, float]]:
    """Equipment is counted slot by slot, so a slot must end wherever the plan passes some on within a period."""
    timeline = Timeline(plant, Plan(tuple(mark.run for found in marks.lines.values() for mark in found)))
    owned = [(plant.tools[name].count, holds) for name, holds in tool_holds(plant, timeline).items()]
    owned += [(plant.molds[name].count, holds) for name, holds in mold_holds(plant, timeline).items()]
    for count, holds in owned:
        for start, end in pairwise(plant.edges):
            within = [hold for hold in holds if hold.start < end - NEAR and hold.end > start + NEAR]
            if sum(_peaks(within).values()) > count:
                edges = [edge for hold in within for edge in (hold.start, hold.end) if start < edge < end]
                yield from ((line, edge) for edge in edges for line in _peaks(within))


def _peaks(holds: Sequence[Hold]) -> dict[str, int]:
    peaks: dict[str, int] = defaultdict(int)
    for hold in holds:
        peaks[hold.line] = max(peaks[hold.line], hold.pieces)
    return peaks
