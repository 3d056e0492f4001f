from dataclasses import replace
from functools import partial

import pytest

from solver import InputError, Plan, Run, evaluate, solve
from solver.analysis.changes.change import Range
from solver.analysis.changes.equipment import Dies
from solver.analysis.changes.market import DemandChange, Order
from solver.analysis.changes.working_time import MoreHours
from solver.analysis.compare.comparison import Comparison, Side
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.promise import Refusal, earliest_delivery
from solver.analysis.whatif.remedies import rank_remedies
from solver.analysis.whatif.sweep import sweep, variants_over
from solver.plan.rows import Summary
from tests.builders import MONDAY, judged, order, plant_of, rate

search = partial(solve, workers=1, work_limit=60)


def plant(*demand, **tables):
    """One line that makes 80 a day, on three days."""
    usual = {
        "products": [{"product": name, "holding_cost": 1, "late_cost": 5} for name in "AB"],
        "lines": [{"line": "Line", "site": "Plant"}],
        "rates": [rate("A"), rate("B", setup_cost=30)],
        "shifts": [{"days": ["Mon", "Tue", "Wed"], "start": "08:00", "end": "16:00"}],
        "demand": list(demand),
    }
    return plant_of((24, 24, 24), **usual | tables)


def solved(plant):
    return search(plant).evaluation


def side(name, evaluation):
    return Side(name, evaluation.plant.draft, evaluation)


def promise(before, units, product="B", now=None):
    return earliest_delivery(before, Order(product=product, units=units, due=MONDAY), search, Progress(), now)


def test_a_comparison_has_the_inputs_figures_and_runs_that_differ():
    first = plant(order("A", 23, 40), order("B", 47, 20))
    before = judged(first, ("Line", 8, 12, "A"), ("Line", 32, 34, "B"))
    after = judged(
        DemandChange(percent=50, products=("B",)).applied(first), ("Line", 8, 12, "A"), ("Line", 56, 59, "B")
    )
    comparison = Comparison([side("Base", before), side("More", after)])
    assert [(each.table, each.column, each.values) for each in comparison.inputs] == [("Demand", "Quantity", (20, 30))]
    changes = {measure.key: measure.change(before, after) for measure in comparison.measures}
    assert (changes["cost"], changes["late_cost"], changes["late_units"]) == (150, 150, 30)
    assert changes["timed_changeovers"] == 0
    assert (comparison.marked_runs("Base"), comparison.marked_runs("More"), comparison.cautions) == ({1}, {1}, [])


def test_a_gain_that_needed_no_change_is_called_luck():
    first = plant(order("A", 47, 40))
    early, in_time = ("Line", 8, 12, "A"), ("Line", 32, 36, "A")
    longer = MoreHours(line="Line", more=1).applied(first)
    comparison = Comparison([side("Base", judged(first, early)), side("Longer", judged(longer, in_time))])
    (caution,) = comparison.cautions
    assert caution.endswith("the plan of “Longer” would work in “Base” too, and gain 40.")
    assert (comparison.windfall.plant, comparison.windfall.cost) == (first, 0)


@pytest.mark.parametrize(
    ("summary", "cautioned"),
    [(Summary(), True), (Summary(seconds=0.1), True), (Summary(seconds=10), False), (Summary(40, 40, 0.1), False)],
)
def test_a_gain_over_a_plan_that_was_edited_and_not_searched_comes_with_a_caution(summary, cautioned):
    def with_summary(evaluation, summary):
        return replace(evaluation, plan=replace(evaluation.plan, summary=summary))

    first = plant(order("A", 47, 40))
    edited = with_summary(judged(first, ("Line", 8, 12, "A")), summary)
    # It makes too little to do well in the first plant, so its gain cannot be told for luck.
    less = judged(DemandChange(percent=-50).applied(first), ("Line", 32, 34, "A"))
    sides = [side("Base", edited), side("Less", with_summary(less, Summary(seconds=3)))]
    for comparison in (Comparison(sides), Comparison(sides[::-1])):
        assert comparison.unsearched == ({"Base"} if cautioned else set())
        assert any("“Base” has not since it was last edited" in text for text in comparison.cautions) == cautioned


def test_a_plan_that_breaks_a_rule_comes_with_a_caution():
    first = plant(order("A", 23, 40))
    overlapping = judged(first, ("Line", 8, 12, "A"), ("Line", 10, 14, "A"))
    (caution,) = Comparison([side("Base", judged(first)), side("Mine", overlapping)]).cautions
    assert caution == f"“Mine” breaks rules, so its figures may flatter it. {overlapping.faults[0].text}"


def test_a_line_that_works_all_the_time_can_be_given_a_twin():
    (remedy,) = rank_remedies(solved(plant(order("A", 23, 300), shifts=[])), search, Progress()).remedies
    assert (remedy.change.title, remedy.saving) == ("Lines like Line × 2", 300)


def test_a_sweep_solves_each_value():
    # Of 110 due on the first day, 30 are a day late at 5 each. Each further hour makes 10 of them.
    before = solved(plant(order("A", 23, 110)))
    steps = variants_over(before.plant, MoreHours(line="Line", more=0), Range(0, 5, 2))
    points = sweep(before, steps, search, Progress())
    assert [(point.value, round(point.evaluation.cost)) for point in points] == [(0, 150), (2, 50), (4, 0), (5, 0)]


def test_a_sweep_that_is_stopped_gives_the_points_that_it_has():
    before, progress = solved(plant(order("A", 23, 110))), Progress(lambda share, _: share and progress.stop.set())
    steps = variants_over(before.plant, DemandChange(percent=0), Range(0, 40, 10))
    assert [point.value for point in sweep(before, steps, search, progress)] == [0]


