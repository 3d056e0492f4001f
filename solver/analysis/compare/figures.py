"""The figures by which plans are compared."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

from solver.plan.evaluation import COST_LABELS, OBJECTIVE_LABELS, Evaluation
from solver.plan.headline import count_changeovers, count_orders
from solver.wording import number, tr

LOWER, NEITHER, HIGHER = -1, 0, 1
# Beside the objective, where room is short.
HEADLINE = ("orders_on_time", "timed_changeovers", "instant_changeovers", "utilisation", "broken_rules")
# A share of all units reads 99.9% while customers wait, and the floor counts no changeover that takes no time.
_FOR_SCRIPTS = ("on_time", "changeovers", "orders_due")


@dataclass(frozen=True)
class Measure:
    key: str  # For scripts.
    name: str
    unit: str
    of: Callable[[Evaluation], float]
    better: int = LOWER
    part: bool = False  # Of the measure above it.
    worded: Callable[[Evaluation], str] | None = None  # Where the bare figure would say too little.

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def value(self, evaluation: Evaluation) -> float:
        return round(self.of(evaluation), 2) + 0.0

    def text(self, evaluation: Evaluation) -> str:
        if self.worded:
            return self.worded(evaluation)
        value = self.value(evaluation)
        return number(value, 0 if abs(value) >= 100 else None)

    def change(self, before: Evaluation, after: Evaluation) -> float:
        return round(self.value(after) - self.value(before), 2)


def measures(evaluations: Sequence[Evaluation], own_costs: Mapping[Evaluation, float] | None = None) -> list[Measure]:
    """Those that people are shown."""
    instant = any(count_changeovers(each).instant for each in evaluations)
    hidden = _FOR_SCRIPTS if instant else (*_FOR_SCRIPTS, "instant_changeovers")
    return [measure for measure in all_measures(evaluations, own_costs) if measure.key not in hidden]


def all_measures(
    evaluations: Sequence[Evaluation], own_costs: Mapping[Evaluation, float] | None = None
) -> list[Measure]:
    """The first plant's objective comes first. A kind of cost that no plan has is left out."""
    settings = evaluations[0].plant.settings
    money, units, objectives = settings.currency, tr("units"), {each.plant.settings.objective for each in evaluations}
    cost = [
        Measure("cost", tr(OBJECTIVE_LABELS["cost"]), money, lambda each: each.cost),
        *(
            Measure(f"{kind}_cost", tr(label), money, partial(_cost, kind), part=True)
            for kind, label in COST_LABELS.items()
            if any(round(each.costs[kind], 2) for each in evaluations)
        ),
    ]
    profit = [
        Measure("profit", tr(OBJECTIVE_LABELS["profit"]), money, lambda each: each.revenue - each.cost, HIGHER),
        Measure("margin", tr("Margin earned"), money, lambda each: each.revenue, HIGHER),
    ]
    wanted = HIGHER if "output" in objectives else NEITHER
    output = [Measure("output", tr(OBJECTIVE_LABELS["output"]), units, lambda each: each.output, wanted)]
    worth = {
        "profit": profit if "profit" in objectives else [],
        "cost": cost if len(cost) > 1 or "cost" in objectives else [],
        "output": output,
    }
    return [
        *worth.pop(settings.objective),
        *(_netted(settings.objective, money, own_costs) if own_costs and any(own_costs.values()) else ()),
        *(measure for others in worth.values() for measure in others),
        Measure("on_time", tr("On time"), "%", lambda each: 100 * each.on_time, HIGHER),
        Measure(
            "orders_on_time",
            tr("Orders on time"),
            "",
            lambda each: count_orders(each).on_time,
            HIGHER,
            worded=lambda each: count_orders(each).text,
        ),
        Measure("orders_due", tr("Orders due"), "", lambda each: count_orders(each).due, NEITHER),
        Measure("late_units", tr("Late"), units, lambda each: each.late_units),
        Measure("average_stock", tr("Average stock"), units, _average_stock, NEITHER),
        Measure("closing_stock", tr("Stock at the end"), units, lambda each: stock_by_period(each)[-1], NEITHER),
        Measure("changeovers", tr("Number of changeovers"), "", lambda each: each.changeovers),
        Measure("timed_changeovers", tr("Changeovers"), "", lambda each: count_changeovers(each).timed),
        Measure(
            "instant_changeovers", tr("Changeovers of no time"), "", lambda e: count_changeovers(e).instant, NEITHER
        ),
        Measure("changeover_hours", tr("Changeover time"), "h", lambda each: each.changeover_hours),
        Measure("utilisation", tr("Lines busy"), "%", lambda each: busy(each, list(each.load)), NEITHER),
        Measure("broken_rules", tr("Broken rules"), "", lambda each: len(each.faults)),
    ]


def _netted(objective: str, money: str, own: Mapping[Evaluation, float]) -> list[Measure]:
    """Money cannot be taken from units of output."""
    nets = {
        "cost": [Measure("net_cost", tr("Cost with own cost"), money, lambda each: each.cost + own[each])],
        "profit": [
            Measure("net_profit", tr("Profit less own cost"), money, lambda e: e.revenue - e.cost - own[e], HIGHER)
        ],
    }
    return [Measure("own_cost", tr("Own cost"), money, own.__getitem__), *nets.get(objective, ())]


def _cost(kind: str, evaluation: Evaluation) -> float:
    return evaluation.costs[kind]


@lru_cache(maxsize=8)  # Several measures ask, each more than once.
def stock_by_period(evaluation: Evaluation) -> list[float]:
    return [sum(levels[n].stock for levels in evaluation.stock.values()) for n in range(len(evaluation.plant.periods))]


def late_by_period(evaluation: Evaluation) -> list[float]:
    return [sum(levels[n].late for levels in evaluation.stock.values()) for n in range(len(evaluation.plant.periods))]


def _average_stock(evaluation: Evaluation) -> float:
    edges, totals = evaluation.plant.edges, stock_by_period(evaluation)
    return sum(stock * (edges[n + 1] - edges[n]) for n, stock in enumerate(totals)) / edges[-1]


def busy(evaluation: Evaluation, lines: Sequence[str]) -> float:
    """The percentage of their available hours that these lines run or change over."""
    loads = [(line, period, load) for line in lines for period, load in enumerate(evaluation.load[line])]
    available = sum(evaluation.plant.available_hours(line, period) for line, period, _ in loads)
    return round(100 * sum(load.hours for *_, load in loads) / available, 1) if available else 0.0
