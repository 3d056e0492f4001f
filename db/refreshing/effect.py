"""What new data does to the plan as it stands, before any solving."""

from collections.abc import Sequence
from dataclasses import dataclass

from db.family import evaluated
from db.project import Scenario
from db.sheets.importing import listed
from db.updating.pairing import order_key
from solver.analysis.compare.figures import measures
from solver.plan.cover import cover
from solver.plan.evaluation import Evaluation
from solver.plant.draft import Draft
from solver.wording import tr

_SHOWN = ("orders_on_time", "late_units", "closing_stock", "broken_rules")  # After the objective.


@dataclass(frozen=True)
class PlanEffect:
    figures: Sequence[tuple[str, str, str]]  # A label, and the figure before and after.
    notes: Sequence[str]


def plan_effect(before: Scenario, after: Scenario) -> PlanEffect:
    if before.plan is None:
        return PlanEffect((), [tr("There is no plan yet.")])
    if after.draft == before.draft:
        return PlanEffect((), [tr("The plan is not affected.")])
    old, new = evaluated(before.draft, before.plan), evaluated(after.draft, after.plan)
    if not (old and new):
        return PlanEffect((), [tr("The plan cannot be judged while the plant has errors.")])
    objective, *others = measures([old, new])
    shown = [objective, *(measure for measure in others if measure.key in _SHOWN)]
    (was_behind, _), (behind, on_time), notes = _orders(old), _orders(new), []
    if late := [name for name in behind if name not in was_behind]:
        notes.append(tr("Now late or short: {orders}.").format(orders=listed(late)))
    if saved := [name for name in was_behind if name in on_time and name not in behind]:
        notes.append(tr("Now on time: {orders}.").format(orders=listed(saved)))
    if _any_order_gone(before.draft, after.draft) and after.draft.rows("stock") == before.draft.rows("stock"):
        notes.append(tr("Goods that were shipped count as stock until that is updated too."))
    notes.append(tr("The runs stay as they are until you solve."))
    return PlanEffect([(measure.label, measure.text(old), measure.text(new)) for measure in shown], notes)


def _any_order_gone(before: Draft, after: Draft) -> bool:
    old, new = ({order_key(row) for row in draft.rows("demand") if "order" in row} for draft in (before, after))
    return bool(old - new)


def _orders(evaluation: Evaluation) -> tuple[dict[str, None], set[str]]:
    """The names of those that are behind, in the table's order, and of the others."""
    behind, on_time, forecast = dict[str, None](), set(), tr("Forecast")
    for each in cover(evaluation).orders:
        name = f"{each.order.order or forecast} ({evaluation.plant.title(each.order.product)})"
        if each.behind:
            behind[name] = None
        else:
            on_time.add(name)
    return behind, on_time
