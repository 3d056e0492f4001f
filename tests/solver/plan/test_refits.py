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


def moves(refit):
    return sum(change.off.total() + change.on.total() for change in refit.faces)


def faces(refit):
    return ["".join(face) for face in refit.after[0].faces]


def test_the_plans_own_faces_are_kept_where_none_are_nearer():
    (refit,) = refitted(pattern("AAB", "AAAB", "AABB", "AAAB"))
    assert (faces(refit), moves(refit)) == (["AAAB", "AABB", "AAAB"], 8)
    assert [(change.face, change.on["B"]) for change in refit.faces] == [(1, 1), (2, 0), (3, 2), (4, 0), (5, 1), (6, 0)]


def test_faces_are_loaded_otherwise_than_in_the_plan_where_that_saves_moves():
    _, second = refitted(pattern("AAB", "AAAB", "AAAB", "AABB"), pattern("ABC", "ABBC", "ABCC", "AABC"))
    assert moves(second) == 8  # Four of A off, and four of C on. The plan's own faces would take ten.
    assert second.timed.changeover.hours == 5 + 8 * 0.35


def test_nothing_moves_between_patterns_with_the_same_molds():
    first, second = refitted(pattern("AAB", "AAAB", "AAAB", "AABB"), pattern("AAB", "AABB", "AAAB", "AAAB"))
    assert second.timed.changeover is None
    assert (moves(second), faces(second)) == (0, faces(first))


def test_a_bare_machine_gets_every_mold():
    (refit,) = refitted(pattern("AAB", "AAAB", "AAAB", "AABB"), start=())
    assert moves(refit) == 24
