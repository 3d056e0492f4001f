"""What a changeover consists of, in the order and the words in which the crew is told."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from solver.plan.timeline import TimedRun
from solver.plant.machine import Machine
from solver.plant.patterns import Pattern
from solver.plant.plant import Plant
from solver.wording import number, phrase, tr

_OWN_LABELS = {"syrup": phrase("Syrup"), "tool": phrase("Die"), "color": phrase("Color")}


class ChangeoverTask(NamedTuple):
    text: str
    hours: float | None  # `None` where the plant gives a time only for the changeover as a whole.


def changeover_tasks(plant: Plant, timed: TimedRun) -> list[ChangeoverTask]:
    """Empty where the plant tells nothing beyond the changeover's length."""
    line, before, after = timed.run.line, timed.before, timed.run.setup
    if not timed.changeover:
        return []
    if not isinstance(after, str):
        return list(_on_machine(plant.machines[line], before if isinstance(before, tuple) else (), after))
    if not isinstance(before, str):
        return []
    tasks = []
    for attribute, old, new, hours in plant.changeover_parts(line, before, after):
        name = attribute_label(attribute)
        text = tr("{attribute}: {old} to {new}").format(attribute=name, old=old or tr("none"), new=new or tr("none"))
        tasks.append(ChangeoverTask(text, hours))
    if any(task.hours for task in tasks) and (setup := plant.rates[line][after].setup_hours):
        tasks.insert(0, ChangeoverTask(tr("Basic setup"), setup))
    return tasks


def attribute_label(attribute: str) -> str:
    return tr(_OWN_LABELS[attribute]) if attribute in _OWN_LABELS else attribute


def side_by_side(plant: Plant, timed: TimedRun) -> bool:
    """Whether the tasks take less than their sum, because the line's parts are changed at the same time."""
    if not timed.changeover:
        return False
    return sum(task.hours or 0.0 for task in changeover_tasks(plant, timed)) > timed.changeover.crew_hours + 1e-6


def lost_in_ramp_up(timed: TimedRun) -> float:
    """The units that the line would have made at its full rate, less those that it does make."""
    return timed.changeover.ramp_hours * sum(timed.rates.values()) if timed.changeover else 0.0


def _on_machine(machine: Machine, before: Pattern, after: Pattern) -> Iterator[ChangeoverTask]:
    if machine.line.stop_hours:
        yield ChangeoverTask(tr("Stop and restart"), machine.line.stop_hours)
    old = {loading.conveyor: loading for loading in before}
    pairs = [(old.get(new.conveyor, new._replace(faces=())), new) for new in after]
    off = sum((was.molds - new.molds for was, new in pairs), Counter[str]())
    on = sum((new.molds - was.molds for was, new in pairs), Counter[str]())
    for text, molds in ((tr("Take off {count} × mold {mold}"), off), (tr("Put on {count} × mold {mold}"), on)):
        for mold, count in sorted(molds.items()):
            yield ChangeoverTask(text.format(count=number(count), mold=mold), count * machine.molds[mold].change_hours)
    for was, new in pairs:
        if was.arrangement != new.arrangement:
            text = tr("{attribute}: {old} to {new}")
            text = text.format(attribute=new.conveyor, old=was.arrangement, new=new.arrangement)
            yield ChangeoverTask(text, machine.rearranging(was.arrangement, new.arrangement)[0])
