"""What stands beside the chart: the details, and above them the list of runs while that is switched on."""

from PySide6.QtCore import QEvent, QObject, Qt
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
    def __init__(self, runs: RunList, details: Details, chart: QWidget) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.runs, self._details, self._chart = runs, details, chart
        self._page: QSplitter | None = None
        self.addWidget(runs)
        self.addWidget(details)
        self.setCollapsible(0, False)
        self.setSizes([400, 170])
        self.switch = QAction(theme.icon("format-list-numbered"), tr("List of runs"), self)
        self.switch.setCheckable(True)
        self.switch.setChecked(bool(settings().value(_LISTS_RUNS, False, bool)))
        self.switch.setShortcut(QKeySequence("Ctrl+L"))
        keys = self.switch.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        self.switch.setToolTip(f"{self.switch.text()} ({keys})")
        self.switch.toggled.connect(self._switch)
        chart.addAction(self.switch)  # So that the key works even when a narrow toolbar has folded the button away.
        runs.setVisible(self.switch.isChecked())

    def stand_in(self, page: QSplitter) -> None:
        """Its width follows that of the splitter which it shares with the chart, until the user sets it."""
        self._page = page
        page.installEventFilter(self)
        page.splitterMoved.connect(lambda: page.removeEventFilter(self))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and self.switch.isChecked():
            self._take_room()
        return False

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
        if page := self._page:
            characters = _LIST_WIDTH if self.switch.isChecked() else _DETAILS_WIDTH
            width = min(characters * self.fontMetrics().averageCharWidth(), page.width() // 2)
            page.setSizes([page.width() - width, width])
