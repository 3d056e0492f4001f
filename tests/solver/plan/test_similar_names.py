from unicodedata import normalize

import pytest

from solver.plan.rows import Batch
from solver.plant.patterns import Loading
from tests.builders import judged, plant_of, rate
from tests.molding import molding_tables

HINT = "but differs in spaces or in how its accents are stored"


def apart(name):
    return normalize("NFD", name)


@pytest.fixture
def plant():
    return plant_of(
        products=[{"product": "Guaraná"}, {"product": "Limão"}],
        lines=[{"line": "Máquina", "site": "Plant"}],
        rates=[rate("Guaraná", line="Máquina")],
        syrups=[{"syrup": "Açaí"}],
        tanks=[{"tank": "T", "site": "Plant", "capacity": 10}],
    )


def test_a_line_a_product_or_a_syrup_that_only_looks_right(plant):
    runs = (apart("Máquina"), 0, 1, "Guaraná"), ("Máquina", 1, 2, apart("Guaraná"))
    faults = judged(plant, *runs, batches=[Batch("T", "P1", apart("Açaí"), 5)]).faults
    for fault, name in zip(faults, ("Máquina", "Guaraná", "Açaí"), strict=True):
        assert f"It looks like “{name}”, {HINT}" in fault.text


def test_a_name_that_is_spelt_right_gets_no_hint(plant):
    (fault,) = judged(plant, ("Máquina", 1, 2, "Limão")).faults
    assert fault.text.endswith("The line cannot make it.")


def test_a_name_in_a_pattern():
    sides = (("C1", "3 narrow"), ("C2", "3\N{NO-BREAK SPACE}narrow"))
    pattern = tuple(Loading(*side, ("Tray A",) * 3, (("A",) * 4,) * 3) for side in sides)
    (fault,) = judged(plant_of(**molding_tables()), ("M", 9, 10, pattern)).faults
    assert f"It looks like “3 narrow”, {HINT}" in fault.text