@pytest.mark.parametrize(
    ("over", "message"), [((3, 1, 1), "lower value"), ((0, 99, 1), "at most"), ((1, 2, 0.5), "whole")]
)
def test_a_range_that_makes_no_sense_is_refused(over, message):
    with pytest.raises(InputError, match=message):
        variants_over(plant(), Dies(name="Die", count=1), Range(*over))


def test_remedies_are_ranked_by_what_they_really_save():
    # One die lets one line at a time make 80 a day, so 80 are a day late. A second saves all 400 of that, and
    # another hour on the line 10 units, or 50.
    short_of_dies = plant(
        order("A", 23, 160),
        products=[{"product": "A", "late_cost": 5, "tool": "Die"}],
        tools=[{"tool": "Die", "count": 1}],
        lines=[{"line": name, "site": "Plant"} for name in ("Line", "Other")],
        rates=[rate("A"), rate("A", line="Other")],
    )
    ranking = rank_remedies(solved(short_of_dies), search, Progress())
    assert [(remedy.change.word, remedy.saving) for remedy in ranking.remedies[:2]] == [("dies", 400), ("hours", 50)]
    assert not ranking.improved


def test_a_die_that_saves_nothing_is_shown_to_be_in_plenty():
    # A changeover costs more than all the lateness, so only the line that is set up works.
    names = ("Line", "Second", "Third")
    plenty = plant(
        order("A", 23, 90),
        products=[{"product": "A", "late_cost": 5, "tool": "Die"}],
        tools=[{"tool": "Die", "count": 2}],
        lines=[
            {"line": "Line", "site": "Plant", "starts_with": "A"},
            *({"line": n, "site": "Plant"} for n in names[1:]),
        ],
        rates=[rate("A", line=name, setup_cost=1000) for name in names],
    )
    ranking = rank_remedies(solved(plenty), search, Progress())
    (die,) = (remedy for remedy in ranking.remedies if remedy.change.word == "dies")
    assert (die.saving, die.effect) == (0, "no better plan was found: the best uses at most 1 of the 2 at once")


def test_what_a_better_plan_saves_is_not_put_down_to_a_remedy():
    poor = judged(plant(order("A", 47, 80)), ("Line", 8, 16, "A"))
    ranking = rank_remedies(poor, search, Progress())
    assert (ranking.improved, ranking.baseline.cost) == (True, 0)
    assert [(remedy.helps, remedy.saving) for remedy in ranking.remedies] == [(False, 0)]
    assert ranking.remarks[0].startswith("None of these was found to help")


def test_an_order_is_promised_for_the_first_period_with_room_and_priced():
    # The first day is full and the second has room for 20, so 50 more are there on the third: for one changeover.
    answer = promise(solved(plant(order("A", 23, 80), order("A", 47, 60))), 50)
    assert (answer.period_name, answer.extra_cost, answer.evaluation.late_units) == ("P3", 30, 0)


def test_a_promise_by_periods_names_the_hour_at_which_its_plan_has_the_order():
    assert promise(solved(plant(order("A", 47, 80))), 80).headline == "Yes, in P1: by Mon 04 Jan 16:00"


def test_a_comparison_nets_own_costs_and_names_the_orders_rescued_and_hurt():
    both = plant(order("A", 23, 80, order="SO-1"), order("B", 23, 40, order="SO-2"))
    before = judged(both, ("Line", 8, 12, "B"), ("Line", 32, 40, "A"))
    after = judged(both, ("Line", 8, 16, "A"), ("Line", 32, 36, "B"))
    comparison = Comparison([side("Base", before), replace(side("Other", after), own_cost=250)])
    assert comparison.verdicts[0].endswith("it loses 50. Becomes late: SO-2. Rescued: SO-1.")
    (net,) = (measure for measure in comparison.measures if measure.key == "net_cost")
    assert [net.value(plan) for plan in comparison.plans.values()] == [430, 480]


def test_a_promise_makes_nothing_later_even_where_that_would_be_cheap():
    products = [{"product": "A", "late_cost": 0.01}, {"product": "B", "late_cost": 100}]
    assert promise(solved(plant(order("A", 23, 80), products=products)), 10).period_name == "P2"


def test_a_promise_does_not_dig_deeper_into_a_minimum_that_is_missed():
    stock = [{"product": "A", "site": "Plant", "minimum": 100}]
    before = judged(plant(stock=stock), ("Line", 8, 16, "A"), ("Line", 32, 34, "A"))
    answer = promise(before, 40)
    assert (answer.period_name, [round(fault.amount) for fault in answer.evaluation.faults]) == ("P2", [20])


def test_a_promise_keeps_pins():
    pinned = Run("Line", 8, 16, "A", 80, pin="time")
    answer = promise(evaluate(plant(order("A", 71, 80)), Plan((pinned,))), 10)
    assert answer.period_name == "P2"
    assert replace(answer.evaluation.plan.runs[0], quantity=80) == pinned


def test_a_promise_uses_no_time_that_has_passed():
    # It is three o'clock on the first day, so only 10 more can be made on it.
    assert promise(solved(plant(order("A", 71, 10))), 50, now=MONDAY.replace(hour=15)).period_name == "P2"


@pytest.mark.parametrize(("units", "reason"), [(500, "at most 240 more of B"), (200, "No way was found")])
def test_an_order_that_cannot_be_taken_is_refused(units, reason):
    answer = promise(solved(plant(order("A", 23, 80))), units)
    assert isinstance(answer, Refusal)
    assert reason in answer.reason
