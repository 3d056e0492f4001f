"""Plans that differ from a given one only in bringing some late units in on time. They may break any rule or pin."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from solver.analysis.lateness.shortage import Shortage, Way, lead
from solver.analysis.lateness.slots import insertions
from solver.analysis.outgoing import Outgoing, leaves
from solver.plan.cover import Source
from solver.plan.edits.edit import Edit
from solver.plan.edits.room import make_room
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Run, Transfer
from solver.plant.patterns import Setup
from solver.plant.plant import Plant

_MOST_LINES = 4  # Those with the most free time are tried.
_RECENT = 3  # Period ends, and moments at which a tool or mold comes free, that are tried.


class Trial(NamedTuple):
    plan: Plan
    line: str | None = None  # That makes the units; `None` where they come from stock.


def trials(shortage: Shortage) -> Iterator[Trial]:
    yield from _from_stock(shortage)
    for line in sorted(shortage.deadlines, key=lambda line: -shortage.free_hours(line))[:_MOST_LINES]:
        for setup in shortage.setups(line):
            for plan, units in _variants(shortage, line):
                yield from _made_on(shortage, plan, line, setup, units)


def _from_stock(shortage: Shortage) -> Iterator[Trial]:
    """Selling less on top of the orders, sending less away, or fetching the units from another site."""
    plan = shortage.evaluation.plan
    if sales := _held_back(shortage, plan.extra_sales):
        yield Trial(replace(plan, extra_sales=sales))
    if transfers := _held_back(shortage, plan.transfers):
        yield Trial(replace(plan, transfers=transfers))
    for source, way in shortage.ways.items():
        levels, sent = shortage.evaluation.stock.get((shortage.product, source)), shortage.period - lead(way)
        if way and levels and shortage.can_change(sent) and levels[sent].stock > shortage.units - UNIT_TOLERANCE:
            yield Trial(_sent(shortage, plan, way))
            yield Trial(_sent(shortage, _taken_back(shortage, shortage.late_supplies, runs=False), way))


def _held_back(shortage: Shortage, rows: Sequence[Outgoing]) -> tuple[Outgoing, ...]:
    """The rows with the units taken off the latest that leave this site in time; nothing if they are too few."""
    kept, left, periods = list(rows), shortage.units, shortage.plant.period_index
    for period, n in sorted(((periods.get(row.period, -1), n) for n, row in enumerate(rows)), reverse=True):
        row = rows[n]
        if shortage.can_change(period) and leaves(row) == shortage.place:
            kept[n], left = replace(row, quantity=max(row.quantity - left, 0.0)), max(left - row.quantity, 0.0)
    return tuple(kept) if left < UNIT_TOLERANCE else ()


def _variants(shortage: Shortage, line: str) -> Iterator[tuple[Plan, float]]:
    """The units are made twice, or sooner instead of later, or with all the rest of the run that brings them."""
    plan, supplies = shortage.evaluation.plan, shortage.late_supplies
    yield plan, shortage.units
    if supplies:
        yield _taken_back(shortage, supplies), shortage.units
    run = next((plan.runs[s.run] for s, _ in supplies if s.run is not None and not s.transfers), None)
    if run and run.setup == shortage.product and run.start >= shortage.deadlines[line]:
        whole = WorkingTime(shortage.plant, run.line).quantity(run)
        if whole > shortage.units + UNIT_TOLERANCE:
            yield _taken_back(shortage, [(Source(plan.runs.index(run)), whole)]), whole


def _taken_back(shortage: Shortage, supplies: Sequence[tuple[Source, float]], runs: bool = True) -> Plan:
    plant, plan = shortage.plant, shortage.evaluation.plan
    transfers, less = list(plan.transfers), dict[int, float]()
    for source, units in supplies:
        for index in source.transfers:
            transfers[index] = replace(transfers[index], quantity=max(transfers[index].quantity - units, 0.0))
        if runs and source.run is not None:
            less[source.run] = less.get(source.run, 0.0) + units
    kept = []
    for index, run in enumerate(plan.runs):
        if index in less:
            track = WorkingTime(plant, run.line)
            hours = less[index] / plant.output(run.line, run.setup)[shortage.product]
            quantity = _in_lots(
                plant, run.line, run.setup, (track.hours(run) - hours) * plant.pace(run.line, run.setup)
            )
            if quantity < UNIT_TOLERANCE:
                continue
            shorter = replace(run, quantity=quantity)
            # A run that is under way by the deadline keeps its start; any other keeps its end.
            begun = run.start < plant.edges[shortage.period + 1]
            run = track.laid(
                shorter, track.position(run.start) + (not begun) * (track.hours(run) - track.hours(shorter))
            )
        kept.append(run)
    plan = replace(plan, runs=tuple(kept), transfers=tuple(transfers))
    return make_room(plant, Edit(plan), shorten=True).plan if len(kept) < len(shortage.evaluation.plan.runs) else plan


def _made_on(shortage: Shortage, plan: Plan, line: str, setup: Setup, units: float) -> Iterator[Trial]:
    plant, track, deadline = shortage.plant, WorkingTime(shortage.plant, line), shortage.deadlines[line]
    own = replace(plan, runs=tuple(run for run in plan.runs if run.line == line and track.can_run(run.setup)))
    others = tuple(run for run in plan.runs if run.line != line)
    plan = _sent(shortage, plan, shortage.ways[plant.lines[line].site])
    quantity = units / plant.output(line, setup)[shortage.product] * plant.pace(line, setup)
    seen = set()
    for size in dict.fromkeys(
        _in_lots(plant, line, setup, q) for q in (quantity, _least(plant, line, setup, quantity))
    ):
        new = Run(line, 0.0, 0.0, setup, size)
        freed = [end + track.changeover_hours(None, setup, 0) + track.hours(new) for end in _freed(shortage, line)]
        ends = [*[edge for edge in plant.edges[1:] if edge <= deadline][-_RECENT:], shortage.due, *freed]
        for runs in insertions(track, own, new, deadline, ends):
            if (times := tuple((run.setup, round(run.start, 3), round(run.end, 3)) for run in runs)) not in seen:
                seen.add(times)
                yield Trial(rebatched(plant, replace(plan, runs=(*others, *runs))), line)


def _least(plant: Plant, line: str, setup: Setup, quantity: float) -> float:
    """What it takes to fill a minimum lot and a minimum batch, should the run need its own."""
    if not isinstance(setup, str):
        return quantity
    row = plant.products[setup]
    batch = plant.syrups[row.syrup].min_batch / row.syrup_per_unit if row.syrup and row.syrup_per_unit else 0.0
    return max(quantity, plant.rates[line][setup].min_lot, batch)


def _in_lots(plant: Plant, line: str, setup: Setup, quantity: float) -> float:
    lot = plant.rates[line][setup].lot_multiple if isinstance(setup, str) else 0.0
    return lot * math.ceil((quantity - UNIT_TOLERANCE) / lot) if lot else quantity


def _freed(shortage: Shortage, line: str) -> list[float]:
    """The last moments before the deadline at which another line lets go of the product's tool or mold."""
    evaluation, row = shortage.evaluation, shortage.plant.products[shortage.product]
    holds = [*evaluation.tools.get(row.tool or "", ()), *evaluation.molds.get(row.mold or "", ())]
    return sorted({hold.end for hold in holds if hold.line != line and hold.end < shortage.deadlines[line]})[-_RECENT:]


def _sent(shortage: Shortage, plan: Plan, way: Way) -> Plan:
    period, transfers = shortage.period - lead(way), list(plan.transfers)
    for route in way:
        name = shortage.plant.periods[period].period
        transfers.append(Transfer(shortage.product, route.from_, route.to, name, shortage.units))
        period += route.lead_periods
    return replace(plan, transfers=tuple(transfers))
