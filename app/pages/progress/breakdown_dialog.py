"""Asks which line is down and for how long."""

from dataclasses import replace
from datetime import timedelta
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLineEdit

from app.document.document import Document
from app.pages.progress.moments import present
from app.pages.progress.repair_dialog import RepairDialog
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons
from app.widgets.moments import MomentField
from app.widgets.progress import run_with_progress
from app.widgets.text import Label
from solver import Evaluation, InputError
from solver.analysis.breakdown.repairs import Breakdown, Repair, repairs
from solver.wording import moment, tr

_A_SHIFT = timedelta(hours=8)


class BreakdownDialog(QDialog):
    def __init__(self, window: MainWindow, evaluation: Evaluation) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Breakdown"))
        self._window, self._before, plant = window, evaluation, evaluation.plant
        now = present(window, plant)
        self.line, self.reason = QComboBox(), QLineEdit(placeholderText=tr("Breakdown"))
        self.line.addItems(list(plant.lines))
        for index in window.document.selected_runs[:1]:
            self.line.setCurrentText(evaluation.plan.runs[index].line)
        self.start, self.end = MomentField(now), MomentField(now + _A_SHIFT)
        self._started = self.start.moment
        self.start.dateTimeChanged.connect(self._keep_length)
        self.problem = Label(role="error", wrap=True)
        buttons = DialogButtons(self, tr("Repair the plan"))
        self.go = buttons.go
        form = QFormLayout(self)
        form.addRow(
            Label(tr("Nothing before the breakdown changes. You see the repair before it is applied."), wrap=True)
        )
        form.addRow(tr("&Line"), self.line)
        form.addRow(tr("Down &from"), self.start)
        form.addRow(tr("&Until"), self.end)
        form.addRow(tr("&Reason"), self.reason)
        form.addRow(self.problem)
        form.addRow(buttons)
        self.setMinimumWidth(420)

    def _keep_length(self) -> None:
        self.end.show_moment(self.end.moment + (self.start.moment - self._started))
        self._started = self.start.moment

    def accept(self) -> None:
        window, before = self._window, self._before
        breakdown = Breakdown(self.line.currentText(), self.start.moment, self.end.moment, self.reason.text().strip())
        try:
            found = run_with_progress(
                self, tr("Repairing the plan…"), lambda task: repairs(before, breakdown, brief_search(window, task))
            )
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        else:
            super().accept()
            title = tr("{line} is down from {start} until {end}")
            title = title.format(line=breakdown.line, start=moment(breakdown.start), end=moment(breakdown.end))
            RepairDialog(window, title, found, partial(_apply, window.document, breakdown), line=breakdown.line).open()


def _apply(document: Document, breakdown: Breakdown, repair: Repair) -> None:
    after = repair.after
    scenario = replace(
        document.scenario, draft=after.plant.draft, plan=after.plan, out_of_date=False, now=breakdown.start
    )
    document.change_scenario(scenario, tr("Breakdown of {line}").format(line=breakdown.line))
