"""The plan laid out by hand, priced beside the solver's."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QWidget

from app.drawing.gantt.chart import GanttChart
from app.pages.schedule.by_hand import ByHand
from app.widgets.dialogs import size_to_screen
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.strip import Strip
from app.widgets.text import Label
from solver import Evaluation
from solver.plan.difference import signed
from solver.plan.evaluation import COST_LABELS, OBJECTIVE_LABELS
from solver.plan.headline import count_changeovers
from solver.wording import number, tr

_TABLE_WIDTH = 460


class HandStrip(Strip):
    def __init__(self, by_hand: ByHand) -> None:
        super().__init__("hand-back-right-outline", "warning", "warning_fill")
        self._by_hand = by_hand
        self._shown: Evaluation | None = None
        self.solve = self.add_button(tr("Solve to compare"), by_hand.solve_rival)
        self.compare = self.add_button(tr("&Side by side…"), self._compare)
        self.take = self.add_button(tr("Use the solver's"), by_hand.take_solvers)
        by_hand.changed.connect(lambda: self.show_evaluation(self._shown))
        self.hide()

    def show_evaluation(self, shown: Evaluation | None) -> None:
        self._shown = shown
        self.setVisible(shown is not None and self._by_hand.active)
        if shown is None or not self._by_hand.active:
            return
        solving = self._by_hand.solving
        rival = None if solving else self._by_hand.rival  # One that time has overtaken is being replaced.
        self.solve.setVisible(rival is None and not solving)
        self.compare.setVisible(rival is not None)
        self.take.setVisible(rival is not None)
        figures = {"objective": tr(OBJECTIVE_LABELS[shown.plant.settings.objective]), "own": number(shown.objective)}
        if rival:
            text = tr("{objective} by hand: {own}. The solver's plan: {solvers}. Difference: {difference}.")
            figures |= {"solvers": number(rival.objective), "difference": signed(shown.objective - rival.objective)}
        elif solving:
            text = tr("{objective} by hand: {own}. The solver is making its own plan to compare…")
        else:
            text = tr("{objective} by hand: {own}. Runs stay as you lay them.")
        self.text.setText(text.format(**figures))

    def _compare(self) -> None:
        if self._shown and (rival := self._by_hand.rival):
            SideBySide(self, self._shown, rival).open()


class SideBySide(QDialog):
    def __init__(self, parent: QWidget, own: Evaluation, solvers: Evaluation) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Your plan beside the solver's"))
        size_to_screen(self, 1200, 620)
        titles, grid = (tr("By hand"), tr("Solver")), QGridLayout(self)
        upper, lower = GanttChart(), GanttChart()
        for place, (chart, evaluation) in enumerate(((upper, own), (lower, solvers))):
            chart.show_evaluation(evaluation)
            grid.addWidget(Label(titles[place], "heading"), 2 * place, 0)
            grid.addWidget(chart, 2 * place + 1, 0)
        upper.link(lower)
        self.figures = FiguresTable(tr("Figures"))
        self.figures.show_rows(["", *titles, tr("Difference")], _figures(own, solvers))
        self.figures.setFixedWidth(_TABLE_WIDTH)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        grid.addWidget(self.figures, 0, 1, 4, 1)
        grid.addWidget(buttons, 4, 0, 1, 2)
        grid.setColumnStretch(0, 1)


def _figures(own: Evaluation, solvers: Evaluation) -> list[list[Figure]]:
    def row(label: str, figure: Callable[[Evaluation], float]) -> list[Figure]:
        mine, theirs = round(figure(own), 2), round(figure(solvers), 2)
        return [label, mine, theirs, Cell(signed(mine - theirs) if mine != theirs else "", mine - theirs)]

    def cost(kind: str) -> list[Figure]:
        return row(f"    {tr(COST_LABELS[kind])}", lambda each: each.costs[kind])

    objective = own.plant.settings.objective
    return [
        *([] if objective == "cost" else [row(tr(OBJECTIVE_LABELS[objective]), lambda each: each.objective)]),
        row(tr("Cost"), lambda each: each.cost),
        *(cost(kind) for kind in COST_LABELS if own.costs[kind] or solvers.costs[kind]),
        row(tr("Number of changeovers"), lambda each: count_changeovers(each).timed),
        row(tr("Changeover hours"), lambda each: each.changeover_hours),
        row(tr("Units late"), lambda each: each.late_units),
        row(tr("Broken rules"), lambda each: len(each.faults)),
    ]
