"""One cell of a sheet in the light of the plant: its names, its periods, and the units in the headings."""

import re
from collections.abc import Set
from datetime import datetime
from typing import Any

from db.sheets.known import Known
from db.sheets.layout import Layout, implied
from db.sheets.numbers import number_readings, simplest
from db.sheets.options import Options
from db.sheets.survey import UNCALCULATED
from db.sheets.text import ONLY, Readings, readings, stored_text
from db.sheets.words import unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.wording import tr

_WORDS = (Kind.TEXT, Kind.NAMES, Kind.FACES)
_FULL_DATE = re.compile(r"[0-9]+[-/.][0-9]+[-/.][0-9]+")
_EXCEL_ERRORS = {"#N/A", "#N/D", "#REF!", "#DIV/0!", "#VALUE!", "#VALOR!", "#NAME?", "#NOME?", "#NUM!", "#NULL!"}


class CellReader:
    def __init__(self, layout: Layout, known: Known, options: Options, defined: Set[str], *, as_typed: bool) -> None:
        """`defined` are the names that the sheet itself gives to its rows."""
        self._layout, self._known, self._options = layout, known, options
        self._defined, self._as_typed = defined, as_typed
        self.respelt: dict[str, str] = {}  # Names that the sheet writes otherwise than the plant does.
        self.unknown: dict[str, str] = {}  # Names that the plant lacks, and the table that should have each.

    def read(self, column: Column, raw: Any) -> Readings:
        """Raises `CellError`."""
        value = unguarded(raw) if isinstance(raw, str) else raw
        any_text = column.kind in _WORDS and (self._as_typed or not (column.required or column.refers_to))
        if value == UNCALCULATED:
            raise CellError(tr("The formula has no stored value. Open the file in Excel and save it again."))
        if value in _EXCEL_ERRORS and not any_text:
            raise CellError(tr("The cell shows the error {value}.").format(value=value))
        if value == "":
            value = self._options.fill.get(column.name, "")
        if column.name == "due" and (due := self._period_due(stored_text(value))):
            return {ONLY: due}
        found = readings(column.kind, value, column.unit, self._known.near)
        if column.name in self._layout.in_minutes and not _has_its_own_unit(value):
            return {way: cell and simplest(cell / 60) for way, cell in found.items()}
        if column.name in self._layout.in_days and not _has_its_own_unit(value):
            return {way: cell and simplest(cell * 24) for way, cell in found.items()}
        if column.kind in _WORDS and not (self._as_typed and isinstance(raw, str)):
            return {ONLY: self._as_named(column, found[ONLY])}
        return found

    def _period_due(self, text: str) -> datetime | None:
        """An order's own date stays its date, even where a period is named after that day."""
        return None if _FULL_DATE.match(text) and not self._layout.across else self._known.due(text)

    def _as_named(self, column: Column, cell: Any) -> Any:
        table = self._layout.table
        if isinstance(cell, tuple):
            return tuple(self._as_named(column, part) for part in cell)
        if cell is None:
            return implied(table, column.name, self._known)
        if column.refers_to:
            name = self._known.find(column.refers_to, self._options.names.get(cell, cell))
            if name is None and cell in ("-", "–"):
                return None
            if name is None:
                self.unknown[cell] = column.refers_to
        elif column.name == table.names and table.name in self._known.names:
            # In a list of new names, "007" may be meant to stand beside "7".
            name = None if (name := self._known.find(table.name, cell)) in self._defined else name
        else:
            name = None if self._as_typed else self._known.label(table.name, column.name, cell)
        if name and name != cell:
            self.respelt[cell] = name
        return name or cell


def _has_its_own_unit(value: object) -> bool:
    return not isinstance(value, int | float) and not (isinstance(value, str) and number_readings(value))
