"""Asks for a scenario's name and note, or a kept plan's name."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from app.widgets.dialogs import DialogButtons
from app.widgets.text import Label
from db.family import LONGEST_NAME
from solver import InputError
from solver.wording import tr


class NameDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        name: str,
        note: str | None,
        take: Callable[[str, str], None],
        own_cost: QWidget | None = None,
    ) -> None:
        """With no `note`, none is asked for. The dialog stays for as long as `take` raises `InputError`."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self._take = take
        self.name = QLineEdit(name, maxLength=LONGEST_NAME)
        self.name.selectAll()
        self.note = QPlainTextEdit(tabChangesFocus=True, placeholderText=tr("What it is for, and who asked"))
        self.note.setPlainText(note or "")
        self.note.setFixedHeight(5 * self.fontMetrics().height())
        self.problem = Label(role="error", wrap=True)
        buttons = DialogButtons(self)
        form = QFormLayout(self)
        form.addRow(tr("&Name"), self.name)
        form.addRow(tr("No&te"), self.note)
        form.setRowVisible(self.note, note is not None)
        self.own_cost = own_cost
        if own_cost:
            form.addRow(tr("Own cost"), own_cost)
        form.addRow(self.problem)
        form.addRow(buttons)
        self.setMinimumWidth(440)

    def accept(self) -> None:
        try:
            self._take(self.name.text(), self.note.toPlainText().strip())
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        else:
            super().accept()
