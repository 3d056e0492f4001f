"""The rules of time and of product lines. Periods last 24 h, and the line makes 10 units an hour."""

import pytest

from solver.plan.faults import Rule
from tests.builders import at, broken, judged, plant_of, rate

DAYS = {"days": ["Mon", "Tue"], "start": "06:00", "end": "14:00"}


def filler(line=(), a=(), b=(), **tables):
    """Set up for A. A change to A takes 1 h and costs 30; to B, 2 h and 50."""
    return plant_of(
        products=[{"product": name} for name in "ABC"],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A", **dict(line)}],
        rates=[
            rate("A", setup_hours=1, setup_cost=30) | dict(a),
            rate("B", setup_hours=2, setup_cost=50) | dict(b),
        ],
        **tables,
    )


def run(start, end, product="A"):
    return "Line", start, end, product


def made(evaluation, product="A"):
    return [level.made for level in evaluation.stock[product, "Plant"]]


def per_period(most_hours=None, most_changeovers=None, period="P1"):
    return [{"line": "Line", "period": period, "hours": most_hours, "max_changeovers": most_changeovers}]


CASES = {
    "a run ends inside the horizon": (filler(), [run(40, 48)], [run(40, 49)], Rule.HORIZON),
    "a run ends after it starts": (filler(), [run(5, 5)], [run(5, 4)], Rule.HORIZON),
    "runs do not overlap": (filler(), [run(0, 5), run(5, 6)], [run(0, 5), run(4, 6)], Rule.OVERLAP),
    "runs are in time order": (filler(), [run(0, 1), run(5, 6)], [run(5, 6), run(0, 1)], Rule.OVERLAP),
    "a changeover begins inside the horizon": (filler(), [run(2, 5, "B")], [run(1.9, 5, "B")], Rule.OVERLAP),
    "a changeover follows the run before": (
        filler(),
        [run(0, 5), run(7, 8, "B")],
        [run(0, 5), run(6.9, 8, "B")],
        Rule.OVERLAP,
    ),
    "a changeover takes working time": (
        filler(shifts=[DAYS]),
        [run(6, 13), run(31, 32, "B")],
        [run(6, 13), run(30.5, 32, "B")],
        Rule.OVERLAP,
    ),
    "ramp-up loses 4 h less the 1.5 h that its 15 units are worth": (
        filler(b={"ramp_hours": 4, "ramp_units": 15}),
        [run(4.5, 5, "B")],
        [run(4.4, 5, "B")],
        Rule.OVERLAP,
    ),
    "a quick ramp-up gains nothing": (
        filler(b={"ramp_hours": 1, "ramp_units": 50}),
        [run(2, 5, "B")],
        [run(1.9, 5, "B")],
        Rule.OVERLAP,
    ),
    "rounding is forgiven": (filler(), [run(2 - 5e-6, 5, "B")], [run(2 - 5e-5, 5, "B")], Rule.OVERLAP),
    "a line makes only what it has a rate for": (filler(), [run(2, 3, "B")], [run(2, 3, "C")], Rule.CANNOT_MAKE),
    "a run is on a known line": (filler(), [run(0, 1)], [("Ghost", 0, 1, "A")], Rule.UNKNOWN_NAME),
    "runs and changeovers share a period's hours": (
        filler(line_limits=per_period(most_hours=6)),
        [run(2, 6, "B"), run(24, 48, "B")],
        [run(2, 6.1, "B")],
        Rule.LINE_HOURS,
    ),
    "a changeover counts where it begins": (
        filler(line={"max_changeovers": 1}),
        [run(2, 3, "B"), run(25, 26)],
        [run(2, 3, "B"), run(24.5, 26)],
        Rule.MAX_CHANGEOVERS,
    ),
    "a changeover of no time on an edge counts in the later period": (
        filler(b={"setup_hours": 0}, line_limits=per_period(most_changeovers=0)),
        [run(24, 25, "B")],
        [run(23.9, 25, "B")],
        Rule.MAX_CHANGEOVERS,
    ),
    "the horizon's end belongs to the last period": (
        filler(b={"setup_hours": 0}, line_limits=per_period(most_changeovers=0, period="P2")),
        [run(23, 23, "B")],
        [run(48, 48, "B")],
        Rule.MAX_CHANGEOVERS,
    ),
    "a period's own limit on changeovers wins over the line's": (
        filler(line={"max_changeovers": 0}, line_limits=per_period(most_changeovers=1)),
        [run(2, 3, "B")],
        [run(26, 27, "B")],
        Rule.MAX_CHANGEOVERS,
    ),
    "a cleaned line runs within a period": (
        filler(line={"keeps_setup": False}),
        [run(0, 24)],
        [run(0, 25)],
        Rule.CLEANING,
    ),
    "a cleaned line sets up again within the new period": (
        filler(line={"keeps_setup": False}),
        [run(0, 5), run(25, 26)],
        [run(0, 5), run(24, 26)],
        Rule.OVERLAP,
    ),
    "a campaign's runs reach the minimum lot together, over periods": (
        filler(b={"min_lot": 50}),
        [run(2, 4, "B"), run(30, 33, "B")],
        [run(2, 4, "B"), run(30, 32.9, "B")],
        Rule.MIN_LOT,
    ),
    "what the line starts with has no minimum, until it comes back": (
        filler(a={"min_lot": 50}),
        [run(0, 1), run(3, 4, "B")],
        [run(2, 4, "B"), run(5, 6)],
        Rule.MIN_LOT,
    ),
    "a changeover alone is a campaign too": (filler(b={"min_lot": 1}), [], [run(2, 2, "B")], Rule.MIN_LOT),
    "each run makes whole lots, though a lot may span periods": (
        filler(a={"lot_multiple": 20}),
        [run(23, 25)],
        [run(0, 2), run(3, 4)],
        Rule.LOT_MULTIPLE,
    ),
    "the crew's hours leave out ramp-up": (
        filler(b={"ramp_hours": 5}, limits=[{"site": "Plant", "crew_hours": 2}]),
        [run(7, 8, "B")],
        [run(7, 8, "B"), run(9, 10)],
        Rule.CREW_HOURS,
    ),
    "the crew's hours are split where a changeover spans periods": (
        filler(limits=[{"site": "Plant", "crew_hours": 1}]),
        [run(25, 26, "B")],
        [run(25.5, 26, "B")],
        Rule.CREW_HOURS,
    ),
    "a period's own crew limit wins": (
        filler(limits=[{"site": "Plant", "crew_hours": 0}, {"site": "Plant", "period": "P2", "crew_hours": 2}]),
        [run(26, 27, "B")],
        [run(2, 3, "B")],
        Rule.CREW_HOURS,
    ),
}


