"""Sizes one sequence with nothing relaxed: whole lots, whole batches, and rules given up in the right order."""

from collections.abc import Mapping, Sequence
from itertools import takewhile

from solver.mip.engines import Outcome, solve_model
from solver.mip.model import INF, Model, Tier
from solver.mip.warm import WarmColumn
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.shape import Lot, Shape
from solver.search.periods.sizing.sizing import FAULT_HOURS, NEGLIGIBLE, Sizing

_NODES = 300


def size_exactly(floor: PlantModel, relaxed: Sizing, seconds: float | None) -> Sizing | None:
    """`None` where the time ran out first."""
    model = floor.model.copy()
    index = add_shapes(model, relaxed.shapes)
    counts = {room: floor.syrup.add_batches(model, room) for room in floor.syrup.litres}
    floor.stock.make_exact(model, _most_stock(floor))
    for shape in relaxed.shapes:
        for lot in shape.lots:
            if lot.job.lot_hours and not (lot.job.mark and lot.job.mark.hours is not None):
                _add_whole_lots(model, lot, index)
    # Mostly the relaxed sizing is right about the tiers that can be kept, which spares proving it of each.
    kept = list(takewhile(lambda tier: not relaxed.strain[tier], Tier))
    outcome = _solve_by_tiers(model, seconds, kept)
    if outcome.values is None and kept:
        outcome = _solve_by_tiers(model, seconds, ())
    if (values := outcome.values) is None:
        return None
    strain = [
        sum(values[c] * weight for c, own, weight in model.slacks if own is tier and values[c] > NEGLIGIBLE)
        for tier in Tier
    ]
    strain[Tier.FLOOR] += relaxed.faults * FAULT_HOURS
    loss = outcome.objective + sum(shape.loss for shape in relaxed.shapes)
    hours = {column: values[at] for column, at in index.items()}
    batches = {room: {key: round(values[c]) for key, c in columns.items()} for room, columns in counts.items()}
    return Sizing(relaxed.shapes, loss, loss, tuple(strain), relaxed.faults, hours, values, (), batches, True)


def add_shapes(model: Model, shapes: Sequence[Shape]) -> dict[WarmColumn, int]:
    index = {}
    for shape in shapes:
        for column, bounds in shape.columns.items():
            index[column] = model.column(column.cost, column.entries, *bounds)
        for columns, bounds in shape.totals.items():
            model.row(*bounds, [(index[column], 1.0) for column in columns])
        for row, hours in shape.taken.items():
            model.row_upper[row] -= hours
    return index


def _most_stock(floor: PlantModel) -> dict[str, float]:
    plant, most = floor.plant, dict.fromkeys(floor.plant.products, 0.0)
    for (product, _), row in plant.stock.items():
        most[product] += row.opening
    for (product, _), units in plant.receipts.items():
        most[product] += sum(units)
    for line, calendar in plant.calendars.items():
        machine = plant.machines.get(line)
        for product in plant.makes(line):
            if machine:
                most[product] += (
                    calendar.total * machine.rotations_per_hour * machine.molds[machine.mold_of[product]].count
                )
            else:
                most[product] += calendar.total * plant.rates[line][product].units_per_hour
    return most


def _add_whole_lots(model: Model, lot: Lot, index: Mapping[WarmColumn, int]) -> None:
    """A run may cross an edge in the middle of a lot, but the line can stand idle only between two lots."""
    step, so_far = lot.job.lot_hours, list[tuple[int, float]]()
    for position, (slot, (column,)) in enumerate(lot.pieces):
        before, so_far = so_far, [*so_far, (index[column], 1.0)]
        if 0 < position < len(lot.pieces) - 1 and not lot.job.mark:
            done = model.column(integer=True)
            through = model.column(upper=1, integer=True)
            model.row(lower=0, terms=[(index[column], 1.0), (through, -slot.hours)])
            model.row(upper=0, terms=[*before, (done, -step), (through, -step)])
            model.row(lower=0, terms=[*so_far, (done, -step)])
    model.row(0, 0, [*so_far, (model.column(integer=True), -step)])


def _solve_by_tiers(model: Model, seconds: float | None, kept: Sequence[Tier]) -> Outcome:
    def solve(variant: Model) -> Outcome:
        return solve_model(variant, seconds=seconds, nodes=_NODES)

    model = model.copy()
    for column, tier, _ in model.slacks:
        if tier in kept:
            model.upper[column] = 0.0
    for tier in Tier:
        terms = [(column, weight) for column, own, weight in model.slacks if own is tier and tier not in kept]
        if not terms:
            continue
        least = model.copy()
        least.cost, least.offset = [0.0] * len(model.cost), 0.0
        for column, weight in terms:
            least.cost[column] = weight
        if (outcome := solve(least)).values is None:
            return outcome
        if outcome.objective > NEGLIGIBLE:
            model.row(-INF, outcome.objective * (1 + 1e-9) + 1e-9, terms)
        else:
            for column, _ in terms:
                model.upper[column] = 0.0
    return solve(model)
