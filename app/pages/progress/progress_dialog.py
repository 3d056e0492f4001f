"""Asks what each line has made up to a moment, and shows it beside the plan."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QTabWidget, QVBoxLayout

from app.drawing.gantt.progress import attainment_text
from app.pages.progress.made import MadeTable
from app.pages.progress.moments import present_after
from app.pages.progress.replanning import replan
from app.pages.progress.setups import ChangedOver
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.moments import MomentField
from app.widgets.text import Label
from db.rolling import with_record
from solver import Evaluation, InputError
from solver.analysis.progress.records import ProgressRow, attainment, query, recorded_until, standing
from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rolling.roll import roll
from solver.wording import moment, number, tr

_MOST_QUERIES = 3


class ProgressDialog(QDialog):
    def __init__(self, window: MainWindow, evaluation: Evaluation) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Record progress"))
        self._window, self._before, self._progress = window, evaluation, window.document.scenario.progress
        last = recorded_until(self._progress, evaluation.plant.origin)
        self.until = MomentField(present_after(window, evaluation.plant, last))
        self.made = MadeTable(evaluation, self._progress)
        self.lines, self.history = FiguresTable(tr("Attainment by line")), FiguresTable(tr("All records"))
        self.changed_over, self.doubts = ChangedOver(), Label(role="warning", wrap=True)
        self.problem = Label(role="error", wrap=True)
        buttons = DialogButtons(self, tr("Record and re-plan"))
        self.go, self.keep = buttons.go, buttons.addButton(tr("Record only"), QDialogButtonBox.ButtonRole.ActionRole)
        self.go.setDefault(True)
        form, self.tabs, layout = QFormLayout(), QTabWidget(), QVBoxLayout(self)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        form.addRow(tr("&Up to"), self.until)
        self.tabs.addTab(self.made, tr("What was made"))
        for table in (self.lines, self.history):
            self.tabs.addTab(table, table.accessibleName())
        layout.addLayout(form)
        layout.addWidget(self.tabs, 1)
        for widget in (self.doubts, self.changed_over, self.problem, buttons):
            layout.addWidget(widget)
        size_to_screen(self, 820, 560)
        self.keep.clicked.connect(self._record)
        for signal in (self.until.dateTimeChanged, self.made.changed, self.changed_over.changed):
            signal.connect(self._preview)
        self._preview()

    def _preview(self) -> None:
        plant, until, rows, doubts = self._before.plant, self.until.moment, tuple[ProgressRow, ...](), []
        try:
            if not HorizonCut.at(plant, until).clock:
                raise InputError(tr("The plan starts at that moment. Choose a later one."))
            self.made.show_until(until)
            rows = self.made.rows()
            if not rows:
                raise InputError(tr("Nothing is planned or made in that time."))
            self.problem.clear()
        except InputError as error:
            self.problem.setText(error.problems[0].text)
        if rows and (last := recorded_until(self._progress, plant.origin)) > until:
            doubts.append(tr("This takes the place of what is recorded until {until}.").format(until=moment(last)))
        far = [tr("Far from the plan:") + " " + text for row in rows if (text := query(row, plant))]
        doubts += far[:_MOST_QUERIES]
        if len(far) > _MOST_QUERIES:
            doubts.append(tr("…and {count} more lines.").format(count=number(len(far) - _MOST_QUERIES)))
        self.doubts.setText("\n".join(doubts))
        self.doubts.setVisible(bool(doubts))
        self.problem.setVisible(not rows)
        self.keep.setEnabled(bool(rows))
        self.go.setEnabled(bool(rows) and until < plant.periods[-1].end)
        records = (*standing(self._progress, self.made.since), *rows) if rows else self._progress
        idle = self.go.isEnabled() and any(row.planned and not row.good for row in records if row.since >= plant.origin)
        self.changed_over.offer(roll(self._before, until, progress=records).never_run if idle else ())
        self._list(records)

    def _list(self, records: tuple[ProgressRow, ...]) -> None:
        headers = [tr("Planned pieces"), tr("Good pieces"), tr("Scrap"), tr("Attainment")]

        def figures(planned: float, good: float, scrap: float, share: float | None) -> list[Figure]:
            return [*(Cell(number(n, 0), n) for n in (planned, good, scrap)), Cell(attainment_text(share), share or 0)]

        totals = [[line, *figures(**vars(own))] for line, own in attainment(records).items()]
        self.lines.show_rows([tr("Line"), *headers], totals)
        history = [
            [
                *(Cell(moment(when), when) for when in (row.since, row.until)),
                *(row.line, self._before.plant.title(row.product), *figures(**vars(attainment([row])[row.line]))),
            ]
            for row in sorted(records, key=lambda row: row.until, reverse=True)
        ]
        self.history.show_rows([tr("Start"), tr("End"), tr("Line"), tr("Product"), *headers], history)

    def _record(self) -> bool:
        self.keep.setFocus()  # A figure that is still being typed counts too.
        if not (self.keep.isEnabled() and self.made.confirmed()):
            return False
        document = self._window.document
        scenario = with_record(document.scenario, self._before, self.made.rows(), self.made.until)
        document.change_scenario(scenario, tr("Record progress"))
        self._window.say(tr("Progress is recorded. Stock and orders follow it once you re-plan or roll forward."))
        super().accept()
        return True

    def accept(self) -> None:
        window, changed_over = self._window, self.changed_over.lines
        if self._record() and (evaluation := window.document.evaluation):
            replan(window, evaluation, changed_over)
