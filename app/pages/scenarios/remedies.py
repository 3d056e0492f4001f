"""What would help most."""

from PySide6.QtWidgets import QVBoxLayout

from app.pages.scenarios.question import Asked, QuestionTab, Work
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from db import family
from solver import Plan, Plant
from solver.analysis.searching import REMEDY_SECONDS
from solver.analysis.whatif.remedies import Ranking, Remedy, rank_remedies
from solver.plan.headline import count_orders
from solver.wording import number, tr


class RemediesTab(QuestionTab):
    seconds = REMEDY_SECONDS

    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        purpose = tr(
            "Solves again with more of whatever the plan uses to the full: hours, molds, dies, tanks, crews, "
            "batches or storage. It takes up to half a minute. What a remedy itself costs is not counted."
        )
        super().__init__(window, scenarios, purpose, tr("Try the remedies"))
        self.form.hide()
        self._adopted: Plan | None = None
        self.table, self.remarks = FiguresTable(tr("Remedies")), Label(wrap=True)
        self.table.most_spare = 30
        self.table.horizontalHeader().setStretchLastSection(True)
        self.adopt = self.add_button(tr("Use the better plan"), self._adopt)
        self.keep = self.add_button(tr("Make it a scenario"), self._keep)
        self.table.row_activated.connect(self._keep)
        layout = QVBoxLayout(self.result)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.remarks)
        layout.addWidget(self.table, 1)
        layout.addStretch()

    def work(self, plant: Plant) -> Work:
        self._adopted = None
        return rank_remedies

    def refresh(self) -> None:
        super().refresh()
        if self.asked and (ranking := self.asked.answer):
            self.keep.setVisible(bool(ranking.remedies))
            adopted = self._adopted is not None and self.document.plan is self._adopted
            self.adopt.setVisible(self.is_answered and ranking.improved and not adopted)

    def show_answer(self, answer: Ranking) -> None:
        headers = [tr("Remedy"), answer.heading, tr("Orders on time"), tr("What changes")]
        self.table.show_rows(headers, [_row(remedy, answer.given.plant) for remedy in answer.remedies])
        self.table.select_row(0)
        self.remarks.setText("\n".join(answer.remarks))
        self.remarks.setVisible(bool(answer.remarks))
        self.table.setVisible(bool(answer.remedies))

    def _own_plans(self, asked: Asked) -> list[object]:
        return [*super()._own_plans(asked), *filter(None, [self._adopted])]

    def _keep(self) -> None:
        if self.asked and (row := self.table.current_row()) is not None:
            remedy = self.asked.answer.remedies[row]
            self.make_scenario(remedy.change.title, remedy.evaluation)

    def _adopt(self) -> None:
        if self.asked:
            better = family.solved(self.document.scenario, self.asked.released(self.asked.answer.baseline))
            self._adopted = better.plan
            self.document.change_scenario(better, tr("Use the better plan"))


def _row(remedy: Remedy, plant: Plant) -> list[Figure]:
    orders, faint = count_orders(remedy.evaluation), "" if remedy.helps else "muted"
    return [
        Cell(remedy.change.title_in(plant), color=faint, tip=tr(remedy.change.help)),
        Cell(number(remedy.saving, 0 if abs(remedy.saving) >= 100 else None), remedy.saving, faint or "good"),
        Cell(orders.text, orders.on_time, faint),
        Cell(remedy.effect, color=faint, tip=remedy.effect),
    ]
