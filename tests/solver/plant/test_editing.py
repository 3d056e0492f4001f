from datetime import datetime

import pytest

from solver import Plant, evaluate
from solver.plan.renaming import plan_without, renamed_plan
from solver.plant.demand_grid import DemandGrid
from solver.plant.editing import deletion, name_of, renamed
from solver.plant.format import draft_from_json
from solver.plant.horizon import Horizon
from solver.plant.tables import TABLES
from solver.plant.validation import validate
from tests.builders import MONDAY, draft_of, order
from tests.molding import molding_tables, mounted
from tests.random_plants import random_case, random_clock_case

NAMED = [name for name, table in TABLES.items() if table.names] + ["conveyors"]


@pytest.mark.parametrize("case", [random_case, random_clock_case])
@pytest.mark.parametrize("seed", range(8))
def test_renaming_everything_changes_no_figure(case, seed):
    source, plan = case(seed, True)
    draft = draft_from_json(source)
    before = evaluate(Plant(draft), plan)
    for table in NAMED:
        renames = {name_of(table, row): f"{table} {n}" for n, row in enumerate(draft.rows(table))}
        draft, plan = renamed(draft, table, renames), renamed_plan(plan, table, renames)
    after = evaluate(Plant(draft), plan)
    assert after.valid
    assert after.objective == pytest.approx(before.objective)


@pytest.mark.parametrize("seed", range(8))
def test_deleting_leaves_no_name_dangling(seed):
    source, plan = random_case(seed, True)
    draft = draft_from_json(source)
    for table in NAMED:
        if table != "periods" and draft.rows(table):
            result = deletion(draft, table, [0])
            faults = evaluate(Plant(result.draft), plan_without(plan, result.names)).faults
            assert not [fault for fault in faults if fault.rule.name in ("UNKNOWN_NAME", "CANNOT_MAKE")]


def test_a_product_outlives_its_mold_but_the_machine_is_left_bare():
    result = deletion(draft_of(**molding_tables(), mounted=mounted("Tray A", "Tray A")), "molds", [0])
    assert (result.cells, result.rows) == ({("products", "mold"): 1}, {"mounted": 2})
    assert validate(result.draft) == []


def test_a_lines_shifts_go_with_it_rather_than_spread_to_all_lines():
    shifts = [{"line": "M", "days": ["Mon"], "start": "06:00", "end": "14:00"}]
    assert deletion(draft_of(**molding_tables(), shifts=shifts), "lines", [0]).draft.rows("shifts") == ()


@pytest.mark.parametrize(("timing", "left"), [("clock", ["Shared", "Free"]), ("period", ["Own", "Shared", "Free"])])
def test_a_tank_goes_with_its_only_line_rather_than_feed_all_lines(timing, left):
    pipes = [("Own", "One"), ("Shared", "One"), ("Shared", "Two")]
    draft = draft_of(
        settings={"timing": timing},
        lines=[{"line": line, "site": "Plant"} for line in ("One", "Two")],
        tanks=[{"tank": tank, "site": "Plant", "capacity": 100} for tank in ("Own", "Shared", "Free")],
        tank_lines=[{"tank": tank, "line": line} for tank, line in pipes],
    )
    result = deletion(draft, "lines", [0])
    assert [row["tank"] for row in result.draft.rows("tanks")] == left
    assert result.draft.rows("tank_lines") == ({"tank": "Shared", "line": "Two"},)
    assert result.rows["tanks"] == len(result.names["tanks"]) == 3 - len(left)


def test_deleting_one_of_two_rows_of_the_same_name_takes_nothing_else():
    draft = draft_of(products=[{"product": "A"}, {"product": "A"}], demand=[order("A", 1, 1)])
    assert not deletion(draft, "products", [1]).rows


def test_a_long_horizon_has_no_name_twice():
    horizon = Horizon(datetime(2027, 1, 6, 6), 5, 110)
    draft = draft_of().with_rows("periods", horizon.periods())
    assert validate(draft) == []
    assert Horizon.nearest(draft) == horizon


def test_lowering_a_total_takes_from_the_latest_forecast_first():
    demand = [order("A", 9, 10), order("A", 1, 10, max_quantity=12), order("A", 5, 10, customer="Inn")]
    grid = DemandGrid(draft_of(demand=demand), "Plant")
    assert [row["quantity"] for row in grid.rows_with({("A", 0): 14}, {0: MONDAY})] == [4, 10]
    assert [row["quantity"] for row in grid.rows_with({("A", 0): 35}, {0: MONDAY})] == [15, 10, 10]


def test_a_line_goes_with_the_only_mold_that_it_takes_rather_than_take_every_mold():
    takes = [("One", "A"), ("Two", "A"), ("Two", "B")]
    draft = draft_of(
        molds=[{"mold": name, "width": 250, "count": 4} for name in "AB"],
        lines=[{"line": name, "site": "Plant"} for name in ("One", "Two", "Any")],
        line_molds=[{"line": line, "mold": mold} for line, mold in takes],
    )
    after = deletion(draft, "molds", [0])
    assert ([row["line"] for row in after.draft.rows("lines")], after.rows["lines"]) == (["Two", "Any"], 1)
    assert after.draft.rows("line_molds") == ({"line": "Two", "mold": "B"},)
