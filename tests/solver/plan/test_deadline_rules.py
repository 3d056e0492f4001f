"""Lateness on the clock, worked by hand. The line makes 10 an hour, and a late unit pays 1 an hour."""

import pytest
from pytest import approx

from solver.plan.cover import Source, Status, cover
from solver.plan.difference import describe
from solver.plan.faults import Rule
from solver.plan.rows import ExtraSale, Transfer
from solver.plan.wishes import unmet_wishes
from tests.builders import broken, clock_plant, judged, order, rate


def works(*demand, late_cost=48, periods=(48, 48), settings=None, **tables):
    return clock_plant(
        periods,
        settings,
        products=[{"product": "A", "late_cost": late_cost}],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        rates=[rate("A")],
        demand=list(demand),
        **tables,
    )


def two_sites(*demand, lead=0, **more):
    routes = [{"from": "Plant", "to": "Shop", "lead_periods": lead}]
    return works(*demand, sites=[{"site": "Plant"}, {"site": "Shop"}], routes=routes, **more)


def run(start, end):
    return "Line", start, end, "A"


def test_a_late_unit_pays_from_its_deadline_until_the_next_count():
    found = judged(works(order("A", 10, 100)), run(4, 14))
    assert found.costs["late"] == approx(40 * 14)
    assert (found.late_units, found.service_level, found.valid) == (approx(40), approx(0.6), True)
    assert found.stock["A", "Plant"][0].late == 0
    assert unmet_wishes(found) == []


def test_a_date_alone_gives_the_whole_day():
    plant = works(order("A", 24, 100))
    assert judged(plant, run(38, 48)).costs["late"] == 0
    assert judged(plant, run(39, 49)).costs["late"] == approx(10 * 24)


def test_a_whole_day_belongs_to_the_period_of_its_last_moment_and_may_lie_past_the_horizon():
    plant = works(order("A", 24, 10), order("A", 48, 20), order("A", 54, 30), periods=(30, 30))
    assert plant.demand == {("A", "Plant"): [0, 40]}
    assert [covered.status for covered in cover(judged(plant)).orders] == [Status.SHORT, Status.BEYOND, Status.SHORT]


def test_what_is_never_made_pays_for_the_last_period_once_more():
    assert judged(works(order("A", 90, 1))).costs["late"] == approx(6 + 48)
    by_week = works(order("A", 90, 1), late_cost=168, periods=(72, 24), settings={"costs_per_days": 7})
    assert judged(by_week).costs["late"] == approx(6 + 24)
    # With no such setting, an hour of a short period is dearer than one of a long period.
    assert judged(works(order("A", 36, 1), periods=(72, 24))).costs["late"] == approx(24 + 48 + 48)


def test_late_units_belong_to_the_latest_order_and_then_to_the_lightest():
    plant = works(order("A", 5, 20, weight=9), order("A", 10, 30, weight=0.5), order("A", 10, 30, weight=2))
    found = judged(plant, run(0, 4), run(20, 24))
    assert found.costs["late"] == approx((30 * 0.5 + 10 * 2) * 14)
    assert [covered.late_units for covered in cover(found).orders] == approx([0, 30, 10])
    assert [covered.covered_at for covered in cover(found).orders] == approx([2, 24, 21])


def test_an_overdue_order_is_late_from_the_start_unless_it_may_never_be():
    assert judged(works(order("A", -5, 10)), run(0, 1)).costs["late"] == approx(10 * 24)
    strict = works(order("A", -5, 10), late_cost=None)
    assert broken(strict, run(23, 24)) == []
    assert broken(strict, run(23.5, 24.5)) == [Rule.NEVER_LATE]


def test_what_may_never_be_late_is_reported_once_a_period_at_its_worst():
    found = judged(works(order("A", 10, 100), order("A", 30, 50), late_cost=None), run(0, 6), run(50, 59))
    (fault,) = found.faults
    assert (fault.rule, fault.period, fault.amount) == (Rule.NEVER_LATE, 0, approx(90))
    assert "Tue 05 Jan 06:00" in fault.text


@pytest.mark.parametrize(("due", "arrives", "cost"), [(10, 10, 0), (10, 11, 14), (0, 23, 0), (0, 24, 24), (24, 48, 24)])
def test_a_receipt_comes_before_a_count_at_its_moment_but_after_a_midnight(due, arrives, cost):
    assert judged(works(order("A", due, 1), receipts=[order("A", arrives, 1)])).costs["late"] == approx(cost)


@pytest.mark.parametrize(("hour", "cost"), [(12, 0), (24, 10 * 6), (None, 10 * 6)])
def test_a_transfer_arrives_as_far_through_its_period_as_it_left(hour, cost):
    plant = two_sites(order("A", 54, 10, "Shop"), lead=1, periods=(48, 12), late_cost=12)
    sent = Transfer("A", "Plant", "Shop", "P1", 10, hour and hour + 12)
    assert judged(plant, run(0, 1), transfers=[sent]).costs["late"] == approx(cost)


def test_goods_cannot_leave_before_they_are_made_or_outside_their_period():
    def sent(hour):
        return broken(two_sites(), run(5, 6), transfers=[Transfer("A", "Plant", "Shop", "P1", 10, hour)])

    assert (sent(5.5), sent(6), sent(48), sent(49)) == ([Rule.NOT_IN_STOCK], [], [], [Rule.TRANSFER_HOUR])


def test_what_an_order_has_taken_cannot_be_sent_or_sold():
    plant = two_sites(order("A", 2, 10, max_quantity=20))
    transfer = Transfer("A", "Plant", "Shop", "P1", 10, 3)
    assert broken(plant, run(0, 1), run(4, 5), transfers=[transfer]) == [Rule.NOT_IN_STOCK]
    assert broken(plant, run(2, 3), run(4, 5), transfers=[transfer]) == []
    assert broken(plant, run(0, 1), extra_sales=[ExtraSale("A", "Plant", "P1", 10)]) == [Rule.NOT_IN_STOCK]


def test_an_order_at_another_site_is_traced_to_its_run():
    plant = two_sites(order("A", 2, 10), order("A", 7, 10, "Shop"))
    found = judged(plant, run(0, 1), run(4, 5), transfers=[Transfer("A", "Plant", "Shop", "P1", 10, 9)])
    here, there = cover(found).orders
    assert (here.status, here.runs) == (Status.ON_TIME, (0,))
    assert (there.status, there.hours_late) == (Status.LATE, approx(2))
    assert [supply.source for supply in there.supplies] == [Source(1, transfers=(0,))]


def test_an_edit_that_misses_a_deadline_inside_its_period_is_described():
    plant = works(order("A", 10, 100))
    on_time, late, later = (judged(plant, run(start, start + 10)) for start in (0, 10, 24))
    assert describe(on_time, late) == "Cost +1,400: A is late in P1"
    assert describe(late, later) == "Cost +2,400: lateness +2,400"
