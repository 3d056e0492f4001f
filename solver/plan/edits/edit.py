"""The outcome of an edit, and the look-ups that all edits share."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run, Summary
from solver.plant.plant import Plant
from solver.wording import moment, tr

_BY_HAND = "by_hand"


class EditRefused(ValueError):
    """An edit that has no meaning, as against one that merely breaks a rule. Its message is for the user."""


class FrozenRefusal(EditRefused):
    """The edit would change frozen time."""


@dataclass(frozen=True)
class Edit:
    """The plan with the user's runs where they were put. Its other runs are as they were, and may be in the way."""

    plan: Plan
    touched: tuple[int, ...] = ()  # Indices of the runs that the user placed.
    batch: int | None = None  # The index of a batch that the user has put into another tank.


def by_line(plan: Plan, without: Iterable[int] = ()) -> defaultdict[str, list[Run]]:
    left_out, lines = set(without), defaultdict(list)
    for index, run in enumerate(plan.runs):
        if index not in left_out:
            lines[run.line].append(run)
    return lines


def assembled(plan: Plan, lines: Mapping[str, Sequence[Run]], touched: Iterable[Run] = ()) -> Edit:
    """Touched runs are told by identity, since two runs may be equal."""
    runs, placed = tuple(run for runs in lines.values() for run in runs), set(map(id, touched))
    return Edit(replace(plan, runs=runs), tuple(index for index, run in enumerate(runs) if id(run) in placed))


def replaced(plan: Plan, index: int, *runs: Run) -> Edit:
    edited = replace(plan, runs=(*plan.runs[:index], *runs, *plan.runs[index + 1 :]))
    return Edit(edited, tuple(range(index, index + len(runs))))


def neighbour(plan: Plan, index: int, later: bool) -> int | None:
    """The run after this one on its line, or the one before."""
    places = range(index + 1, len(plan.runs)) if later else range(index - 1, -1, -1)
    return next((place for place in places if plan.runs[place].line == plan.runs[index].line), None)


def run_ahead(plan: Plan, index: int) -> Run | None:
    return None if (place := neighbour(plan, index, later=False)) is None else plan.runs[place]


def is_by_hand(plan: Plan | None) -> bool:
    """In such a plan, no run is re-sized or cut short to suit another."""
    return plan is not None and bool(plan.summary.more.get(_BY_HAND))


def as_by_hand(plan: Plan, by_hand: bool = True) -> Plan:
    """The mark lies in the summary, so it is saved with the plan and goes when the solver next makes one."""
    return replace(plan, summary=Summary(more={_BY_HAND: True} if by_hand else {}))


def is_frozen(plan: Plan, clock: float) -> bool:
    return plan.frozen_until is not None and clock < plan.frozen_until - HOUR_TOLERANCE


def refuse_if_frozen(plant: Plant, plan: Plan, *clocks: float) -> None:
    if any(is_frozen(plan, clock) for clock in clocks):
        text = tr("The plan is frozen until {until}. Unfreeze it to change what comes before.")
        raise FrozenRefusal(text.format(until=moment(plant.moment(plan.frozen_until or 0.0))))
