"""Can we take this order?"""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtWidgets import QVBoxLayout

from app.drawing.gantt.chart import GanttChart
from app.pages.scenarios.form import ChangeForm
from app.pages.scenarios.question import QuestionTab, Work
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.text import Label
from solver import InputError, Plant
from solver.analysis.changes.market import Order
from solver.analysis.whatif.promise import Promise, Refusal, earliest_delivery
from solver.plan.difference import changed_runs
from solver.wording import number, tr


class PromiseTab(QuestionTab):
    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        purpose = tr("Finds the earliest day and time for a new order, with nothing else made later.")
        super().__init__(window, scenarios, purpose, tr("Find the earliest delivery"))
        self.order, self.chart = ChangeForm(), GanttChart()
        self.headline, self.remarks = Label(role="figure", wrap=True), Label(wrap=True)
        self.keep = self.add_button(tr("Make it a scenario"), self._keep)
        self._about = ""
        form = QVBoxLayout(self.form)
        form.setContentsMargins(0, 0, 0, 0)
        form.addWidget(self.order)
        layout = QVBoxLayout(self.result)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.headline)
        layout.addWidget(self.remarks)
        layout.addWidget(self.chart, 1)
        layout.addStretch()

    def show_plant(self, plant: Plant) -> None:
        order = Order.example(plant)
        with suppress(InputError):
            if self.order.editors and isinstance(typed := self.order.change, Order) and typed.product in plant.products:
                order = replace(typed, site=typed.site if typed.site in plant.sites else None)
        if order:
            self.order.show_change(plant, order, without=["due"])

    def work(self, plant: Plant) -> Work:
        if not plant.products or not isinstance(order := self.order.change, Order):
            raise InputError(tr("The plant has no products yet."))
        self._about = order.title_in(plant)
        return lambda before, search, progress: earliest_delivery(before, order, search, progress)

    def refresh(self) -> None:
        super().refresh()
        self.keep.setVisible(self.asked is not None and isinstance(self.asked.answer, Promise))

    def show_answer(self, answer: Promise | Refusal) -> None:
        self.headline.setText(f"{self._about}. {answer.headline}")
        remarks = list(answer.remarks)
        self.chart.setVisible(isinstance(answer, Promise))
        if isinstance(answer, Promise) and self.asked:
            changes = changed_runs(self.asked.before, answer.evaluation)
            marked = {change.after for change in changes if change.after is not None}
            self.chart.show_evaluation(answer.evaluation, marked)
            if marked:
                text = tr("Runs that differ from the current plan are dashed: {count} of {total}.")
                remarks.append(text.format(count=number(len(marked)), total=number(len(answer.evaluation.plan.runs))))
        self.remarks.setText("\n".join(remarks))

    def _keep(self) -> None:
        if self.asked:
            self.make_scenario(self.asked.answer.order.title, self.asked.answer.evaluation)
