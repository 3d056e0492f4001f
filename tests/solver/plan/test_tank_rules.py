"""Tanks on the clock, worked by hand. A line draws 10 litres an hour; a batch mixes in 2 hours and keeps for 10."""

from dataclasses import replace
from datetime import timedelta

import pytest
from pytest import approx

from solver import InputError, Plan
from solver.plan.faults import Rule
from solver.plan.renaming import plan_without
from solver.plan.rows import Batch, Feed, Transfer
from solver.plan.tanks import batch_times
from tests.builders import MONDAY, at, broken, clock_plant, judged, rate


def works(tank=None, **tables):
    syrups = ("Cola", "Lime")
    return clock_plant(
        syrups=[{"syrup": name, "min_batch": 20, "mix_hours": 2, "keeps_hours": 10} for name in syrups],
        products=[{"product": name, "syrup": name, "syrup_per_unit": 1} for name in syrups],
        lines=[{"line": line, "site": "Plant"} for line in ("One", "Two")],
        rates=[rate(name, line=line) for name in syrups for line in ("One", "Two")],
        tanks=[
            {"tank": "T1", "site": "Plant", "capacity": 100, "clean_hours": 3, **(tank or {})},
            {"tank": "T2", "site": "Plant", "capacity": 100},
        ],
        **tables,
    )


def batch(start, *runs, tank="T1", **changes):
    """One that holds just what these runs draw. With no start, it is what the tank starts with."""
    feeds, litres = tuple(Feed(*run[:3]) for run in runs), sum(10 * (run[2] - run[1]) for run in runs)
    period = "P2" if start and start >= 24 else "P1"
    return replace(Batch(tank, period, runs[0][3], litres, start, feeds, start is None), **changes)


COLA = ("One", 5, 10, "Cola")


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({}, []),
        ({"start": 0}, []),
        ({"start": 3.1}, [Rule.NOT_READY]),
        ({"start": -1}, [Rule.BATCH_TIME, Rule.TANK_TAKEN]),
        ({"start": None}, [Rule.BATCH_TIME]),
        ({"period": "P2"}, [Rule.BATCH_TIME]),
        ({"litres": 50.2}, [Rule.SYRUP_BALANCE]),
        ({"feeds": ()}, [Rule.BATCH_TIME, Rule.SYRUP_BALANCE]),
        ({"feeds": (Feed("One", 5, 15),)}, []),
        ({"feeds": (Feed("One", 5, 15.1),)}, [Rule.KEPT_TOO_LONG]),
        ({"feeds": (Feed("One", 5, 10), Feed("Two", 6, 6))}, [Rule.FEED]),
        ({"feeds": (Feed("One", 5, 10), Feed("Three", 6, 7))}, [Rule.UNKNOWN_NAME]),
    ],
)
def test_a_batch_is_mixed_and_then_drawn_while_it_keeps(changes, rules):
    assert broken(works(), COLA, batches=[replace(batch(3, COLA), **changes)]) == rules


@pytest.mark.parametrize(("end", "rules"), [(6, [Rule.BATCH_SIZE]), (7, []), (10, []), (11, [Rule.BATCH_SIZE])])
def test_two_lines_share_a_batch_within_its_size(end, rules):
    runs = [("One", 5, end, "Cola"), ("Two", 5, end, "Cola")][: 1 + (end > 6)]
    assert broken(works(), *runs, batches=[batch(3, *runs)]) == rules


def test_a_batch_lasts_across_a_periods_edge_and_a_break_and_counts_where_it_starts():
    run, later = ("One", 22, 28, "Cola"), ("One", 30, 33, "Cola")
    plant = works({"max_batches": 1}, downtime=[{"start": at(23), "end": at(25)}])
    found = judged(plant, run, later, batches=[batch(20, run, litres=40), batch(28, later)])
    assert found.valid
    assert [(used.start, used.end, used.runs) for used in batch_times(found)] == [(20, 28, {0: 40}), (28, 33, {1: 30})]
    assert broken(plant, COLA, run, batches=[batch(3, COLA), batch(20, run, litres=40)]) == [Rule.BATCH_COUNT]


def test_every_litre_comes_from_exactly_one_batch():
    first = batch(0, ("One", 5, 7, "Cola"))
    assert broken(works(), COLA, batches=[first, batch(0, ("One", 7, 10, "Cola"), tank="T2")]) == []
    assert broken(works(), COLA, batches=[first, batch(0, ("One", 6, 10, "Cola"), tank="T2")]) == [Rule.FEED]
    (fault,) = judged(works(), COLA, batches=[first]).faults
    assert (fault.rule, fault.runs, fault.amount) == (Rule.SYRUP_BALANCE, (0,), approx(30))
    assert "07:00" in fault.text


@pytest.mark.parametrize(("syrup", "free"), [("Cola", 10), ("Lime", 13)])
def test_a_tank_is_emptied_and_for_another_syrup_cleaned(syrup, free):
    later = ("Two", 16, 19, syrup)
    assert broken(works(), COLA, later, batches=[batch(free, later), batch(3, COLA)]) == []
    assert broken(works(), COLA, later, batches=[batch(free - 0.1, later), batch(3, COLA)]) == [Rule.TANK_TAKEN]


