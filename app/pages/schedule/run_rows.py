"""One line's runs as the rows of a table, and as text for a spreadsheet. A row is put into words when it is seen."""

import csv
from collections.abc import Iterable
from enum import IntEnum
from io import StringIO
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QColor

from app.drawing.gantt.coloring import Coloring
from app.look import theme
from app.look.notation import user_style
from app.pages.schedule import run_text
from app.widgets.figures import Cell, Index
from app.widgets.text import tooltip
from db.sheets.text import format_cell
from db.sheets.words import defused
from solver import Evaluation, Run
from solver.plan.cover import OrderCover, cover
from solver.plan.edits.edit import is_frozen
from solver.plan.edits.past import Past
from solver.plan.timeline import TimedRun
from solver.plan.wishes import describe_due
from solver.plant.columns import Kind
from solver.plant.patterns import products_of
from solver.wording import duration, moment, number, time_of_day, tr

_Role = Qt.ItemDataRole
_ROLES_OF_A_CELL = (_Role.DisplayRole, _Role.ForegroundRole, _Role.DecorationRole, _Role.ToolTipRole)
_ROOT = QModelIndex()
_PIN_ICONS = {"order": "pin", "time": "lock-clock"}


class RunColumn(IntEnum):
    START = 0
    END = 1
    PRODUCT = 2
    QUANTITY = 3
    CHANGEOVER = 4
    ORDER = 5


