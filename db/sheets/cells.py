"""One cell of a sheet in the light of the plant: its names and its periods."""

import re
import unicodedata
from collections.abc import Set
from datetime import datetime
from typing import Any

from db.sheets.dates import date_readings
from db.sheets.evidence import FIGURES
from db.sheets.known import Known
from db.sheets.layout import Layout, implied
from db.sheets.measures import split_unit
from db.sheets.numbers import is_money
from db.sheets.options import Options
from db.sheets.survey import UNCALCULATED
from db.sheets.text import ONLY, Readings, readings, stored_text
from db.sheets.weeks import BY_MONTHS, Month, period_due, week_by_its_date
from db.sheets.words import folded, unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.wording import tr

_WORDS = (Kind.TEXT, Kind.NAMES, Kind.FACES)
_ALL_LINES = ("all", "all lines", "any", "todas", "todos", "todas as linhas", "todas las lineas")
_FULL_DATE = re.compile(r"[0-9]+[-/.][0-9]+[-/.][0-9]+")
_EXCEL_ERRORS = {"#N/A", "#N/D", "#REF!", "#DIV/0!", "#VALUE!", "#VALOR!", "#NAME?", "#NOME?", "#NUM!", "#NULL!"}


class CellReader:
    def __init__(self, layout: Layout, known: Known, options: Options, defined: Set[str], *, as_typed: bool) -> None:
        """`defined` are the names that the sheet itself gives to its rows."""
        self._layout, self._known, self._options = layout, known, options
        self._defined, self._as_typed = defined, as_typed
        self.respelt: dict[str, str] = {}  # Names that the sheet writes otherwise than the plant does.
        self.unknown: dict[str, str] = {}  # Names that the plant lacks, and the table that should have each.
        self.numbering: str | None = None  # What dues such as 02/2027 count.
        self.is_numbering_said = False  # Then even 02/27 is no day, and the first of a month is all of it.

    def read(self, column: Column, raw: Any) -> Readings:
        """Raises `CellError`."""
        value = unguarded(raw) if isinstance(raw, str) else raw
        any_text = column.kind in _WORDS and (self._as_typed or not (column.required or column.refers_to))
        if value == UNCALCULATED:
            raise CellError(tr("The formula has no stored value. Open the file in Excel and save it again."))
        if value in _EXCEL_ERRORS and not any_text:
            raise CellError(tr("The cell shows the error {value}.").format(value=value))
        if value in ("NULL", "null") and not self._as_typed and not self._known.find("products", value):
            value = ""  # A database's blank.
        if value == "":
            value = self._options.fill.get(column.name, "")
        if column.name == "due" and (dues := self._period_dues(value)):
            return dues
        kind = column.kind
        if kind in FIGURES:
            if column.unit == "h" and is_money(value):
                raise CellError(tr("“{value}” is money, where hours are wanted.").format(value=stored_text(value)))
            value = split_unit(value, column.unit)[0] if isinstance(value, str) and not value.isdigit() else value
            kind = Kind.NUMBER if column.unit == "periods" else kind  # 1.5 days are not yet periods.
        found = readings(kind, value, column.unit, self._known.near)
        if column.kind in _WORDS and not (self._as_typed and isinstance(raw, str)):
            return {ONLY: self._as_named(column, found[ONLY])}
        return found

    def _period_dues(self, value: Any) -> Readings:
        """An order's own date stays its date, even where a period is named after that day."""
        if isinstance(value, datetime) and self.numbering == BY_MONTHS and value.day == 1:
            return {ONLY: Month(value.year, value.month, 1)}
        text = stored_text(value)
        if _FULL_DATE.match(text):
            if self.numbering == BY_MONTHS and (firsts := _first_days(text, self._known)):
                return {ONLY: firsts[0]}
            return {ONLY: due} if self._layout.across and (due := self._known.due(text)) else {}
        due = self._known.due(text) or period_due(text, self._known, self.numbering, short=self.is_numbering_said)
        return {ONLY: due} if due else week_by_its_date(text, self._known)

    def _as_named(self, column: Column, cell: Any) -> Any:
        table = self._layout.table
        if isinstance(cell, tuple):
            return tuple(self._as_named(column, part) for part in cell)
        if cell is None:
            return implied(table, column.name, self._known)
        if column.refers_to:
            name = self._known.referred_to(column.refers_to, self._options.names.get(cell, cell))
            is_all = column.refers_to == "lines" and not column.required and folded(cell) in _ALL_LINES
            if name is None and (cell in ("-", "–") or is_all):
                return None
            if name is None:
                self.unknown[cell] = column.refers_to
        elif column.name == table.names and table.name in self._known.names:
            # In a list of new names, "007" may be meant to stand beside "7".
            name = None if (name := self._known.find(table.name, cell)) in self._defined else name
        elif self._as_typed:
            name = None
        else:
            cell = unicodedata.normalize("NFC", cell)  # A Mac may write an accent apart from its letter.
            name = self._known.label(table.name, column.name, cell)
        if name and name != cell:
            self.respelt[cell] = name
        return name or cell


def _first_days(text: str, known: Known) -> list[Month]:
    return [Month(day.year, day.month, 1) for day in date_readings(text, known.near).values() if day.day == 1]
