"""What can make an order late."""

from dataclasses import dataclass
from enum import StrEnum, auto

from solver.plan.faults import Rule
from solver.plan.plan import Plan
from solver.wording import phrase


class Cause(StrEnum):
    NO_LINE = auto()
    TRANSPORT = auto()
    LINE_FULL = auto()
    NO_ROOM = auto()
    MOLDS = auto()
    TOOLS = auto()
    CREW = auto()
    SYRUP = auto()
    MIN_BATCH = auto()
    STORAGE = auto()
    MINIMUM_STOCK = auto()
    CHANGEOVER_LIMIT = auto()
    PIN = auto()
    CHEAPER = auto()
    AVOIDABLE = auto()
    OVERDUE = auto()
    RECEIPT = auto()
    WITHIN_PERIOD = auto()
    TANK_WAIT = auto()  # These six are found only on the clock.
    CREW_WAIT = auto()
    PRIORITY = auto()
    QUEUED = auto()
    NOT_MADE = auto()
    NOT_SENT = auto()


CAUSE_LABELS = {
    Cause.NO_LINE: phrase("No line can make it"),
    Cause.TRANSPORT: phrase("It cannot get there in time"),
    Cause.LINE_FULL: phrase("The line is full"),
    Cause.NO_ROOM: phrase("It does not fit the idle time"),
    Cause.MOLDS: phrase("Too few molds are free"),
    Cause.TOOLS: phrase("Dies ran out"),
    Cause.CREW: phrase("Crew hours ran out"),
    Cause.SYRUP: phrase("Syrup ran out"),
    Cause.MIN_BATCH: phrase("Too little for a batch"),
    Cause.STORAGE: phrase("Storage ran out"),
    Cause.MINIMUM_STOCK: phrase("A minimum stock comes first"),
    Cause.CHANGEOVER_LIMIT: phrase("No more changeovers allowed"),
    Cause.PIN: phrase("A pin is in the way"),
    Cause.CHEAPER: phrase("Being late is cheaper"),
    Cause.AVOIDABLE: phrase("It could be on time"),
    Cause.OVERDUE: phrase("Overdue from the start"),
    Cause.RECEIPT: phrase("It waits for a receipt"),
    Cause.WITHIN_PERIOD: phrase("Planned by the period"),
    Cause.TANK_WAIT: phrase("It waits for syrup"),
    Cause.CREW_WAIT: phrase("It waits for the crew"),
    Cause.PRIORITY: phrase("A higher priority comes first"),
    Cause.QUEUED: phrase("It waits its turn"),
    Cause.NOT_MADE: phrase("Too little is made"),
    Cause.NOT_SENT: phrase("It is not sent in time"),
}
# The limits that can stop a line that has the time.
SCARCE = {
    Rule.TOOLS: Cause.TOOLS,
    Rule.MOLDS: Cause.MOLDS,
    Rule.CREW_HOURS: Cause.CREW,
    Rule.BATCH_COUNT: Cause.SYRUP,
    Rule.SYRUP_BALANCE: Cause.SYRUP,
    Rule.BATCH_SIZE: Cause.MIN_BATCH,
    Rule.STORAGE: Cause.STORAGE,
    Rule.MAXIMUM_STOCK: Cause.STORAGE,
    Rule.MINIMUM_STOCK: Cause.MINIMUM_STOCK,
    Rule.MAX_CHANGEOVERS: Cause.CHANGEOVER_LIMIT,
}


@dataclass(frozen=True, slots=True)
class Reason:
    cause: Cause
    text: str
    runs: tuple[int, ...] = ()  # The pinned runs that are in the way.
    extra_cost: float | None = None  # Of the cheapest way found to be on time, where there is one.
    plan: Plan | None = None  # That way, if it keeps every pin.
