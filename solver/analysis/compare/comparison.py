"""Several plans with their plants, each set against the first."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from solver.analysis.compare.figures import Measure, all_measures, measures
from solver.analysis.compare.inputs import Difference, input_differences
from solver.analysis.compare.orders import OrderChange, changed_orders, describe_orders
from solver.analysis.whatif.carrying import carried_over
from solver.plan.difference import RunChange, changed_runs, describe
from solver.plan.evaluation import Evaluation
from solver.plant.draft import Draft
from solver.search.solution import Solution
from solver.wording import number, tr

_NOTICEABLE = 0.01  # Of the difference between two plans.
_RESIZE_SECONDS = 2.0  # A plan made in less was only fitted to an edit.


@dataclass(frozen=True)
class Side:
    name: str
    draft: Draft
    evaluation: Evaluation | None  # `None` with no plan, or while the plant has errors.
    out_of_date: bool = False
    own_cost: float = 0.0  # Of what makes the scenario possible, such as a Saturday's wages.

    @property
    def state(self) -> str:
        """Nothing where all is well."""
        if self.evaluation is None:
            return tr("Not solved")
        if self.out_of_date:
            return tr("Out of date")
        return "" if self.evaluation.valid else tr("Breaks rules")


class Comparison:
    def __init__(self, sides: Sequence[Side]) -> None:
        self.sides = sides
        # Two scenarios may share one evaluation, and still differ in their own costs.
        self.plans = {s.name: replace(s.evaluation) if s.own_cost else s.evaluation for s in sides if s.evaluation}
        self._own_costs = {self.plans[side.name]: side.own_cost for side in sides if side.name in self.plans}

    @property
    def reference(self) -> Evaluation:
        """The first plan. There must be one."""
        return next(iter(self.plans.values()))

    @cached_property
    def measures(self) -> list[Measure]:
        return measures(list(self.plans.values()), self._own_costs) if self.plans else []

    @property
    def all_measures(self) -> list[Measure]:
        """With those that only scripts read."""
        return all_measures(list(self.plans.values()), self._own_costs) if self.plans else []

    @cached_property
    def inputs(self) -> list[Difference]:
        return input_differences([side.draft for side in self.sides]) if self.sides else []

    @cached_property
    def run_changes(self) -> dict[str, list[RunChange]]:
        return {name: changed_runs(self.reference, plan) for name, plan in list(self.plans.items())[1:]}

    @cached_property
    def order_changes(self) -> dict[str, list[OrderChange]]:
        return {name: changed_orders(self.reference, plan) for name, plan in list(self.plans.items())[1:]}

    def marked_runs(self, name: str) -> set[int]:
        """Those that differ from the first plan's; and in the first plan, those that any other has changed."""
        if name in self.run_changes:
            return {change.after for change in self.run_changes[name] if change.after is not None}
        return {c.before for changes in self.run_changes.values() for c in changes if c.before is not None}

    @cached_property
    def verdicts(self) -> list[str]:
        """For each plan after the first: what changes, whether that is worth its own cost, and for which orders."""
        return [self._verdict(name) for name in list(self.plans)[1:]]

    def _verdict(self, name: str) -> str:
        first, plan = self.reference, self.plans[name]
        more = [*self._netted(plan), *describe_orders(plan.plant, self.order_changes[name])]
        return f"{name}: {describe(first, plan)}" + (". " + " ".join(more) if more else "")

    def _netted(self, plan: Evaluation) -> list[str]:
        first = self.reference
        own, objectives = (
            self._own_costs[plan] - self._own_costs[first],
            {e.plant.settings.objective for e in (first, plan)},
        )
        if not own or objectives not in ({"cost"}, {"profit"}):
            return []
        gain = round(first.loss - plan.loss - own, 2)
        text = (
            tr("With own costs counted, it gains {net}.")
            if gain >= 0
            else tr("With own costs counted, it loses {net}.")
        )
        return [text.format(net=f"{first.plant.settings.currency} {number(abs(gain))}".strip())]

    @cached_property
    def cautions(self) -> list[str]:
        """Reasons not to take the figures at face value."""
        return [text for side in self.sides if (text := self._caution(side))]

    def _caution(self, side: Side) -> str:
        gain = 0.0
        if (plan := side.evaluation) is None:
            text = tr("“{name}” has no figures: it has no plan yet, or its plant has errors.")
        elif side.out_of_date:
            text = tr("“{name}” has not been solved since its plant changed.")
        elif plan.faults:
            text = tr("“{name}” breaks rules, so its figures may flatter it. {fault}")
            return text.format(name=side.name, fault=plan.faults[0].text)
        elif plan.plant.periods != self.reference.plant.periods:
            text = tr("“{name}” has other periods than “{first}”, so their totals are not alike.")
        elif back := self._windfalls.get(side.name):
            gain = self.reference.loss - back.loss
            text = tr(
                "The search's luck plays a part: the plan of “{name}” would work in “{first}” too, and gain {gain}."
            )
        elif pair := self._uneven.get(side.name):
            text = tr(
                "“{better}” has been searched, and “{worse}” has not since it was last edited. Some of the difference"
                " may come from that alone."
            )
            return text.format(worse=pair[0], better=pair[1])
        else:
            return ""
        return text.format(name=side.name, first=next(iter(self.plans), ""), gain=number(gain))

    @property
    def unsearched(self) -> set[str]:
        """Those that may do worse than another plant's plan only for want of a search."""
        return {worse for worse, _ in self._uneven.values()}

    @cached_property
    def _uneven(self) -> dict[str, tuple[str, str]]:
        """The worse and the better of the first plan and each other, where only the better has been searched."""
        found, names = {}, list(self.plans)
        for name in names[1:]:
            pair = sorted((names[0], name), key=lambda each: -self.plans[each].loss)
            worse, better = (self.plans[each] for each in pair)
            alike = worse.plant.periods == better.plant.periods and worse.plant.draft != better.plant.draft
            if alike and worse.valid and worse.loss - better.loss > _NOTICEABLE and _had_less_search(worse, better):
                found[name] = pair[0], pair[1]
        return found

    @property
    def windfall(self) -> Evaluation | None:
        """The best of the other plants' plans that would work in the first, and beat its own."""
        return min(self._windfalls.values(), key=lambda plan: plan.loss, default=None)

    @cached_property
    def _windfalls(self) -> dict[str, Evaluation]:
        found = {}
        for name, plan in self.plans.items():
            first = self.reference
            alike = plan.plant.periods == first.plant.periods and plan.plant.draft != first.plant.draft
            if alike and first.valid and plan.valid:
                back = carried_over(plan, first.plant)
                if back.valid and first.loss - back.loss > _NOTICEABLE * max(abs(first.loss - plan.loss), 1):
                    found[name] = back
        return found


def _had_less_search(plan: Evaluation, other: Evaluation) -> bool:
    own, others = plan.plan.summary.seconds, other.plan.summary.seconds
    if others is None or Solution(plan).proven:
        return False
    return own is None or own < _RESIZE_SECONDS <= others
