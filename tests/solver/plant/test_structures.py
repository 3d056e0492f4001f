import pytest

from solver.plant.patterns import mold_counts
from solver.plant.structures import TooManyStructures, counts_of, structures
from tests.builders import plant_of
from tests.molding import molding_tables
from tests.random_plants import all_patterns, random_plant


def listed(tables):
    return ["+".join(map(str, counts_of(s))) for s in structures(plant_of(**tables).machines["M"])]


def unlimited(narrow, wide=0):
    return {f"N{n}": (250, 99) for n in range(narrow)} | {f"W{n}": (325, 99) for n in range(wide)}


def test_the_published_stock_of_molds_gives_eleven_structures():
    published = "24 20+4 16+8 16+4+4 12+8+4 12+4+4+4 8+8+8 8+8+4+4 12+9 8+4+9 4+4+4+9"
    assert listed(molding_tables()) == published.split()


@pytest.mark.parametrize(("narrow", "wide", "count"), [(5, 0, 10), (8, 0, 11), (4, 1, 13), (6, 2, 16)])
def test_published_counts_with_unlimited_molds(narrow, wide, count):
    assert len(listed(molding_tables(unlimited(narrow, wide)))) == count


def test_published_count_for_the_larger_machine():
    assert len(listed(molding_tables(unlimited(8), face_width=1500, conveyors=3))) == 29


def test_products_that_cannot_run_together_rule_structures_out():
    tables = molding_tables(unlimited(3))
    tables["products"][0]["color"], tables["products"][1]["color"] = "grey", "green"
    assert listed(tables) == ["24", "20+4", "16+8", "12+12"]


def test_a_face_too_narrow_for_any_mold_has_no_structure():
    assert listed(molding_tables(face_width=100)) == []


def test_a_machine_with_too_many_to_list_says_so():
    tables = molding_tables({f"N{n}": (60, 99) for n in range(30)}, face_width=1440, conveyors=6)
    tables["arrangements"] = [{"arrangement": "12", "lanes": [60] * 12}]
    with pytest.raises(TooManyStructures):
        listed(tables)


def test_structures_agree_with_trying_every_pattern():
    compared = 0
    for plant in map(random_plant, range(25)):
        for line, machine in plant.machines.items():
            counts = [mold_counts(pattern) for pattern in all_patterns(plant, line)]
            owned = [c for c in counts if all(plant.molds[mold].count >= count for mold, count in c.items())]
            found = {tuple(sorted(counts_of(structure))) for structure in structures(machine)}
            assert {tuple(sorted(c.values())) for c in owned} == found & (machine.approved or found)
            compared += 1
    assert compared >= 5
