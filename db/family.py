"""The scenarios of one file: how they are copied, renamed and deleted, and the plan from which each is solved."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import replace
from datetime import datetime

from db.project import KeptPlan, Project, Scenario
from solver import Evaluation, InputError, Plan, Plant, evaluate
from solver.analysis.changes.change import unused_name
from solver.analysis.compare.comparison import Side
from solver.analysis.whatif.carrying import carried_over
from solver.plan.edits.edit import is_by_hand
from solver.plant.draft import Draft
from solver.search.standing import standing
from solver.wording import number, phrase, tr

LONGEST_NAME = 200
# Kept plans are found again by these names, so they are stored in English.
SOLVERS, OWN = phrase("The solver's plan"), phrase("Laid out by hand")


def free_name(project: Project, wanted: str) -> str:
    return unused_name(wanted[: LONGEST_NAME - 10].strip(), (scenario.name for scenario in project.scenarios))


def checked_name(project: Project, name: str) -> str:
    """For a new scenario, on one line and without stray spaces. Raises `InputError`."""
    if not (name := " ".join(name.split())):
        raise InputError(tr("A scenario needs a name."))
    if len(name) > LONGEST_NAME:
        raise InputError(tr("A scenario's name has at most {count} characters.").format(count=number(LONGEST_NAME)))
    if project.find(name):
        raise InputError(tr("There is a scenario “{name}” already.").format(name=name))
    return name


def child(project: Project, parent: Scenario, name: str, note: str = "") -> Scenario:
    """A copy. Kept plans stay with the parent: a week that was issued was not issued from the copy."""
    return replace(parent, name=checked_name(project, name), note=note, parent=parent.name, kept=())


def changed(scenario: Scenario, plant: Plant) -> Scenario:
    """With another plant, and its plan carried over to that."""
    before = evaluated(scenario.draft, scenario.plan)
    plan = carried_over(before, plant).plan if before else scenario.plan
    return replace(scenario, draft=plant.draft, plan=plan, out_of_date=plan is not None)


def solved(scenario: Scenario, evaluation: Evaluation) -> Scenario:
    return replace(scenario, draft=evaluation.plant.draft, plan=evaluation.plan, out_of_date=False)


def renamed(project: Project, old: str, new: str) -> Project:
    if " ".join(new.split()) == old or new == old:
        return project
    names = {old: checked_name(project, new)}
    scenarios = [
        replace(each, name=names.get(each.name, each.name), parent=each.parent and names.get(each.parent, each.parent))
        for each in project.scenarios
    ]
    return Project(tuple(scenarios), names.get(project.current, project.current))


def without(project: Project, gone: Scenario) -> Project:
    """Its children pass to its own parent. Raises `InputError` for the last scenario."""
    left = [replace(s, parent=gone.parent) if s.parent == gone.name else s for s in project.scenarios if s is not gone]
    if not left:
        raise InputError(tr("The last scenario cannot be deleted."))
    names = [scenario.name for scenario in left]
    return Project(tuple(left), next(name for name in (project.current, gone.parent, *names) if name in names))


def keeping(scenario: Scenario, plan: Plan, name: str) -> Scenario:
    """Raises `InputError`."""
    if not (name := " ".join(name.split())):
        raise InputError(tr("A kept plan needs a name."))
    name = unused_name(name, (kept.name for kept in scenario.kept))
    kept = KeptPlan(name, scenario.draft, plan, datetime.now().replace(microsecond=0))
    return replace(scenario, kept=(*scenario.kept, kept))


def needs_solving(scenario: Scenario) -> bool:
    return scenario.plan is None or scenario.out_of_date


def parents_first(project: Project, names: Iterable[str]) -> list[str]:
    """The order in which to solve them, so that each can start from its parent's new plan."""
    parents = {scenario.name: scenario.parent for scenario in project.scenarios}

    def depth(name: str | None) -> int:
        line = set()
        while name in parents and name not in line:
            line.add(name)
            name = parents[name]
        return len(line)

    return sorted(names, key=depth)


def evaluated(draft: Draft, plan: Plan | None) -> Evaluation | None:
    """`None` with no plan, or while the plant has errors."""
    try:
        plant = Plant(draft) if plan else None
    except InputError:
        return None
    return evaluate(plant, plan.counted_from(plant.origin)) if plant and plan else None


def holders(project: Project) -> dict[str, Scenario | KeptPlan]:
    """All that can be compared, by name: each scenario, followed by its kept plans as SCENARIO/PLAN."""
    found: dict[str, Scenario | KeptPlan] = {}
    names = [scenario.name for scenario in project.scenarios]
    for scenario in project.scenarios:
        found[scenario.name] = scenario
        for kept in scenario.kept:
            found[unused_name(f"{scenario.name}/{kept.name}", [*names, *found])] = kept
    return found


def side(name: str, holder: Scenario | KeptPlan) -> Side:
    out_of_date = isinstance(holder, Scenario) and holder.out_of_date
    return Side(name, holder.draft, evaluated(holder.draft, holder.plan), out_of_date)


def starting_plan(project: Project, scenario: Scenario, plant: Plant) -> Plan | None:
    """Its parent's plan, carried over, unless its own is as good or has pins or notes of its own.

    So a scenario that only adds room never comes out worse than its parent, however it was edited.
    """
    own, parent = scenario.plan, project.find(scenario.parent or "")
    before = evaluated(parent.draft, parent.plan) if parent else None
    if before is None or (own and before.plant.origin != plant.origin):
        return own
    inherited = carried_over(before, plant)
    if own is None:
        return inherited.plan
    if is_by_hand(own) or not (same_marks(own, before.plan) or same_marks(own, inherited.plan)):
        return own
    return min(evaluate(plant, own.counted_from(plant.origin)), inherited, key=standing).plan


def same_marks(one: Plan, other: Plan) -> bool:
    return _marks(one) == _marks(other)


def _marks(plan: Plan) -> Counter[Hashable]:
    """All that the user has said about a plan."""
    marks: Counter[Hashable] = Counter([plan.frozen_until, *plan.more])
    for run in plan.runs:
        held = (run.line, round(run.quantity or 0.0, 2)) if run.pin else None
        if run.pin or run.note or run.not_before is not None or run.start < (plan.frozen_until or 0.0):
            timed = run.pin == "time" or run.start < (plan.frozen_until or 0.0)
            marks[run.setup, run.pin, held, round(run.start, 3) if timed else None, run.note, run.not_before] += 1
    return marks
