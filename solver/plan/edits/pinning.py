"""Pins, notes and the frozen stretch. They move nothing, so the plan needs no re-sizing after them."""

from collections.abc import Collection
from dataclasses import replace

from solver.plan.edits.edit import replaced
from solver.plan.edits.working_time import WorkingTime
from solver.plan.plan import Plan
from solver.plan.rows import Pin, Run
from solver.plant.plant import Plant


def set_pin(plant: Plant, plan: Plan, indices: Collection[int], pin: Pin | None) -> Plan:
    """Letting go of a pin also lets the run start sooner again."""

    def pinned(run: Run) -> Run:
        if pin is None or run.line not in plant.lines:
            return replace(run, pin=None, not_before=None)
        return replace(run, pin=pin, quantity=WorkingTime(plant, run.line).quantity(run))

    chosen = set(indices)
    return replace(plan, runs=tuple(pinned(run) if n in chosen else run for n, run in enumerate(plan.runs)))


def set_note(plan: Plan, index: int, note: str) -> Plan:
    return replaced(plan, index, replace(plan.runs[index], note=note)).plan


def freeze(plant: Plant, plan: Plan, until: float | None) -> Plan:
    return replace(plan, frozen_until=min(until, plant.horizon) if until and until > 0 else None)
