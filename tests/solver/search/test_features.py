"""One plant for each feature, so small that its best plan can be worked out by hand."""

import pytest
from pytest import approx

from solver import solve
from solver.plant.patterns import mold_counts
from tests.builders import at, order, plant_of, rate
from tests.molding import molding_tables, mounted


def best(plant, work=60):
    evaluation = solve(plant, workers=1, work_limit=work).evaluation
    assert evaluation.faults == []
    return evaluation


def works(*demand, names="AB", lines=("Line",), product=(), line=(), rates=(), **tables):
    """Each line makes each product at 10 an hour. A changeover takes 2 h and 50; a unit costs 1 a period, or 9 late."""
    usual = {
        "products": [{"product": name, "holding_cost": 1, "late_cost": 9, **dict(product)} for name in names],
        "lines": [{"line": name, "site": "Plant", **dict(line)} for name in lines],
        "rates": [
            rate(name, line=each, **{"setup_hours": 2, "setup_cost": 50, **dict(rates)})
            for each in lines
            for name in names
        ],
        "demand": [row if isinstance(row, dict) else order(*row) for row in demand],
    }
    return plant_of(**usual | tables)


def made(evaluation, product="A", site="Plant"):
    return [round(level.made, 2) for level in evaluation.stock[product, site]]


# Molded pulp: a mold makes 300 an hour, and the machine carries 24 narrow ones.


def pulp(molds, *demand, **tables):
    """One day, from a machine full of A. A stop costs 100 and a mold changed 1; a unit costs 1 late, or 0.1 held."""
    usual = molding_tables(molds) | {"mounted": mounted("Tray A", "Tray A")}
    usual["lines"][0]["stop_cost"] = 100
    for row in usual["molds"]:
        row["change_cost"] = 1
    for row in usual["products"]:
        row["holding_cost"] = 0.1
    usual["demand"] = [order(f"Tray {name}", 20, units) for name, units in demand]
    return usual | {"periods": (24,)} | tables


def patterns(evaluation):
    return [dict(mold_counts(run.setup)) for run in evaluation.plan.runs]


A_AND_B = {"A": (250, 24), "B": (250, 8)}


def test_a_pattern_is_built_to_make_two_products_at_once():
    found = best(plant_of(**pulp(A_AND_B, ("A", 16 * 3000), ("B", 8 * 3000))))
    assert (patterns(found), found.cost) == ([{"A": 16, "B": 8}], approx(100 + 16))
    assert found.changeover_hours == approx(5 + 16 * 0.35)


def test_the_fewest_molds_are_changed_that_will_do():
    found = best(plant_of(**pulp(A_AND_B, ("A", 60_000), ("B", 6000))))
    assert (patterns(found)[-1], found.cost) == ({"A": 20, "B": 4}, approx(100 + 8))


def test_only_approved_structures_are_built():
    approved = [{"line": "M", "counts": counts} for counts in ([24], [16, 8])]
    found = best(plant_of(**pulp(A_AND_B, ("A", 60_000), ("B", 6000), structures=approved)))
    assert (patterns(found)[-1], found.cost) == ({"A": 16, "B": 8}, approx(100 + 16))


def test_a_wide_mold_takes_another_arrangement_on_one_conveyor():
    change = [{"from": "3 narrow", "to": "2 wide", "hours": 1, "cost": 500}]
    found = best(
        plant_of(**pulp({"A": (250, 24), "E": (325, 9)}, ("A", 12_000), ("E", 9000), arrangement_changes=change))
    )
    assert (patterns(found), found.cost) == ([{"A": 12, "E": 9}], approx(100 + 12 + 9 + 500))


def test_colors_follow_each_other_on_the_same_molds_at_no_cost():
    colors = {"Tray A": "grey", "Tray green": "green"}
    products = [{"product": name, "mold": "A", "color": color, "holding_cost": 1} for name, color in colors.items()]
    found = best(plant_of(**pulp({"A": (250, 24)}, ("A", 7200), ("green", 14_400), products=products)))
    assert (found.changeovers, sorted(run.quantity for run in found.plan.runs)) == (0, [300, 600])


def test_two_lines_share_one_stock_of_molds():
    """Each machine could make 144,000 of A in its 20 hours, but there are molds for only one."""
    tables = pulp({"A": (250, 24)}, ("A", 200_000), periods=(20,), demand=[order("Tray A", 10, 200_000)])
    for table in ("lines", "conveyors"):
        tables[table] += [row | {"line": "N"} for row in tables[table]]
    assert best(plant_of(**tables)).cost == approx(200_000 - 144_000)


# Soft drinks


