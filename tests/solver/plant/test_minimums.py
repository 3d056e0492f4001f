"""Batches and lots that can never be completed get a warning and a reason, and those that just can get neither."""

import pytest

from solver.analysis.lateness.reasons import Reasons
from solver.plant.advice import advice
from tests.builders import clock_plant, judged, order, plant_of, rate

DAYS = ["Mon", "Tue"]
SHIFT = [{"days": DAYS, "start": "06:00", "end": "14:00"}]
TWO = {
    "lines": [{"line": name, "site": "Plant"} for name in ("Line", "Late")],
    "rates": [rate("Cola"), rate("Cola", line="Late")],
    "shifts": [SHIFT[0] | {"line": "Line"}, {"line": "Late", "days": DAYS, "start": "14:00", "end": "22:00"}],
}


def drinks(syrup=None, tank=None, lot=None, line=None, build=clock_plant, **more):
    """Two days of a line that draws 10 litres an hour."""
    tables = {
        "products": [{"product": "Cola", "late_cost": 1, "syrup": "S", "syrup_per_unit": 1}],
        "lines": [{"line": "Line", "site": "Plant", **(line or {})}],
        "rates": [rate("Cola", **(lot or {}))],
        "syrups": [{"syrup": "S", **(syrup or {})}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 1000, **(tank or {})}],
        "demand": [order("Cola", 30, 10)],
    }
    return build(**tables | more)


@pytest.mark.parametrize(
    ("plant_with", "column", "most"),
    [
        (lambda n: drinks({"min_batch": n, "keeps_hours": 2}), "min_batch", 20),
        (lambda n: drinks({"min_batch": n, "keeps_hours": 12}, shifts=SHIFT), "min_batch", 80),
        (lambda n: drinks({"min_batch": n, "keeps_hours": 26}, shifts=SHIFT), "min_batch", 100),
        (lambda n: drinks({"min_batch": n, "keeps_hours": 12}, **TWO), "min_batch", 120),
        (lambda n: drinks({"min_batch": n, "mix_hours": 8}), "min_batch", 400),
        (lambda n: drinks({"min_batch": n}, build=plant_of), "min_batch", 240),
        (lambda n: drinks(lot={"min_lot": n, "setup_hours": 3}), "min_lot", 450),
        (lambda n: drinks(lot={"min_lot": n}, line={"keeps_setup": False}, build=plant_of), "min_lot", 240),
        (lambda n: drinks(tank={"capacity": 50, "max_batches": 1}, lot={"min_lot": n}), "min_lot", 100),
        (lambda n: drinks(lot={"lot_multiple": n}, shifts=SHIFT), "lot_multiple", 160),
        (lambda n: drinks({"mix_hours": 1}, {"capacity": 30}, {"lot_multiple": n}), "lot_multiple", 30),
        (
            lambda n: drinks({"mix_hours": 1, "keeps_hours": 3}, lot={"lot_multiple": n}, shifts=SHIFT),
            "lot_multiple",
            60,
        ),
    ],
)
def test_only_a_minimum_beyond_the_most_that_can_be_done_is_blamed(plant_with, column, most):
    possible, impossible = plant_with(most), plant_with(most + 1)
    [problem] = advice(impossible)
    assert (problem.column, f"at most {most} " in problem.text) == (column, True)
    assert Reasons(judged(impossible)).of(0).text == problem.text
    assert advice(possible) == []
    assert "at most" not in Reasons(judged(possible)).of(0).text


def test_a_line_that_starts_with_the_product_has_no_minimum_lot():
    assert advice(drinks(lot={"min_lot": 900}, line={"starts_with": "Cola"})) == []


def test_the_minimum_is_not_blamed_while_opening_syrup_or_another_line_would_do():
    opening = drinks({"min_batch": 50, "keeps_hours": 2}, {"starts_with": "S", "litres": 10})
    other = drinks(**TWO | {"rates": [rate("Cola", min_lot=900), rate("Cola", line="Late")]})
    for plant in (opening, other):
        assert len(advice(plant)) == 1
        assert "at most" not in Reasons(judged(plant)).of(0).text
