from pytest import approx

from solver import Plan, Run, evaluate
from solver.plan.rows import Batch
from solver.plan.tanks import batch_times
from solver.plan.wishes import Wish, unmet_wishes
from tests.builders import order, plant_of


def bottling(runs, batches, crews=None, demand=()):
    """Two fillers, each making 10 units an hour of a litre each, after a setup of 2 hours."""
    plant = plant_of(
        periods=(168,),
        sites=[{"site": "Plant", "crews": crews}],
        products=[{"product": name, "syrup": name, "syrup_per_unit": 1} for name in ("Cola", "Lemon")],
        syrups=[{"syrup": "Cola"}, {"syrup": "Lemon"}],
        tanks=[{"tank": tank, "site": "Plant", "capacity": 100} for tank in ("T1", "T2")],
        lines=[{"line": line, "site": "Plant"} for line in ("L1", "L2")],
        rates=[
            {"line": line, "product": product, "units_per_hour": 10, "setup_hours": 2}
            for line in ("L1", "L2")
            for product in ("Cola", "Lemon")
        ],
        demand=list(demand),
    )
    batches = tuple(Batch(tank, "P1", syrup, litres) for tank, syrup, litres in batches)
    evaluation = evaluate(plant, Plan(tuple(Run(*run) for run in runs), batches))
    assert evaluation.valid
    return evaluation


def test_batches_are_drawn_in_the_order_listed_by_all_the_runs_under_way():
    runs = [("L1", 2, 10, "Cola"), ("L2", 6, 10, "Cola")]
    first, second = batch_times(bottling(runs, [("T2", "Cola", 60), ("T1", "Cola", 60)]))
    assert (first.start, first.end, first.runs) == (2, approx(7), approx({0: 50, 1: 10}))
    assert (second.start, second.end, second.runs) == (approx(7), 10, approx({0: 30, 1: 30}))


def test_a_tank_that_is_needed_for_two_batches_at_once():
    runs = [("L1", 2, 10, "Cola"), ("L2", 6, 12, "Lemon")]
    assert not unmet_wishes(bottling(runs, [("T1", "Cola", 80), ("T2", "Lemon", 60)]))
    (wish,) = unmet_wishes(bottling(runs, [("T1", "Cola", 80), ("T1", "Lemon", 60)]))
    assert (wish.wish, wish.start, wish.end, wish.runs, wish.batches) == (Wish.TANK, 6, 10, (0, 1), (0, 1))
    assert wish.text == "From Mon 04 Jan 06:00 to Mon 04 Jan 10:00, T1 is needed for 2 batches at once: Cola, Lemon."


def test_more_changeovers_at_once_than_crews():
    batches = [("T1", "Cola", 10), ("T2", "Lemon", 10)]
    assert not unmet_wishes(bottling([("L1", 2, 3, "Cola"), ("L2", 4, 5, "Lemon")], batches, crews=1))
    (wish,) = unmet_wishes(bottling([("L1", 2, 3, "Cola"), ("L2", 3, 4, "Lemon")], batches, crews=1))
    assert (wish.wish, wish.start, wish.end, wish.runs) == (Wish.CREWS, approx(1), approx(2), (0, 1))


def test_an_order_due_on_tuesday_and_made_on_friday():
    demand = [order("Cola", 24, 50, order="SO-1")]
    (wish,) = unmet_wishes(bottling([("L1", 100, 105, "Cola")], [("T1", "Cola", 50)], demand=demand))
    assert (wish.wish, wish.order, wish.runs) == (Wish.DUE, 0, (0,))
    assert wish.text == "Order SO-1 (50 of Cola) is due on Tue 05 Jan, but is not complete until Fri 08 Jan 09:00."
