"""Sizes one sequence after another on a warm linear model."""

from collections import Counter
from collections.abc import Mapping, Sequence

from solver.mip.model import INF, Tier
from solver.mip.syrup import Room
from solver.mip.warm import WarmColumn, WarmModel
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.shape import Shape
from solver.search.periods.sizing.batches import count_batches, round_batches
from solver.search.periods.sizing.holdings import Holdings
from solver.search.periods.sizing.relaxation import relaxed_model, shortage_price, tight_rooms
from solver.search.periods.sizing.sizing import FAULT_HOURS, NEGLIGIBLE, BatchCounts, Sizing

_STEEP = 30  # Times the usual price, at which no shortage is worth the setup that it saves.


class Sizer:
    def __init__(self, floor: PlantModel) -> None:
        self.floor = floor
        self._model = relaxed_model(floor)
        self._counts = {room: floor.syrup.add_batches(self._model, room) for room in tight_rooms(floor)}
        self._doubtful = floor.stock.doubtful(self._model)
        self._holdings = Holdings(floor)
        self._slacks = [[(c, weight) for c, tier, weight in self._model.slacks if tier is own] for own in Tier]
        price = shortage_price(floor)
        self.prices = self.usual_prices = [price * factor for factor in (4 + len(floor.plant.periods), 3, 1, 0.5)]
        self.steep_prices = [_STEEP * price for price in self.usual_prices]
        slacks = {column for column, _, _ in self._model.slacks}
        late = (column for columns in floor.stock.late.values() for column in columns if column not in slacks)
        self._dear = {column: cost for column in late if (cost := self._model.cost[column]) > floor.money / 2}
        self.dearest_lateness = max(self._dear.values(), default=0.0)
        self.late_cap = INF
        self.solves = 0
        self.last_value = INF  # Of the last lineups that were turned down.
        self._start_model()

    def _start_model(self) -> None:
        self._warm = WarmModel(self._model, self.floor.money)
        self._loaded = [Shape(track, ()) for track in self.floor.tracks]
        self._taken: dict[int, dict[int, float]] = {}
        self._fixed: Mapping[Room, BatchCounts] = {}
        self._mixing: Counter[tuple[str, str, int]] = Counter()
        self.costs = self._model.cost  # Of the model's own columns, as they are priced now.
        self.reprice(self.prices, self.late_cap)

    def reprice(self, prices: Sequence[float], late_cap: float = INF) -> None:
        """Sets what each tier's strain costs, and the most that lateness does. Earlier values no longer compare."""
        self.prices, self.late_cap = list(prices), late_cap
        before, self.costs = self.costs, self.costs_at(prices, late_cap)
        for column, (old, new) in enumerate(zip(before, self.costs, strict=True)):
            if old != new:
                self._warm.set_cost(column, new)

    def costs_at(self, prices: Sequence[float], late_cap: float = INF) -> list[float]:
        costs = list(self._model.cost)
        for column, tier, weight in self._model.slacks:
            costs[column] += prices[tier] * weight
        for column, cost in self._dear.items():
            costs[column] = min(cost, late_cap)
        return costs

    def is_sound(self, base: Sizing, lineups: Mapping[LineModel, Lineup]) -> bool:
        """Whether the lineups keep their pins, and have no more faults than the base."""
        shapes = self._holdings.reshaped(base.shapes, lineups)
        return shapes is not None and self._holdings.excess + sum(shape.faults for shape in shapes) <= base.faults

    def size(self, lineups: Sequence[Lineup]) -> Sizing | None:
        """`None` where the lineups do not keep their pins."""
        return self.vary(None, dict(zip(self.floor.tracks, lineups, strict=True)), INF)

    def vary(self, base: Sizing | None, lineups: Mapping[LineModel, Lineup], limit: float) -> Sizing | None:
        """The base with other lineups on some lines, if its value is below the limit."""
        self.last_value = INF
        shapes = self._holdings.reshaped(base.shapes if base else None, lineups)
        if shapes is None:
            return None
        faults = self._holdings.excess + sum(shape.faults for shape in shapes)
        if base and limit < INF and faults > base.faults:
            return None
        fixed = sum(shape.loss for shape in shapes) + faults * FAULT_HOURS * self.prices[Tier.FLOOR]
        value = fixed + self._solve(shapes)
        if value >= limit:
            self.last_value = value
            return None
        values, duals = self._warm.solution()
        batches, stuck = self._batches(values, {})
        if rounded := {room: self._rounded(room, values) for room in stuck if room in self._counts}:
            if (value := fixed + self._solve_with(rounded)) >= limit:
                self.last_value = value
                return None
            values = self._warm.solution()[0]
            batches, stuck = self._batches(values, rounded)
        strain = [sum([values[c] * weight for c, weight in tier if values[c] > NEGLIGIBLE]) for tier in self._slacks]
        strain[Tier.FLOOR] += faults * FAULT_HOURS
        loss = value - sum(price * amount for price, amount in zip(self.prices, strain, strict=True))
        late = {column: values[column] for column in self._dear if values[column] > NEGLIGIBLE}
        loss += sum([hours * (self._dear[column] - self.costs[column]) for column, hours in late.items()])
        hours = {column: values[index] for column, index in self._warm.open.items()}
        exact = not stuck and not any(min(values[a], values[b]) > NEGLIGIBLE for a, b in self._doubtful)
        exact = exact and all(_in_whole_lots(shape, hours) for shape in shapes)
        return Sizing(
            shapes, loss, value, tuple(strain), faults, hours, values, duals, batches, exact, sum(late.values())
        )

    def _solve(self, shapes: Sequence[Shape]) -> float:
        self.solves += 1
        self._fix_batches({})
        for fresh in (False, True):
            if fresh:
                # Slacks keep the model feasible, so a failure is numerical and lies in the old basis.
                self._start_model()
            for old, new in zip(self._loaded, shapes, strict=True):
                if old is not new:
                    self._load(old, new)
            self._loaded = list(shapes)
            if (value := self._warm.solve()) < INF:
                break
        return value

    def _load(self, old: Shape, new: Shape) -> None:
        warm = self._warm
        for columns in old.totals:
            if columns not in new.totals:
                warm.close_total(columns)
        for column in old.columns:
            if column not in new.columns:
                warm.close_column(column)
        for column, bounds in new.columns.items():
            if old.columns.get(column) != bounds:
                warm.open_column(column, *bounds)
        for columns, bounds in new.totals.items():
            if old.totals.get(columns) != bounds:
                warm.open_total(columns, *bounds)
        for row in {**old.taken, **new.taken}:
            if old.taken.get(row) != new.taken.get(row):
                by_line = self._taken.setdefault(row, {})
                by_line[new.track.index] = new.taken.get(row, 0.0)
                warm.set_limit(row, self._model.row_upper[row] - sum(by_line.values()))
        for key in {**old.syrups, **new.syrups}:
            if change := (key in new.syrups) - (key in old.syrups):
                # A syrup that is in the lineup is mixed at least once.
                self._mixing[key] += change
                syrup, site, period = key
                least = self.floor.plant.syrups[syrup].min_batch / self.floor.syrup.unit if self._mixing[key] else 0.0
                warm.set_bounds(self.floor.syrup.litres[site, period][syrup], least, INF)

    def _batches(
        self, values: Sequence[float], fixed: Mapping[Room, BatchCounts]
    ) -> tuple[dict[Room, BatchCounts], list[Room]]:
        """The batches of each room, and the rooms for which none were found."""
        syrup, batches, stuck = self.floor.syrup, dict(fixed), []
        for room, columns in syrup.litres.items():
            litres = {name: values[column] * syrup.unit for name, column in columns.items() if values[column]}
            if (counts := count_batches(self.floor.plant, room, syrup.sizes[room[0]], litres)) is not None:
                batches[room] = counts
            elif room not in fixed:
                stuck.append(room)
        return batches, stuck

    def _rounded(self, room: Room, values: Sequence[float]) -> BatchCounts:
        return round_batches(self.floor.plant, room, {key: values[at] for key, at in self._counts[room].items()})

    def _solve_with(self, batches: Mapping[Room, BatchCounts]) -> float:
        self.solves += 1
        self._fix_batches(batches)
        return self._warm.solve()

    def _fix_batches(self, batches: Mapping[Room, BatchCounts]) -> None:
        for room in {**self._fixed, **batches}:
            for key, column in self._counts[room].items():
                self._warm.set_bounds(column, *((batches[room][key],) * 2 if room in batches else (0.0, INF)))
        self._fixed = batches


def _in_whole_lots(shape: Shape, hours: Mapping[WarmColumn, float]) -> bool:
    for lot in shape.lots:
        if step := lot.job.lot_hours:
            pieces = [hours[piece.columns[0]] for piece in lot.pieces]
            for length in [sum(pieces)] if lot.job.mark else pieces:
                if abs(length - step * round(length / step)) > NEGLIGIBLE:
                    return False
    return True