def test_the_cheapest_way_through_the_changeovers_is_taken():
    cheap = [{"from": before, "to": after, "cost": 5} for before, after in ("AC", "CD", "DB")]
    demand = [(name, 23, 30) for name in "ABCD"]
    found = best(works(*demand, names="ABCD", line={"starts_with": "A"}, changeovers=cheap))
    assert ([run.setup for run in found.plan.runs], found.cost) == (list("ACDB"), approx(15))


def drinks(*demand, least=0, batches=None):
    """A unit draws a litre, from a tank of 100."""
    return works(
        *demand,
        product={"syrup": "Cola", "syrup_per_unit": 1},
        syrups=[{"syrup": "Cola", "min_batch": least}],
        tanks=[{"tank": "Tank", "site": "Plant", "capacity": 100, "max_batches": batches}],
    )


def test_two_products_share_a_batch_to_reach_its_minimum():
    found = best(drinks(("A", 23, 30), ("B", 23, 40), least=70))
    assert ([batch.litres for batch in found.plan.batches], found.cost) == ([70], approx(100))


def test_a_minimum_batch_is_made_and_the_rest_held():
    found = best(drinks(("A", 47, 30), least=70), work=300)
    assert (made(found), found.cost) == ([0, 70], approx(50 + 40))


def test_what_the_tank_cannot_hold_is_mixed_a_period_sooner():
    found = best(drinks(("A", 47, 130), batches=1))
    assert (made(found), found.cost) == ([30, 100], approx(50 + 30))


def test_what_does_not_fit_is_delivered_late():
    found = best(works(("A", 23, 250)))
    assert (made(found), found.cost) == ([220, 30], approx(50 + 30 * 9))


# Die casting


def test_presses_run_side_by_side():
    found = best(works(("A", 23, 400), lines=("One", "Two")))
    assert (made(found), found.cost) == ([400, 0], approx(100))


@pytest.mark.parametrize(("keeps_setup", "cost"), [(True, 50), (False, 100)])
def test_a_setup_is_carried_across_periods(keeps_setup, cost):
    assert best(works(("A", 23, 100), ("A", 47, 100), line={"keeps_setup": keeps_setup})).cost == approx(cost)


def test_one_die_is_in_one_press_at_a_time():
    die = {"product": {"tool": "Die"}, "tools": [{"tool": "Die", "count": 1}]}
    found = best(works(("A", 23, 400), lines=("One", "Two"), **die))
    assert (made(found), found.cost) == ([220, 180], approx(50 + 180 * 9))


def test_a_changeover_waits_for_the_crews_hours():
    crew = [{"site": "Plant", "period": "P2", "crew_hours": 0}]
    found = best(works(("A", 47, 30), ("B", 47, 40), limits=crew))
    assert (made(found, "A"), made(found, "B"), found.cost) == ([30, 0], [0, 40], approx(100 + 30))


def test_ramp_up_loses_output():
    """Four hours that make 10 lose three."""
    found = best(works(("A", 23, 220), rates={"ramp_hours": 4, "ramp_units": 10}))
    assert (made(found), found.cost) == ([190, 30], approx(50 + 30 * 9))


def test_spare_hours_go_to_the_best_margin_up_to_its_maximum():
    products = [{"product": name, "margin": margin, "holding_cost": 1} for name, margin in (("A", 2), ("B", 5))]
    demand = order("A", 23, 50, max_quantity=500), order("B", 23, 50, max_quantity=120)
    found = best(works(*demand, periods=(24,), products=products, settings={"objective": "profit"}))
    assert (made(found, "A"), made(found, "B"), found.objective) == ([80], [120], approx(160 + 600 - 100))


# Ice cream


def creamery(store=None, most=None, **more):
    bands = [{"product": name, "site": "Plant", "minimum": 20, "maximum": most} for name in "AB"]
    sites = [{"site": "Plant", "storage_capacity": store}]
    return works(periods=(24,), settings={"objective": "output"}, stock=bands, sites=sites, **more)


@pytest.mark.parametrize(
    ("limits", "output"),
    [({}, 200), ({"most": 70}, 140), ({"store": 110}, 110), ({"most": 70, "rates": {"lot_multiple": 30}}, 120)],
    ids=["the line", "stock bands", "the cold store", "whole lots"],
)
def test_output_is_the_most_that_there_is_room_for(limits, output):
    assert best(creamery(**limits)).objective == approx(output)


def test_flavors_run_in_the_order_with_the_shortest_wash():
    found = best(creamery(changeovers=[{"from": "A", "to": "B", "hours": 6}, {"from": "B", "to": "A", "hours": 1}]))
    assert ([run.setup for run in found.plan.runs], found.objective) == (["B", "A"], approx(210))


# Groups of plants


