"""The plans' Gantt charts, one below another on one time axis."""

from functools import partial

from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from app.drawing.gantt.chart import GanttChart
from app.widgets.text import Label
from solver.analysis.compare.comparison import Comparison
from solver.wording import number, tr

_LEAST_HEIGHT = 150


class _Chart(GanttChart):
    """It can show time outside its own horizon, where another plan starts sooner or ends later."""

    shift = 0.0  # Its clock at the first plan's origin.
    reach = (0.0, 1.0)  # All the plans' time, on its own clock.

    def show_span(self, low: float, high: float) -> None:
        first, last = self.reach
        length = min(max(high - low, 0.25), last - first)
        low = min(max(low, first), last - length)
        self.follow(low, low + length)

    def show_all(self) -> None:
        self.show_span(*self.reach)


class Schedules(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.charts: list[_Chart] = []
        self._titles: list[Label] = []
        self._shown, self._following, self._whole = 0, False, (0.0, 0.0)
        self.setWidget(page := QWidget())
        page.setObjectName("page")
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(0, 6, 0, 0)
        self._column.setSpacing(2)

    def show_comparison(self, comparison: Comparison) -> None:
        plans, origin = comparison.plans, comparison.reference.plant.origin
        while len(self.charts) < len(plans):
            self._add_chart()
        self._shown, span = len(plans), self.charts[0].span
        for place, (title, chart) in enumerate(zip(self._titles, self.charts, strict=True)):
            title.setVisible(place < len(plans))
            chart.setVisible(place < len(plans))
        shifts = [plan.plant.hours(origin) for plan in plans.values()]
        ends = [plan.plant.horizon - shift for plan, shift in zip(plans.values(), shifts, strict=True)]
        first, last = -max(shifts), max(ends)
        for title, chart, shift, (name, plan) in zip(self._titles, self.charts, shifts, plans.items(), strict=False):
            marked, text = comparison.marked_runs(name), tr("{name}: {count} of {runs} runs differ (dashed)")
            counts = {"count": number(len(marked)), "runs": number(len(plan.plan.runs))}
            title.setText(text.format(name=name, **counts) if marked else name)
            chart.shift, chart.reach = shift, (first + shift, last + shift)
            chart.setAccessibleName(name)
            chart.show_evaluation(plan, marked)
        span, self._whole = span if self._whole == (first, last) else (first, last), (first, last)
        self._follow(self.charts[0], *span)
        self.charts[0].follow(*span)

    def _add_chart(self) -> None:
        title, chart = Label(role="heading"), _Chart()
        title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        chart.setMinimumHeight(_LEAST_HEIGHT)
        chart.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        for other in self.charts[:1]:  # The same lines stay in sight.
            chart.scroll_bar.valueChanged.connect(other.scroll_bar.setValue)
            other.scroll_bar.valueChanged.connect(chart.scroll_bar.setValue)
        chart.span_changed.connect(partial(self._follow, chart))
        self._column.addWidget(title)
        self._column.addWidget(chart, 1)
        self._titles.append(title)
        self.charts.append(chart)

    def _follow(self, leader: _Chart, low: float, high: float) -> None:
        if not self._following:
            self._following = True
            for chart in self.charts[: self._shown]:
                if chart is not leader:
                    chart.follow(low + chart.shift - leader.shift, high + chart.shift - leader.shift)
            self._following = False
