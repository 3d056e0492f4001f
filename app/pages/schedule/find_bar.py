"""The bar that Ctrl+F opens above the chart, which steps through the runs of what is typed."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QSizePolicy, QToolButton, QWidget

from app.document.document import Document
from app.look import theme
from app.pages.schedule.board import Board
from app.pages.schedule.finding import Found, find_runs
from app.pages.schedule.selection import select_runs
from app.widgets.text import Label, tooltip
from solver import Evaluation
from solver.wording import number, tr


class FindBar(QWidget):
    def __init__(self, document: Document, board: Board, page: QWidget) -> None:
        """Its keys work wherever the focus is, for as long as the `page` is on show."""
        super().__init__()
        self._document, self._board = document, board
        self._found = Found()
        self._asked: tuple[Evaluation | None, str] = (None, "")
        self.field = QLineEdit(placeholderText=tr("Product, order or customer"), clearButtonEnabled=True)
        self.field.setAccessibleName(tr("Find"))
        self.field.setFixedWidth(230)
        self.count, self.what = Label(role="heading"), Label(role="muted")
        self.what.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.opener = QAction(theme.icon("text-search"), tr("Find a product, order or customer (Ctrl+F)"), self)
        back = QAction(theme.icon("chevron-left"), tr("Previous run (Shift+F3)"), self)
        on = QAction(theme.icon("chevron-right"), tr("Next run (F3)"), self)
        close = QAction(theme.icon("close"), tr("Close (Esc)"), self)
        for action, keys, run in (
            (self.opener, "Ctrl+F", self.open),
            (back, "Shift+F3", partial(self.step, -1)),
            (on, "F3", partial(self.step, 1)),
            (close, "", self._leave),
        ):
            action.setShortcut(QKeySequence(keys))
            action.triggered.connect(lambda _=False, run=run: run())
            page.addAction(action)
        self.previous, self.next = _button(back), _button(on)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 1, 8, 3)
        for part in (self.field, self.previous, self.next, self.count, self.what, _button(close)):
            row.addWidget(part, int(part is self.what))
        self.field.textChanged.connect(self._look)
        self.hide()

    def open(self) -> None:
        self._appear()
        self.field.setFocus()
        self.field.selectAll()

    def forget(self) -> None:
        self.hide()
        self.field.clear()

    def step(self, direction: int) -> None:
        """Round and round. Where no run of them is selected, it begins with what is in sight."""
        if not self.field.text():
            return self.open()
        self._appear()
        if runs := self._found.runs:
            place = self._place()
            self._go(self._first_in_sight() + min(direction, 0) if place is None else (place + direction) % len(runs))
        return None

    def refresh(self) -> None:
        """A new plan has other runs, but the chart stays where it is."""
        shown, text = self._board.evaluation, "" if self.isHidden() else self.field.text()
        if (shown, text) != self._asked:
            self._asked, self._found = (shown, text), find_runs(shown, text) if shown else Found()
            self._board.found = self._found.runs
            self._board.redraw()
        (runs, what), place = self._found, self._place()
        text = tr("Runs: {count}") if place is None else tr("{place} of {count}")
        self.count.setText(text.format(place=number((place or 0) + 1), count=number(len(runs))) if what else "")
        self.what.setText(what)
        self.what.setToolTip(tooltip(what))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.step(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif event.key() == Qt.Key.Key_Escape:
            self._leave()
        else:
            super().keyPressEvent(event)

    def _appear(self) -> None:
        self.show()
        if (parent := self.parentWidget()) and (layout := parent.layout()):
            layout.activate()  # The chart must know its new height before it scrolls to a run.
        self.refresh()

    def _leave(self) -> None:
        """The run stays selected, ready to be moved."""
        self._board.setFocus()
        self.hide()
        self.refresh()

    def _look(self) -> None:
        self.refresh()
        if self._found.runs:
            self._go(0)
        elif self._found.what and not self._board.held:
            self._document.select()  # What the first letters found would pass for the answer.

    def _place(self) -> int | None:
        selected, runs = self._board.selected, self._found.runs
        return runs.index(selected[0]) if len(selected) == 1 and selected[0] in runs else None

    def _first_in_sight(self) -> int:
        assert self._board.evaluation
        planned, low = self._board.evaluation.plan.runs, self._board.span[0]
        return next((place for place, run in enumerate(self._found.runs) if planned[run].end > low), 0)

    def _go(self, place: int) -> None:
        if (shown := self._board.evaluation) and not self._board.held:
            run = self._found.runs[place]
            select_runs(self._document, shown.plan, [run])
            self._board.reveal(run)


def _button(action: QAction) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Each has a key, and the typing goes on after a click.
    return button
