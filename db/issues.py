"""Issuing a week: the numbered, read-only copy of the plan that the floor was given."""

from dataclasses import replace
from datetime import datetime

from db.project import KeptPlan, Project, Scenario
from solver.analysis.weeks import Week
from solver.plant.problems import InputError
from solver.wording import date, tr


def issues_of(project: Project, week: Week) -> dict[int, tuple[Scenario, KeptPlan]]:
    """By number, oldest first. There is one floor, so the numbers run through all scenarios."""
    found: dict[int, tuple[Scenario, KeptPlan]] = {}
    for scenario in project.scenarios:
        for kept in scenario.kept:
            # An older file may have counted its weeks from another day.
            if kept.issue is not None and kept.week_start and week.holds(kept.week_start):
                found.setdefault(kept.issue, (scenario, kept))
    return dict(sorted(found.items()))


def standing_issue(project: Project, week: Week) -> int | None:
    """The last issue's number, if the current scenario is still just what was issued."""
    issues, scenario = issues_of(project, week), project.scenario
    if not issues:
        return None
    _, last = issues[max(issues)]
    return last.issue if (last.plan, last.draft) == (scenario.plan, scenario.draft) else None


def next_issue(project: Project, week: Week) -> int:
    return max(issues_of(project, week), default=0) + 1


def issued(project: Project, week: Week, now: datetime) -> Project:
    """The project with the current plan kept as the week's next issue, unless the last issue is that very plan."""
    scenario = project.scenario
    if scenario.plan is None or scenario.out_of_date:
        raise InputError(tr("Only a plan that is up to date can be issued. Solve first."))
    if standing_issue(project, week):
        return project
    number = next_issue(project, week)
    name = tr("Week of {date}, issue {number}").format(date=date(week.key), number=number)
    kept = KeptPlan(name, scenario.draft, scenario.plan, now.replace(microsecond=0), week.key, number)
    return project.with_scenario(replace(scenario, kept=(*scenario.kept, kept)))
