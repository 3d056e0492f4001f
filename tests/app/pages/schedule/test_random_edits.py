"""Random edits of random plants: pins always hold, and undoing them all restores the plan exactly."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest
from pytest import approx

from app.pages.schedule.editor import PlanEditor
from db.project import Project
from solver import Plant
from solver.plan.edits import moving, pinning, reshaping
from solver.plan.edits.edit import EditRefused
from solver.plan.faults import HOUR_TOLERANCE
from solver.plant.format import draft_from_json
from tests.random_plants import random_case

EDITS = 8
CLOSE = 1e-3


def random_edit(dice, plant, plan):
    index, clock = dice.randrange(len(plan.runs)), dice.uniform(0, plant.horizon)
    run, line, other = plan.runs[index], dice.choice(list(plant.lines)), dice.choice(plan.runs)
    several = dice.sample(range(len(plan.runs)), min(len(plan.runs), 2))
    return dice.choice(
        [
            lambda: moving.move(plant, plan, [index], clock - run.start),
            lambda: moving.move(plant, plan, [index], clock - run.start, line),
            lambda: moving.move(plant, plan, several, clock - run.start),
            lambda: moving.step(plant, plan, [index], later=dice.random() < 0.5),
            lambda: moving.add(plant, plan, run.line, run.setup, clock, (run.quantity or 0) + 1),
            lambda: reshaping.set_quantity(plant, plan, index, (run.quantity or 1) * dice.uniform(0.2, 2)),
            lambda: reshaping.set_end(plant, plan, index, clock),
            lambda: reshaping.set_start(plant, plan, index, clock),
            lambda: reshaping.set_setup(plant, plan, index, other.setup),
            lambda: reshaping.split(plant, plan, index),
            lambda: reshaping.join(plant, plan, [index]),
            lambda: reshaping.delete(plant, plan, [index]),
        ]
    )()


def numbered(plan):
    """A note stays with its run, so it tells which run has become which."""
    return replace(plan, runs=tuple(replace(run, note=str(index)) for index, run in enumerate(plan.runs)))


def assert_pins_hold(plant, asked, result):
    now = {run.note: run for run in result.runs}
    pinned = [run for run in asked.runs if run.pin]
    for was in pinned:
        run = now[was.note]
        assert (run.line, run.setup, run.pin) == (was.line, was.setup, was.pin)
        assert run.quantity == approx(was.quantity, abs=0.01)
        assert plant.period_at(run.start + HOUR_TOLERANCE) == plant.period_at(was.start + HOUR_TOLERANCE)
        assert run.start >= (was.not_before or 0) - CLOSE
        assert was.pin == "order" or run.start == approx(was.start, abs=CLOSE)
    for line in plant.lines:
        order = [int(run.note) for run in result.runs if run.line == line and run.note]
        assert all(earlier <= later for earlier, later in pairwise(order))
    for was in asked.runs:
        if was.start < was.end <= (asked.frozen_until or 0):
            assert (now[was.note].start, now[was.note].end) == approx((was.start, was.end), abs=CLOSE)


@pytest.mark.parametrize("seed", range(6))
def test_pins_hold_and_undo_restores_the_plan(window, seed):
    dice, (data, original) = Random(seed), random_case(seed)
    window.show_project(Project.of(draft_from_json(data), original), "stock")
    document, editor = window.document, PlanEditor(window, window)
    plant: Plant = document.plant
    for _ in range(EDITS):
        editor.shown = document.evaluation
        if not document.plan.runs:
            break
        if dice.random() < 0.3:
            chosen, pin = [dice.randrange(len(document.plan.runs))], dice.choice(["order", "time", None])
            editor.annotate(
                "Pin", lambda plant, plan, chosen=chosen, pin=pin: pinning.set_pin(plant, plan, chosen, pin)
            )
        elif dice.random() < 0.1:
            editor.annotate(
                "Freeze", lambda plant, plan: pinning.freeze(plant, plan, dice.uniform(0, plant.horizon / 3))
            )
        else:
            try:
                edit = random_edit(dice, plant, editor.shown.plan)
            except EditRefused:
                continue
            edit = replace(edit, plan=numbered(edit.plan))
            assert editor.edit("Edit", lambda plant, plan, edit=edit: edit)
            assert_pins_hold(plant, edit.plan, document.plan)
            assert len(document.selected_runs) == len(edit.touched)
    assert document.undo_stack.count() <= EDITS
    while document.undo_stack.canUndo():
        document.undo_stack.undo()
    assert document.plan is original
