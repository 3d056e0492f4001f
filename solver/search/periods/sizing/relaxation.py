"""How the warm model stands in for what a linear model cannot say: whole lots, whole batches and hard rules."""

import math
from collections import defaultdict
from statistics import median

from solver.mip.model import INF, Model, Tier
from solver.mip.syrup import Room
from solver.plant.plant import Place, Plant
from solver.search.periods.sequence.plant_model import PlantModel

_MANY_LOTS = 4  # With this many in every slot, a run seldom needs to cross an edge in the middle of one.


def relaxed_model(floor: PlantModel) -> Model:
    """Where stock moves only in whole lots, its bounds are drawn in to the levels that it can have."""
    model, stock = floor.model.copy(), floor.stock
    lots = _lot_sizes(floor)
    odd: dict[tuple[str, int], float] = defaultdict(float)  # What a store holds beyond whole lots.
    for place, lot in lots.items():
        unit, level = stock.unit[place[0]], 0.0
        for period, (row, held) in enumerate(zip(stock.balance[place], stock.held[place], strict=True)):
            level -= model.row_lower[row] * unit
            odd[place[1], period] += level % lot
            least = -_drawn_in(-model.lower[held] * unit, -level, lot) / unit
            most = _drawn_in(model.upper[held] * unit, level, lot) / unit
            if least <= most:
                if (raised := least - model.lower[held]) > 0:
                    # With nothing made, stock cannot reach the raised bound, and the model must stay feasible.
                    entries = list(zip(stock.balance[place][period : period + 2], (1.0, -1.0), strict=False))
                    model.slack(Tier.MINIMUM, entries, unit / stock.usual_unit, raised, -model.cost[held])
                model.lower[held], model.upper[held] = least, most
    for site, rows in stock.storage.items():
        sizes = {lots.get(place) for place in stock.places if place[1] == site}
        if len(sizes) == 1 and (lot_size := sizes.pop()):
            for period, row in enumerate(rows):
                room = _drawn_in(model.row_upper[row] * stock.usual_unit, odd[site, period], lot_size)
                model.row_upper[row] = room / stock.usual_unit
    return model


def _drawn_in(most: float, level: float, lot: float) -> float:
    """The highest figure within `most` that lies whole lots from `level`."""
    return level + lot * math.floor((most - level) / lot + 1e-9) if most < INF else INF


def _lot_sizes(floor: PlantModel) -> dict[Place, float]:
    plant, sizes = floor.plant, defaultdict(set)
    for track in floor.tracks:
        shortest = min((slot.room for slot in track.slots), default=0.0)
        for product in plant.makes(track.line):
            rate = plant.rates[track.line].get(product)
            whole = rate and rate.lot_multiple * _MANY_LOTS <= shortest * rate.units_per_hour
            sizes[product, track.site].add(rate.lot_multiple if rate and whole else 0.0)
    moved = {product for (product, _), _, _ in floor.stock.transfers}
    return {
        place: max(found)
        for place, found in sizes.items()
        if len(found) == 1 and max(found) and place[0] not in moved and place not in plant.upside
        if plant.products[place[0]].late_cost is None
    }


def tight_rooms(floor: PlantModel) -> list[Room]:
    """The syrup rooms whose batches the model must count, because the lines could draw more than they allow."""
    plant, most = floor.plant, defaultdict[Room, float](float)
    for track in floor.tracks:
        draws = (plant.products[product].syrup_per_unit for product in plant.makes(track.line) if track.molding)
        hourly = [
            rate.units_per_hour * plant.products[name].syrup_per_unit for name, rate in plant.rates[track.line].items()
        ]
        for slot in track.slots:
            most[track.site, slot.period] += INF if any(draws) else slot.room * max(hourly, default=0.0)

    def is_tight(room: Room) -> bool:
        sizes, limit = floor.syrup.sizes[room[0]], plant.batch_limit(*room)
        least = max(plant.syrups[syrup].min_batch for syrup in floor.syrup.litres[room])
        if not sizes or sizes[0].capacity < 2 * least:
            return True
        needed = most[room] / sizes[0].capacity + len(floor.syrup.litres[room])
        return needed > min(sizes[0].batches, INF if limit is None else limit)

    return [room for room in floor.syrup.litres if is_tight(room)]


def shortage_price(floor: PlantModel) -> float:
    """A first price for being an hour's output short: above what making it could cost, changeover included."""
    plant, stock, model = floor.plant, floor.stock, floor.model
    per_unit = [0.0]
    for place in stock.places:
        columns = (*stock.held[place], *stock.late.get(place, ()), *stock.missing.get(place, ()))
        carried = sum(abs(model.cost[column]) for column in columns)
        per_unit.append(carried / stock.unit[place[0]] + stock.margin(place, 0))
    making = [abs(stock.making_cost(1.0, rate.unit_cost)) for rates in plant.rates.values() for rate in rates.values()]
    if plant.settings.objective == "output":
        # An hour too many on a line must never pay, or the model has no optimum.
        making = [_most_per_hour(plant) / stock.usual_unit]
    orders = [units / stock.usual_unit for by_period in plant.demand.values() for units in by_period if units]
    return 2 * ((max(per_unit) + max(making, default=0.0)) * stock.usual_unit + floor.money / median(orders or [1.0]))


def _most_per_hour(plant: Plant) -> float:
    most = [rate.units_per_hour for rates in plant.rates.values() for rate in rates.values()]
    most += [m.rotations_per_hour * sum(mold.count for mold in m.molds.values()) for m in plant.machines.values()]
    return max(most, default=0.0)
