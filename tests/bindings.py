"""Starting plans with pins drawn at random, and a check, apart from the solver, that a result honours them."""

from dataclasses import replace
from itertools import groupby
from random import Random

from solver import Plant, evaluate
from solver.plan.faults import Rule
from solver.plan.lane_order import with_lanes_apart
from solver.plant.format import draft_from_json
from tests.builders import at
from tests.random_plants import STOCK_RULES, random_case

NEAR = 1e-4


def bound_case(seed, drawn=random_case):
    """A plant, and a valid plan for it with pins, notes, earliest starts and at times a frozen stretch."""
    data, plan = drawn(seed)
    plant = Plant(draft_from_json(data))
    return plant, _bound(Random(seed), plant, plan)


def upset_case(seed, drawn=random_case):
    """The same, after a change to the plant or the plan that may have made it invalid. The past stays as it was."""
    data, plan = drawn(seed)
    dice = Random(seed)
    plant = Plant(draft_from_json(data))
    plan = _bound(dice, plant, plan)
    if plan.frozen_until or dice.random() < 0.3:
        under_way = [t.run.end for runs in evaluate(plant, plan).runs.values() for t in runs if _began(plan, t)]
        past = max([plan.frozen_until or 0, *under_way])
        start = round(dice.uniform(past + 1, plant.horizon))
        stop = {"line": dice.choice(list(plant.lines)), "start": at(start), "end": at(start + dice.randint(1, 12))}
        data["downtime"] = [*data.get("downtime", ()), stop]
    elif dice.random() < 0.5:
        for row in data.get("rates", ()):
            row["units_per_hour"] *= dice.choice([0.6, 1, 1.3])
    elif plan.runs:
        runs, index, hours = list(plan.runs), dice.randrange(len(plan.runs)), dice.uniform(-1, 1) * plant.horizon / 3
        start = max(runs[index].start + hours, 0)
        end = start + runs[index].end - runs[index].start
        runs[index] = replace(runs[index], start=start, end=end, pin=dice.choice(["order", "time"]), not_before=None)
        plan = replace(plan, runs=tuple(sorted(runs, key=lambda run: run.start)))
    return Plant(draft_from_json(data)), plan


def garbled_case(seed, drawn=random_case):
    """A plan whose runs lie anywhere: on top of each other, on the wrong line, backwards, or outside the horizon."""
    (plant, plan), dice = bound_case(seed, drawn), Random(seed)

    def garbled(run):
        start = dice.choice([run.start, dice.uniform(-0.1, 1.1) * plant.horizon, dice.choice(plant.edges)])
        end = start + dice.choice([run.end - run.start, 0, -1, plant.horizon / 2])
        line, quantity = dice.choice([run.line, *plant.lines]), dice.choice([run.quantity, None, 0])
        return replace(
            run, line=line, start=start, end=end, quantity=quantity, pin=dice.choice([None, "order", "time"])
        )

    return plant, replace(plan, runs=tuple(garbled(run) if dice.random() < 0.4 else run for run in plan.runs))


def _bound(dice, plant, plan):
    runs = list(plan.runs)
    for timed in (timed for line in evaluate(plant, plan).runs.values() for timed in line):
        runs[timed.index] = replace(
            timed.run,
            quantity=timed.quantity,
            pin=dice.choice([None, None, None, None, "order", "time"]),
            not_before=timed.run.start * dice.choice([1, 0.8]) if dice.random() < 0.15 else None,
            note=f"Note {timed.index}." if dice.random() < 0.2 else "",
            more={"id": timed.index},
        )
    frozen = dice.choice([None, None, None, plant.edges[1], round(dice.uniform(0, plant.horizon * 0.6), 1)])
    return replace(plan, runs=tuple(runs), frozen_until=frozen)


