"""Crews on the clock, worked by hand. A changeover takes the crew two hours."""

import pytest
from pytest import approx

from solver import Plan, evaluate
from solver.plan.edits import moving
from solver.plan.faults import Rule
from solver.plan.wishes import unmet_wishes
from tests.builders import at, broken, clock_plant, judged, plant_of, rate

MORNINGS = [{"site": "Plant", "days": ["Mon", "Tue"], "start": "08:00", "end": "12:00"}]


def works(crews=None, ramp=0, make=clock_plant, **tables):
    return make(
        sites=[{"site": "Plant", "crews": crews}],
        products=[{"product": "A"}],
        lines=[{"line": line, "site": "Plant"} for line in ("One", "Two")],
        rates=[rate("A", line=line, setup_hours=2, ramp_hours=ramp) for line in ("One", "Two")],
        **tables,
    )


def test_one_crew_does_one_changeover_at_a_time():
    runs = ("One", 2, 5, "A"), ("Two", 3, 5, "A")
    found = judged(works(crews=1), *runs)
    assert [(fault.rule, fault.runs, fault.site) for fault in found.faults] == [(Rule.CREWS, (0, 1), "Plant")]
    assert unmet_wishes(found) == []
    assert broken(works(crews=2), *runs) == broken(works(crews=1, make=plant_of), *runs) == []


def test_the_crew_is_free_during_ramp_up():
    assert broken(works(crews=1, ramp=3), ("One", 5, 9, "A"), ("Two", 7, 9, "A")) == []


def test_the_crew_is_free_while_a_changeover_pauses_for_its_line():
    plant = works(crews=1, downtime=[{"line": "One", "start": at(1), "end": at(3)}])
    assert broken(plant, ("One", 4, 9, "A"), ("Two", 3, 9, "A")) == []


def test_a_changeover_takes_the_crews_last_hours_and_only_those_count():
    found = judged(works(ramp=1, crew_shifts=MORNINGS), ("One", 34, 36, "A"))
    (timed,) = found.runs["One"]
    assert (timed.changeover_start, timed.ramp_start) == approx((11, 33))
    assert found.crew_hours["Plant"] == approx([1, 1])
    assert [(load.changeovers, load.hours) for load in found.load["One"]] == [(1, approx(1)), (0, approx(4))]


@pytest.mark.parametrize(("start", "missing"), [(7, [2]), (9.5, [0.5]), (10, []), (20, [])])
def test_a_run_cannot_start_before_the_crew_has_been(start, missing):
    faults = judged(works(crew_shifts=MORNINGS), ("One", start, 22, "A")).faults
    assert [fault.amount for fault in faults] == approx(missing)
    assert all(fault.rule is Rule.OVERLAP and "setup crew" in fault.text for fault in faults)


def test_a_line_does_nothing_else_between_the_crews_visit_and_its_run():
    plant = clock_plant(
        products=[{"product": "A"}, {"product": "B"}],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        rates=[rate("A"), rate("B", setup_hours=2)],
        crew_shifts=MORNINGS,
    )
    assert broken(plant, ("Line", 0, 10, "A"), ("Line", 20, 22, "B")) == []
    assert broken(plant, ("Line", 0, 11, "A"), ("Line", 20, 22, "B")) == [Rule.OVERLAP]


def test_the_crew_comes_in_for_a_lines_overtime_and_its_shifts_count_only_on_the_clock():
    plant = works(crew_shifts=MORNINGS, overtime=[{"line": "One", "start": at(0), "end": at(2)}])
    assert broken(plant, ("One", 2, 3, "A")) == []
    assert broken(plant, ("Two", 2, 3, "A")) == [Rule.OVERLAP]
    assert broken(works(make=plant_of, crew_shifts=MORNINGS), ("Two", 2, 3, "A")) == []


def test_a_run_that_is_added_waits_for_the_crew():
    plant = works(ramp=1, crew_shifts=MORNINGS)
    plan = moving.add(plant, Plan(), "One", "A", 3, 20).plan
    assert [(run.start, run.end) for run in plan.runs] == [(11, 13)]
    assert evaluate(plant, plan).valid
