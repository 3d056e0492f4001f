"""Takes a plan from its own plant to a variant of it. Where the variant only has more room, the plan stays valid."""

from collections.abc import Mapping
from dataclasses import replace

from solver.analysis.rows import tidy
from solver.analysis.whatif.retiming import retimed
from solver.plan.edits.edit import assembled, by_line
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.renaming import plan_without
from solver.plan.rows import Summary
from solver.plant.calendar import Calendar, Span
from solver.plant.editing import names_in
from solver.plant.plant import Plant
from solver.search.standing import standing

_NAMED_IN_A_PLAN = ("lines", "products", "periods", "sites", "tanks", "syrups", "molds", "arrangements")


def carried_over(before: Evaluation, plant: Plant) -> Evaluation:
    """Every run keeps its quantity. Where working time is lost, it is for a search to find the room for that."""
    gained = {line: spans for line in before.plant.lines if (spans := _gained(before.plant, plant, line))}
    first = _laid_on(before, plant, gained, early=True)
    if first.valid or not gained:
        return first
    # A line that pauses at another moment holds its dies and molds at other moments.
    return min(first, _laid_on(before, plant, gained, early=False), key=standing)


def _gained(old: Plant, new: Plant, line: str) -> list[Span]:
    """The working time that is new, in the old plant's hours."""
    if line not in new.lines:
        return []
    shift = old.hours(new.origin)
    spans = [(start + shift, end + shift) for start, end in new.calendars[line].spans]
    return [(a, b) for a, b in Calendar(spans, old.calendars[line].spans, old.horizon).spans if b - a > 1e-6]


def _laid_on(before: Evaluation, plant: Plant, gained: Mapping[str, list[Span]], early: bool) -> Evaluation:
    lines = by_line(_with_quantities(before))
    lines.update({line: retimed(before, line, spans, early=early) for line, spans in gained.items()})
    # What a search proved of the old plant does not hold for the new one.
    plan = replace(assembled(before.plan, lines).plan, origin=before.plant.origin, summary=Summary())
    gone = {t: set(names_in(before.plant.draft, t)) - set(names_in(plant.draft, t)) for t in _NAMED_IN_A_PLAN}
    plan = plan_without(plan.counted_from(plant.origin), {table: list(names) for table, names in gone.items() if names})
    return evaluate(plant, rebatched(plant, plan))


def _with_quantities(before: Evaluation) -> Plan:
    made = {timed.index: tidy(timed.quantity) for runs in before.runs.values() for timed in runs}
    runs = [replace(r, quantity=made.get(n)) if r.quantity is None else r for n, r in enumerate(before.plan.runs)]
    return replace(before.plan, runs=tuple(runs))
