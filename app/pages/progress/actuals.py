"""A table of what the plan expects, with a column in which the user types what really happened."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.look.notation import user_style
from app.pages.progress.entry_table import EntryTable
from app.widgets.file_dialogs import choose_sheet
from app.widgets.grid.cells import LEFT, RIGHT
from app.widgets.sheets.questions import read_asking
from app.widgets.text import Label
from db.sheets.options import Options
from db.sheets.text import format_cell, parse_text
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.problems import InputError
from solver.wording import number, tr

K = TypeVar("K", bound=Hashable)
_WIDEST = 300  # A long description must leave room for the figures.


class Actuals(QWidget, Generic[K]):
    changed = Signal()

    def __init__(
        self,
        headers: Sequence[str],
        advice: str,
        read: Callable[[Path, Options], Mapping[K, Sequence[float]]],
        entries: int = 1,
    ) -> None:
        """The last headers are those of the plan's figure and then of the user's, of which there are `entries`."""
        super().__init__()
        self._read, self._entry, self._entries = read, len(headers) - entries, range(entries)
        self._keys: list[K] = []
        self._typed: dict[tuple[K, int], str] = {}  # Also for rows that are not on show, in case they come back.
        self.table = EntryTable(len(headers), self._entry)
        self.table.setAccessibleName(headers[self._entry])
        self.table.setHorizontalHeaderLabels(list(headers))
        for column in range(len(headers)):
            if heading := self.table.horizontalHeaderItem(column):
                heading.setTextAlignment(RIGHT if column >= self._entry - 1 else LEFT)
        self.table.setWordWrap(False)
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        for entry in self._entries:
            self.table.horizontalHeader().setSectionResizeMode(self._entry + entry, QHeaderView.ResizeMode.Stretch)
        self.table.itemChanged.connect(self._take)
        self.import_button = QPushButton(tr("Import…"), autoDefault=False)
        self.import_button.clicked.connect(self.import_sheet)
        self.head, self.advice, layout = QHBoxLayout(), Label(advice, "muted", wrap=True), QVBoxLayout(self)
        self.head.addWidget(self.advice, 1)
        self.head.addWidget(self.import_button)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addLayout(self.head)
        layout.addWidget(self.table)

    def show_rows(self, rows: Mapping[K, Sequence[str]]) -> None:
        """Each has a text for every column but the user's."""
        self._keys = list(rows)
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(rows))
            for row, (key, texts) in enumerate(rows.items()):
                for column, text in enumerate([*texts, *(self._typed.get((key, n), "") for n in self._entries)]):
                    if (item := self.table.item(row, column)) is None:
                        self.table.setItem(row, column, item := self._cell(column))
                    item.setText(text)
        if self.table.currentRow() < 0:
            self.table.go_to(0)
        for column in range(self._entry):
            self.table.resizeColumnToContents(column)
            self.table.setColumnWidth(column, min(self.table.columnWidth(column) + 12, _WIDEST))

    def figures(self, entry: int = 0) -> dict[K, float]:
        """Those that are filled in. Raises `InputError`."""
        figures = {}
        for row, key in enumerate(self._keys):
            try:
                typed = self._typed.get((key, entry))
                amount = parse_text(Kind.NUMBER, typed, user_style()) if typed else None
                if amount is not None and amount < 0:
                    raise CellError(tr("{value} is negative.").format(value=number(amount)))
            except CellError as error:
                names = (item.text() for column in (0, 1) if (item := self.table.item(row, column)))
                raise InputError(f"{', '.join(names)}: {error}") from None
            if amount is not None:
                figures[key] = amount
        return figures

    def fill(self, figures: Mapping[K, Sequence[float]]) -> None:
        """They show with the next rows."""
        for key, amounts in figures.items():
            for entry, amount in enumerate(amounts):
                self._typed[key, entry] = format_cell(Kind.NUMBER, amount, user_style()) if amount or not entry else ""

    def clear(self) -> None:
        self._typed.clear()

    def type_into(self, key: K) -> None:
        self.table.go_to(self._keys.index(key))
        self.table.setFocus()

    def _cell(self, column: int) -> QTableWidgetItem:
        item = QTableWidgetItem()
        if column < self._entry:
            item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if column >= self._entry - 1:
            item.setTextAlignment(RIGHT)
        return item

    def _take(self, item: QTableWidgetItem) -> None:
        self._typed[self._keys[item.row()], item.column() - self._entry] = item.text()
        self.changed.emit()

    def import_sheet(self) -> None:
        path = choose_sheet(self)
        if path and (figures := read_asking(self, partial(self._read, path))):
            self.fill(figures)
            self.changed.emit()
