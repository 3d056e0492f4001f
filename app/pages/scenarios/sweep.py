"""One quantity varied over a range, with a plot of any figure."""

from contextlib import suppress

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QGridLayout, QHBoxLayout

from app.drawing.plot_axes import NumberAxis, dress
from app.look import theme
from app.pages.scenarios.exporting import export
from app.pages.scenarios.fields import Amount
from app.pages.scenarios.form import ChangeForm
from app.pages.scenarios.question import QuestionTab, Work
from app.pages.scenarios.scenarios import Scenarios
from app.shell.window import MainWindow
from app.widgets.figures import Cell, Figure, FiguresTable
from app.widgets.text import Label
from db.comparisons import sweep_sheets
from solver import InputError, Plant
from solver.analysis.changes.catalogue import examples
from solver.analysis.changes.change import Change, Field, Range
from solver.analysis.compare.figures import HEADLINE, Measure, measures
from solver.analysis.whatif.sweep import Point, sweep, variants_over
from solver.plant.columns import Kind
from solver.wording import number, phrase, tr

_MOST_TICKS = 13
_NO_ROOM_FOR = ("utilisation", "instant_changeovers")  # In the table. The plot shows them.


class SweepTab(QuestionTab):
    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        purpose = tr("Varies one quantity over a range, and solves for each value.")
        super().__init__(window, scenarios, purpose, tr("Run the sweep"))
        self._examples: list[Change] = []
        self._points: list[Point] = []
        self._measures: list[Measure] = []
        self.kinds, self.change, self._varied = QComboBox(maxVisibleItems=20), ChangeForm(), Label()
        self.range = [Amount(Field(Kind.NUMBER, label)) for label in (phrase("From"), phrase("To"), phrase("Step"))]
        self.table, self.figure, self._across = FiguresTable(tr("Sweep")), QComboBox(), Label(role="muted")
        self.figure.setAccessibleName(tr("Figure"))
        self.figure.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.plot = pg.PlotWidget(axisItems={"left": NumberAxis()})
        self.plot.setAccessibleName(tr("Sweep"))
        self.plot.setMouseEnabled(x=False, y=False)
        self.plot.showGrid(y=True, alpha=0.5)
        self.keep = self.add_button(tr("Make it a scenario"), self._keep)
        self.export = self.add_button(tr("Export…"), lambda: export(window, tr("Sweep"), sweep_sheets(self._points)))
        self._lay_out()
        self.kinds.activated.connect(self._show_kind)
        self.change.refitted.connect(self._show_range)
        self.figure.activated.connect(self._draw)
        self.table.row_selected.connect(self._draw)
        self.table.row_activated.connect(self._keep)
        theme.changed.connect(self._draw)

    def _lay_out(self) -> None:
        values, first = QHBoxLayout(), QFormLayout()
        for amount in self.range:
            values.addWidget(Label(tr(amount.field.label), "muted"))
            values.addWidget(amount)
        first.addRow(tr("Vary"), self.kinds)
        first.addRow(self._varied, values)
        form = QHBoxLayout(self.form)
        form.setContentsMargins(0, 0, 0, 0)
        form.addLayout(first)
        form.addSpacing(24)
        form.addWidget(self.change, 1)
        grid = QGridLayout(self.result)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(16)
        grid.addWidget(self.table, 0, 0, 3, 1)
        grid.addWidget(self.figure, 0, 1, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(self.plot, 1, 1)
        grid.addWidget(self._across, 2, 1, Qt.AlignmentFlag.AlignHCenter)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 1)

    def show_plant(self, plant: Plant) -> None:
        chosen, self._examples = self.kinds.currentText(), examples(plant, to_sweep=True)
        self.kinds.clear()
        self.kinds.addItems([tr(example.label) for example in self._examples])
        self.kinds.setCurrentText(chosen)
        self._show_kind()

    def _show_kind(self) -> None:
        if self._examples and (plant := self.document.plant):
            example = self._examples[self.kinds.currentIndex()]
            self.change.show_change(plant, example, without=[example.quantity])
            self._varied.setText(example.axis)
            self._show_range()

    def _show_range(self) -> None:
        with suppress(InputError):
            if plant := self.document.plant:
                for amount, value in zip(self.range, self.change.change.usual_range(plant), strict=True):
                    amount.show_value(value)

    def work(self, plant: Plant) -> Work:
        if not self._examples:
            raise InputError(tr("The plant has nothing to vary yet."))
        change, over = self.change.change, Range(*(amount.value() for amount in self.range))
        return lambda before, search, progress: sweep(before, variants_over(plant, change, over), search, progress)

    def show_answer(self, answer: list[Point]) -> None:
        self._points, self._measures = answer, measures([point.evaluation for point in answer])
        broken = any(point.evaluation.faults for point in answer)
        keys = [key for key in HEADLINE if key not in _NO_ROOM_FOR and (broken or key != "broken_rules")]
        shown = [self._measures[0], *(measure for measure in self._measures if measure.key in keys)]
        assert self.asked
        rows = [_row(self.asked.before.plant, point, shown) for point in answer]
        self.table.show_rows([answer[0].change.axis, *(measure.label for measure in shown)], rows)
        self.table.select_row(0)
        chosen = self.figure.currentText()
        self.figure.clear()
        self.figure.addItems([measure.label for measure in self._measures])
        self.figure.setCurrentText(chosen)
        self._across.setText(answer[0].change.axis + (f"   ✕ {tr('Breaks rules')}" if broken else ""))
        self._draw()

    def _draw(self) -> None:
        if not (points := self._points):
            return
        plot, colors, measure = self.plot, theme.colors(), self._measures[self.figure.currentIndex()]
        across, up = [point.value for point in points], [measure.value(point.evaluation) for point in points]
        dress(plot)
        plot.clear()
        plot.getAxis("bottom").setTicks([[(x, number(x)) for x in across[:: -(-len(across) // _MOST_TICKS)]]])
        plot.plot(across, up, pen=pg.mkPen(colors.accent, width=2), antialias=True)
        spots = pg.ScatterPlotItem(pen=None, antialias=True)
        for row, (point, x, y) in enumerate(zip(points, across, up, strict=True)):
            symbol, ink = ("o", colors.accent) if point.evaluation.valid else ("x", colors.error)
            size = 15 if row == self.table.current_row() else 9
            spots.addPoints([x], [y], symbol=symbol, brush=ink, size=size)
        plot.addItem(spots)
        flat = min(up) == max(up)
        plot.setRange(xRange=(across[0], across[-1]), yRange=(min(up) - flat, max(up) + flat), padding=0.08)

    def _keep(self) -> None:
        if (row := self.table.current_row()) is not None:
            self.make_scenario(self._points[row].change.title, self._points[row].evaluation)


def _row(plant: Plant, point: Point, shown: list[Measure]) -> list[Figure]:
    tip = "\n".join(
        [point.change.title_in(plant), *point.notes, *(fault.text for fault in point.evaluation.faults[:3])]
    )
    ink = "" if point.evaluation.valid else "error"
    figures = (Cell(measure.text(point.evaluation), measure.value(point.evaluation)) for measure in shown)
    return [Cell(number(point.value), point.value, ink, tip=tip), *figures]
