"""The machine's editor, opened on the pattern of a planned run."""

from collections import Counter

from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from app.drawing.molding.pattern_editor import PatternEditor
from app.widgets.dialogs import DialogButtons, size_to_screen
from solver.plant.draft import Draft
from solver.plant.machine import molding_machines
from solver.plant.patterns import Pattern
from solver.wording import tr


class PatternDialog(QDialog):
    def __init__(self, parent: QWidget | None, draft: Draft, line: str, pattern: Pattern) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Pattern on {line}").format(line=line))
        self._draft, self._machine = draft, molding_machines(draft)[line]
        self._steps: list[Pattern] = []
        self.editor = PatternEditor()
        self.editor.edited.connect(self._take)
        self.buttons = DialogButtons(self)
        self._back = self.buttons.addButton(tr("Undo"), QDialogButtonBox.ButtonRole.ResetRole)
        self._back.clicked.connect(self._undo)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self._undo)
        layout = QVBoxLayout(self)
        layout.addWidget(self.editor)
        layout.addWidget(self.buttons)
        size_to_screen(self, 1040, 470)
        self._take(pattern)

    @property
    def pattern(self) -> Pattern:
        """In lane order, however its molds were put on."""
        return tuple(self._machine.in_lane_order(loading) or loading for loading in self._steps[-1])

    def _take(self, pattern: Pattern) -> None:
        self._steps.append(pattern)
        # What other lines hold at the run's time is a matter for the whole plan, which the evaluator checks.
        self.editor.show_pattern(self._draft, self._machine, pattern, Counter())
        self.buttons.go.setEnabled(bool(pattern) and not self.editor.faults)
        self._back.setEnabled(len(self._steps) > 1)

    def _undo(self) -> None:
        if len(self._steps) > 1:
            self._steps.pop()
            self._take(self._steps.pop())


def edit_pattern(parent: QWidget | None, draft: Draft, line: str, pattern: Pattern) -> Pattern | None:
    """A valid pattern for the line, or `None` if the user gives up. An empty `pattern` starts from a bare machine."""
    dialog = PatternDialog(parent, draft, line, pattern)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return dialog.pattern if accepted else None
