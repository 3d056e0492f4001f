"""What each line made between two moments, beside what was planned. It outlives the plan and the horizon."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from solver.plant.plant import Plant
from solver.wording import number, tr

LineProduct = tuple[str, str]
_FAR_BELOW, _FAR_ABOVE = 0.5, 1.5  # Shares of the plan.


@dataclass(frozen=True)
class ProgressRow:
    """All figures are pieces, on a molding line too."""

    line: str
    product: str
    since: datetime
    until: datetime
    planned: float
    good: float
    scrap: float = 0.0


@dataclass(frozen=True)
class Attainment:
    planned: float
    good: float
    scrap: float
    share: float | None  # Of the planned pieces that were made. Too many of one product make up for no other.


def attainment(rows: Iterable[ProgressRow]) -> dict[str, Attainment]:
    """By line."""
    lines: defaultdict[str, defaultdict[str, list[ProgressRow]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        lines[row.line][row.product].append(row)
    found = {}
    for line, products in lines.items():
        pairs = [(sum(row.planned for row in own), sum(row.good for row in own)) for own in products.values()]
        planned, good = map(sum, zip(*pairs, strict=True))
        scrap = sum(row.scrap for own in products.values() for row in own)
        # The floor counts whole pieces.
        met = sum(due if made > due - 1 else made for due, made in pairs)
        found[line] = Attainment(planned, good, scrap, met / planned if planned else None)
    return found


def query(row: ProgressRow, plant: Plant | None = None) -> str | None:
    """What to ask about a figure that is far from the plan, and so may be a slip or in another unit."""
    if _FAR_BELOW * row.planned - 1 <= row.good and row.good + row.scrap <= _FAR_ABOVE * row.planned + 1:
        return None
    text = tr("{line}, {product}: {good} good pieces and {scrap} of scrap, where the plan has {planned}.")
    figures = {name: number(getattr(row, name), 0) for name in ("good", "scrap", "planned")}
    return text.format(line=row.line, product=plant.title(row.product) if plant else row.product, **figures)


def recorded_until(rows: Iterable[ProgressRow], origin: datetime) -> datetime:
    return max((row.until for row in rows if row.since >= origin), default=origin)


def record_start(rows: Iterable[ProgressRow], origin: datetime, until: datetime) -> datetime:
    """A record goes on from the one before it."""
    return recorded_until((row for row in rows if row.until < until), origin)


def standing(rows: Sequence[ProgressRow], since: datetime) -> tuple[ProgressRow, ...]:
    """Those that stand when a record from that moment is added. It takes the place of the others."""
    return tuple(row for row in rows if row.until <= since)
