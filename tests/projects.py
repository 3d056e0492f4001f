"""A project that uses everything a `.lotwright` file can hold, and a plant of any size."""

from dataclasses import replace
from datetime import datetime, timedelta

from db.memory import BookEntry, ImportMode, OrderBook, SheetSource
from db.project import KeptPlan, Project, Scenario
from solver.analysis.progress.records import ProgressRow
from solver.plan.plan import Plan
from solver.plan.rows import Batch, ExtraSale, Feed, Run, Summary, Transfer
from solver.plant.draft import Draft
from solver.plant.patterns import Loading
from tests.builders import MONDAY, draft_of, order


def half_finished(version=2):
    """Unknown names, a repeated key, blanks, an empty row, and text that looks like something else.

    It has what that version of the files could hold, as have the plan and the project below.
    """
    first = draft_of(
        settings={"name": "Fábrica '); DROP TABLE plants; --", "costs_per_days": 7},
        products=[{"product": "Zeta"}, {"product": "007", "late_cost": 0}, {"product": "Zeta", "mold": "nope"}, {}],
        lines=[{"line": "瓶 1", "site": "Nowhere", "keeps_setup": False}, {"site": "Plant", "keeps_setup": True}],
        demand=[order("Unknown", 5.5, -3), {"quantity": 0.1 + 0.2}, order("007", 1, 10**15, customer="a\nb")],
        shifts=[{"days": ["Sun", "Mon"], "start": "22:00", "end": "24:00"}],
        arrangements=[{"arrangement": "A", "lanes": [250, 333.3]}],
        conveyors=[{"line": "Gone", "conveyor": "C1", "faces": [3, 1]}],
        mounted=[{"lanes": ["Zeta", "x"], "faces": [["m", "m"], []]}],
    )
    if version == 1:
        return first
    second = draft_of(
        crew_shifts=[{"site": "Nowhere", "days": ["Sat"], "start": "07:00", "end": "15:30"}],
        attributes=[{"product": "Zeta", "attribute": "Bottle", "value": "0600"}, {"value": "Total"}],
        stock=[{"product": "007", "minimum_days": 1.125, "maximum_days": 30, "shortfall_cost": 0}],
        demand=[order("Zeta", 30, 5, weight=2.5)],
        flexibility=[{"after_days": 0, "less_percent": 110}, {"customer": "a\nb", "more_percent": 0.5}],
        lines=[{"line": "Filler", "parts_overlap": True}],
        changeover_rules=[{"line": "Gone", "attribute": "Bottle", "from": "any", "to": "0600", "hours": 1, "cost": 2}],
        syrups=[{"syrup": "Cola", "mix_hours": 4, "keeps_hours": 48}],
        tanks=[{"tank": "T", "clean_hours": 0.5, "starts_with": "Lime", "litres": 900, "ready": "2027-01-03T22:15"}],
        tank_lines=[{"tank": "T", "line": "Filler"}, {"tank": "Scrapped"}],
    )
    for table, rows in second.tables.items():
        if table not in ("periods", "sites"):
            first = first.with_rows(table, [*first.rows(table), *rows])
    return first.with_settings(timing="clock")


def stale_plan(version=2):
    pattern = (Loading("C2", "A", ("Zeta", "x"), (("m",), ())), Loading("C1", "B", (), ()))
    plan = Plan(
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
    if version == 1:
        return plan
    feeds = Feed("Gone", 4.5, 1 / 3, more={"valve": 2}), Feed("瓶 1", -1.0, 9.0)
    timed = Batch("T", "P1", "Lime", 0.0, None, feeds[:1], opening=True), Batch("T", "P1", "Cola", 7.0, 0.0, feeds)
    sent = Transfer("Lost", "B", "A", "P2", 1.0, 0.0)
    return replace(plan, batches=(*plan.batches, *timed), transfers=(*plan.transfers, sent))


def full_project(version=2):
    draft, plan = half_finished(version), stale_plan(version)
    kept = (
        KeptPlan("Week 1", draft_of(), plan, datetime(2027, 1, 1, 8, 30, 15, 250), MONDAY, 2),
        KeptPlan("By hand", draft, Plan(), datetime(2027, 1, 2)),
    )
    base = Scenario("Base", draft, plan, True, "A note", "Deleted", MONDAY + timedelta(hours=7), kept)
    rush = replace(base, name="Rush", parent="Base", kept=(), out_of_date=False)
    if version > 1:
        answers = {"decimal": "comma", "columns": {"Qtd.": "quantity"}}
        orders = SheetSource(
            "demand", "X:\\ERP\\ação.csv", ImportMode.UPDATE, 1.8e9 + 0.25, "ab", answers, ("", "Qtd.")
        )
        stops = SheetSource("downtime", "/a.xls", ImportMode.ADD, 0, "cd", added=("01", "02"))
        sources = replace(orders, late_orders="keep", numbered=True, site="Plant", origin=MONDAY), stops
        entries = [(BookEntry("Zeta", "Plant", MONDAY, label, n + 0.5),) for n, label in enumerate((None, *"abc"))]
        rush = replace(rush, own_cost=1250.5)
        base = replace(base, sources=sources, book=OrderBook(*entries))
        made = ProgressRow("Gone", "Zeta", MONDAY, MONDAY + timedelta(hours=7), 70.5, 60, 3)
        base = replace(base, progress=(made,))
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
