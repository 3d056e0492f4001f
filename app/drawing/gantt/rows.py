"""What a chart of rows is made of."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto
from typing import NamedTuple

from solver.plant.calendar import Span


class BarKind(IntEnum):  # Which hashes far faster than a plain one.
    RUN = auto()
    CHANGEOVER = auto()  # The crew's part.
    RAMP = auto()
    WAIT = auto()
    IDLE = auto()  # A wait with no cause.
    CREW = auto()  # A changeover again, in the crew's row.
    CLEANING = auto()
    MIXING = auto()
    STANDING = auto()
    BATCH = auto()  # While it is drawn.
    TRANSFER = auto()
    LOAD = auto()
    OVERLOAD = auto()


class Bar(NamedTuple):
    kind: BarKind
    start: float
    end: float
    label: str = ""
    detail: str = ""
    stripes: tuple[tuple[str, float], ...] = ()  # Products from top to bottom, with shares that add up to 1.
    runs: tuple[int, ...] = ()  # Indices into the plan's runs.
    top: float = 0.0  # The part of its row's height that it takes.
    bottom: float = 1.0
    captions: tuple[tuple[str, str], ...] = ()  # A label and a detail for each stripe, where there are several.
    tip: Callable[[], str] | None = None  # In place of the label and detail. Few of thousands are ever read.
    batch: int | None = None  # An index into the plan's batches, on the clock.


class Mark(NamedTuple):
    """Something wrong, over a stretch of one row."""

    start: float
    end: float
    text: str
    broken: bool  # A rule, and not only a wish.


class RowKind(Enum):
    HEADING = auto()
    LINE = auto()
    MINOR = auto()  # A tank, a load or a transfer.


@dataclass
class ChartRow:
    kind: RowKind
    name: str
    bars: list[Bar] = field(default_factory=list)
    breaks: Sequence[Span] = ()  # All time that is not worked.
    downtime: Sequence[Span] = ()
    marks: list[Mark] = field(default_factory=list)
    tank: str | None = None
    fold: str = ""  # A heading that can be folded goes by this, whatever the language.
    under: tuple[str, ...] = ()  # The folds that hide this row.
    hidden_marks: list[Mark] = field(default_factory=list)  # Of the rows under a heading, shown while it is folded.
