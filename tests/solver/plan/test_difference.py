from dataclasses import replace
from datetime import timedelta

from solver import Plant, evaluate
from solver.plan.difference import ChangeKind, RunChange, changed_runs, describe
from tests.two_weeks import TwoWeeks

CASE = TwoWeeks(molding=False)
A, B, C, NEXT_A = CASE.plan.runs


def priced(*runs, case=CASE):
    return evaluate(Plant(case.draft), replace(case.plan, runs=runs))


BEFORE = priced(A, B, C, NEXT_A)


def test_the_sentence_names_the_figure_the_changeovers_and_what_is_late():
    # One more changeover costs 50, and 100 of B late for a period 200.
    after = priced(A, CASE.run("Fast", "B", 34, 44), C, NEXT_A, CASE.run("Fast", "B", 202, 212))
    assert describe(BEFORE, after) == "Cost +250: one more changeover; B is late in P1"
    assert describe(after, BEFORE) == "Cost −250: one changeover fewer; B is on time in P1"


def test_no_difference_is_said_to_be_none():
    assert describe(BEFORE, BEFORE) == "Cost unchanged"
    assert changed_runs(BEFORE, BEFORE) == []


def test_many_late_products_are_counted_and_not_listed():
    assert describe(BEFORE, priced()) == "Cost +2,800: 4 fewer changeovers; 3 products are later"


def test_a_broken_rule_is_mentioned():
    assert describe(BEFORE, priced(A, CASE.run("Fast", "B", 33, 53), C, NEXT_A)) == "Cost unchanged: one rule is broken"


def test_each_run_is_told_as_added_removed_moved_or_resized():
    after = priced(CASE.run("Fast", "A", 2, 42), NEXT_A, CASE.run("Slow", "B", 2, 42), CASE.run("Slow", "B", 170, 180))
    assert changed_runs(BEFORE, after) == [
        RunChange(ChangeKind.REMOVED, 2, None),
        RunChange(ChangeKind.RESIZED, 0, 0),
        RunChange(ChangeKind.MOVED, 1, 2),
        RunChange(ChangeKind.ADDED, None, 3),
    ]


def test_a_plan_counted_from_another_origin_has_not_changed():
    later = replace(BEFORE, plan=BEFORE.plan.counted_from(BEFORE.plant.origin + timedelta(days=7)))
    assert changed_runs(BEFORE, later) == []
