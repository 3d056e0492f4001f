"""Whether a file writes 1.200 for twelve hundred, and 03/04 for the third of April, as far as it shows."""

from collections.abc import Iterable, Mapping

from db.sheets.dates import DAY_FIRST, MONTH_FIRST, YEAR_FIRST
from db.sheets.numbers import COMMA, POINT
from db.sheets.options import Answer, Option
from db.sheets.text import ONLY, Readings, meaning_text
from solver.plant.columns import Kind
from solver.wording import phrase, tr

Ways = frozenset[str]  # Of writing numbers or dates. Empty where the cells contradict one another.
Evidence = Mapping[Option, Ways]

WAYS: Evidence = {"decimal": frozenset((POINT, COMMA)), "dates": frozenset((DAY_FIRST, MONTH_FIRST, YEAR_FIRST))}
WAY_LABELS = {
    POINT: phrase("Decimal point"),
    COMMA: phrase("Decimal comma"),
    DAY_FIRST: phrase("Day first"),
    MONTH_FIRST: phrase("Month first"),
    YEAR_FIRST: phrase("Year first"),
}


def option_for(kind: Kind) -> Option:
    return "dates" if kind is Kind.MOMENT else "decimal"


def possible_ways(option: Option, cells: Iterable[Readings]) -> Ways:
    """The ways under which every one of these cells makes sense."""
    return WAYS[option].intersection(*{frozenset(found) for found in cells if ONLY not in found})


def pooled(sources: Iterable[Evidence]) -> Evidence:
    evidence = dict(WAYS)
    for source in sources:
        evidence |= {option: evidence[option] & ways for option, ways in source.items()}
    return evidence


def settled(found: Readings, witnesses: Iterable[Ways]) -> list[object]:
    """What a cell can still mean once the witnesses, the nearest first, have been heard."""
    meanings = list(dict.fromkeys(found.values()))
    for ways in witnesses:
        if len(meanings) == 1 or not (left := {way: cell for way, cell in found.items() if way in ways}):
            break  # What contradicts itself nearby is not overruled from further off.
        found, meanings = left, list(dict.fromkeys(left.values()))
    return meanings


def answers(kind: Kind, found: Readings) -> tuple[Answer, ...]:
    return tuple(
        Answer(f"{meaning_text(kind, cell)} ({tr(WAY_LABELS[way]).lower()})", option_for(kind), way)
        for way, cell in found.items()
    )
