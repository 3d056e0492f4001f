"""Asks how far to roll and what really happened, and shows what will be carried over before anything changes."""

from pathlib import Path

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
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.text import Label
from db.rolling import rolled_forward
from db.sheets.actuals import read_counted, read_made
from db.sheets.options import Options
from solver import Evaluation, InputError
from solver.analysis.rolling.goods import goods_left, planned_by
from solver.analysis.rolling.periods import appended
from solver.analysis.rolling.roll import Rolled, check_started, roll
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
        self.made = Actuals[int](
            [tr("Line"), tr("Run"), tr("Start"), tr("Planned"), tr("Really made")],
            tr("Fill in only what differs from the plan. For a run that goes on, give what it has made so far."),
            self._read_made,
        )
        self.counted = Actuals[Place](
            [tr("Product"), tr("Site"), tr("Late"), tr("Expected"), tr("Counted")],
            tr("A count takes the place of the expected stock. Late orders are still owed."),
            lambda path, options: read_counted(path, plant, options),
        )
        self.summary, self.problem = (
            QPlainTextEdit(readOnly=True),
            Label(role="error", wrap=True),
        )
        self.buttons = DialogButtons(self, tr("Roll forward"))
        self.go = self.buttons.go
        self._lay_out()
        self.period.setCurrentIndex(self._likely_period() - 1)
        self.append.setValue(self._to)
        self.period.currentIndexChanged.connect(lambda: self.append.setValue(self._to))
        for signal in (
            self.period.currentIndexChanged,
            self.append.valueChanged,
            self.made.changed,
            self.counted.changed,
        ):
            signal.connect(self._preview)
        self._preview()

    def _lay_out(self) -> None:
        form, self.tabs, layout = QFormLayout(), QTabWidget(), QVBoxLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        form.addRow(tr("&Start from"), self.period)
        form.addRow(tr("&New periods at the end"), self.append)
        self.tabs.addTab(self.made, tr("What was made"))
        self.tabs.addTab(self.counted, tr("Stock as counted"))
        self.summary.setFixedHeight(self.fontMetrics().lineSpacing() * 7)
        self.summary.setAccessibleName(tr("Carried over"))
        self.summary.setTabChangesFocus(True)
        layout.addLayout(form)
        layout.addWidget(self.tabs, 1)
        for widget in (self.summary, self.problem, self.buttons):
            layout.addWidget(widget)
        size_to_screen(self, 760, 620)

    @property
    def _to(self) -> int:
        return self.period.currentIndex() + 1

    def _likely_period(self) -> int:
        """The one in which the user has put "now", or else the one that starts the next week."""
        plant, now = self._before.plant, self._window.document.scenario.now
        next_monday = _WEEK - 24 * plant.origin.weekday() - plant.origin.hour
        week_on = next((n for n, edge in enumerate(plant.edges) if edge >= next_monday - 1), 1)
        return (now and plant.period_at(plant.hours(now))) or week_on

    def _read_made(self, path: Path, options: Options) -> dict[int, float]:
        made = read_made(path, self._before.plant, self._before.plan, options)
        check_started(self._before, self._listed_for, made)
        return made

    def _preview(self) -> None:
        self._rolled, self._listed_for = None, self._to
        self._list_runs()
        try:
            made = self.made.figures()
            self._list_stock(made)
            counted = self.counted.figures()
            self._rolled = roll(self._before, self._to, append=self.append.value(), made=made, counted=counted)
            self.problem.clear()
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        self.problem.setVisible(self._rolled is None)
        self.go.setEnabled(self._rolled is not None)
        self.summary.setPlainText("\n".join(_summary(self._rolled)) if self._rolled else "")

    def _list_runs(self) -> None:
        plant, rows = self._before.plant, {}
        for index, quantity in planned_by(self._before, self._to).items():
            run = self._before.plan.runs[index]
            planned = (tr("{count} rotations") if run.line in plant.machines else "{count}").format(
                count=number(quantity)
            )
            rows[index] = [run.line, plant.describe(run.setup), moment(plant.moment(run.start)), planned]
        self.made.show_rows(rows)

    def _list_stock(self, made: dict[int, float]) -> None:
        plant, goods = self._before.plant, goods_left(self._before, self._to, made)
        rows = {}
        for place in ((product, site) for product in plant.products for site in plant.sites):
            late = round(goods.late.get(place, 0.0), 2)
            rows[place] = [*place, number(late) if late else "", number(round(goods.stock.get(place, 0.0), 2))]
        self.counted.show_rows(rows)

    def accept(self) -> None:
        self.go.setFocus()  # A figure that is still being typed counts too.
        if self._rolled:
            document, rest = self._window.document, self._rolled.evaluation
            corrected = bool(self.made.figures() or self.counted.figures() or self.append.value())
            document.select()
            counted = self.counted.figures()
            scenario = rolled_forward(document.scenario, self._before, rest, corrected=corrected, counted=counted)
            document.change_scenario(scenario, tr("Roll forward"))
            text = tr("The plan now starts with {period}. Bring in the new orders, and solve.")
            self._window.say(text.format(period=rest.plant.periods[0].period))
            super().accept()


def _summary(rolled: Rolled) -> list[str]:
    rest = rolled.evaluation
    lines = [*rolled.notes, tr("The plant and the plan as they are now stay in the file.")]
    if rest.faults:
        lines.append(tr("The rest of the plan will need solving again:"))
        lines += [f"  {fault}" for fault in rest.faults[:_FAULTS_SHOWN]]
    return lines
