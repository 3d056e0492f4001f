from collections import Counter
from itertools import combinations_with_replacement, product

import pytest

from solver import InputError
from solver.plant import limits
from solver.plant.patterns import Loading
from tests.builders import at, order, plant_of
from tests.molding import molding_tables, mounted


def machine_with(lanes, face_width, faces, width=None):
    """One conveyor, mounted with a product and a mold of its own in each lane."""
    names = [f"Tray {n}" for n in range(len(lanes))]
    return molding_tables({str(n): (lane, 999) for n, lane in enumerate(lanes)}, face_width) | {
        "conveyors": [{"line": "M", "conveyor": "C", "width": width or sum(lanes), "faces": list(range(faces))}],
        "arrangements": [{"arrangement": "A", "lanes": lanes}],
        "mounted": [{"line": "M", "conveyor": "C", "arrangement": "A", "lanes": names}],
    }


def named(column, count, **cells):
    return [{column: str(n), **cells} for n in range(count)]


ALL_WEEK = {"days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"], "start": "06:00", "end": "07:00"}
PAST_LIMITS = {
    "products: There are 2,001 rows: the limit is 2,000": {"products": named("product", 2001)},
    "lines: There are 201 rows: the limit is 200": {"lines": named("line", 201, site="Plant")},
    "periods: There are 401 rows: the limit is 400": {"periods": [1] * 401},
    "row 1, column end: The horizon is too long: the limit is 3,660 days": {"periods": [24 * 3661]},
    "row 1, column end: The year is past the limit": {"periods": [24 * 365 * 7000]},
    "too many shifts and stops": {
        "periods": [24 * 3000],
        "lines": named("line", 200, site="Plant"),
        "shifts": [ALL_WEEK] * 4,
    },
    "too much stock to follow": {
        "periods": [1] * 400,
        "sites": named("site", 3),
        "products": named("product", 2000),
        "demand": [order(str(n // 3), 1, 1, str(n % 3)) for n in range(6000)],
    },
    "too long: the limit is 10,000 characters": {"products": [{"product": "x" * 10_001}]},
    "too long: the limit is 1,000 values": {"arrangements": [{"arrangement": "A", "lanes": [1] * 1001}]},
    "too small: the limit is 0.000000001": {"settings": {"costs_per_days": 1e-300}},
    "too many lanes: the limit is 12": machine_with([10] * 13, 130, 2),
    "too many faces: the limit is 24": machine_with([10], 40, 25),
    "too many conveyors: the limit is 8": molding_tables()
    | {"conveyors": [{"line": "M", "conveyor": str(n), "width": 750, "faces": [n]} for n in range(9)]},
    "fit on a face: the limit is 40": molding_tables(face_width=1e12) | {"mounted": mounted("Tray A", "Tray A")},
    "loaded in too many ways": machine_with(list(range(100, 112)), 4000, 24, width=5000),
}


@pytest.mark.parametrize("words", PAST_LIMITS)
def test_a_plant_past_a_limit_is_refused_by_name(words):
    with pytest.raises(InputError, match=words):
        plant_of(**PAST_LIMITS[words])


def test_a_plant_at_the_limits_is_accepted():
    plant = plant_of([24] * 400, products=named("product", 2000), lines=named("line", 200, site="Plant"))
    assert plant.horizon == 9600
    assert plant_of([24 * limits.MOST_HORIZON_DAYS], downtime=[{"start": at(0), "end": "9999-12-31"}]).periods


def test_the_largest_machine_is_loaded_at_once():
    machine = plant_of(**machine_with([10] * 12, 400, 24, width=500)).machines["M"]
    assert set(machine.mounted[0].molds.values()) == {80}


@pytest.mark.parametrize("lanes", [[250, 250, 250], [250, 325], [200, 200, 325], [200, 250, 325]])
@pytest.mark.parametrize(("face_width", "faces"), [(1000, 3), (1300, 2), (700, 3)])
def test_loadings_are_all_those_that_keep_the_rules(lanes, face_width, faces):
    machine = plant_of(**machine_with(lanes, face_width, faces, width=800) | {"mounted": []}).machines["M"]
    molds, products = tuple(machine.molds), tuple(machine.products)

    def full(face):
        return 0 <= face_width - sum(machine.molds[mold].width for mold in face) < min(lanes)

    def totals(loadings):
        return sorted({tuple(Counter(sum(way, ()))[mold] for mold in molds) for way in loadings})

    any_face = [face for count in range(7) for face in combinations_with_replacement(molds, count) if full(face)]
    valid = [way for way in product(any_face, repeat=faces) if not machine.misfits((Loading("C", "A", products, way),))]
    found = machine.face_loadings("C", molds)
    assert totals(found) == totals(valid)
    assert set(found) <= set(valid)
