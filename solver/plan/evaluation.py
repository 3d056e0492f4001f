"""The one evaluator. Every figure on screen or on paper comes from here."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import floor
from typing import TypeVar

from solver.plan.deadlines import Deadlines
from solver.plan.equipment import Hold, crew_faults, crew_holds, mold_holds, overuse, tool_holds
from solver.plan.faults import UNIT_TOLERANCE, Fault, Rule
from solver.plan.mixing import mixing_faults
from solver.plan.plan import Plan
from solver.plan.rows import Batch, ExtraSale, Transfer
from solver.plan.similar_names import SimilarNames
from solver.plan.stock import Ledger, StockLevel
from solver.plan.syrup import Draw, litres_drawn, syrup_faults
from solver.plan.timeline import LineLoad, TimedRun, Timeline
from solver.plant.plant import Place, Plant
from solver.wording import phrase, tr

COST_LABELS = {
    "changeover": phrase("Changeovers"),
    "production": phrase("Production"),
    "holding": phrase("Holding stock"),
    "late": phrase("Lateness"),
    "transfer": phrase("Transfers"),
    "shortfall": phrase("Below safety stock"),
}
OBJECTIVE_LABELS = {"cost": phrase("Cost"), "profit": phrase("Profit"), "output": phrase("Output")}
RowT = TypeVar("RowT", Batch, Transfer, ExtraSale)
_JUDGED_AT_COUNTS = (Rule.NEVER_LATE, Rule.NOT_IN_STOCK)


class _Costs(dict[str, float]):
    """A kind that the plant cannot have is not listed, and costs nothing."""

    def __missing__(self, kind: str) -> float:
        if kind not in COST_LABELS:
            raise KeyError(kind)
        return 0.0


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation:
    plant: Plant
    plan: Plan
    costs: Mapping[str, float]  # By the keys of COST_LABELS.
    revenue: float
    faults: Sequence[Fault]
    runs: Mapping[str, Sequence[TimedRun]]  # By line. A run that its line cannot make is only among the faults.
    stock: Mapping[Place, Sequence[StockLevel]]  # The sequences from here on are by period.
    load: Mapping[str, Sequence[LineLoad]]
    crew_hours: Mapping[str, Sequence[float]]
    litres: Mapping[Draw, float]
    tools: Mapping[str, Sequence[Hold]]
    molds: Mapping[str, Sequence[Hold]]
    deadlines: Deadlines | None = None  # On the clock only.

    @property
    def valid(self) -> bool:
        return not self.faults

    @property
    def cost(self) -> float:
        return sum(self.costs.values())

    @property
    def output(self) -> float:
        return sum(level.made for levels in self.stock.values() for level in levels)

    @property
    def objective(self) -> float:
        """Cost, profit or output, as the plant's settings choose."""
        objective = self.plant.settings.objective
        return self.output if objective == "output" else self.cost if objective == "cost" else self.revenue - self.cost

    @property
    def loss(self) -> float:
        """The objective, signed so that lower is always better."""
        return self.objective if self.plant.settings.objective == "cost" else -self.objective

    @property
    def changeovers(self) -> int:
        return sum(load.changeovers for loads in self.load.values() for load in loads)

    @property
    def changeover_hours(self) -> float:
        return sum(load.changeover_hours for loads in self.load.values() for load in loads)

    @cached_property
    def late_units(self) -> float:
        """Units not delivered in their own period, or on the clock by their deadline. Each counts once."""
        if self.deadlines:
            return sum(self.deadlines.late_orders.values())
        late = (min(level.late, level.demand) for levels in self.stock.values() for level in levels)
        return sum(units for units in late if units > UNIT_TOLERANCE)

    @cached_property
    def service_level(self) -> float:
        """The share of demand that is not late, from 0 to 1."""
        demand = sum(level.demand for levels in self.stock.values() for level in levels)
        return 1 - self.late_units / demand if demand else 1.0

    @property
    def on_time(self) -> float:
        """The service level as it is shown: rounded down to a tenth of a percent, so that 100% means all."""
        level = floor(self.service_level * 1000 + 1e-6) / 1000
        return min(level, 0.999) if self.late_units else level


def evaluate(plant: Plant, plan: Plan) -> Evaluation:
    """Prices any plan, and names each rule that it breaks."""
    timeline = Timeline(plant, plan)
    faults = timeline.faults
    batches = _readable(plant, plan.batches, tr("A batch"), faults)
    transfers = _readable(plant, plan.transfers, tr("A transfer"), faults)
    sales = _readable(plant, plan.extra_sales, tr("An extra sale"), faults)
    tools, molds = tool_holds(plant, timeline), mold_holds(plant, timeline)
    litres = litres_drawn(plant, timeline.made)
    ledger = Ledger(plant, timeline.made, transfers, sales)
    faults += [*overuse(plant, Rule.TOOLS, tools), *overuse(plant, Rule.MOLDS, molds), *crew_faults(plant, timeline)]
    deadlines = Deadlines(plant, timeline.runs, transfers, sales) if plant.on_clock else None
    if deadlines:
        faults += overuse(plant, Rule.CREWS, crew_holds(plant, timeline))
        faults += [*mixing_faults(plant, batches, timeline.runs, plan.frozen_until or 0.0), *deadlines.faults]
        faults += [fault for fault in ledger.faults if fault.rule not in _JUDGED_AT_COUNTS]
    else:
        faults += [*syrup_faults(plant, batches, litres), *ledger.faults]
    costs = _Costs(
        changeover=timeline.changeover_cost,
        production=timeline.production_cost,
        holding=ledger.holding_cost,
        late=(deadlines or ledger).late_cost,
        transfer=ledger.transfer_cost,
    )
    if any(row.shortfall_cost is not None for row in plant.stock.values()):
        costs["shortfall"] = ledger.shortfall_cost
    return Evaluation(
        plant,
        plan,
        costs,
        ledger.revenue,
        faults,
        timeline.runs,
        ledger.levels,
        timeline.load,
        timeline.crew_hours,
        litres,
        tools,
        molds,
        deadlines,
    )


def _readable(plant: Plant, rows: Sequence[RowT], what: str, faults: list[Fault]) -> list[RowT]:
    """The rows that can be priced at all; each of the others becomes a fault."""
    known: dict[str, Container[str]] = {
        "product": plant.products,
        "period": plant.period_index,
        "tank": plant.tanks,
        "syrup": plant.syrups,
        "site": plant.sites,
        "source": plant.sites,
        "target": plant.sites,
    }
    kept, lookalikes = [], SimilarNames(plant)
    named = [(key, names) for key, names in known.items() if rows and hasattr(rows[0], key)]
    for row in rows:
        unknown = [name for key, names in named if (name := getattr(row, key)) not in names]
        if unknown:
            text = tr("{row} names “{name}”, which the plant does not have.").format(row=what, name=unknown[0])
            faults.append(Fault(Rule.UNKNOWN_NAME, text + lookalikes.hint(unknown[:1]), name=unknown[0]))
        elif getattr(row, "quantity", 0.0) < -UNIT_TOLERANCE:
            text = tr("{row} in {period} has a negative quantity.").format(row=what, period=row.period)
            faults.append(Fault(Rule.NEGATIVE_QUANTITY, text, period=plant.period_index[row.period]))
        else:
            kept.append(row)
    return kept
