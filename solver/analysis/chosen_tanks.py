"""Puts the batches whose tanks the user chose back into them, after an edit has had all batches worked out afresh."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from solver.plan.cover import MINUTE
from solver.plan.difference import matching
from solver.plan.edits.batches import as_chosen, is_chosen, move_batch
from solver.plan.edits.edit import Edit, EditRefused
from solver.plan.evaluation import evaluate
from solver.plan.mixing import is_timed
from solver.plan.plan import Plan
from solver.plan.rows import Batch, Feed, Run
from solver.plant.patterns import products_of
from solver.plant.plant import Plant


def in_chosen_tanks(plant: Plant, asked: Edit, done: Edit) -> Edit:
    """Wherever that changes no time and breaks no rule. `asked` still has the batches from before the edit."""
    if not any(map(is_chosen, asked.plan.batches)):
        return done
    plan = replace(done.plan, batches=tuple(as_chosen(batch, False) for batch in done.plan.batches))
    faults = len(evaluate(plant, plan).faults)
    for was, line, clock in _expected(plant, asked, done):
        distances = {
            index: abs(feed.start - clock)
            for index, batch in enumerate(plan.batches)
            if batch.syrup == was.syrup and is_timed(batch) and not is_chosen(batch)
            if (feed := _first_feed(batch)).line == line
        }
        if not distances or was.tank not in plant.tanks:
            continue
        index = min(distances, key=distances.__getitem__)
        if plan.batches[index].tank == was.tank:
            plan = replace(plan, batches=tuple(as_chosen(b) if n == index else b for n, b in enumerate(plan.batches)))
            continue
        with suppress(EditRefused):
            moved = move_batch(plant, plan, index, was.tank).plan
            if _count_chosen(moved) > _count_chosen(plan) and len(evaluate(plant, moved).faults) <= faults:
                plan = moved
    return replace(done, plan=plan)


def _expected(plant: Plant, asked: Edit, done: Edit) -> Iterator[tuple[Batch, str, float]]:
    """Each chosen batch, with the line and the hour at which it is first drawn if it has gone along with its run."""
    runs, pairs = asked.plan.runs, matching(asked.plan, done.plan)
    timed = [batch for batch in asked.plan.batches if is_timed(batch)]
    fed = {batch: _unmoved_run(plant, asked, batch) for batch in timed}
    newest = None if asked.batch is None else asked.plan.batches[asked.batch]
    for batch in sorted(filter(is_chosen, timed), key=lambda batch: batch is not newest):
        feed = _first_feed(batch)
        if (index := fed[batch]) is not None:
            now = done.plan.runs[pairs[index]] if index in pairs else runs[index]
            yield batch, now.line, feed.start + now.start - runs[index].start
        elif placed := [done.plan.runs[n] for n in done.touched if _draws(plant, done.plan.runs[n], batch)]:
            began = min(
                _first_feed(other).start for other in timed if other.syrup == batch.syrup and fed[other] is None
            )
            now = min(placed, key=lambda run: run.start)
            yield batch, now.line, feed.start + now.start - began


def _unmoved_run(plant: Plant, asked: Edit, batch: Batch) -> int | None:
    feed = _first_feed(batch)
    for index, run in enumerate(asked.plan.runs):
        overlaps = run.line == feed.line and run.start - MINUTE < feed.start < run.end - MINUTE
        if overlaps and index not in asked.touched and _draws(plant, run, batch):
            return index
    return None


def _draws(plant: Plant, run: Run, batch: Batch) -> bool:
    return any(name in plant.products and plant.products[name].syrup == batch.syrup for name in products_of(run.setup))


def _first_feed(batch: Batch) -> Feed:
    return min(batch.feeds, key=lambda feed: feed.start)


def _count_chosen(plan: Plan) -> int:
    return sum(map(is_chosen, plan.batches))
