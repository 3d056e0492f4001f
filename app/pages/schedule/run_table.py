"""The table of a line's runs, in which rows are chosen and dragged to another place."""

from contextlib import ExitStack
from functools import partial

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView

from app.drawing.gantt.bar_painter import translucent
from app.look import theme
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.run_rows import RunColumn, RunRows
from app.widgets.figures import StripedTable
from solver.plan.edits import moving
from solver.plan.edits.edit import Edit, EditRefused
from solver.wording import tr

_CREEP_MS = 60
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_SIDEWAYS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_LEAST_PRODUCT, _MOST_ORDER = 16, 16  # In characters.


class RunTable(StripedTable):
    chosen = Signal()  # The user has changed the selection.
    dropped = Signal()  # A drag or a click has ended.
    line_wanted = Signal(int)  # The next line, or with -1 the one before.
    escaped = Signal()

    def __init__(self, editor: PlanEditor) -> None:
        super().__init__(tr("List of runs"), padding=7)
        self._editor, self.rows = editor, RunRows(self)
        self._hold = ExitStack()  # A search must not pull the plan from under the pointer.
        self._press: QPoint | None = None
        self._pointer = QPoint()
        self._gap: int | None = None  # During a drag, the row before which the runs would land.
        self._refused = self._quiet = False
        self._creep = QTimer(self, interval=_CREEP_MS)
        self._creep.timeout.connect(self._creep_on)
        self.setModel(self.rows)
        self.setObjectName("runs")
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setResizeContentsPrecision(40)
        self.selectionModel().selectionChanged.connect(self._announce)

    def selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def select_rows(self, rows: list[int]) -> None:
        """The keyboard goes on from the last of them."""
        if sorted(rows) == self.selected_rows():
            return
        self._quiet, selection = True, QItemSelection()
        for row in rows:
            selection.select(self.rows.index(row, 0), self.rows.index(row, len(RunColumn) - 1))
        if rows:
            self._show_with_neighbors(rows[-1])
            self.setCurrentIndex(self.rows.index(rows[-1], 0))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._quiet = False

    def fit_columns(self, *, afresh: bool) -> None:
        """Otherwise they only grow, so that the table stands still while runs are moved."""
        header, most = self.horizontalHeader(), _MOST_ORDER * self.fontMetrics().averageCharWidth()
        for column in RunColumn:
            if column is not RunColumn.PRODUCT:
                width = max(self.sizeHintForColumn(column), header.sectionSizeHint(column))
                width = min(width, most) if column is RunColumn.ORDER else width
                self.setColumnWidth(column, width if afresh else max(width, self.columnWidth(column)))
        self._give_product_the_rest()

    def let_go(self) -> None:
        """Ends any drag, with no change."""
        if self._press is not None:
            self._press = self._gap = None
            self._creep.stop()
            self._editor.resize_ahead.expect(None, None)
            self.viewport().unsetCursor()
            self.viewport().update()
            self._hold.close()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and self._press is not None:
            event.accept()  # No key may change the plan in the middle of a drag.
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escaped.emit() if self._press is None else self.let_go()
        elif self._press is None and (step := _SIDEWAYS.get(Qt.Key(event.key()))):
            self.line_wanted.emit(step)
        elif self._press is None:
            super().keyPressEvent(event)

    def keyboardSearch(self, search: str) -> None:
        """Letters are the chart's commands, so one that is not must not jump to another run."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._press is not None:
            return self.let_go()
        point = event.position().toPoint()
        row = self.rowAt(point.y())
        grips = event.button() == Qt.MouseButton.LeftButton and row >= 0 and not event.modifiers() & _ADDING
        if not (grips and row in self.selected_rows()):
            super().mousePressEvent(event)
        if grips:
            self._press = point
            self._hold.enter_context(self._editor.holding())
        return None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position().toPoint()
        if self._press is not None and (
            self._gap is not None or (self._pointer - self._press).manhattanLength() >= QApplication.startDragDistance()
        ):
            self._creep.start()
            self._follow()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._press is None:
            return super().mouseReleaseEvent(event)
        try:
            if self._gap is None:
                self.setCurrentIndex(self.rows.index(self.rowAt(self._press.y()), 0))
            elif self.viewport().rect().left() <= event.position().x() <= self.width() and (move := self._move()):
                self._creep.stop()
                self._editor.edit(tr("Move"), move)
        finally:
            self.let_go()
        return self.dropped.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if event.button() == Qt.MouseButton.LeftButton and index.row() in self.selected_rows():
            self.activated.emit(index)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.let_go()

    def resizeEvent(self, event: QResizeEvent) -> None:
        row = self.currentIndex().row()
        in_sight = row >= 0 and 0 <= self.rowViewportPosition(row) < max(event.oldSize().height(), 1)
        super().resizeEvent(event)
        if in_sight and self._press is None:  # A strip that opens below must not hide the run that is being moved.
            self._show_with_neighbors(row)
        self._give_product_the_rest()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        colors, width, count = theme.colors(), self.viewport().width(), len(self.rows.runs)
        with QPainter(self.viewport()) as painter:
            painter.setPen(QColor(colors.muted))
            if not count:
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, tr("This line has no runs."))
                return
            painter.setPen(translucent(colors.muted, 130))
            last = self.rowAt(self.viewport().height())
            for row in filter(self.rows.begins_day, range(max(self.rowAt(0), 0), count if last < 0 else last + 1)):
                painter.drawLine(0, self.rowViewportPosition(row), width, self.rowViewportPosition(row))
            if self._gap is not None:
                y = self.rowViewportPosition(0) + self._gap * self.rowHeight(0)
                painter.setPen(QPen(QColor(colors.error if self._refused else colors.accent), 3))
                painter.drawLine(0, y, width, y)

    def _show_with_neighbors(self, row: int) -> None:
        """They are what the next move would pass."""
        for near in (row + 2, row - 2, row):
            self.scrollTo(self.rows.index(min(max(near, 0), len(self.rows.runs) - 1), 0))

    def _announce(self) -> None:
        if not self._quiet:
            self.chosen.emit()

    def _give_product_the_rest(self) -> None:
        rest = self.viewport().width() - self.horizontalHeader().length() + self.columnWidth(RunColumn.PRODUCT)
        self.setColumnWidth(RunColumn.PRODUCT, max(rest, _LEAST_PRODUCT * self.fontMetrics().averageCharWidth()))

    def _move(self) -> "partial[Edit] | None":
        """`None` where the drop would leave the sequence as it is."""
        runs, rows, gap = self.rows.runs, self.selected_rows(), self._gap
        if gap is None or not rows or (rows[-1] - rows[0] < len(rows) and rows[0] <= gap <= rows[-1] + 1):
            return None
        following = next((runs[row] for row in range(gap, len(runs)) if row not in rows), None)
        return partial(moving.put_before, indices=[runs[row] for row in rows], following=following)

    def _follow(self) -> None:
        y = min(max(self._pointer.y(), 0), self.viewport().height()) - self.rowViewportPosition(0)
        gap = min(round(y / self.rowHeight(0)), len(self.rows.runs))
        if gap == self._gap or (shown := self.rows.shown) is None:
            return
        self._gap, self._refused, landing = gap, False, None
        try:
            if move := self._move():
                landing = move(shown.plant, self._editor.past(shown).held(shown.plan))
        except EditRefused:
            self._refused = True
        self._editor.resize_ahead.expect(shown, landing)
        self.viewport().setCursor(Qt.CursorShape.ForbiddenCursor if self._refused else Qt.CursorShape.ClosedHandCursor)
        self.viewport().update()

    def _creep_on(self) -> None:
        """A drag that leaves the table takes the view along, the faster the further it is out."""
        y, bar = self._pointer.y(), self.verticalScrollBar()
        if beyond := min(y, max(y - self.viewport().height(), 0)):
            bar.setValue(bar.value() + int(beyond / self.rowHeight(0)) + (1 if beyond > 0 else -1))
            self._follow()
