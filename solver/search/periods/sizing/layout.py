"""Writes a sizing down as a proposal: each line by itself, with no regard to when a tank or the crew is free."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from solver.mip.warm import WarmColumn
from solver.plan.plan import Plan
from solver.plan.rows import ExtraSale, Run, Transfer
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.shape import Lot, Piece, Shape
from solver.search.periods.sizing.batches import fill_tanks
from solver.search.periods.sizing.sizing import Sizing
from solver.search.rounding import tidy

_NOISE = 1e-8  # Hours.
_DUST = 1e-6  # Units.


class _Stretch(NamedTuple):
    """In working hours."""

    start: float
    end: float
    setup: Setup


def lay_out(floor: PlantModel, sizing: Sizing) -> Plan:
    plant, stock, values = floor.plant, floor.stock, sizing.values
    names = [row.period for row in plant.periods]
    runs = [run for shape in sizing.shapes for run in _runs(plant, shape, sizing.hours)]
    batches = [
        batch
        for room, columns in sorted(floor.syrup.litres.items(), key=lambda item: item[0][1])
        for litres in [{syrup: values[column] * floor.syrup.unit for syrup, column in columns.items()}]
        for batch in fill_tanks(plant, room, sizing.batches.get(room, {}), litres)
    ]
    transfers = [
        Transfer(product, source, target, names[period], units)
        for ((product, source), target, period), column in stock.transfers.items()
        if values[column] > 0 and (units := tidy(values[column] * stock.unit[product], _DUST)) > 0
    ]
    sales = [
        ExtraSale(product, site, names[period], units)
        for ((product, site), period), column in stock.extra_sales.items()
        if (units := tidy(values[column] * stock.unit[product], _DUST)) > 0
    ]
    return Plan(tuple(runs), tuple(batches), tuple(transfers), tuple(sales), plant.origin)


def _runs(plant: Plant, shape: Shape, hours: Mapping[WarmColumn, float]) -> Iterator[Run]:
    line, now, clock = shape.track.line, 0.0, 0.0
    calendar = plant.calendars[line]
    for lot in shape.lots:
        mark, pieces = lot.job.mark, lot.pieces
        if mark and mark.anchored:
            now, clock = pieces[-1].slot.worked + pieces[-1].slot.hours, mark.run.end
            yield mark.run
            continue
        stretches = _joined(list(_stretches(lot, hours, now, bool(shape.track.changeover_limits))))
        now = stretches[-1].end
        made = [stretch for stretch in stretches if stretch.end - stretch.start > _NOISE]
        if not (made or mark) and _is_washed_after(shape, lot):
            continue  # It leads nowhere, and on the period's edge it would come after the cleaning.
        if (lot.step.changes or (mark and mark.hours is not None)) and (not made or made[0].start > stretches[0].end):
            made.insert(0, stretches[0])  # A changeover alone.
        for stretch in made:
            # A changeover that ends as a break begins has let go of its crew and molds by then.
            done = stretch is made[0] and stretch.start >= pieces[0].slot.worked + pieces[0].slot.hours - _NOISE
            start = calendar.ending(stretch.start) if done else calendar.starting(stretch.start)
            start = max(start, clock, pieces[0].slot.start)
            clock = max(calendar.ending(stretch.end), start)
            quantity = tidy((stretch.end - stretch.start) * plant.pace(line, stretch.setup))
            if mark:
                quantity = quantity if mark.hours is None else mark.run.quantity or quantity
                yield replace(mark.run, start=start, end=clock, quantity=quantity)
            else:
                yield Run(line, start, clock, stretch.setup, quantity)


def _is_washed_after(shape: Shape, lot: Lot) -> bool:
    slots, last = shape.track.slots, lot.pieces[-1].slot.index
    return last + 1 < len(slots) and slots[last + 1].cleaned and shape.lineup[last][-1] is lot.job


def _stretches(lot: Lot, hours: Mapping[WarmColumn, float], now: float, counted: bool) -> Iterator[_Stretch]:
    """Work starts as early as its slot allows, but for what must run on into the next slot."""
    job, first = lot.job, lot.pieces[0].slot
    # Where changeovers are counted, one that takes no time must not slip to the edge, which is the next period's.
    may_wait = not lot.early and not (counted and lot.step.changes and not lot.step.hours)
    changeover = lot.step.hours - lot.ahead - sum(hours[column] for column in lot.early)
    now, made = max(now, first.worked) + max(changeover, 0.0), 0.0
    order = list(range(len(job.setups)))
    pieces = _up_to_last_used(lot, hours)
    for slot, columns in pieces:
        now, end = max(now, slot.worked), slot.worked + slot.hours
        lengths = [max(hours[column], 0.0) for column in columns]
        made += lengths[0]
        runs_on = slot is not pieces[-1].slot
        if runs_on and slot is first and (job.mark or (len(lengths) == 1 and not lengths[0] and may_wait)):
            now = max(now, end - lengths[0])
        elif runs_on and not job.mark and job.lot_hours and (begun := (made + _NOISE) % job.lot_hours) > 3 * _NOISE:
            # The lot that is under way at the edge cannot wait there.
            whole = max(lengths[0] - begun + _NOISE, 0.0)
            yield _Stretch(now, now + whole, job.setups[0])
            lengths[0] -= whole
            now = max(now + whole, end - lengths[0])
        running = [option for option in order if lengths[option] > _NOISE] or order[:1]
        for option in running:
            yield _Stretch(now, now + lengths[option], job.setups[option])
            now += lengths[option]
        # The color that ends one slot begins the next.
        order.sort(key=lambda option: option != running[-1])


def _up_to_last_used(lot: Lot, hours: Mapping[WarmColumn, float]) -> list[Piece]:
    used = (n for n, piece in enumerate(lot.pieces) if any(hours[column] > _NOISE for column in piece.columns))
    return lot.pieces[: max(used, default=0) + 1]


def _joined(stretches: list[_Stretch]) -> list[_Stretch]:
    joined = stretches[:1]
    for stretch in stretches[1:]:
        last = joined[-1]
        if stretch.start - last.end <= 100 * _NOISE and (
            stretch.setup == last.setup or last.end - last.start <= _NOISE
        ):
            joined[-1] = _Stretch(last.start, stretch.end, stretch.setup)
        else:
            joined.append(stretch)
    return joined
