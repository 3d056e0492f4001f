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
SYRUP |= {"rates": [{"line": "L", "product": "Lime", "units_per_hour": 100}]}


def places(base, more, settings=None):
    tables = {name: base.get(name, []) + more.get(name, []) for name in base | more}
    found = advice(plant_of(settings=settings, **tables))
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


TANK = {"tank": "T", "site": "Plant", "capacity": 100}
MIXING = SYRUP | {"tanks": [TANK]}
NIGHTS = {"site": "Plant", "days": ["Sun"], "start": "01:00", "end": "02:00"}
BOTTLE = {"attributes": [{"product": "Cola", "attribute": "Bottle", "value": "Can"}]}
KEEPS = MIXING | {"syrups": [{"syrup": "S", "keeps_hours": 5}]}


@pytest.mark.parametrize(
    ("timing", "more", "place"),
    [
        ("period", {"crew_shifts": [NIGHTS]}, ("crew_shifts", 0, "site")),
        ("period", {"demand": [order("Cola", 30, 1, weight=2)]}, ("demand", 1, "weight")),
        ("period", BOTTLE, ("attributes", 0, "attribute")),
        ("period", {"changeover_rules": [{"attribute": "Bottle"}]}, ("changeover_rules", 0, "attribute")),
        (
            "period",
            BOTTLE | {"changeover_rules": [{"attribute": "Bottle", "to": "Jar"}]},
            ("changeover_rules", 0, "to"),
        ),
        (
            "period",
            {"stock": [{"product": "Cola", "site": "Plant", "shortfall_cost": 1}]},
            ("stock", 0, "shortfall_cost"),
        ),
        (
            "period",
            LIME | {"stock": [{"product": "Lime", "site": "Plant", "minimum_days": 1}]},
            ("stock", 0, "minimum_days"),
        ),
        ("period", {"flexibility": [{"customer": "Mart", "after_days": 1}]}, ("flexibility", 0, "customer")),
        ("clock", {"crew_shifts": [NIGHTS]}, ("crew_shifts", 0, "start")),
        ("clock", {"sites": [{"site": "Plant", "crews": 0}]}, ("sites", 0, "crews")),
        ("clock", MIXING | {"tanks": [TANK | {"litres": 5}]}, ("tanks", 0, "litres")),
        ("clock", MIXING | {"tanks": [TANK | {"litres": 101, "starts_with": "S"}]}, ("tanks", 0, "litres")),
        (
            "clock",
            KEEPS | {"tanks": [TANK | {"litres": 9, "starts_with": "S", "ready": at(-5)}]},
            ("tanks", 0, "ready"),
        ),
        ("clock", MIXING | {"syrups": [{"syrup": "S", "keeps_hours": 0}]}, ("syrups", 0, "keeps_hours")),
        (
            "clock",
            MIXING
            | {"lines": [{"line": "M", "site": "Plant"}], "tank_lines": [{"tank": "T", "line": "M"}]}
            | {"rates": [*SYRUP["rates"], {"line": "M", "product": "Cola", "units_per_hour": 1}]},
            ("lines", 0, "line"),
        ),
    ],
)
def test_warnings_about_the_clock_and_the_newer_tables(timing, more, place):
    assert places(FILLING, more, settings={"timing": timing}) == [place]
