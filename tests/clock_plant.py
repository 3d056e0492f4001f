"""A syrup room on the clock with a plan that was laid by hand, small enough to follow in the head."""

from solver import Plan, Plant, Run, evaluate
from solver.plan.rows import Batch, Feed
from tests.builders import MONDAY, draft_of, order, rate

# Cola is mixed from 0 to 4 and filled until 10. The crew changes over from 10 to 12, and the line then waits for the
# tank: cleaned until 11, Lime is mixed until 15, and filled until 30, which is six hours into the second day.
RUNS = Run("Line", 4, 10, "Cola"), Run("Line", 12, 12, "Lime"), Run("Line", 15, 30, "Lime")
BATCHES = (
    Batch("Tank", "P1", "Cola", 120, 0, (Feed("Line", 4, 10),)),
    Batch("Tank", "P1", "Lime", 300, 11, (Feed("Line", 15, 30),)),
)
PLAN = Plan(RUNS, BATCHES, origin=MONDAY)
_DRINKS = ("Cola", "Lime")
TABLES = {
    "sites": [{"site": "Plant", "crews": 1}],
    "crew_shifts": [{"site": "Plant", "days": ["Mon", "Tue", "Wed"], "start": "06:00", "end": "14:00"}],
    "syrups": [{"syrup": name, "mix_hours": 4, "keeps_hours": 20} for name in _DRINKS],
    "tanks": [{"tank": "Tank", "site": "Plant", "capacity": 400, "clean_hours": 1}],
    "tank_lines": [{"tank": "Tank", "line": "Line"}],
    "products": [{"product": name, "syrup": name, "syrup_per_unit": 2, "late_cost": 1} for name in _DRINKS],
    "attributes": [{"product": "Cola", "attribute": "Bottle", "value": "PET 600"}],
    "lines": [{"line": "Line", "site": "Plant", "starts_with": "Cola"}],
    "rates": [rate(name) for name in _DRINKS],
    "changeover_rules": [{"attribute": "syrup", "hours": 2, "cost": 5}],
    # The first Lime is 20 short at 18:00, and complete at 20:00. The last is due on Tuesday, all day.
    "demand": [order("Cola", 0, 60), order("Lime", 18, 50, weight=2), order("Lime", 24, 100)],
}


def clock_draft(periods=(24, 24, 24), **tables):
    return draft_of(periods, {"timing": "clock"}, **TABLES | tables)


def on_the_clock(plan=PLAN, periods=(24, 24, 24), **tables):
    return evaluate(Plant(clock_draft(periods, **tables)), plan)
