"""Plants of shapes unlike the examples: a long tour, many due dates, and a long horizon of single lots."""

from itertools import pairwise
from random import Random

import pytest
from pytest import approx

from solver import Plan, solve
from solver.search.choices import Choice, Choices
from solver.search.compiled.crossing import cross
from solver.search.compiled.saving import save_plan
from solver.search.runs.model import RunModel
from solver.search.solution import is_worth_a_headline
from solver.search.structure import lead_of
from tests.builders import order, plant_of, rate


def one_line(names, periods, settings=None, products=(), line=(), **tables):
    return plant_of(
        periods,
        settings,
        products=[{"product": name, **dict(products)} for name in names],
        lines=[{"line": "Line", "site": "Plant", **dict(line)}],
        **tables,
    )


def hidden_order(dice, count, column, cheap, dear):
    """Names in an order along which changeovers are cheap. Some others are as cheap, and lead astray."""
    names = [f"P{number:03}" for number in range(count)]
    dice.shuffle(names)
    along = set(pairwise(names))
    rows = [
        {"from": a, "to": b, column: cheap if (a, b) in along or dice.random() < 0.02 else dice.randint(*dear)}
        for a in names
        for b in names
        if a != b
    ]
    return names, rows


def test_a_stock_maximum_does_not_stall_a_tour_of_many_products():
    names, rows = hidden_order(Random(0), 60, "cost", 1, (5, 50))
    plant = one_line(
        sorted(names),
        (120, 24),
        line={"starts_with": names[0]},
        changeovers=rows,
        rates=[rate(name, 1, min_lot=1) for name in names],
        stock=[{"product": name, "site": "Plant", "maximum": 0} for name in names],
        demand=[order(name, 0, 1) for name in names[1:]],
    )
    found = solve(plant, workers=1, work_limit=500).evaluation
    assert (found.valid, found.cost) == (True, approx(59))


@pytest.mark.parametrize("seed", range(2))
def test_orders_that_can_all_be_on_time_only_in_a_rare_order_are(seed):
    dice = Random(seed)
    names, rows = hidden_order(dice, 40, "hours", 1, (4, 30))
    demand = [
        order(name, 21 * (place + 1) + dice.randint(0, 200 - 5 * place) + 0.5, 20) for place, name in enumerate(names)
    ]
    plant = one_line(
        sorted(names),
        (1000,),
        {"timing": "clock"},
        {"late_cost": 1},
        {"starts_with": names[0]},
        changeovers=rows,
        rates=[rate(name, 1, min_lot=20) for name in names],
        demand=demand,
    )
    assert solve(plant, workers=1, work_limit=200).evaluation.late_units == 0


def least_cost(due, costs, days):
    """Of single lots, one a day, by trying every way from the last day back."""
    states = {(None, (0,) * len(costs)): 0}
    for day in reversed(range(days)):
        before = {}
        for (after, waiting), cost in states.items():
            cost, waiting = cost + 10 * sum(waiting), [n + (due.get(day) == item) for item, n in enumerate(waiting)]
            for item in [None, *(item for item, n in enumerate(waiting) if n)]:
                state = after if item is None else item, tuple(n - (at == item) for at, n in enumerate(waiting))
                more = 0 if None in (item, after) else costs[item][after]
                if sum(state[1]) <= 6:
                    before[state] = min(before.get(state, 1e9), cost + more)
        states = before
    return min(cost for (_, waiting), cost in states.items() if not any(waiting))


def test_a_long_horizon_of_single_lots_is_planned_as_well_as_by_trying_every_way():
    dice, days, items = Random(1), 70, range(4)
    costs = [[dice.randint(60, 140) * (a != b) for b in items] for a in items]
    due = {day: dice.choice(items) for day in range(5, days) if dice.random() < 0.9}
    plant = one_line(
        map(str, items),
        (24,) * days,
        products={"holding_cost": 10},
        rates=[rate(str(item), 1 / 24, lot_multiple=1, min_lot=1) for item in items],
        changeovers=[{"from": str(a), "to": str(b), "cost": costs[a][b]} for a in items for b in items if a != b],
        demand=[order(str(item), 24 * day, 1) for day, item in due.items()],
    )
    found = solve(plant, workers=1, work_limit=200).evaluation
    assert found.valid and found.cost <= least_cost(due, costs, days) + 1e-3


def test_a_first_plan_is_no_worse_than_due_date_order():
    names = [f"P{number}" for number in range(30)]
    demand = [order(name, 11 * (place + 1) + 0.5, 100) for place, name in enumerate(reversed(names))]
    rates = [rate(name, setup_hours=1) for name in names]
    plant = one_line(names, (400,), {"timing": "clock"}, {"late_cost": 1}, rates=rates, demand=demand)
    assert solve(plant, workers=1, work_limit=0).evaluation.late_units == 0


def test_a_wide_gap_stays_out_of_the_headline():
    assert [is_worth_a_headline(gap) for gap in (None, 0.0, 0.15, 0.16)] == [False, True, True, False]


def test_a_crossed_plan_takes_a_stretch_from_the_other_and_keeps_its_times():
    plant = one_line(
        "AB",
        (40,),
        {"timing": "clock"},
        {"late_cost": 1},
        rates=[rate(name) for name in "AB"],
        demand=[order(name, 39, 200) for name in "AB"],
    )
    model = RunModel(plant)
    model.set_out(Plan(), set(), False, Random(0))
    shop, parents = model.annealer.shop, []
    for names, hours in (("ABAB", 10), ("BABAB", 8)):
        model.binding.load(Choices([Choice("Line", name, hours, 0.0) for name in names]))
        save_plan(shop, parent := model.binding.packed.new_plan())
        parents.append(parent)
    cross(shop, *parents, 15.0, 28.0, 1.0)
    model.annealer.note_best()
    runs = [(run.setup, run.start, run.end) for run in model.best().plan.runs]
    assert runs == [("A", 0, 10), ("B", 10, 24), ("A", 24, 30), ("B", 30, 40)]


@pytest.mark.parametrize(
    ("objective", "most", "lead"), [("profit", 11, "BOTH"), ("cost", 20, "BOTH"), ("profit", 20, "PERIODS")]
)
def test_flexible_orders_give_the_period_search_the_lead_only_where_they_can_earn_much(objective, most, lead):
    demand = [order("A", 5, 10, max_quantity=most), order("B", 5, 10)]
    rates = [rate(name) for name in "AB"]
    plant = one_line("AB", (24, 24), {"objective": objective}, rates=rates, demand=demand)
    assert lead_of(plant).name == lead