@pytest.mark.parametrize(("plant", "keeps", "breaks", "rule"), CASES.values(), ids=CASES)
def test_rule(plant, keeps, breaks, rule):
    assert broken(plant, *keeps) == []
    assert broken(plant, *breaks) == [rule]


@pytest.mark.parametrize(
    ("tables", "units"),
    [
        ({}, [240, 240]),
        ({"shifts": [DAYS]}, [80, 80]),
        ({"shifts": [DAYS, {**DAYS, "line": "Line", "start": "12:00", "end": "16:00"}]}, [100, 100]),
        ({"shifts": [{"days": ["Sun", "Mon"], "start": "22:00", "end": "03:00"}]}, [50, 30]),
        ({"shifts": [{"days": ["Mon"], "start": "06:00", "end": "06:00"}]}, [180, 60]),
        ({"shifts": [DAYS], "overtime": [{"start": at(12), "end": at(17)}]}, [110, 80]),
        ({"overtime": [{"start": at(12), "end": at(17)}]}, [240, 240]),
        ({"downtime": [{"line": "Line", "start": at(20), "end": at(30)}]}, [200, 180]),
        ({"overtime": [{"start": at(0), "end": at(6)}], "downtime": [{"start": at(0), "end": at(7)}]}, [170, 240]),
    ],
)
def test_a_run_produces_in_working_time_and_counts_where_it_is_made(tables, units):
    assert made(judged(filler(**tables), run(0, 48))) == units


def test_idle_time_keeps_the_setup():
    evaluation = judged(filler(), run(2, 3, "B"), run(40, 41, "B"))
    assert (evaluation.changeovers, evaluation.costs["changeover"]) == (1, 50)


def test_a_clean_line_needs_a_changeover_and_a_run_of_no_length_is_one_alone():
    evaluation = judged(filler(line={"starts_with": None}), run(1, 1))
    assert (evaluation.valid, evaluation.cost, evaluation.output) == (True, 30, 0)


def test_a_changeover_begins_as_late_as_it_can():
    (timed,) = judged(filler(shifts=[DAYS]), run(31, 32, "B")).runs["Line"]
    assert timed.changeover_start == pytest.approx(13)
    (timed,) = judged(filler(shifts=[DAYS]), run(32, 33, "B")).runs["Line"]
    assert timed.changeover_start == pytest.approx(30, abs=1e-4)


@pytest.mark.parametrize(
    ("rows", "hours", "cost"),
    [
        ([], 2, 50),
        ([{"from": "A", "hours": 3, "cost": 70}], 3, 70),
        ([{"from": "A", "hours": 3, "cost": 70}, {"line": "Line", "from": "A", "hours": 4}], 4, 50),
        ([{"from": "A", "cost": 0}], 2, 0),
        ([{"hours": 9, "cost": 9}], 2, 50),
    ],
)
def test_a_changeover_comes_from_the_lines_row_then_the_common_row_then_the_rate(rows, hours, cost):
    evaluation = judged(filler(changeovers=[{"to": "B", **row} for row in rows]), run(10, 11, "B"))
    assert (evaluation.changeover_hours, evaluation.cost) == (hours, cost)


def test_a_fault_says_where_when_and_by_how_much():
    (fault,) = judged(filler(b={"min_lot": 50}), run(26, 28, "B")).faults
    assert (fault.runs, fault.name, fault.period, fault.amount) == ((0,), "Line", 1, 30)
    assert all(words in fault.text for words in ("Line", "B", "Tue 05 Jan 02:00", "20 units", "minimum lot of 50"))
