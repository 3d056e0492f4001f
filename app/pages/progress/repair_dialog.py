"""Shows the ways to go on after a breakdown or a record of progress: which runs move, and which orders suffer."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QTabWidget, QVBoxLayout

from app.drawing.gantt.chart import GanttChart
from app.paper import repair_words
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from solver.analysis.breakdown.repairs import Repair
from solver.plan.difference import describe, signed
from solver.plan.evaluation import OBJECTIVE_LABELS
from solver.wording import number, tr


class RepairDialog(QDialog):
    def __init__(
        self,
        window: MainWindow,
        title: str,
        repairs: Sequence[Repair],
        apply: Callable[[Repair], None],
        *,
        line: str = "",
        lead: str = "",
        notes: Sequence[str] = (),
    ) -> None:
        """`line` is brought into sight. `lead` and `notes` hold for every repair."""
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Repair the plan"))
        self._window, self._repairs, self._apply, self._line = window, repairs, apply, line
        self.choices, self.effect = FiguresTable(tr("Repairs")), Label(wrap=True)
        self.runs, self.orders = FiguresTable(tr("Runs that change")), FiguresTable(tr("Orders that suffer"))
        self.chart, self.earlier = GanttChart(), GanttChart()
        self.earlier.link(self.chart)
        self.charts, self.lists = QTabWidget(), QTabWidget()
        self.charts.addTab(self.chart, tr("After the repair"))
        self.charts.addTab(self.earlier, tr("Before"))
        self.lists.addTab(self.runs, "")
        self.lists.addTab(self.orders, "")
        buttons = DialogButtons(self, tr("Apply this repair"))
        self.go = buttons.go
        if notes:
            self.lists.addTab(QPlainTextEdit("\n".join(notes), readOnly=True), tr("Carried over"))
        layout = QVBoxLayout(self)
        for widget, stretch in (
            (Label(title, "heading"), 0),
            (self.choices, 0),
            (self.effect, 0),
            (self.charts, 3),
            (self.lists, 2),
            (buttons, 0),
        ):
            layout.addWidget(widget, stretch)
        if lead:
            layout.insertWidget(1, Label(lead, wrap=True))
        size_to_screen(self, 1100, 660)
        self._list_choices()
        self.choices.row_selected.connect(self._show_repair)
        self.runs.row_selected.connect(self._show_run)
        self.charts.currentChanged.connect(self._show_line, Qt.ConnectionType.QueuedConnection)
        self._show_repair()
        QTimer.singleShot(0, self, self._show_line)  # Once the chart has its size.

    @property
    def repair(self) -> Repair:
        return self._repairs[self.choices.current_row() or 0]

    def _list_choices(self) -> None:
        objective = tr(OBJECTIVE_LABELS[self._repairs[0].after.plant.settings.objective])
        rows: list[list[Figure]] = [
            [
                repair.title if place else tr("{repair} (recommended)").format(repair=repair.title),
                Cell(signed(change := round(repair.after.objective - repair.before.objective, 2)), change),
                *(len(repair.changes), len(repair.suffering)),
                Cell(number(broken := len(repair.after.faults)), broken, "error" if broken else ""),
            ]
            for place, repair in enumerate(self._repairs)
        ]
        self.choices.show_rows(
            [tr("Repair"), objective, tr("Runs that change"), tr("Orders that suffer"), tr("Broken rules")], rows
        )
        self.choices.select_row(0)
        header = self.choices.horizontalHeader().sizeHint().height()
        self.choices.setFixedHeight(header + self.choices.verticalHeader().length() + 4)

    def _show_repair(self) -> None:
        repair = self.repair
        faults = [fault.text for fault in repair.after.faults[:2]]
        self.effect.setText("\n".join([describe(repair.before, repair.after), *repair.notes[:3], *faults]))
        self.chart.show_evaluation(repair.after, {c.after for c in repair.changes if c.after is not None})
        self.earlier.show_evaluation(repair.before, {c.before for c in repair.changes if c.before is not None})
        self.runs.show_rows(*repair_words.changed_runs(repair))
        self.orders.show_rows(*repair_words.suffering_orders(repair))
        self.lists.setTabText(0, tr("Runs that change ({count})").format(count=number(len(repair.changes))))
        self.lists.setTabText(1, tr("Orders that suffer ({count})").format(count=number(len(repair.suffering))))

    def _show_line(self) -> None:
        (self.earlier if self.charts.currentWidget() is self.earlier else self.chart).reveal_line(self._line)

    def _show_run(self, row: int) -> None:
        change = self.repair.changes[row]
        for chart, index in ((self.earlier, change.before), (self.chart, change.after)):
            chart.selected = () if index is None else (index,)
            chart.redraw()
            if index is not None:
                chart.reveal(index)

    def accept(self) -> None:
        self._window.document.select()
        self._apply(repair := self.repair)
        self._window.say(describe(repair.before, repair.after))
        super().accept()
