"""What stands beside the chart: the details, and above them the list of runs while that is switched on."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QSplitter, QWidget

from app.look import theme
from app.look.preferences import settings
from app.pages.schedule.details import Details
from app.pages.schedule.run_list import RunList
from solver.wording import tr

_LISTS_RUNS = "schedule/list_runs"
_LIST_WIDTH, _DETAILS_WIDTH = 88, 42  # In characters.


class SidePanel(QSplitter):
    """It belongs in a splitter, after the chart."""

    def __init__(self, runs: RunList, details: Details, chart: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.runs, self._details, self._chart = runs, details, chart
        self._sized = False
        self.addWidget(runs)
        self.addWidget(details)
        self.setCollapsible(0, False)
        self.setSizes([400, 200])
        self.switch = QAction(theme.icon("format-list-numbered"), tr("List of runs"), self)
        self.switch.setCheckable(True)
        self.switch.setChecked(bool(settings().value(_LISTS_RUNS, False, bool)))
        self.switch.setShortcut(QKeySequence("Ctrl+L"))
        keys = self.switch.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        self.switch.setToolTip(f"{self.switch.text()} ({keys})")
        self.switch.toggled.connect(self._switch)
        chart.addAction(self.switch)  # So that the key works even when a narrow toolbar has folded the button away.
        runs.setVisible(self.switch.isChecked())

    def refresh(self) -> None:
        if not self._sized and self.runs.isVisible():
            self._take_room()
        self.runs.invalidate()

    def give_keyboard_back(self) -> None:
        """After typing in the details, to the list or the chart, whichever it came from."""
        (self.runs if self._details.came_from is self.runs.table and self.runs.isVisible() else self._chart).setFocus()

    def _switch(self, on: bool) -> None:
        settings().setValue(_LISTS_RUNS, on)
        self.runs.setVisible(on)
        self._take_room()
        (self.runs if on else self._chart).setFocus()

    def _take_room(self) -> None:
        """The chart keeps at least half of the page."""
        if isinstance(page := self.parentWidget(), QSplitter):
            wanted = (
                _LIST_WIDTH if self.switch.isChecked() else _DETAILS_WIDTH
            ) * self.fontMetrics().averageCharWidth()
            width = min(wanted, page.width() // 2)
            page.setSizes([page.width() - width, width])
            self._sized = True
