"""Asks one of the usual questions, and sets its scenario solving."""

from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from app.pages.scenarios.fields import OwnCost
from app.pages.scenarios.form import ChangeForm
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.text import Label
from db import family
from solver import InputError, Plant
from solver.analysis.changes.catalogue import examples
from solver.analysis.changes.change import Change
from solver.analysis.searching import BRIEF_SECONDS
from solver.wording import tr


class WhatIfDialog(QDialog):
    def __init__(self, window: MainWindow, scenarios: Scenarios, plant: Plant) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("What if, in “{name}”").format(name=window.document.project.current))
        self._window, self._scenarios, self._plant, self._examples = window, scenarios, plant, examples(plant)
        self.kinds, self.form = QListWidget(), ChangeForm()
        self.kinds.setObjectName("choices")
        self.kinds.ensurePolished()
        self.kinds.setAccessibleName(tr("Changes"))
        self.kinds.addItems([tr(example.label) for example in self._examples])
        self._heading, self._help = Label(role="figure"), Label(role="muted", wrap=True)
        self.summary = Label(role="heading", wrap=True)
        self.own_cost = OwnCost(plant.settings.currency)
        self.as_new, self.in_place = QRadioButton(tr("As a &new scenario")), QRadioButton(tr("In &this scenario"))
        self.name = QLineEdit(maxLength=family.LONGEST_NAME)
        self.name.setAccessibleName(tr("Name"))
        self._remark, self.problem = Label(role="muted", wrap=True), Label(role="error", wrap=True)
        self._buttons = DialogButtons(self, "")
        self.go = self._buttons.go
        self._lay_out()
        self.kinds.currentRowChanged.connect(self._show_kind)
        self.form.edited.connect(self._suggest_name)
        self.as_new.toggled.connect(self._show_target)
        self.as_new.setChecked(True)
        self.kinds.setCurrentRow(0)

    def _lay_out(self) -> None:
        target = QGridLayout()
        target.setSpacing(8)
        target.addWidget(Label(tr("Own cost, such as wages")), 0, 0)
        target.addWidget(self.own_cost, 0, 1)
        target.addWidget(self.as_new, 1, 0)
        target.addWidget(self.name, 1, 1)
        target.addWidget(self.in_place, 2, 0)
        column = QVBoxLayout()
        column.setSpacing(8)
        for widget in (self._heading, self._help):
            column.addWidget(widget)
        column.addSpacing(8)
        column.addWidget(self.form)
        column.addWidget(self.problem)
        column.addStretch()
        column.addWidget(self.summary)
        column.addLayout(target)
        column.addWidget(self._remark)
        grid = QGridLayout(self)
        grid.setHorizontalSpacing(18)
        grid.addWidget(self.kinds, 0, 0)
        grid.addLayout(column, 0, 1)
        grid.addWidget(self._buttons, 1, 0, 1, 2)
        grid.setColumnStretch(1, 1)
        self.kinds.setFixedWidth(self.kinds.sizeHintForColumn(0) + 48)
        size_to_screen(self, 800, 520)

    def _show_kind(self, row: int) -> None:
        example = self._examples[row]
        self._heading.setText(tr(example.label))
        self._help.setText(tr(example.help))
        self.form.show_change(self._plant, example)
        parts = [part for part in self.form.findChildren(QWidget) if part.window() is self and not part.focusProxy()]
        for before, after in pairwise([self.kinds, *(p for p in parts if p.focusPolicy() & Qt.FocusPolicy.TabFocus)]):
            self.setTabOrder(before, after)
        self._suggest_name()

    def _suggest_name(self) -> None:
        self.problem.clear()
        with suppress(InputError):  # A figure may be half typed.
            change = self.form.change
            self.summary.setText(change.title_in(self._plant))
            if not self.name.isModified():
                self.name.setText(family.free_name(self._window.document.project, change.title))

    def _show_target(self) -> None:
        new, scenario = self.as_new.isChecked(), self._window.document.scenario
        self.name.setEnabled(new)
        self.go.setText(tr("Solve and compare") if new else tr("Change and solve"))
        if not new:
            text = tr("“{name}” itself changes. Undo takes that back.")
        elif family.needs_solving(scenario):
            text = tr("“{name}” has no plan that is up to date, so it is solved first.")
        else:
            text = tr("“{name}” stays as it is.")
        self._remark.setText(text.format(name=scenario.name))

    def accept(self) -> None:
        try:
            self._make(self.form.change)
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        else:
            super().accept()

    def _make(self, change: Change) -> None:
        document, scenarios = self._window.document, self._scenarios
        parent, plant = document.scenario, change.applied(self._plant)
        note = change.title_in(self._plant)
        if self.as_new.isChecked():
            scenario = family.child(document.project, parent, self.name.text(), note)
            unsolved = [parent.name] if family.needs_solving(parent) else []
        else:
            scenario, unsolved = replace(parent, note=f"{parent.note}\n{note}".strip()), []
        scenario = family.changed(replace(scenario, own_cost=parent.own_cost + self.own_cost.value()), plant)
        document.change_scenario(scenario, change.title)
        scenarios.queue.add([*unsolved, scenario.name], min(self._window.solver.time_limit, BRIEF_SECONDS), amend=True)
        if scenario.parent:
            scenarios.compare([scenario.parent, scenario.name])
