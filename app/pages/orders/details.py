"""One order in full: where its goods come from, why it is late, and what can be done about it."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from app.paper.order_words import source_name
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from solver import Evaluation
from solver.analysis.lateness.causes import CAUSE_LABELS, Reason
from solver.analysis.lateness.reasons import Reasons
from solver.analysis.transfer_times import when_there
from solver.plan.cover import OrderCover, Status
from solver.plan.difference import describe
from solver.plan.wishes import describe_due, describe_order
from solver.wording import number, tr


class OrderDetails(QWidget):
    outdated = Signal()  # The reason on show no longer holds.

    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window, self._document = window, window.document
        self._order: OrderCover | None = None
        self._runs: tuple[int, ...] = ()
        self.title, self.standing = Label(role="heading", wrap=True), Label(wrap=True)
        self.cause, self.reason = Label(role="heading", wrap=True), Label(wrap=True)
        self.supplies = FiguresTable(tr("Covered by"))
        self.supplies.row_activated.connect(self._show_supply)
        self.to_clock = QPushButton(tr("Plan on the clock…"))
        self.show_run, self.edit = QPushButton(), QPushButton(tr("Edit the order"))
        self.mend = QPushButton(tr("Put it on time"))
        self.mend.clicked.connect(self._put_on_time)
        self.to_clock.setProperty("primary", True)
        self.to_clock.clicked.connect(self._document.clock_requested)
        self.show_run.clicked.connect(self._show_runs)
        self.edit.clicked.connect(
            lambda: self._order and self._document.cell_requested.emit("demand", self._order.row, "due")
        )
        buttons, words, layout = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        for button in (self.to_clock, self.mend, self.show_run, self.edit):
            buttons.addWidget(button)
        buttons.addStretch()
        for label in (self.title, self.standing, self.cause, self.reason):
            words.addWidget(label)
        words.setSpacing(4)
        words.addStretch()
        words.addLayout(buttons)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.setSpacing(16)
        layout.addLayout(words, 1)
        layout.addWidget(self.supplies, 1)

    def show_order(self, evaluation: Evaluation, order: OrderCover, reason: Reason | None, pending: str) -> None:
        """`pending` stands in for a reason that is not known yet."""
        plant, self._order = evaluation.plant, order
        self.title.setText(describe_order(order.order, plant))
        self.standing.setText(_standing(evaluation, order))
        self.cause.setText(tr(CAUSE_LABELS[reason.cause]) if reason else "")
        self.reason.setText(reason.text if reason else pending if order.behind else "")
        self.reason.set_role("" if reason else "muted")
        rows: list[list[Figure]] = [
            [
                source_name(evaluation, s.source),
                round(s.amount, 2),
                Cell(when_there(plant, order, s.end), plant.moment(s.end)),
            ]
            for s in order.supplies
        ]
        self.supplies.show_rows([tr("Covered by"), tr("Units"), tr("There by")], rows)
        self.mend.setVisible(bool(reason and reason.plan))
        pins = reason.runs if reason else ()
        self._runs = tuple(pins[:1]) or order.runs
        text = tr("Show the {count} runs") if len(self._runs) > 1 else tr("Show the run")
        self.show_run.setText(tr("Show the pinned run") if pins else text.format(count=number(len(self._runs))))
        self.show_run.setVisible(bool(self._runs))
        self.to_clock.setVisible(not plant.on_clock and order.status is Status.AFTER_DUE)
        # A splitter takes no account of text that wraps.
        self.setMinimumHeight(max(self.heightForWidth(self._window.pages.width() - 24), 0))

    def _put_on_time(self) -> None:
        """The way is found anew, since the page may have stood open for hours."""
        document = self._document
        if not (self._order and (before := document.evaluation)):
            return
        reason = Reasons(before, self._window.now.past(before.plant)).of(self._order.row)
        if reason and reason.plan:
            document.change_scenario(replace(document.scenario, plan=reason.plan), tr("Put an order on time"))
            self._window.say(describe(before, document.evaluation or before))
        else:
            self._window.say(tr("Time has moved on, and that way of putting it on time is no longer open."))
            self.outdated.emit()

    def _show_runs(self) -> None:
        """All are selected, and the chart goes to the one that completes the order."""
        if runs := self._runs:
            self._document.run_requested.emit(runs[-1])
            self._document.select(runs, self._document.selected_product)

    def _show_supply(self, row: int) -> None:
        if self._order:
            source = self._order.supplies[row].source
            if source.run is not None:
                self._document.run_requested.emit(source.run)
            elif source.receipt is not None:
                self._document.cell_requested.emit("receipts", source.receipt, "due")


def _standing(evaluation: Evaluation, order: OrderCover) -> str:
    texts = {
        Status.ON_TIME: tr("Due on {due}, and there in time."),
        Status.AFTER_DUE: tr("Due on {due}, but not complete until {ready}, although the total for {period} is met."),
        Status.LATE: tr("Due on {due}. {late} units miss {period}, and it is complete on {ready}."),
        Status.SHORT: tr("Due on {due}. {missing} units are still missing when the plan ends."),
        Status.BEYOND: tr("Due on {due}, after the plan ends. It is planned once the horizon reaches that far."),
    }
    if evaluation.plant.on_clock:
        texts[Status.LATE] = tr("Due on {due}. {late} units miss that, and it is complete on {ready}.")
    return texts[order.status].format(
        due=describe_due(order.order),
        ready=when_there(evaluation.plant, order, order.covered_at or 0.0),
        period=evaluation.plant.periods[order.period].period,
        late=number(order.late_units),
        missing=number(order.missing),
    )
