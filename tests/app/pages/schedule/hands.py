"""The scheduler's hands on the Schedule page: real mouse and key events, aimed by line and clock hour."""

from PySide6.QtCore import QPoint, QRectF, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from db.project import Project
from solver.plant.patterns import products_of

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
CTRL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


class Hands:
    def __init__(self, window, draft, plan, whole_horizon=True):
        window.show_project(Project.of(draft, plan))
        self.window, self.document, self.page = window, window.document, window.show_page("schedule")
        self.board, self.offers = self.page.board, self.page.editor.offers
        self._activate()
        QApplication.processEvents()
        self.board.setFocus()
        if whole_horizon:
            self.board.show_all()

    def _activate(self):
        """With no window manager, nothing else does so after a dialog, and shortcuts need it."""
        self.window.activateWindow()
        QTest.qWaitForWindowActive(self.window)

    @property
    def plan(self):
        return self.document.plan

    @property
    def said(self):
        return self.page.effect.text.text()

    @property
    def selected(self):
        (index,) = self.document.selected_runs
        return self.plan.runs[index]

    def sequence(self, line):
        return "".join(products_of(run.setup)[0] for run in self.plan.runs if run.line == line)

    def point(self, line, hour):
        frame, row = self.board.frame(), [row.name for row in self.board.drawing.rows].index(line)
        spot = QRectF(frame.x(hour), frame.row_rect(row).center().y(), 0, 0)
        return self.board.in_widget(spot).topLeft().toPoint()

    def click(self, line, hour, keys=PLAIN):
        QTest.mouseClick(self.board.viewport(), LEFT, keys, self.point(line, hour))

    def hold(self, source, target, keys=PLAIN):
        start, self._end = self.point(*source), self.point(*target)
        QTest.mousePress(self.board.viewport(), LEFT, keys, start)
        for point in ((start + self._end) / 2, self._end):
            QTest.mouseMove(self.board.viewport(), point)
        self.board.grab()  # What is shown during a drag must be paintable.

    def drop(self):
        QTest.mouseRelease(self.board.viewport(), LEFT, PLAIN, self._end)

    def drag(self, source, target, keys=PLAIN):
        self.hold(source, target, keys)
        self.drop()

    def press(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())

    def enter(self, text):
        QTest.keyClicks(QApplication.focusWidget(), text)
        self.press("Return")

    def push(self, button):
        assert button.isVisible()
        QTest.mouseClick(button, LEFT)
        QApplication.processEvents()
        self._activate()

    def choose(self, text, spot=None):
        """From the context menu, opened with the right button at a spot, or else with the Menu key."""
        point = self.point(*spot) if spot else QPoint(1, 1)
        reason = QContextMenuEvent.Reason.Mouse if spot else QContextMenuEvent.Reason.Keyboard
        QApplication.sendEvent(self.board.viewport(), QContextMenuEvent(reason, point, self.board.mapToGlobal(point)))
        menu = QApplication.activePopupWidget()
        (action,) = [action for action in menu.actions() if action.text() == text]
        QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(action).center())

    def will_answer(self, fill):
        """Fills in the next dialog, and presses Enter."""

        def answer():
            dialog = QApplication.activeModalWidget()
            try:
                fill(dialog)
            finally:
                dialog.accept()

        QTimer.singleShot(0, answer)