def dishonoured(plant, start, solution, keep_order):
    """What the solution does that the starting plan forbids, in words."""
    start = with_lanes_apart(plant, start)  # As it would be when read from a file.
    plan, before, after = solution.plan, evaluate(plant, start), solution.evaluation
    timed = {t.index: t for line in after.runs.values() for t in line}
    allowed = {*STOCK_RULES, *([Rule.NOT_IN_STOCK] if start.frozen_until and start.transfers else [])}
    found = [f"fault: {fault.rule}: {fault}" for fault in after.faults if fault.rule not in allowed]
    if (plan.origin, plan.frozen_until) != (plant.origin, start.frozen_until):
        found.append("origin or frozen hour lost")
    found += [f"quantity: {t.run}" for t in timed.values() if not _says_what_it_makes(t)]
    found += [f"early: {run}" for run in plan.runs if run.start < (run.not_before or 0) - NEAR]
    # A pinned quantity outranks the run's times, where a change to the plant has set the two apart.
    sound = before.valid and all(_says_what_it_makes(t) for line in before.runs.values() for t in line if t.run.pin)
    if sound and (not after.valid or after.loss > before.loss + 1e-6 * abs(before.loss) or solution.released):
        found.append("worse than the valid start")
    if len(solution.notes) != len(solution.released):
        found.append("a released pin is not named")
    found += _broken_pins(plant, start, solution)
    if start.frozen_until and _past(before) != _past(after):
        found.append(f"frozen: {_past(before)} became {_past(after)}")
    if keep_order:
        for line in plant.lines:
            old = iter([(run.more["id"], run.setup, run.note) for run in start.runs if run.line == line])
            if not all(
                (run.more.get("id"), run.setup, run.note) in old for run in _whole(plant, plan) if run.line == line
            ):
                found.append(f"order: {line} has a new run or a new order")
    return found


def _whole(plant, plan):
    """On the clock a run that waits is written in pieces, and a changeover that cannot wait as a run of its own."""
    if not plant.on_clock:
        return plan.runs
    named = (run for run in plan.runs if "id" in run.more or run.end > run.start)
    return [next(pieces) for _, pieces in groupby(named, key=lambda run: run.more.get("id"))]


def _says_what_it_makes(timed):
    return abs(timed.run.quantity - timed.quantity) <= 0.01


def _broken_pins(plant, start, solution):
    pinned = [run for index, run in enumerate(start.runs) if run.pin and index not in solution.released]
    for line in plant.lines:
        old, new = ([run for run in runs if run.pin and run.line == line] for runs in (pinned, solution.plan.runs))
        if plant.on_clock:  # One that must now wait for syrup is written in pieces.
            pieces = [list(own) for _, own in groupby(new, key=lambda run: run.more)]
            new = [replace(own[0], quantity=sum(run.quantity for run in own)) for own in pieces]
        if [(run.more, run.setup, run.pin) for run in old] != [(run.more, run.setup, run.pin) for run in new]:
            yield f"pins: those of {line} differ"
            continue
        for was, now in zip(old, new, strict=True):
            moved = plant.period_at(was.start + 1e-5) != plant.period_at(now.start + 1e-5)
            moved |= was.pin == "time" and was.start != now.start
            if moved or abs(was.quantity - now.quantity) > 0.01 or was.note not in now.note:
                yield f"pin: {was} became {now}"


def _began(plan, timed):
    return timed.changeover_start < (plan.frozen_until or 0) - NEAR


def _leaves(plant, transfer):
    period = plant.period_index[transfer.period]
    if not plant.on_clock:
        return plant.edges[period]
    return plant.edges[period + 1] if transfer.hour is None else transfer.hour


def _past(evaluation):
    plant, plan, until = evaluation.plant, evaluation.plan, evaluation.plan.frozen_until
    # A changeover that has lost its room only seems to reach back so far.
    cramped = {index for fault in evaluation.faults if fault.rule is Rule.OVERLAP for index in fault.runs}
    runs = [
        (line, plant.describe(t.run.setup), round(t.changeover_start, 3), round(t.run.start, 3), round(worked, 3))
        for line, found in evaluation.runs.items()
        for t in found
        if _began(plan, t) and t.index not in cramped
        for worked in [plant.calendars[line].worked(min(t.run.end, until))]
    ]
    sent = [t for t in plan.transfers if _leaves(plant, t) < until]
    return runs, sorted((t.product, t.source, t.target, t.period, round(t.quantity, 2)) for t in sent)
