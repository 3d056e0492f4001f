"""The grid on the screen, with a spreadsheet's keys."""

from collections.abc import Callable

from PySide6.QtCore import QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QAction, QFontMetrics, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QApplication, QTableView, QToolTip

from app.look import theme
from app.widgets.grid.cells import Cells, Look, Place
from app.widgets.grid.clipboard import block_text, pasted
from app.widgets.grid.entry import CellEntry, EntryDelegate, picker_icon, picker_rect
from app.widgets.picking import ENTER, asks_for_list
from app.widgets.text import tooltip
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.wording import tr

_Keys = QKeySequence.StandardKey
_LEAST_LETTERS = {Kind.MOMENT: 20, Kind.TEXT: 16, Kind.NUMBER: 9, Kind.WHOLE: 8, Kind.FLAG: 6, Kind.TIME: 8}
_LEAST_IN_A_MATRIX, _WIDEST = 11, 320
_MEASURED = 30  # Rows and columns, from the first in view. Measuring all of them after each edit would be felt.


class Grid(QTableView):
    refused = Signal(str)  # Why the user's last entry was not taken.
    moved = Signal()
    rested = Signal()  # A key or a click has been dealt with, and no cell is being typed in.
    rows_cleared = Signal()  # Delete was pressed on whole rows of a table.

    def __init__(self, cells: Cells) -> None:
        super().__init__()
        self.cells = cells
        self._tabbed_from: int | None = None
        self._fitted: set[int] = set()
        self.setModel(cells)
        self.setItemDelegate(EntryDelegate(self, cells, self.attempt, self.step))
        self.setAccessibleName(tr(cells.table.label))
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setIconSize(QSize(13, 13))
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.horizontalHeader().setDefaultSectionSize(
            self.fontMetrics().averageCharWidth() * min(_LEAST_LETTERS.values())
        )
        self.horizontalScrollBar().valueChanged.connect(self._fit_new_columns)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            # To paint itself, a header that shares the selection asks about every selected cell.
            header.setSelectionModel(QItemSelectionModel(cells, self))
            header.setResizeContentsPrecision(20)
        self.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.selectionModel().currentChanged.connect(self.moved)
        self.command(tr("Cut"), self.cut, _Keys.Cut, "content-cut")
        self.command(tr("Copy"), self.copy, _Keys.Copy, "content-copy")
        self.command(tr("Paste"), self.paste, _Keys.Paste, "content-paste")
        self.fill_action = self.command(tr("Fill down"), self.fill_down, "Ctrl+D", "arrow-collapse-down")
        self.command(tr("Clear"), self.clear, _Keys.Delete, "eraser")

    def command(self, text: str, run: Callable[[], object], keys: _Keys | str = "", icon: str = "") -> QAction:
        """For the grid's menu, and its keys while the grid has the focus."""
        action = QAction(text, self)
        if icon:
            action.setIcon(theme.icon(icon))
        action.setShortcut(QKeySequence(keys))
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(lambda: self.attempt(run) if self.currentIndex().isValid() else None)
        self.addAction(action)
        return action

    def attempt(self, change: Callable[[], object]) -> bool:
        try:
            change()
        except CellError as error:
            self.refused.emit(str(error))
            beneath = self.viewport().mapToGlobal(self.visualRect(self.currentIndex()).bottomLeft())
            QToolTip.showText(beneath, tooltip(str(error)), self)
            return False
        return True

    @property
    def place(self) -> Place:
        return self.currentIndex().row(), self.currentIndex().column()

    def go_to(self, row: int, column: int) -> None:
        index = self.cells.index(max(min(row, self.cells.rowCount() - 1), 0), max(column, 0))
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def selected(self) -> tuple[list[int], list[int]]:
        """Rows and columns, found from the selection's corners: listing its cells would be slow."""
        blocks = self._blocks()
        return sorted({r for rows, _ in blocks for r in rows}), sorted({c for _, columns in blocks for c in columns})

    def _blocks(self) -> list[tuple[range, range]]:
        selection, (row, column) = self.selectionModel().selection(), self.place
        spans = [selection.at(n) for n in range(selection.count())]
        blocks = [(range(s.top(), s.bottom() + 1), range(s.left(), s.right() + 1)) for s in spans]
        return blocks or [(range(row, row + 1), range(column, column + 1))]

    def fit_columns(self) -> None:
        """Columns only ever widen, so that they do not shift about during typing."""
        self._fitted.clear()
        cells = self.cells
        if not cells.grows:
            least = self.fontMetrics().averageCharWidth() * _LEAST_IN_A_MATRIX
            for column in range(cells.columnCount()):
                self._widen(column, max(self._heading_width(cells.heading(column)), least))
            # Qt would look only at the first and the last few.
            headings = (cells.row_heading(row) for row in range(cells.rowCount()))
            self.verticalHeader().setMinimumWidth(max(map(self._heading_width, headings), default=0))
        self._fit_new_columns()

    def _fit_new_columns(self) -> None:
        cells, metrics = self.cells, self.fontMetrics()
        top, left = max(self.rowAt(0), 0), 0 if cells.grows else max(self.columnAt(0), 0)
        rows, letter = range(top, min(top + _MEASURED, cells.rowCount())), metrics.averageCharWidth()
        right = cells.columnCount() if cells.grows else min(left + _MEASURED, cells.columnCount())
        for column in sorted(set(range(left, right)) - self._fitted):
            self._fitted.add(column)
            declared = cells.column_at((0, column)) if cells.grows else None
            least = letter * _LEAST_LETTERS.get(declared.kind, 18) if declared else 0
            arrow = self.verticalHeader().defaultSectionSize() if picker_icon(declared) else 10
            looks = (cells.look((row, column)) for row in rows)
            texts = (metrics.horizontalAdvance(look.text) + self._mark_width(look) for look in looks)
            needed = min(max(texts, default=0) + 2 * letter + arrow, _WIDEST)
            self._widen(column, max(needed, self._heading_width(cells.heading(column)), least))

    def _heading_width(self, heading: Look) -> int:
        metrics = QFontMetrics(heading.font) if heading.font else self.fontMetrics()
        text = max(map(metrics.horizontalAdvance, heading.text.split("\n")))
        return min(text + 3 * metrics.averageCharWidth() + self._mark_width(heading), _WIDEST)

    def _mark_width(self, look: Look) -> int:
        return 0 if look.mark is None else self.iconSize().width() + 7

    def _widen(self, column: int, width: int) -> None:
        if width > self.columnWidth(column):
            self.setColumnWidth(column, width)

    def copy(self) -> None:
        rows, columns = self.selected()
        if self.cells.grows and len(rows) > 1 and rows[-1] == self.cells.rowCount() - 1:
            rows.pop()
        QApplication.clipboard().setText(block_text(self.cells, rows, columns))

    def cut(self) -> None:
        self.copy()
        self.clear()

    def paste(self) -> None:
        if text := QApplication.clipboard().text():
            self.cells.enter(pasted(self.cells, text, *self.selected()), tr("Paste"))
            self.fit_columns()

    def clear(self) -> None:
        blocks = self._blocks()
        if self.cells.grows and all(len(columns) == self.cells.columnCount() for _, columns in blocks):
            self.rows_cleared.emit()
        else:
            places = ((row, column) for rows, columns in blocks for row in rows for column in columns)
            self.cells.enter({place: None for place in places if self.cells.column_at(place)}, tr("Clear"))

    def fill_down(self) -> None:
        """From the selection's first row, or from the row above where only one is selected."""
        entries: dict[Place, object] = {}
        for rows, columns in self._blocks():
            source = rows[0] if len(rows) > 1 else max(rows[0] - 1, 0)
            end = min(rows.stop, self.cells.rowCount() - 1) if self.cells.grows and len(rows) > 1 else rows.stop
            for column in columns:
                if self.cells.column_at((source, column)):
                    cell = self.cells.value((source, column))
                    entries |= {(row, column): cell for row in range(source + 1, end)}
        self.cells.enter(
            {place: cell for place, cell in entries.items() if self.cells.column_at(place)}, tr("Fill down")
        )

    def step(self, event: QKeyEvent) -> None:
        """Enter goes down, and after some Tabs back to the column in which they began."""
        (row, column), key, began = self.place, event.key(), self._tabbed_from
        width, back = self.cells.columnCount(), event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        self._tabbed_from = None
        if key == Qt.Key.Key_Backtab or (key == Qt.Key.Key_Tab and back):
            self.go_to(*divmod(max(row * width + column - 1, 0), width))
        elif key == Qt.Key.Key_Tab:
            self.go_to(*divmod(row * width + column + 1, width))
            self._tabbed_from = None if column == width - 1 else column if began is None else began
        elif key == Qt.Key.Key_Up or back:
            self.go_to(row - 1, column)
        else:
            self.go_to(row + 1, column if began is None or key == Qt.Key.Key_Down else began)
        self._rest()

    def _rest(self) -> None:
        if self.state() != QTableView.State.EditingState:
            self.rested.emit()

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab moves between cells, and leaves the grid from its first and its last."""
        edge = (self.cells.rowCount() - 1, self.cells.columnCount() - 1) if forward else (0, 0)
        if self.hasFocus() and self.currentIndex().isValid() and self.place != edge:
            return False
        return super().focusNextPrevChild(forward)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._tabbed_from = None
        on_picker = self.hasFocus() and picker_rect(self.visualRect(self.currentIndex())).contains(
            event.position().toPoint()
        )
        if on_picker and event.button() == Qt.MouseButton.LeftButton and picker_icon(self.cells.column_at(self.place)):
            self._pick()
        else:
            super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._rest()

    def _pick(self) -> None:
        self.edit(self.currentIndex())
        if isinstance(entry := self.indexWidget(self.currentIndex()), CellEntry):
            entry.offer()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self.currentIndex().isValid():
            super().keyPressEvent(event)
        elif event.key() in (*ENTER, Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            self.step(event)
        elif event.key() == Qt.Key.Key_Backspace:
            self.attempt(self.clear)
        elif asks_for_list(event) and self.cells.column_at(self.place):
            self._pick()
        else:
            super().keyPressEvent(event)
            self._rest()
