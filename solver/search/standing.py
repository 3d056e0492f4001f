"""Tells the better of two evaluated plans, valid or not."""

from typing import NamedTuple

from solver.plan.evaluation import Evaluation
from solver.plan.faults import Rule

_OVERFULL = (Rule.STORAGE, Rule.MAXIMUM_STOCK)


class Standing(NamedTuple):
    """Lower is better, field by field: what is given up last comes first."""

    floor_faults: int
    released_pins: int
    overfull: float
    short: float
    misses_minimum: bool
    late: float  # Only then, since a minimum that is missed anyway never makes an order late.
    below_minimum: float
    loss: float
    # The wishes that are known without further work.
    late_units: float
    changeover_hours: float
    runs: int

    @property
    def broken(self) -> tuple[float, ...]:
        return self.floor_faults, self.overfull, self.short, self.misses_minimum, self.late, self.below_minimum

    @property
    def valid(self) -> bool:
        return not any(self.broken)


def standing(evaluation: Evaluation, released: int = 0) -> Standing:
    def units(*rules: Rule) -> float:
        return round(sum(fault.amount for fault in evaluation.faults if fault.rule in rules), 2)

    of_stock = (*_OVERFULL, Rule.NEVER_LATE, Rule.MINIMUM_STOCK)
    faults = sum(fault.rule not in of_stock for fault in evaluation.faults)
    loss = float(f"{evaluation.loss:.9g}")  # Rounding noise must not count as progress.
    below = units(Rule.MINIMUM_STOCK)
    return Standing(
        faults,
        released,
        units(*_OVERFULL),
        units(Rule.NEVER_LATE),
        below > 0,
        round(evaluation.late_units, 2) if below else 0.0,
        below,
        loss,
        round(evaluation.late_units, 2),
        round(evaluation.changeover_hours, 3),
        len(evaluation.plan.runs),
    )
