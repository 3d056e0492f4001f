from solver import Plan, Run, evaluate
from solver.plan.refits import refits
from solver.plant.patterns import Loading
from tests.builders import plant_of
from tests.molding import molding_tables, mounted

ALL_A = Loading("C2", "3 narrow", ("Tray A",) * 3, (("A",) * 4,) * 3)


def pattern(lanes, *faces):
    return Loading("C1", "3 narrow", tuple(f"Tray {mold}" for mold in lanes), tuple(map(tuple, faces))), ALL_A


def refitted(*patterns, start=("Tray A", "Tray A")):
    plant = plant_of((500,), **molding_tables(), mounted=mounted(*start))
    runs = tuple(Run("M", 50 * n, 50 * n + 1, setup) for n, setup in enumerate(patterns, start=1))
    found = list(refits(evaluate(plant, Plan(runs)), "M"))
    assert len(found) == len(patterns)
    assert not any(plant.machines["M"].misfits(refit.after) for refit in found)
    return found


def faces(refit):
    return ["".join(face) for face in refit.after[0].faces]


def test_only_the_places_of_the_new_lane_change():
    (refit,) = refitted(pattern("AAB", "AAAB", "AABB", "AAAB"))
    assert (faces(refit), refit.off, refit.on, refit.shifted) == (["AABA", "ABAA", "BAAB"], 4, 4, {})
    assert [change.on for change in refit.faces] == [{2: "B"}, {}, {1: "B"}, {}, {0: "B", 3: "B"}, {}]


def test_molds_that_stay_keep_their_places_where_the_lanes_are_open():
    _, second = refitted(pattern("AAB", "AABA", "ABAA", "BAAB"), pattern("ABC", "ABBC", "ABCC", "AABC"))
    assert (second.off, second.on, second.shifted) == (4, 4, {})
    assert second.timed.changeover.hours == 5 + 8 * 0.35


def test_molds_that_stay_change_places_where_their_product_was_given_another_lane():
    _, second = refitted(pattern("AAB", "AABA", "ABAA", "BAAB"), pattern("ABC", "ABCA", "BCAB", "CABC"))
    assert (second.off, second.on, second.shifted) == (4, 4, {"B": 4})


def test_nothing_moves_between_patterns_with_the_same_molds():
    first, second = refitted(pattern("AAB", "AAAB", "AAAB", "AABB"), pattern("BAA", "AABB", "AAAB", "AAAB"))
    assert second.timed.changeover is None
    assert (second.shifted, faces(second)) == ({}, faces(first))


def test_a_bare_machine_gets_every_mold():
    (refit,) = refitted(pattern("AAB", "AAAB", "AAAB", "AABB"), start=())
    assert (refit.off, refit.on, sum(len(change.on) for change in refit.faces)) == (0, 24, 24)
