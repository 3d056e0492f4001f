"""A table of what the plan expects, with a column in which the user types what really happened."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from app.look.notation import user_style
from app.widgets.file_dialogs import choose_sheet
from app.widgets.sheets.questions import read_asking
from app.widgets.text import Label
from db.sheets.options import Options
from db.sheets.text import format_cell, parse_text
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.problems import InputError
from solver.wording import number, tr

K = TypeVar("K", bound=Hashable)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Actuals(QWidget, Generic[K]):
    changed = Signal()

    def __init__(self, headers: Sequence[str], advice: str, read: Callable[[Path, Options], Mapping[K, float]]) -> None:
        """The last two headers are those of the plan's figure and of the user's."""
        super().__init__()
        self._read, self._entry = read, len(headers) - 1
        self._keys: list[K] = []
        self._typed: dict[K, str] = {}  # Also for rows that are not on show, in case they come back.
        self.table = QTableWidget(0, len(headers))
        self.table.setAccessibleName(headers[-1])
        self.table.setTabKeyNavigation(False)
        self.table.setHorizontalHeaderLabels(list(headers))
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.table.itemChanged.connect(self._take)
        self.table.cellClicked.connect(lambda row, _: self.table.setCurrentCell(row, self._entry))
        self.import_button = QPushButton(tr("Import…"), autoDefault=False)
        self.import_button.clicked.connect(self._import)
        head, layout = QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(Label(advice, "muted", wrap=True), 1)
        head.addWidget(self.import_button)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(head)
        layout.addWidget(self.table)

    def show_rows(self, rows: Mapping[K, Sequence[str]]) -> None:
        """Each has a text for every column but the user's."""
        self._keys = list(rows)
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(rows))
            for row, (key, texts) in enumerate(rows.items()):
                for column, text in enumerate([*texts, self._typed.get(key, "")]):
                    if (item := self.table.item(row, column)) is None:
                        self.table.setItem(row, column, item := self._cell(column))
                    item.setText(text)
        for column in range(self._entry):
            self.table.resizeColumnToContents(column)
            self.table.setColumnWidth(column, self.table.columnWidth(column) + 12)

    def figures(self) -> dict[K, float]:
        """Those that are filled in. Raises `InputError`."""
        figures = {}
        for row, key in enumerate(self._keys):
            try:
                amount = parse_text(Kind.NUMBER, self._typed[key], user_style()) if key in self._typed else None
                if amount is not None and amount < 0:
                    raise CellError(tr("{value} is negative.").format(value=number(amount)))
            except CellError as error:
                names = (item.text() for column in (0, 1) if (item := self.table.item(row, column)))
                raise InputError(f"{', '.join(names)}: {error}") from None
            if amount is not None:
                figures[key] = amount
        return figures

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes down the column, as in a spreadsheet, where it would otherwise press the dialog's button."""
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._keys:
            self.table.setCurrentCell(min(self.table.currentRow() + 1, len(self._keys) - 1), self._entry)
        else:
            super().keyPressEvent(event)

    def _cell(self, column: int) -> QTableWidgetItem:
        item = QTableWidgetItem()
        if column < self._entry:
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if column >= self._entry - 1:
            item.setTextAlignment(_RIGHT)
        return item

    def _take(self, item: QTableWidgetItem) -> None:
        self._typed[self._keys[item.row()]] = item.text()
        self.changed.emit()

    def _import(self) -> None:
        path = choose_sheet(self)
        if path and (figures := read_asking(self, partial(self._read, path))):
            self._typed |= {key: format_cell(Kind.NUMBER, amount, user_style()) for key, amount in figures.items()}
            self.changed.emit()