@pytest.mark.parametrize(
    ("tank", "free"),
    [
        ({"ready": at(2)}, 2),
        ({"starts_with": "Lime"}, 3),
        ({"starts_with": "Lime", "ready": at(1)}, 4),
        ({"starts_with": "Lime", "ready": at(9), "litres": 30}, 3),
    ],
)
def test_the_first_batch_waits_for_the_tank_and_what_is_not_listed_is_poured_away(tank, free):
    run = ("One", 7, 10, "Cola")
    assert broken(works(tank), run, batches=[batch(free, run)]) == []
    assert broken(works(tank), run, batches=[batch(free - 0.1, run)]) == [Rule.TANK_TAKEN]


@pytest.mark.parametrize(
    ("tank", "rules"),
    [
        ({}, []),
        ({"litres": 9}, [Rule.BATCH_SIZE]),
        ({"starts_with": "Lime"}, [Rule.BATCH_SIZE]),
        ({"ready": at(1)}, [Rule.NOT_READY]),
        ({"ready": at(-9)}, []),
        ({"ready": at(-10)}, [Rule.KEPT_TOO_LONG]),
    ],
)
def test_what_a_tank_starts_with_needs_no_mixing_and_counts_toward_no_limit(tank, rules):
    run, plant = ("One", 0, 1, "Cola"), works({"starts_with": "Cola", "litres": 30, "max_batches": 0} | tank)
    assert broken(plant, run, batches=[batch(None, run)]) == rules


def test_what_a_tank_starts_with_is_there_only_once():
    one, two = ("One", 0, 2, "Cola"), ("One", 2, 4, "Cola")
    plant = works({"starts_with": "Cola", "litres": 30})
    assert broken(plant, one, two, batches=[batch(None, one), batch(None, two)]) == [Rule.TANK_TAKEN]


def test_a_piped_tank_feeds_only_its_lines():
    plant = works(tank_lines=[{"tank": "T1", "line": "Two"}])
    assert broken(plant, COLA, batches=[batch(3, COLA)]) == [Rule.FEED]
    assert broken(plant, COLA, batches=[batch(3, COLA, tank="T2")]) == []


TIMED = Plan(
    batches=(batch(None, COLA), batch(12, ("One", 15, 16, "Lime"), ("Two", 15, 17, "Lime"))),
    transfers=(Transfer("Cola", "Plant", "Shop", "P1", 5, 11),),
    origin=MONDAY,
)


def test_times_survive_the_file_and_only_they_need_its_second_version():
    assert (Plan.from_dict(TIMED.to_dict()), TIMED.to_dict()["version"]) == (TIMED, 2)
    assert replace(TIMED, batches=()).to_dict()["version"] == 2
    assert Plan(batches=(Batch("T1", "P1", "Cola", 50),)).to_dict()["version"] == 1
    with pytest.raises(InputError, match="batches, row 1, column end"):
        Plan.from_dict({"batches": [TIMED.to_dict()["batches"][0] | {"feeds": [{"line": "One", "start": 1}]}]})


def test_a_first_version_file_keeps_keys_of_its_own_that_the_second_gave_a_meaning():
    row = {"tank": "T1", "period": "P1", "syrup": "Cola", "litres": 50, "start": "early", "feeds": ["One"]}
    written = Plan.from_dict({"version": 1, "batches": [row]}).to_dict()
    assert (written["version"], written["batches"]) == (1, [row])


@pytest.mark.parametrize("value", [3, "early", True, [{"line": "One", "start": 1, "end": 2}]])
def test_such_keys_are_never_times_and_step_aside_when_the_plan_gets_times(value):
    row = {"tank": "T1", "period": "P1", "syrup": "Cola", "litres": 50}
    row |= dict.fromkeys(("start", "feeds", "opening"), value)
    sent = {"product": "A", "from": "North", "to": "South", "period": "P1", "quantity": 5, "hour": value}
    plan = Plan.from_dict({"version": 1, "batches": [row], "transfers": [sent]})
    batch, transfer = plan.batches[0], plan.transfers[0]
    assert (batch.start, batch.feeds, batch.opening, transfer.hour) == (None, (), False, None)
    assert [plan.to_dict()[key] for key in ("version", "batches", "transfers")] == [1, [row], [sent]]

    again = Plan.from_dict(replace(plan, batches=(replace(batch, start=7.0),)).to_dict())
    assert (again.batches[0].start, again.batches[0].feeds, again.transfers[0].hour) == (7, (), None)
    assert again.batches[0].more == {"start_v1": value, "feeds_v1": value, "opening_v1": value}
    assert again.transfers[0].more == {"hour_v1": value}


def test_times_keep_their_moments_when_the_origin_moves():
    moved = TIMED.counted_from(MONDAY + timedelta(hours=4))
    assert [(each.start, each.feeds[0].start, each.feeds[0].end) for each in moved.batches] == [
        (None, 1, 6),
        (8, 11, 12),
    ]
    assert moved.transfers[0].hour == 7


def test_a_deleted_line_takes_its_feeds_and_the_batches_that_fed_nothing_else():
    assert [each.feeds for each in plan_without(TIMED, {"lines": {"One"}}).batches] == [(Feed("Two", 15, 17),)]
