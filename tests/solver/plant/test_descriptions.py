"""A code says nothing by itself, so whatever names a product to a person describes it."""

import pytest

from db.comparisons import comparison_sheets
from db.sheets.known import Known
from db.sheets.patterns import product_named
from solver import Plan, Plant, Run, evaluate
from solver.analysis.changes.market import Order
from solver.analysis.compare.comparison import Comparison, Side
from solver.plant.cells import CellError
from solver.plant.demand_grid import DemandGrid
from solver.plant.loading import with_product
from solver.plant.patterns import Loading
from solver.plant.problems import InputError
from solver.plant.validation import validate
from tests.builders import MONDAY, draft_of, order, rate
from tests.molding import molding_tables, mounted

PRODUCTS = [
    {"product": "10001", "description": "Egg tray", "mold": "A", "color": "Grey"},
    {"product": "20002", "description": "Cup carrier", "mold": "B", "color": "Grey"},
    {"product": "30003", "description": "Apple tray", "mold": "E", "color": "Blue"},
]
DRAFT = draft_of(
    **molding_tables() | {"products": PRODUCTS},
    mounted=mounted("10001", "10001"),
    demand=[order("10001", 0, 50, order="SO-1")],
)
PLANT = Plant(DRAFT)
MACHINE = PLANT.machines["M"]


def test_a_pattern_describes_each_of_its_products():
    pattern = with_product(MACHINE, MACHINE.mounted, "C1", 2, "20002")
    assert PLANT.title(pattern) == "20 × 10001 Egg tray + 4 × 20002 Cup carrier"
    assert PLANT.describe(pattern) == "20 10001 + 4 20002"


def test_a_machines_misfits():
    pattern = (Loading("C1", "3 narrow", ("10001", "10001", "30003"), ()), MACHINE.mounted[1])
    lane, clash = (misfit.text for misfit in MACHINE.misfits(pattern))
    assert "the mold of 30003 Apple tray is 325" in lane
    assert clash.startswith("10001 Egg tray and 30003 Apple tray have different colors")


def test_a_total_below_its_orders():
    with pytest.raises(CellError, match="Orders for 10001 Egg tray in"):
        DemandGrid(DRAFT, None).rows_with({("10001", 0): 1}, {})


def test_a_hint_in_a_table_a_sheet_and_a_what_if():
    hint = "Did you mean “20002 Cup carrier”"
    (problem,) = validate(DRAFT.with_rows("demand", [dict(DRAFT.rows("demand")[0]) | {"product": "20020"}]))
    assert hint in problem.text
    with pytest.raises(CellError, match=hint):
        product_named("20020", Known(DRAFT))
    with pytest.raises(InputError, match=hint):
        Order(product="20020", units=1, due=MONDAY).applied(PLANT)


def test_a_comparisons_sheets_have_descriptions_beside_the_codes():
    draft = draft_of(
        products=[{"product": "10001", "description": "Egg tray", "late_cost": 1}],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate("10001")],
        demand=[order("10001", 0, 5, order="SO-1")],
    )
    plans = {"Idle": Plan(()), "Busy": Plan((Run("Line", 0, 2, "10001"),))}
    sides = [Side(name, draft, evaluate(Plant(draft), plan)) for name, plan in plans.items()]
    rows = [row for sheet in comparison_sheets(Comparison(sides)) for row in sheet.rows if "10001" in row]
    assert [row[row.index("10001") + 1] for row in rows] == ["Egg tray", "Egg tray"]
