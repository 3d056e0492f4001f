import pytest

from solver.plant.advice import advice
from solver.plant.workload import workload
from tests.builders import at, order, plant_of
from tests.molding import molding_tables, mounted

FILLING = {
    "products": [{"product": "Cola"}],
    "lines": [{"line": "L", "site": "Plant"}],
    "rates": [{"line": "L", "product": "Cola", "units_per_hour": 10}],
    "demand": [order("Cola", 30, 100)],
}
MOLDING = molding_tables() | {"demand": [order("Tray A", 30, 100)]}
LIME = {"products": [{"product": "Lime"}]}
SYRUP = {
    "syrups": [{"syrup": "S", "min_batch": 50}],
    "products": [{"product": "Lime", "syrup": "S", "syrup_per_unit": 1}],
}
SYRUP |= {"rates": [{"line": "L", "product": "Lime", "units_per_hour": 1}]}


def places(base, more):
    tables = {name: base.get(name, []) + more.get(name, []) for name in base | more}
    found = advice(plant_of(**tables))
    assert all(problem.warning for problem in found)
    return [(problem.table, problem.row, problem.column) for problem in found]


def test_sound_plants_earn_no_warning():
    assert places(FILLING, {}) == places(MOLDING, {}) == []


@pytest.mark.parametrize(
    ("more", "place"),
    [
        (LIME | {"demand": [order("Lime", 1, 5), order("Lime", 2, 5)]}, ("demand", 1, "product")),
        ({"demand": [order("Cola", 48, 5), order("Cola", 99, 5)]}, ("demand", 1, "due")),
        ({"demand": [order("Cola", -1, 5)]}, ("demand", 1, "due")),
        ({"demand": [order("Cola", 1, 241)]}, ("demand", None, None)),
        (
            {"sites": [{"site": "Plant"}, {"site": "Depot"}], "demand": [order("Cola", 1, 5, "Depot")]},
            ("demand", 1, "site"),
        ),
        (LIME | {"changeovers": [{"to": "Lime", "hours": 1}]}, ("changeovers", 0, "to")),
        ({"changeovers": [{"from": "Cola", "to": "Cola", "hours": 1}]}, ("changeovers", 0, "to")),
        ({"lines": [{"line": "Idle", "site": "Plant"}]}, ("lines", 1, "line")),
        ({"overtime": [{"start": at(1), "end": at(2)}]}, ("overtime", 0, "start")),
        ({"downtime": [{"start": at(48), "end": at(50)}]}, ("downtime", 0, "start")),
        ({"tools": [{"tool": "Die", "count": 1}]}, ("tools", 0, "tool")),
        ({"structures": [{"line": "L", "counts": [4]}]}, ("structures", 0, "line")),
        ({"stock": [{"product": "Cola", "site": "Plant", "opening": 9, "maximum": 8}]}, ("stock", 0, "opening")),
        (SYRUP, ("syrups", 0, "syrup")),
        (SYRUP | {"tanks": [{"tank": "T", "site": "Plant", "capacity": 49}]}, ("syrups", 0, "min_batch")),
    ],
)
def test_warnings_on_product_lines(more, place):
    assert places(FILLING, more) == [place]


@pytest.mark.parametrize(
    ("more", "place"),
    [
        ({"arrangements": [{"arrangement": "4", "lanes": [250] * 4}]}, ("arrangements", 2, "lanes")),
        (
            {"mounted": mounted("Tray A", "Tray A"), "structures": [{"line": "M", "counts": [20, 4]}]},
            ("mounted", 0, "lanes"),
        ),
        ({"structures": [{"line": "M", "counts": [12, 12]}]}, ("structures", 0, "counts")),
        ({"rates": [{"line": "M", "product": "Tray A", "units_per_hour": 1}]}, ("rates", 0, "line")),
        (
            {"molds": [{"mold": "F", "width": 99, "count": 1}], "products": [{"product": "F", "mold": "F"}]},
            ("molds", 5, "width"),
        ),
    ],
)
def test_warnings_on_molding_lines(more, place):
    assert places(MOLDING, more) == [place]


def test_a_molding_line_that_is_told_not_to_keep_its_setup():
    assert places(MOLDING | {"lines": [MOLDING["lines"][0] | {"keeps_setup": False}]}, {}) == [
        ("lines", 0, "keeps_setup")
    ]


def test_demand_that_stock_covers_needs_no_line():
    stock = [{"product": "Lime", "site": "Plant", "opening": 5}]
    assert places(FILLING, LIME | {"demand": [order("Lime", 1, 5)], "stock": stock}) == []


def test_required_hours_use_stock_first():
    stock = [{"product": "Cola", "site": "Plant", "opening": 70, "minimum": 10}]
    plant = plant_of(**FILLING | {"demand": [order("Cola", 1, 40), order("Cola", 30, 100)], "stock": stock})
    assert workload(plant) == [(0, 24), (8, 24)]
    assert workload(plant_of(**MOLDING | {"demand": [order("Tray A", 1, 7200), order("Tray E", 1, 5400)]}))[0] == (
        2,
        24,
    )
