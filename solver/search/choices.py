"""A plan as the run search holds it: what it chooses, and none of the times that follow."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.plan.rows import Transfer
from solver.plant.patterns import Setup


class Choice(NamedTuple):
    """All that the search chooses about one run. Hours are its line's working hours."""

    line: str
    setup: Setup
    hours: float
    release: float
    bond: int = -1
    latest: float = 1e15
    wait: float = 0.0
    own_batch: bool = False
    keeps_rest: bool = False
    is_impatient: bool = False
    tank: int = -1


class Choices(NamedTuple):
    runs: Sequence[Choice]
    transfers: Sequence[Transfer] = ()
