"""A broken rule, in a scheduler's words and with enough detail to point at it."""

from dataclasses import dataclass
from enum import StrEnum, auto

# How far a plan may miss a rule through rounding.
HOUR_TOLERANCE = 1e-5
PERIOD_HOURS_TOLERANCE = 1e-3
UNIT_TOLERANCE = 0.01
SYRUP_TOLERANCE = 0.1


class Rule(StrEnum):
    UNKNOWN_NAME = auto()
    NEGATIVE_QUANTITY = auto()
    HORIZON = auto()
    OVERLAP = auto()
    CLEANING = auto()
    CANNOT_MAKE = auto()
    PATTERN = auto()
    MIN_LOT = auto()
    LOT_MULTIPLE = auto()
    LINE_HOURS = auto()
    MAX_CHANGEOVERS = auto()
    CREW_HOURS = auto()
    TOOLS = auto()
    MOLDS = auto()
    BATCH_SIZE = auto()
    SYRUP_BALANCE = auto()
    BATCH_COUNT = auto()
    ROUTE = auto()
    EXTRA_SALES = auto()
    NOT_IN_STOCK = auto()
    NEVER_LATE = auto()
    MINIMUM_STOCK = auto()
    MAXIMUM_STOCK = auto()
    STORAGE = auto()
    # On the clock only.
    CREWS = auto()
    BATCH_TIME = auto()
    NOT_READY = auto()
    KEPT_TOO_LONG = auto()
    TANK_TAKEN = auto()
    FEED = auto()
    TRANSFER_HOUR = auto()


@dataclass(frozen=True, slots=True)
class Fault:
    rule: Rule
    text: str
    runs: tuple[int, ...] = ()  # Indices into the plan's runs.
    name: str | None = None  # The line, product, tool, mold, syrup or tank at fault.
    site: str | None = None
    period: int | None = None
    amount: float = 0.0  # By how much the rule is missed, in its own unit.

    def __str__(self) -> str:
        return self.text
