"""Opens the chart on the current week, or as it was left. The view is the user's own, so it is not in the file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from app.drawing.gantt.chart import GanttChart
from app.drawing.gantt.coloring import BY_PRODUCT
from app.drawing.gantt.ticks import week_around
from app.pages.schedule.preferences import ChartView, chart_view, set_chart_view
from app.shell.window import MainWindow
from solver import Plant

_PAUSE_MS = 800  # A pan is written once.


class ViewMemory(QObject):
    def __init__(self, window: MainWindow, chart: GanttChart) -> None:
        super().__init__(chart)
        self._document, self._now, self._chart = window.document, window.now, chart
        self._path: Path | None = None
        self._view: ChartView | None = None  # `None` until the file's own is known, or the user has made one.
        self._due = True  # The chart has yet to be given it.
        self._busy = False  # What the chart does now is not the user's doing.
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._write)
        for signal in (chart.span_changed, chart.folds_changed, chart.coloring_changed):
            signal.connect(self._note)
        window.opened.connect(self._start_afresh)
        window.closed.connect(self._flush)
        self._document.path_changed.connect(self._follow_file)
        self._follow_file()

    def show_this_week(self) -> None:
        if drawing := self._chart.drawing:
            self._chart.show_span(*self._this_week(drawing.plant))

    @contextmanager
    def showing(self, plant: Plant) -> Iterator[None]:
        """Around giving the chart a plan."""
        before = self._chart.drawing
        self._due |= before is None or (before.plant.origin, before.plant.horizon) != (plant.origin, plant.horizon)
        self._busy = True
        try:
            yield
        finally:
            self._busy = False
        self._restore()

    def _this_week(self, plant: Plant) -> tuple[float, float]:
        return week_around(plant, plant.hours(self._now.moment))

    def _restore(self) -> None:
        """Once another week has begun, last week's place is of no use."""
        chart, view = self._chart, self._view
        if not self._due or chart.drawing is None or chart.drawing.plant is not self._document.plant:
            return
        plant, self._due, self._busy = chart.drawing.plant, False, True
        chart.color_by(view.colored_by if view else BY_PRODUCT)
        chart.set_folds(view.folds if view else ())
        span = self._this_week(plant)
        if view and view.week == plant.moment(span[0]).date():
            span = plant.hours(view.start), plant.hours(view.end)
        chart.show_span(*span)
        self._busy = False

    def _note(self) -> None:
        if not self._busy and not self._due and (drawing := self._chart.drawing):
            plant, chart = drawing.plant, self._chart
            week, (start, end) = plant.moment(self._this_week(plant)[0]).date(), map(plant.moment, chart.span)
            self._view = ChartView(week, start, end, chart.colored_by, chart.folds)
            self._pause.start()

    def _start_afresh(self) -> None:
        self._view, self._due = None, True
        self._chart.scroll_bar.setValue(0)
        self._restore()

    def _follow_file(self) -> None:
        """A project is shown first and named after. One that is saved under another name takes its view along."""
        self._flush()
        self._path = self._document.path
        if self._view:
            self._write()
        elif self._path and (view := chart_view(self._path)):
            self._view, self._due = view, True
            self._restore()

    def _flush(self) -> None:
        if self._pause.isActive():
            self._write()

    def _write(self) -> None:
        self._pause.stop()
        if self._path and self._view:
            set_chart_view(self._path, self._view)