def test_goods_leave_a_lead_time_ahead_by_the_cheaper_route():
    routes = [
        {"from": "Plant", "to": "Shop", "unit_cost": 5},
        {"from": "Plant", "to": "Depot", "unit_cost": 1, "lead_periods": 1},
        {"from": "Depot", "to": "Shop", "unit_cost": 2},
    ]
    found = best(works(("A", 47, 40, "Shop"), sites=[{"site": s} for s in ("Plant", "Depot", "Shop")], routes=routes))
    assert {(row.target, row.period, row.quantity) for row in found.plan.transfers} == {
        ("Depot", "P1", 40),
        ("Shop", "P2", 40),
    }
    assert found.cost == approx(50 + 40 * 3)


# Everywhere

DAY_SHIFT = [{"days": ["Mon", "Tue"], "start": "08:00", "end": "18:00"}]


@pytest.mark.parametrize(
    ("tables", "ahead"),
    [
        ({}, 0),
        ({"shifts": DAY_SHIFT}, 50),
        ({"shifts": DAY_SHIFT, "overtime": [{"start": at(42), "end": at(45)}]}, 20),
        ({"downtime": [{"start": at(30), "end": at(42)}]}, 30),
        ({"line_limits": [{"line": "Line", "period": "P2", "hours": 11}]}, 40),
        ({"periods": (40, 8)}, 70),
    ],
    ids=["all day", "shifts", "overtime", "downtime", "a limit on hours", "unequal periods"],
)
def test_what_the_last_period_has_no_time_for_is_made_ahead(tables, ahead):
    found = best(works(("A", 47, 150), **tables))
    assert (made(found), found.cost) == ([ahead, 150 - ahead], approx(50 + ahead))


def test_receipts_need_not_be_made():
    assert made(best(works(("A", 47, 150), receipts=[order("A", 30, 110)]))) == [0, 40]


@pytest.mark.parametrize(("least", "units", "cost"), [(100, 100, 50 + 70), (400, 0, 30 * 9)])
def test_a_minimum_lot_is_made_whole_or_not_at_all(least, units, cost):
    found = best(works(("A", 47, 30), rates={"min_lot": least}))
    assert (made(found), found.cost) == ([0, units], approx(cost))


def test_a_limit_on_changeovers_moves_one_into_another_period():
    limit = [{"line": "Line", "period": "P2", "max_changeovers": 0}]
    found = best(works(("A", 47, 30), ("B", 47, 40), line_limits=limit))
    assert ([load.changeovers for load in found.load["Line"]], found.cost) == ([2, 0], approx(100 + 30))


# Where no plan is valid


def shortfalls(plant):
    faults = solve(plant, workers=1, work_limit=60).evaluation.faults
    return [(fault.rule.name, round(fault.amount, 2)) for fault in faults]


def overloaded(*demand, **tables):
    return works(*demand, periods=(24,), product={"late_cost": None}, **tables)


def test_a_stock_minimum_is_given_up_before_demand():
    plant = overloaded(("A", 23, 180), stock=[{"product": "B", "site": "Plant", "minimum": 50}])
    assert shortfalls(plant) == [("MINIMUM_STOCK", 30)]


def test_one_unit_of_demand_outweighs_any_stock_minimum():
    rates = [rate("A", setup_hours=2), rate("B", 10_000)]
    plant = plant_of(
        periods=(24,),
        products=[{"product": name} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=rates,
        demand=[order("A", 23, 220)],
        stock=[{"product": "B", "site": "Plant", "minimum": 1000}],
    )
    assert shortfalls(plant) == [("MINIMUM_STOCK", 1000)]


def test_demand_is_given_up_by_the_fewest_units_whatever_that_costs():
    plant = overloaded(("A", 23, 300), ("B", 23, 100), rates={"setup_cost": 1e6})
    assert sorted(shortfalls(plant)) == [("NEVER_LATE", 80), ("NEVER_LATE", 100)]


def test_demand_is_given_up_rather_than_the_store_overfilled():
    plant = works(("A", 47, 300), product={"late_cost": None}, sites=[{"site": "Plant", "storage_capacity": 25}])
    assert shortfalls(plant) == [("NEVER_LATE", 300 - 240 - 25)]


def test_a_store_that_opens_overfull_gets_nothing_more():
    stock = [{"product": "A", "site": "Plant", "opening": 80}, {"product": "B", "site": "Plant", "minimum": 10}]
    plant = overloaded(("B", 23, 50), stock=stock, sites=[{"site": "Plant", "storage_capacity": 60}])
    assert sorted(shortfalls(plant)) == [("MINIMUM_STOCK", 10), ("STORAGE", 20)]
