"""Plans are read into lane order, whatever wrote them."""

from dataclasses import replace

from db.project import Project
from solver.plan.lane_order import with_lanes_apart
from solver.plan.plan import Plan
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.problems import InputError


def ordered_plan(draft: Draft, plan: Plan) -> Plan:
    """A half-finished plant says too little about its molds, so its plan stays as it is."""
    loadings = (loading for run in plan.runs if not isinstance(run.setup, str) for loading in run.setup)
    # Most plans have no conveyor that products share, and are spared the checking of their plant.
    if all(len(set(loading.lanes)) < 2 for loading in loadings):
        return plan
    try:
        return with_lanes_apart(Plant(draft), plan)
    except InputError:
        return plan


def ordered_project(project: Project) -> Project:
    scenarios = (
        replace(
            scenario,
            plan=scenario.plan and ordered_plan(scenario.draft, scenario.plan),
            kept=tuple(replace(kept, plan=ordered_plan(kept.draft, kept.plan)) for kept in scenario.kept),
        )
        for scenario in project.scenarios
    )
    return replace(project, scenarios=tuple(scenarios))
