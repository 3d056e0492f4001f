"""A conveyor's molds, read face by face, repeat its lanes."""

from dataclasses import replace
from itertools import cycle, permutations

import pytest

from db import load_plan
from db.files import save_project
from db.project import Project
from solver import Plan, Plant, Run, evaluate, solve
from solver.plan.lane_order import in_lane_order, with_lanes_apart
from solver.plan.wishes import unmet_wishes
from solver.plant.advice import advice
from solver.plant.format import draft_from_json
from solver.plant.patterns import Loading
from tests.builders import order, plant_of
from tests.molding import molding_tables, mounted, unorderable_tables
from tests.random_plants import random_case

ALL_A = Loading("C2", "3 narrow", ("Tray A",) * 3, (("A",) * 4,) * 3)
PLANT = plant_of((500,), **molding_tables(), mounted=mounted("Tray A", "Tray A"))


def pattern(lanes):
    """With each face's molds in the order of the alphabet, which mixes the lanes."""
    faces = tuple(tuple(sorted((lanes * 4)[first : first + 4])) for first in (0, 4, 8))
    return Loading("C1", "3 narrow", tuple(f"Tray {mold}" for mold in lanes), faces), ALL_A


def plan_of(*lanes, **more):
    return Plan(tuple(Run("M", 50 * n, 50 * n + 1, pattern(each)) for n, each in enumerate(lanes, start=1)), **more)


def pinned(plan, index):
    return replace(plan, runs=tuple(replace(r, pin="order") if n == index else r for n, r in enumerate(plan.runs)))


def lanes_of(plan):
    return ["".join(product[-1] for product in run.setup[0].lanes) for run in plan.runs]


def keeps_lanes_apart(plant, loading):
    molds = [mold for face in loading.faces for mold in face]
    return all(mold == plant.products[lane].mold for mold, lane in zip(molds, cycle(loading.lanes)))


def test_three_products_on_faces_of_four():
    (run,) = in_lane_order(PLANT, plan_of("ABC")).runs
    assert ["".join(face) for face in run.setup[0].faces] == ["ABCA", "BCAB", "CABC"]


@pytest.mark.parametrize("lanes", list(permutations("ACD")))
def test_a_new_product_takes_the_lane_of_the_one_that_leaves(lanes):
    first, second = lanes_of(in_lane_order(PLANT, plan_of("ABC", "".join(lanes))))
    assert second == first.replace("B", "D")


def test_earlier_runs_make_way_for_a_pinned_one_which_keeps_its_lanes():
    assert lanes_of(in_lane_order(PLANT, pinned(plan_of("AAB", "CBA"), 1))) == ["ABA", "CBA"]


def test_a_run_whose_changeover_began_in_the_frozen_stretch_keeps_its_lanes():
    assert lanes_of(in_lane_order(PLANT, plan_of("ABC", "DBA", frozen_until=60))) == ["ABC", "ABD"]
    assert lanes_of(in_lane_order(PLANT, plan_of("ABC", "DBA", frozen_until=99))) == ["ABC", "DBA"]


def test_a_run_that_goes_on_with_the_mounted_molds_keeps_the_mounted_lanes():
    rows = mounted("Tray A", "Tray A")
    rows[0]["lanes"] = ["Tray C", "Tray A", "Tray B"]
    plant = plant_of((500,), **molding_tables(), mounted=rows)
    plan = in_lane_order(plant, pinned(plan_of("ABC", "ABD"), 1))
    assert plan.runs[0].setup == plant.machines["M"].mounted


def test_a_stored_plan_is_mended_only_where_its_lanes_mix():
    chosen = in_lane_order(PLANT, pinned(plan_of("CBA"), 0)).runs[0].setup
    plan = plan_of("ABC", "ABD")
    plan = with_lanes_apart(PLANT, replace(plan, runs=(replace(plan.runs[0], setup=chosen), plan.runs[1])))
    assert lanes_of(plan) == ["CBA", "DBA"]
    assert with_lanes_apart(PLANT, plan) is plan


def test_a_plan_that_was_stored_out_of_order_is_read_in_order(tmp_path):
    save_project(Project.of(PLANT.draft, plan_of("ABC")), tmp_path / "old.lotwright")
    assert (
        load_plan(tmp_path / "old.lotwright").runs == in_lane_order(PLANT, plan_of("ABC")).runs != plan_of("ABC").runs
    )


def test_a_mounted_pattern_stays_as_typed_and_its_warning_gives_the_order():
    rows = mounted("Tray A", "Tray A")
    rows[1] |= {"lanes": ["Tray A", "Tray B", "Tray C"], "faces": [list("AABC"), list("ABBC"), list("ABCC")]}
    plant = plant_of((500,), **molding_tables(), mounted=rows)
    assert plant.machines["M"].mounted[1].faces[0] == tuple("AABC")
    (problem,) = (problem for problem in advice(plant) if "lane order" in problem.text)
    assert (problem.warning, problem.row) == (True, 1)
    assert "A, B, C, A | B, C, A, B | C, A, B, C" in problem.text


def test_a_pattern_with_no_lane_order_is_valid_and_stays_but_gets_a_warning():
    plant, faces = plant_of((10,), **unorderable_tables()), (tuple("AAAE"), tuple("AEE"), tuple("AEE"))
    plan = Plan((Run("M", 1, 2, (Loading("C1", "mixed", ("Tray A", "Tray E"), faces),)),))
    evaluation = evaluate(plant, in_lane_order(plant, plan))
    assert (evaluation.valid, evaluation.plan) == (True, plan)
    assert ["no order of these molds" in wish.text for wish in unmet_wishes(evaluation)] == [True]


def test_what_is_not_a_valid_pattern_stays_as_it_is():
    plan = Plan((Run("M", 9, 10, pattern("ABZ")), Run("Gone", 9, 10, pattern("ABC")), Run("M", 20, 21, "Tray A")))
    assert in_lane_order(PLANT, plan) == plan


@pytest.mark.parametrize("seed", range(40))
def test_value_and_validity_stay_and_a_second_pass_changes_nothing(seed):
    data, plan = random_case(seed)
    plant = Plant(draft_from_json(data))
    ordered = in_lane_order(plant, plan)
    assert evaluate(plant, ordered).valid
    assert evaluate(plant, ordered).loss == pytest.approx(evaluate(plant, plan).loss)
    assert in_lane_order(plant, ordered) == ordered


def test_a_solved_plan_keeps_its_lanes_apart():
    demand = [order(f"Tray {mold}", 99, units) for mold, units in zip("ABC", (440_000, 110_000, 110_000), strict=True)]
    plant = plant_of((100,), **molding_tables(), mounted=mounted("Tray A", "Tray A"), demand=demand)
    loadings = [loading for run in solve(plant, workers=1, work_limit=300).plan.runs for loading in run.setup]
    assert any(len(set(loading.lanes)) > 1 for loading in loadings)
    assert all(keeps_lanes_apart(plant, loading) for loading in loadings)


@pytest.mark.parametrize("is_mounted", [False, True])
def test_the_search_does_not_choose_a_pattern_that_has_no_lane_order(is_mounted):
    tables = unorderable_tables()
    mixed = {"line": "M", "conveyor": "C1", "arrangement": "mixed", "lanes": ["Tray A", "Tray E"]}
    demand = [order("Tray A", 9, 5_000), order("Tray E", 9, 5_000)]
    plant = plant_of((10,), **tables, demand=demand, mounted=[mixed] * is_mounted)
    runs = solve(plant, workers=1, work_limit=200).plan.runs
    assert {run.setup[0].arrangement for run in runs} == {"narrow"}
