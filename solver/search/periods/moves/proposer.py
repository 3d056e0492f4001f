"""Draws moves, in a mix that follows from each line's structure."""

from collections.abc import Callable, Sequence
from random import Random

from solver.search.periods.moves.general import Spot
from solver.search.periods.moves.lineup_change import LineupChange
from solver.search.periods.moves.patterns import PatternMoves
from solver.search.periods.moves.products import ProductMoves
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sizing.sizing import NEGLIGIBLE, Sizing

Move = Callable[[LineupChange, Spot], None]
_CHAINED = 0.4  # The chance of one more move, on lines where lots only have to fit into their periods.
_AIMED = 0.25  # The share of moves that go after what is late.


class Proposer:
    def __init__(self, floor: PlantModel, random: Random, keep_order: bool) -> None:
        self._chance = random.random
        self._products, self._patterns = ProductMoves(floor, random), PatternMoves(floor, random)
        self._tracks = [track for track in floor.tracks if track.free and track.can_work]
        self._menus = {track: self._menu(track, len(floor.tracks) > 1, keep_order) for track in self._tracks}
        self._long_changeovers = not keep_order and any(
            track.longest_changeover > min(slot.room for slot in track.slots) for track in self._tracks
        )
        self._makers = {
            product: makers
            for product in floor.stock.by_product
            if not keep_order and (makers := [track for track in self._tracks if track.makes(product)])
        }
        self._late = [
            (column, (product, period))
            for (product, _), columns in floor.stock.late.items()
            for period, column in enumerate(columns)
            if product in self._makers
        ]
        self._wants: list[tuple[str, int]] = []  # The products that are late, with the periods.
        self._lineups: Sequence[Lineup] = ()
        self._places: list[tuple[LineModel, int]] = []

    def _menu(self, track: LineModel, several: bool, keep_order: bool) -> tuple[list[Move], ...]:
        """The moves for a slot with jobs, for an empty one, and for a wanted product, each as often as it is drawn."""
        products, patterns = self._products, self._patterns
        if keep_order:
            shifts: list[Move] = [products.shift_edge] * 4
            return [*shifts, products.remove, products.remove_lot], shifts
        weights: dict[Move, int] = {products.remove: 4, products.trade_stretches: several}
        if track.order_matters:
            weights |= {products.move_block: 6, products.reverse: 2, products.shift_edge: 6}
            weights[products.move_family] = 5 * track.has_families
        if track.keeps_setup:
            weights |= {products.remove_lot: 3, products.swap_lots: 4, products.reorder_lots: 4, products.resume: 1}
        if track.molding:
            weights |= {products.move_block: 3, patterns.insert_pattern: 10, patterns.change_conveyor: 24}
            weights |= {patterns.change_mold: 16, patterns.swap_conveyors: 2}
            adding: list[Move] = [patterns.insert_pattern]
            aimed: list[Move] = [patterns.insert_pattern, patterns.change_conveyor, patterns.change_mold]
        else:
            weights |= {products.insert: 8, products.relocate: 12, products.exchange: 6, products.replace: 3}
            weights |= {products.split: 3, products.merge: 4, products.insert_lot: 4 * track.keeps_setup}
            adding = [products.insert, products.insert_lot if track.keeps_setup else products.insert]
            aimed = [*adding, products.replace, products.bring_forward, products.bring_forward]
        busy = [move for move, weight in weights.items() for _ in range(weight)]
        return busy, [*adding, *adding, products.resume, products.shift_edge], aimed

    def rebase(self, sizing: Sizing, hour_price: float) -> None:
        lineups = self._lineups = sizing.lineups
        self._wants = [want for column, want in self._late if sizing.values[column] > NEGLIGIBLE]
        for moves in (self._products, self._patterns):
            moves.lineups, moves.hour_price = lineups, hour_price
        # A slot is drawn as often as it has jobs, and an empty one now and then.
        self._places = [
            (track, slot)
            for track in self._tracks
            for lineup in [lineups[track.index]]
            for slot in track.free
            for _ in lineup[slot] or (None,)
        ]

    @property
    def size(self) -> int:
        """The number of spots at which a move can act."""
        return len(self._places)

    def propose(self) -> LineupChange:
        chance, edit = self._chance, LineupChange(self._lineups)
        if self._wants and chance() < _AIMED:
            track, slot, wanted = self._aim()
            jobs = self._lineups[track.index][slot]
            moves = self._menus[track][1 if not jobs else 2]
        else:
            (track, slot), wanted = self._places[int(chance() * len(self._places))], None
            jobs = self._lineups[track.index][slot]
            moves = self._menus[track][not jobs]
        moves[int(chance() * len(moves))](edit, Spot(track, slot, jobs, int(chance() * len(jobs)), wanted))
        while edit.changed and not track.order_matters and chance() < _CHAINED:
            self._follow_up(edit)
        if self._long_changeovers:
            self._products.make_way(edit)
        return edit

    def _follow_up(self, edit: LineupChange) -> None:
        """A move in a slot that the edit has filled or freed."""
        chance = self._chance
        touched = [(track, slot) for track, slots in edit.changed.items() if track in self._menus for slot in slots]
        if touched:
            track, slot = touched[int(chance() * len(touched))]
            jobs = edit.lineup(track)[slot]
            moves = self._menus[track][not jobs]
            moves[int(chance() * len(moves))](edit, Spot(track, slot, jobs, int(chance() * len(jobs))))

    def _aim(self) -> tuple[LineModel, int, str]:
        """A slot in time for a late product, or nearly, on a line that makes it."""
        chance = self._chance
        product, period = self._wants[int(chance() * len(self._wants))]
        track = self._makers[product][int(chance() * len(self._makers[product]))]
        in_time = [slot for slot in track.free if track.slots[slot].period <= period] or track.free[:1]
        return track, in_time[-1 - int(chance() ** 3 * min(len(in_time), 5))], product
