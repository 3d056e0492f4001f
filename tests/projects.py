"""A project that uses everything a `.lotwright` file can hold, and a plant of any size."""

from dataclasses import replace
from datetime import datetime, timedelta

from db.project import KeptPlan, Project, Scenario
from solver.plan.plan import Plan
from solver.plan.rows import Batch, ExtraSale, Run, Summary, Transfer
from solver.plant.draft import Draft
from solver.plant.patterns import Loading
from tests.builders import MONDAY, draft_of, order


def half_finished():
    """Unknown names, a repeated key, blanks, an empty row, and text that looks like something else."""
    return draft_of(
        settings={"name": "Fábrica '); DROP TABLE plants; --", "costs_per_days": 7},
        products=[{"product": "Zeta"}, {"product": "007", "late_cost": 0}, {"product": "Zeta", "mold": "nope"}, {}],
        lines=[{"line": "瓶 1", "site": "Nowhere", "keeps_setup": False}, {"site": "Plant", "keeps_setup": True}],
        demand=[order("Unknown", 5.5, -3), {"quantity": 0.1 + 0.2}, order("007", 1, 10**15, customer="a\nb")],
        shifts=[{"days": ["Sun", "Mon"], "start": "22:00", "end": "24:00"}],
        arrangements=[{"arrangement": "A", "lanes": [250, 333.3]}],
        conveyors=[{"line": "Gone", "conveyor": "C1", "faces": [3, 1]}],
        mounted=[{"lanes": ["Zeta", "x"], "faces": [["m", "m"], []]}],
    )


def stale_plan():
    pattern = (Loading("C2", "A", ("Zeta", "x"), (("m",), ())), Loading("C1", "B", (), ()))
    return Plan(
        (
            Run("Gone", 5.25, 1 / 3, "Lost", 12.5, "time", 4.0, "Ask Ops", more={"erp": {"id": [1, None]}}),
            Run("瓶 1", -2.0, 9.0, pattern, pin="order"),
        ),
        (Batch("T", "P9", "Cola", 100.5),),
        (Transfer("Lost", "A", "B", "P1", 3.0, more={"truck": "7"}),),
        (ExtraSale("Zeta", "Plant", "P2", 1.0),),
        MONDAY,
        2.5,
        Summary(1.5e18, None, 0.25, more={"by": "hand"}),
        more={"comment": "é"},
    )


def full_project():
    draft, plan = half_finished(), stale_plan()
    kept = (
        KeptPlan("Week 1", draft_of(), plan, datetime(2027, 1, 1, 8, 30, 15, 250), MONDAY, 2),
        KeptPlan("By hand", draft, Plan(), datetime(2027, 1, 2)),
    )
    base = Scenario("Base", draft, plan, True, "A note", "Deleted", MONDAY + timedelta(hours=7), kept)
    rush = replace(base, name="Rush", parent="Base", kept=(), out_of_date=False)
    return Project((base, rush, Scenario("Empty", Draft())), "Rush")


def big_draft(orders, products=500, lines=20, weeks=52):
    """Each product is made on one line, and the orders are dealt over the products and the days."""
    names = [f"Product {n}" for n in range(products)]
    draft = draft_of(
        [168] * weeks,
        products=[{"product": name, "holding_cost": 0.01, "late_cost": 1} for name in names],
        lines=[{"line": f"Line {n}", "site": "Plant"} for n in range(lines)],
        rates=[{"line": f"Line {n % lines}", "product": name, "units_per_hour": 900} for n, name in enumerate(names)],
    )
    days = [MONDAY + timedelta(days=n) for n in range(7 * weeks)]
    demand = (
        {"product": names[n % products], "site": "Plant", "due": days[n % len(days)], "quantity": n % 977}
        for n in range(orders)
    )
    return draft.with_rows("demand", demand)
