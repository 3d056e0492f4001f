"""A user at the keyboard and the mouse. Nothing here touches the document except to open a plant."""

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTabWidget

from app.widgets.grid.panel import Panel
from db.project import Project

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
_KEYS = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}


class Scheduler:
    def __init__(self, window, qtbot):
        self.window, self.document, self.qtbot = window, window.document, qtbot
        self.page = None
        self.return_to_window()

    def return_to_window(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def open(self, draft, plan=None):
        self.window.show_project(Project.of(draft, plan))

    def rows(self, table):
        return list(self.document.draft.rows(table))

    def column(self, table, name):
        return [row.get(name) for row in self.rows(table)]

    def visit(self, page, tab=None):
        self.page = self.window.show_page(page)
        if tab:
            self.tab(tab)
        else:
            self.page.take_focus()

    def tab(self, title):
        bar = self.page.findChild(QTabWidget).tabBar()
        index = [bar.tabText(n) for n in range(bar.count())].index(title)
        QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())
        assert bar.currentIndex() == index
        QApplication.processEvents()

    def go_on(self):
        """Presses "Next", and gives the step that it named."""
        step = self.page.onward.text().removeprefix("Next: ")
        QTest.mouseClick(self.page.onward, LEFT)
        self.page = self.window.show_page(self.window.pages.current)
        return step

    def find(self, kind):
        QApplication.processEvents()
        return min(
            filter(kind.isVisible, self.page.findChildren(kind)), key=lambda part: part.mapToGlobal(QPoint()).x()
        )

    @property
    def panel(self):
        return self.find(Panel)

    def click_cell(self, row, heading, modifier=PLAIN):
        grid = self.panel.grid
        index = grid.cells.index(row, self.headings().index(heading))
        grid.scrollTo(index)
        QTest.mouseClick(grid.viewport(), LEFT, modifier, grid.visualRect(index).topLeft() + QPoint(3, 3))

    def select(self, first, last):
        self.click_cell(*first)
        self.click_cell(*last, Qt.KeyboardModifier.ShiftModifier)

    def headings(self):
        cells = self.panel.cells
        return [cells.heading(column).text.replace("\n", " ") for column in range(cells.columnCount())]

    def shown(self):
        cells = self.panel.cells
        return [[cells.index(r, c).data() for c in range(cells.columnCount())] for r in range(cells.rowCount())]

    def type(self, text):
        for sign in text:
            QTest.keyClick(self._listener(), _KEYS.get(sign, sign))

    def press(self, *chords):
        for chord in chords:
            QTest.keySequence(self._listener(), QKeySequence(chord))

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")

    def pick(self, menu, text):
        assert menu.isVisible()
        action = next(action for action in menu.actions() if action.text().startswith(text))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def drag(self, widget, start, end):
        QTest.mousePress(widget, LEFT, pos=start.toPoint())
        QTest.mouseMove(widget, end.toPoint())
        QTest.mouseRelease(widget, LEFT, pos=end.toPoint())

    def drop(self, stock, name, canvas, spot):
        """The system carries a drag between widgets, so this hands over what the list would have given it."""
        (item,) = stock.findItems(name, Qt.MatchFlag.MatchStartsWith)
        data, rect = stock.mimeData([item]), canvas.spots()[spot]
        where = QPointF(rect.center().x(), rect.top() + 4)
        QApplication.sendEvent(canvas, QDragEnterEvent(where, Qt.DropAction.CopyAction, data, LEFT, PLAIN))
        QApplication.sendEvent(canvas, QDropEvent(where, Qt.DropAction.CopyAction, data, LEFT, PLAIN))

    def in_dialog(self, opening, answering):
        def answer():
            if not (dialog := QApplication.activeModalWidget()):
                QTimer.singleShot(10, self.window, answer)
                return
            try:
                dialog.activateWindow()
                self.qtbot.waitUntil(dialog.isActiveWindow)
                answering(dialog)
            finally:
                if dialog.isVisible():
                    dialog.reject()

        QTimer.singleShot(0, answer)
        result = opening()
        self.return_to_window()
        return result

    def _listener(self):
        """Without a screen, nothing hands the focus back to the window when a list closes."""
        QApplication.processEvents()
        if not QApplication.activePopupWidget() and not QApplication.focusWidget():
            self.return_to_window()
        listener = QApplication.activePopupWidget() or QApplication.focusWidget()
        assert listener
        return listener
