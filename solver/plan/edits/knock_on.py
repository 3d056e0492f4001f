"""Names the runs and batches that an edit has moved much, other than the user's own."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from solver.plan.difference import matching
from solver.plan.edits.edit import Edit
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.wording import day, duration, number, tr

_MUCH = 2.0  # Working hours.
_MOST_NAMED = 3


def knock_on(plant: Plant, before: Plan, asked: Edit, done: Edit) -> list[str]:
    """A sentence that names the largest moves, or none. `asked` still has the other runs where they were."""
    moves = [text for _, text in sorted(_moves(plant, _others(plant, asked), _others(plant, done)), reverse=True)]
    if asked.batch is not None and done.plan.batches == asked.plan.batches:
        moves += _rehoused(before, asked)
    text = tr("Also moved: {runs}; and {count} more") if len(moves) > _MOST_NAMED else tr("Also moved: {runs}")
    return [text.format(runs="; ".join(moves[:_MOST_NAMED]), count=number(len(moves) - _MOST_NAMED))] if moves else []


def _rehoused(before: Plan, edit: Edit) -> Iterator[str]:
    for index, (was, now) in enumerate(zip(before.batches, edit.plan.batches, strict=True)):
        if index != edit.batch and was.tank != now.tank:
            yield tr("{syrup} from {source} to {target}").format(syrup=now.syrup, source=was.tank, target=now.tank)


def _others(plant: Plant, edit: Edit) -> Plan:
    """A run of no length is only a changeover made early."""
    runs = (run for n, run in enumerate(edit.plan.runs) if n not in edit.touched and run.line in plant.lines)
    return replace(edit.plan, runs=tuple(run for run in runs if run.end > run.start))


def _moves(plant: Plant, before: Plan, after: Plan) -> Iterator[tuple[float, str]]:
    pairs, lost = matching(before, after), Counter[tuple[str, Setup]]()
    for sign, plan in ((1, before), (-1, after)):
        for run in plan.runs:
            lost[run.line, run.setup] += sign * _minutes(plant, run)
    for index, was in enumerate(before.runs):
        words = {"setup": plant.title(was.setup), "line": was.line}
        if index not in pairs:
            if lost[was.line, was.setup] > _minutes(plant, was) / 2:  # Or it has only joined a like neighbour.
                yield plant.horizon, tr("{setup} on {line} is dropped").format(**words)
            continue
        now = after.runs[pairs[index]]
        if abs(hours := plant.calendars[was.line].between(was.start, now.start)) >= _MUCH:
            text = tr("{setup} on {line}, {hours} later") if hours > 0 else tr("{setup} on {line}, {hours} earlier")
            said = text.format(hours=duration(round(abs(now.start - was.start), 1)), **words)
            yield abs(now.start - was.start), f"{said} ({day(plant.moment(now.start))})"
        elif lost[was.line, was.setup] and abs(less := (_minutes(plant, was) - _minutes(plant, now)) / 60) >= _MUCH:
            text = tr("{setup} on {line}, {hours} shorter") if less > 0 else tr("{setup} on {line}, {hours} longer")
            yield abs(less), text.format(hours=duration(round(abs(less), 1)), **words)


def _minutes(plant: Plant, run: Run) -> int:
    return round(60 * plant.calendars[run.line].between(run.start, run.end))
