"""The whole plant as the search sees it: a track for each line, over one model of stock and syrup."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import fmean, median

from solver.mip.model import Model, Tier
from solver.mip.stock import StockRules
from solver.mip.syrup import SyrupRules
from solver.plan.rows import Transfer
from solver.plant.calendar import Span
from solver.plant.plant import Plant
from solver.search.equipment import scarce_equipment
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.slots import cut_slots


@dataclass(frozen=True)
class Frame:
    """What a starting plan fixes of the lines' time. Times are on the clock, and the keys are lines."""

    cuts: Mapping[str, Sequence[float]] = field(default_factory=dict)
    locked: Mapping[str, Sequence[Span]] = field(default_factory=dict)
    frozen: Mapping[str, float] = field(default_factory=dict)
    sent_until: float = 0.0  # Periods that start before this send what is in `sent`, and nothing else.
    sent: Sequence[Transfer] = ()


class PlantModel:
    def __init__(self, plant: Plant, frame: Frame | None = None, like: "PlantModel | None" = None) -> None:
        """`like` is a floor of the same plant, which lends what no frame changes."""
        frame = frame or Frame()
        self.plant = plant
        self._unframed: Model = like._unframed if like else Model()
        self.stock: StockRules = like.stock if like else StockRules(self._unframed, plant, soft=True)
        self.syrup: SyrupRules = like.syrup if like else SyrupRules(self._unframed, plant, soft=True)
        self.model = self._unframed.copy()
        self.owned = scarce_equipment(plant)
        self.tracks = []
        for index, line in enumerate(plant.lines):
            cuts, locked, frozen = frame.cuts.get(line, ()), frame.locked.get(line, ()), frame.frozen.get(line, 0.0)
            self.tracks.append(LineModel(plant, index, line, cut_slots(plant, line, cuts, locked, frozen), self.owned))
        self.makers: dict[str, list[LineModel]] = {}
        for track in self.tracks:
            for job in track.choices:
                self.makers.setdefault(job.product or "", []).append(track)
        self.money: float = like.money if like else self._typical_cost()
        self.nudge = 1e-7 * self.money
        for track in self.tracks:
            track.attach(plant, self.model, self.stock, self.syrup, self.nudge)
        self._add_crews()
        self._number_ticks()
        self._break_ties()
        self._fix_transfers(frame)

    @property
    def idle(self) -> list[Lineup]:
        return [((),) * len(track.slots) for track in self.tracks]

    def _typical_cost(self) -> float:
        """Of a changeover, or where those are free, of an hour's output."""
        plant = self.plant
        changeovers = [step.loss for track in self.tracks for step in track.steps]
        for machine in plant.machines.values() if plant.settings.objective != "output" else ():
            changeovers += [machine.line.stop_cost + 8 * mold.change_cost for mold in machine.molds.values()]
        hourly = [abs(cost) for cost in self.model.cost if cost]
        if plant.settings.objective == "output":
            hourly = list(self.stock.unit.values())
        return max(fmean(changeovers or [0.0]), median(hourly or [0.0])) or 1.0

    def _add_crews(self) -> None:
        rows: dict[tuple[str, int], int] = {}
        for track in self.tracks:
            for slot in track.slots:
                key = track.site, slot.period
                if key not in rows and (hours := self.plant.crew_limit(*key)) is not None:
                    rows[key] = self.model.row(upper=hours)
                    self.model.slack(Tier.FLOOR, [(rows[key], -1.0)])
                slot.crew_row = rows.get(key)

    def _number_ticks(self) -> None:
        sharing = [track for track in self.tracks if track.shares_equipment]
        edges = {edge for track in sharing for slot in track.slots for edge in (slot.start, slot.end)}
        ticks = sorted({0.0, self.plant.horizon, *edges})
        for track in sharing:
            track.ticks = range(len(ticks) - 1)
            for slot in track.slots:
                slot.ticks = range(bisect_left(ticks, slot.start), bisect_left(ticks, slot.end))

    def _break_ties(self) -> None:
        """Where it costs nothing either way, nothing is late, held or sent without need."""
        for columns in self.stock.late.values():
            for column in columns:
                self.model.cost[column] += 4 * self.nudge
        for column in (*self.stock.transfers.values(), *(c for columns in self.stock.held.values() for c in columns)):
            self.model.cost[column] += self.nudge

    def _fix_transfers(self, frame: Frame) -> None:
        model, plant = self.model, self.plant
        for (_, _, period), column in self.stock.transfers.items():
            if plant.edges[period] < frame.sent_until:
                model.upper[column] = 0.0
        for sent in frame.sent:
            key = (sent.product, sent.source), sent.target, plant.period_index[sent.period]
            if (fixed := self.stock.transfers.get(key)) is not None:
                model.lower[fixed] = model.upper[fixed] = (
                    model.upper[fixed] + sent.quantity / self.stock.unit[sent.product]
                )
                # What was sent stays sent, even where it has turned out not to be there.
                model.slack(Tier.FLOOR, [(self.stock.balance[key[0]][key[2]], 1.0)], 1e3)
