"""What the cells of a column show it to be, whatever its heading."""

from datetime import datetime, time, timedelta
from typing import Any

from db.sheets.dates import clock_time, date_readings
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.measures import split_unit
from db.sheets.numbers import number_readings
from db.sheets.text import readings
from db.sheets.weeks import WEEKS, period_due, week_by_its_date
from db.sheets.words import unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind

FIGURES = (Kind.NUMBER, Kind.WHOLE)
_CELLS_TRIED = 12


def reads_as(kind: Kind, cell: Any, known: Known, unit: str = "") -> bool:
    if isinstance(cell, str):
        cell = split_unit(unguarded(cell), unit)[0] if kind in FIGURES else unguarded(cell)
    try:
        return None not in readings(kind, cell, unit, known.near).values()
    except CellError:
        return False


def amounts(cell: Any) -> set[float]:
    """What a figure may be, before it is known which way the file writes numbers."""
    if isinstance(cell, int | float):
        return {cell}
    return set(number_readings(split_unit(cell_text(cell), "units")[0]).values())


def is_day(cell: Any, known: Known) -> bool:
    """It is written as a date, and not as a number that might be one."""
    return isinstance(cell, datetime) or (not amounts(cell) and reads_as(Kind.MOMENT, cell, known))


def days_meant(cell: Any, known: Known) -> list[datetime]:
    """What a date may be, before it is known which way the file writes them."""
    return [cell] if isinstance(cell, datetime) else list(date_readings(cell_text(cell), known.near).values())


def is_clock_time(cell: Any) -> bool:
    if isinstance(cell, datetime):
        return cell.year <= 1900
    return isinstance(cell, time | timedelta) or (not amounts(cell) and clock_time(cell_text(cell)) is not None)


def holds_names(layout: Layout, column: Column, place: int, known: Known) -> bool:
    """Where there is a code and a description, the plant's own names show which it goes by."""
    target = column.refers_to
    return bool(target and any(known.referred_to(target, cell_text(cell)) for cell in layout.sample(place)))


def holds(layout: Layout, column: Column, place: int, known: Known) -> bool:
    """Some of the first cells at this place would do for the column."""
    if column.refers_to:
        return holds_names(layout, column, place, known)
    cells = layout.sample(place, 1000)[:_CELLS_TRIED]
    if column.name == "due" and any(
        known.due(text) or period_due(text, known, WEEKS, short=True) or week_by_its_date(text, known)
        for text in map(cell_text, cells)
    ):
        return True
    return any(reads_as(column.kind, cell, known, column.unit) for cell in cells)


def holds_figures(layout: Layout, place: int) -> bool:
    cells = layout.sample(place, 1000)[:_CELLS_TRIED]
    return 2 * sum(bool(amounts(cell)) or is_clock_time(cell) for cell in cells) >= len(cells) > 0


def holds_days(layout: Layout, place: int, known: Known) -> bool:
    cells = layout.sample(place, 1000)[:_CELLS_TRIED]
    return 2 * sum(is_day(cell, known) and not is_clock_time(cell) for cell in cells) >= len(cells) > 0
