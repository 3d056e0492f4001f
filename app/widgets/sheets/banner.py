"""A question about the sheet, with a button for each answer."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDoubleSpinBox, QFrame, QHBoxLayout, QMenu, QPushButton, QVBoxLayout

from app.widgets.text import Label, menu_text
from db.sheets.numbers import unmistakable_text
from db.sheets.options import TYPED, Question
from solver.plant.problems import Problem
from solver.wording import tr

_MOST_BUTTONS = 6  # A menu offers the rest.
_MOST_OFFERED = 200
_ROOM = 760  # Pixels, for the text of all the buttons.


class _AmountField(QDoubleSpinBox):
    entered = Signal()

    def textFromValue(self, value: float) -> str:
        """Without the trailing zeros: 1.000 is a thousand to many."""
        return super().textFromValue(value).rstrip("0").removesuffix(self.locale().decimalPoint())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.interpretText()
            self.entered.emit()
        else:
            super().keyPressEvent(event)


class QuestionBanner(QFrame):
    answered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self.text = Label(wrap=True)
        self.buttons = [QPushButton(autoDefault=False) for _ in range(_MOST_BUTTONS)]
        self.more = QPushButton(tr("Others"), autoDefault=False)
        self.more.setMenu(QMenu(self.more))
        self.amount = _AmountField(decimals=3, minimum=0.001, maximum=1_000_000, value=1)
        self.amount.setAccessibleName(tr("The number for the last answer"))
        self.amount.entered.connect(lambda: self._answer(-1))
        self._question: Question | None = None
        row = QHBoxLayout()
        for n, button in enumerate(self.buttons):
            button.clicked.connect(lambda _=False, n=n: self._answer(n))
            row.addWidget(button)
        row.addWidget(self.amount)
        row.addWidget(self.more)
        row.addStretch()
        column = QVBoxLayout(self)
        column.addWidget(self.text)
        column.addLayout(row)

    def show_question(self, question: Question | None) -> None:
        self._question = question
        self.setVisible(question is not None)
        if question is None:
            return
        self.text.setText(placed_text(question.problem))
        self.amount.setVisible(any(TYPED in answer.value for answer in question.answers))
        self.more.setVisible(len(question.answers) > _MOST_BUTTONS)
        self.more.menu().clear()
        for n, answer in enumerate(question.answers[_MOST_BUTTONS:_MOST_OFFERED], _MOST_BUTTONS):
            self.more.menu().addAction(menu_text(answer.label), partial(self._answer, n))
        for n, button in enumerate(self.buttons):
            button.setVisible(n < len(question.answers))
            if n < len(question.answers):
                label = self.fontMetrics().elidedText(
                    question.answers[n].label, Qt.TextElideMode.ElideRight, self._room(question)
                )
                button.setText(menu_text(label))

    def _room(self, question: Question) -> int:
        return _ROOM // min(len(question.answers), _MOST_BUTTONS)

    def _answer(self, index: int) -> None:
        if self._question:
            self.answered.emit(self._question.answers[index].with_number(unmistakable_text(self.amount.value())))


def placed_text(problem: Problem) -> str:
    """Without the table, which the dialog shows anyway."""
    text = str(replace(problem, table=None))
    return text[:1].upper() + text[1:]
