"""Asks how far to roll and what really happened, and shows what will be carried over before anything changes."""

from bisect import bisect_left
from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QPlainTextEdit,
    QSpinBox,
    QTabWidget,
    QVBoxLayout,
)

from app.pages.progress.actuals import Actuals
from app.pages.progress.made import MadeTable
from app.pages.progress.moments import present_after
from app.pages.progress.setups import ChangedOver
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.moments import MomentField
from app.widgets.text import Label
from db.rolling import rolled_forward
from db.sheets.actuals import read_counted
from solver import Evaluation, InputError
from solver.analysis.progress.records import ProgressRow, recorded_until
from solver.analysis.rolling.goods import Goods
from solver.analysis.rolling.periods import appended
from solver.analysis.rolling.roll import Rolled, roll
from solver.plant.plant import Place
from solver.wording import moment, number, tr

_WEEK = 7 * 24
_FAULTS_SHOWN = 5


class RollDialog(QDialog):
    def __init__(self, window: MainWindow, evaluation: Evaluation) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Roll forward"))
        self._window, self._before, plant = window, evaluation, evaluation.plant
        self._rolled: Rolled | None = None
        self.period, self.append = QComboBox(), QSpinBox(maximum=260)
        for row in appended(plant.draft, 1).rows("periods")[1:]:
            self.period.addItem(f"{row['period']}  ({moment(row['start'])})")
        self.period.addItem(tr("Another moment"))
        self._progress = window.document.scenario.progress
        self.moment = MomentField(present_after(window, plant, plant.origin))
        self.made, self.changed_over = MadeTable(evaluation, self._progress), ChangedOver()
        self.counted = Actuals[Place](
            [tr("Product"), tr("Site"), tr("Late"), tr("Expected"), tr("Counted")],
            tr("A count takes the place of the expected stock. Late orders are still owed."),
            lambda path, options: {place: (units,) for place, units in read_counted(path, plant, options).items()},
        )
        self.summary, self.problem = (
            QPlainTextEdit(readOnly=True),
            Label(role="error", wrap=True),
        )
        self.buttons = DialogButtons(self, tr("Roll forward"))
        self.go = self.buttons.go
        self._lay_out()
        self.period.setCurrentIndex(self._likely_period() - 1)
        self._suggest_periods()
        self.period.currentIndexChanged.connect(self._suggest_periods)
        self.moment.dateTimeChanged.connect(self._suggest_periods)
        for signal in (
            self.period.currentIndexChanged,
            self.append.valueChanged,
            self.moment.dateTimeChanged,
            self.changed_over.changed,
            self.made.changed,
            self.counted.changed,
        ):
            signal.connect(self._preview)
        self._preview()

    def _lay_out(self) -> None:
        form, self.tabs, layout = QFormLayout(), QTabWidget(), QVBoxLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        form.addRow(tr("&Start from"), self.period)
        form.addRow("", self.moment)
        self._form = form
        form.addRow(tr("&New periods at the end"), self.append)
        self.tabs.addTab(self.made, tr("What was made"))
        self.tabs.addTab(self.counted, tr("Stock as counted"))
        self.summary.setFixedHeight(self.fontMetrics().lineSpacing() * 7)
        self.summary.setAccessibleName(tr("Carried over"))
        self.summary.setTabChangesFocus(True)
        layout.addLayout(form)
        layout.addWidget(self.tabs, 1)
        for widget in (self.changed_over, self.summary, self.problem, self.buttons):
            layout.addWidget(widget)
        size_to_screen(self, 760, 620)

    @property
    def _at_moment(self) -> bool:
        return self.period.currentIndex() == self.period.count() - 1

    @property
    def _to(self) -> datetime:
        return self.moment.moment if self._at_moment else self._before.plant.periods[self.period.currentIndex()].end

    def _suggest_periods(self) -> None:
        """As many as go."""
        self.append.setValue(sum(row.end <= self._to for row in self._before.plant.periods))

    def _likely_period(self) -> int:
        """The one in which the user has put "now", or else the one that starts the next week."""
        plant, now = self._before.plant, self._window.document.scenario.now
        next_monday = _WEEK - 24 * plant.origin.weekday() - plant.origin.hour - plant.origin.minute / 60
        recorded = plant.hours(recorded_until(self._progress, plant.origin))
        week_on = next((n for n, edge in enumerate(plant.edges) if edge >= next_monday - 1), 1)
        likely = (now and plant.period_at(plant.hours(now))) or week_on
        return min(max(likely, bisect_left(plant.edges, recorded)), len(plant.periods))

    def _preview(self) -> None:
        self._rolled = None
        self._form.setRowVisible(self.moment, self._at_moment)
        try:
            self.made.show_until(self._to)
            self._rolled = roll(
                self._before,
                self._to,
                append=self.append.value(),
                counted=self.counted.figures(),
                progress=self._records(),
                changed_over=self.changed_over.lines,
            )
            self._list_stock(self._rolled.goods)
            self.changed_over.offer(self._rolled.never_run)
            self.problem.clear()
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        self.problem.setVisible(self._rolled is None)
        self.go.setEnabled(self._rolled is not None)
        self.summary.setPlainText("\n".join(_summary(self._rolled)) if self._rolled else "")

    def _records(self) -> tuple[ProgressRow, ...]:
        """With nothing filled in, nothing is recorded. A later record stays, and holds the roll back."""
        others = tuple(row for row in self._progress if row.until != self._to)
        recorded = len(others) < len(self._progress) or self.made.figures(0) or self.made.figures(1)
        return (*others, *self.made.rows()) if recorded else others

    def _list_stock(self, goods: Goods) -> None:
        plant = self._before.plant
        rows = {}
        for place in ((product, site) for product in plant.products for site in plant.sites):
            late = round(goods.late.get(place, 0.0), 2)
            expected = number(round(goods.stock.get(place, 0.0), 2))
            rows[place] = [plant.title(place[0]), place[1], number(late) if late else "", expected]
        self.counted.show_rows(rows)

    def accept(self) -> None:
        self.go.setFocus()  # A figure that is still being typed counts too.
        if self._rolled and self.made.confirmed():
            document, rest, counted = self._window.document, self._rolled.evaluation, self.counted.figures()
            scenario = replace(document.scenario, progress=self._records())
            recorded = any(row.since >= self._before.plant.origin for row in scenario.progress)
            document.select()
            corrected = bool(recorded or counted or self.append.value())
            scenario = rolled_forward(scenario, self._before, rest, corrected=corrected, counted=counted)
            document.change_scenario(scenario, tr("Roll forward"))
            text = tr("The plan now starts with {period}. Bring in the new orders, and solve.")
            if self._at_moment:
                text = tr("The plan now starts on {start}. Bring in the new orders, and solve.")
            self._window.say(text.format(period=rest.plant.periods[0].period, start=moment(rest.plant.origin)))
            super().accept()


def _summary(rolled: Rolled) -> list[str]:
    rest = rolled.evaluation
    lines = [*rolled.notes, tr("The plant and the plan as they are now stay in the file.")]
    if rest.faults:
        lines.append(tr("The rest of the plan will need solving again:"))
        lines += [f"  {fault}" for fault in rest.faults[:_FAULTS_SHOWN]]
    return lines
