"""A scenario that is rolled forward keeps the plant and the plan as they were."""

from dataclasses import replace
from datetime import datetime

from db.project import KeptPlan, Scenario
from solver.plan.evaluation import Evaluation
from solver.wording import tr


def rolled_forward(scenario: Scenario, before: Evaluation, rest: Evaluation, *, corrected: bool) -> Scenario:
    """`corrected` says that the plant has more news than the plan: what really happened, or new periods."""
    name = tr("Before rolling to {period}").format(period=rest.plant.periods[0].period)
    old = KeptPlan(name, before.plant.draft, before.plan, datetime.now().replace(microsecond=0))
    return replace(
        scenario,
        draft=rest.plant.draft,
        plan=rest.plan,
        out_of_date=scenario.out_of_date or corrected,
        now=scenario.now and max(scenario.now, rest.plant.origin),
        kept=(*scenario.kept, old),
    )
