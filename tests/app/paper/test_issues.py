from dataclasses import replace

import pytest

from db.issues import issued
from solver import InputError, Plant, Run
from solver.analysis.weeks import week_numbered
from tests.app.paper.packs import COLA, LIME, NOW, printed, project_of, replanned, text_of
from tests.builders import MONDAY


def issue(project, week=1):
    return issued(project, week_numbered(Plant(project.scenario.draft), week), NOW)


def test_issues_are_numbered_for_each_week_and_the_same_plan_is_not_issued_twice():
    project = issue(issue(replanned(issue(issue(project_of())), COLA)), week=2)
    assert [(kept.week_start.day, kept.issue, len(kept.plan.runs)) for kept in project.scenario.kept] == [
        (4, 1, 2),
        (4, 2, 1),
        (11, 1, 1),
    ]


def test_numbers_run_on_through_other_scenarios():
    project = issue(project_of())
    rush = replace(replanned(project, COLA).scenario, name="Rush", kept=())
    assert issue(replace(project.with_scenario(rush), current="Rush")).scenario.kept[0].issue == 2


def test_a_plan_that_is_out_of_date_is_not_issued():
    project = project_of()
    with pytest.raises(InputError, match="Solve first"):
        issue(project.with_scenario(replace(project.scenario, out_of_date=True)))


def test_the_next_issue_opens_with_what_has_changed(tmp_path):
    first = issue(project_of())
    assert printed(first, tmp_path)[0].texts[3:5] == ["Issue 1", "Overview of the week"]
    edited = replanned(first, replace(COLA, start=7, note="Old labels"), LIME)
    assert printed(edited, tmp_path)[0].texts[3:5] == ["Not issued", "Changes since issue 1"]
    opening = printed(issue(edited), tmp_path)[0]
    assert opening.texts[3:5] == ["Issue 2", "Changes since issue 1"]
    assert (
        "Filler Starts later Makes less Other note Cola Mon 04 Jan 06:00 to Tue 05 Jan 00:00 Quantity: 900 New labels "
        "Mon 04 Jan 07:00 to Tue 05 Jan 00:00 Quantity: 800 Old labels No change on: Spare."
    ) in opening.text


@pytest.mark.parametrize(
    ("runs", "words"),
    [
        ((COLA,), ["Filler Taken out Lime"]),
        ((COLA, LIME, Run("Spare", 30, 32, "Lime")), ["Spare New run Lime –", "No change on: Filler."]),
        ((COLA, replace(LIME, line="Spare")), ["Filler Moved to Spare Lime", "Spare Moved from Filler Lime"]),
        ((COLA, replace(LIME, end=173)), ["No change on: Filler, Spare."]),
    ],
)
def test_kinds_of_change(runs, words, tmp_path):
    text = text_of(replanned(issue(project_of()), *runs), tmp_path, "changes")
    assert all(each in text for each in words), text


def test_an_old_issue_prints_as_it_was_and_says_that_it_is_replaced(tmp_path):
    project = issue(replanned(issue(project_of()), COLA))
    text = text_of(project, tmp_path, "lines", reprint=1)
    assert "Issue 1 THIS PLAN IS OUT OF DATE: issue 2 replaces it." in text
    assert "Lime 200" in text
    with pytest.raises(InputError, match="Week 1 has no issue 3"):
        text_of(project, tmp_path, reprint=3)


def test_a_week_keeps_its_issues_when_the_horizon_moves_on(tmp_path):
    project = project_of()
    project = project.with_scenario(replace(project.scenario, plan=replace(project.scenario.plan, origin=MONDAY)))
    scenario = issue(project, week=2).scenario
    draft = scenario.draft.with_rows("periods", scenario.draft.rows("periods")[1:])
    rest = replace(scenario.plan, runs=(replace(LIME, start=168),))
    draft = draft.with_rows("lines", [row | {"starts_with": "Lime"} for row in draft.rows("lines")])
    text = text_of(project.with_scenario(replace(scenario, draft=draft, plan=rest)), tmp_path, "changes", week=1)
    assert "Changes since issue 1" in text
    assert "No change on: Filler, Spare." in text