class RunRows(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.shown: Evaluation | None = None
        self.line = ""
        self.runs: list[int] = []  # For each row, its index in the plan.
        self._until = 0.0
        self._coloring: Coloring | None = None
        self._timed: dict[int, TimedRun] = {}
        self._faults: dict[int, str] = {}
        self._cells: dict[int, list[Cell]] = {}

    def fill(self, shown: Evaluation, line: str, past: Past, coloring: Coloring) -> None:
        self.beginResetModel()
        self.shown, self.line, self._until, self._cells = shown, line, past.until, {}
        self._coloring = coloring
        self.runs = [index for index, run in enumerate(shown.plan.runs) if run.line == line]
        self._timed = {timed.index: timed for timed in shown.runs.get(line, ())}
        self._faults = {index: fault.text for fault in reversed(shown.faults) for index in fault.runs}
        self.endResetModel()

    def holds(self, shown: Evaluation, line: str, past: Past, coloring: Coloring) -> bool:
        return (shown, line, past.until, coloring) == (self.shown, self.line, self._until, self._coloring)

    def run(self, row: int) -> Run:
        return self._evaluation.plan.runs[self.runs[row]]

    def begins_day(self, row: int) -> bool:
        days = {self._evaluation.plant.moment(self.run(each).start).date() for each in (max(row - 1, 0), row)}
        return len(days) > 1

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.runs)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(RunColumn)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        if role == _Role.TextAlignmentRole:
            return _alignment(section)
        if role != _Role.DisplayRole:
            return None
        return (tr("Start"), tr("End"), *self._setup_headings(), tr("Changeover"), tr("First order"))[section]

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return _alignment(index.column())
        if role not in _ROLES_OF_A_CELL:
            return None
        if (row := index.row()) not in self._cells:
            self._cells[row] = self._worded(row)
        cell = self._cells[row][index.column()]
        if role == _Role.ForegroundRole:
            return QColor(getattr(theme.colors(), cell.color)) if cell.color else None
        if role == _Role.ToolTipRole:
            return tooltip(cell.tip)
        return cell.text if role == _Role.DisplayRole else cell.mark

    def sheet_text(self, rows: Iterable[int]) -> str:
        """With bare figures and whole dates, which a spreadsheet can reckon with."""
        plant, style, written = self._evaluation.plant, user_style(), StringIO()
        setup, quantity = self._setup_headings()
        sheet = csv.writer(written, csv.excel_tab, lineterminator="\n")
        headings = [tr("Line"), tr("Start"), tr("End"), setup, tr("Description"), quantity, tr("Changeover hours")]
        sheet.writerow([*headings, tr("First order"), tr("Customer"), tr("Due"), tr("Note")])
        for row in rows:
            run, first = self.run(row), self._first_order(row)
            product = plant.products.get(run.setup) if isinstance(run.setup, str) else None
            order = first.order if first else None
            sheet.writerow(
                [
                    _inert(run.line),
                    *(f"{plant.moment(clock):%Y-%m-%d %H:%M}" for clock in (run.start, run.end)),
                    *map(_inert, (plant.describe(run.setup), product.description if product else "")),
                    *(format_cell(Kind.NUMBER, round(amount, 2), style) for amount in self._figures(row)),
                    *map(_inert, (order.order, order.customer) if order else ("", "")),
                    format_cell(Kind.MOMENT, order.due if order else None),
                    _inert(run.note),
                ]
            )
        return written.getvalue()

    @property
    def _evaluation(self) -> Evaluation:
        assert self.shown
        return self.shown

    def _setup_headings(self) -> tuple[str, str]:
        molding = self.shown is not None and self.line in self.shown.plant.machines
        return (tr("Pattern"), tr("Rotations")) if molding else (tr("Product"), tr("Quantity"))

    def _figures(self, row: int) -> tuple[float, float]:
        """The quantity, and the hours of the changeover into the run. One that its line cannot make has no timing."""
        if (timed := self._timed.get(self.runs[row])) is None:
            return self.run(row).quantity or 0.0, 0.0
        return timed.quantity, timed.changeover.hours if timed.changeover else 0.0

    def _first_order(self, row: int) -> OrderCover | None:
        covered = cover(self._evaluation)
        return next((covered.orders[order] for order in covered.runs.get(self.runs[row], ())), None)

    def _worded(self, row: int) -> list[Cell]:
        shown, index, run = self._evaluation, self.runs[row], self.run(row)
        plant, timed, fault = shown.plant, self._timed.get(index), self._faults.get(index, "")
        start, end, (quantity, hours) = plant.moment(run.start), plant.moment(run.end), self._figures(row)
        frozen, begun = is_frozen(shown.plan, run.start), run.start < self._until
        ink = "error" if fault else "muted" if frozen or begun else ""
        sign = "alert-octagon" if fault else "snowflake" if frozen else _PIN_ICONS.get(run.pin or "")
        state = [fault, tr("Begun before now") if begun else "", *run_text.holds(shown, run), run.note]
        days, title = (end.date() - start.date()).days, plant.title(run.setup)
        into = "\n".join(run_text.changeover(plant, timed)) if timed else ""
        return [
            Cell(moment(start), color=ink, tip="\n".join(filter(None, state))),
            Cell(time_of_day(end) + (f" +{days}" if days > 0 else ""), color=ink, tip=moment(end)),
            Cell(title, color=ink, tip=title, mark=self._color(row)),
            Cell(number(quantity, 0), color=ink, mark=theme.icon(sign, ink or "muted") if sign else None),
            Cell(duration(hours) if timed and timed.changeover else "", color=ink, tip=into),
            self._order_cell(row, ink),
        ]

    def _color(self, row: int) -> QColor | None:
        """As on the chart. A pattern has that of its first product."""
        if (coloring := self._coloring) and (products := products_of(self.run(row).setup)):
            return coloring.color(coloring.group(products[0], (self.runs[row],)))
        return None

    def _order_cell(self, row: int, ink: str) -> Cell:
        tip = "\n".join(run_text.orders(self._evaluation, self.runs[row]))
        if (first := self._first_order(row)) is None:
            return Cell("", tip=tip)
        name = first.order.order or first.order.customer or describe_due(first.order)
        if first.behind:
            return Cell(name, color="error", mark=theme.icon("alert", "error"), tip=tip)
        return Cell(name, color=ink, tip=tip)


def _alignment(column: int) -> Qt.AlignmentFlag:
    figure = column in (RunColumn.QUANTITY, RunColumn.CHANGEOVER)
    return (Qt.AlignmentFlag.AlignRight if figure else Qt.AlignmentFlag.AlignLeft) | Qt.AlignmentFlag.AlignVCenter


def _inert(text: str | None) -> str:
    """On one line, since some programs begin a new cell at any tab or line break, whatever the quotes say."""
    return defused(" ".join((text or "").split()))
