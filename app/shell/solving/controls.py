"""The toolbar's Solve button, with its choice of time and its progress."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QWidget

from app.look import preferences, theme
from app.shell.solving.solver import Solver
from app.widgets.text import Label
from solver.wording import number, tr

_TIMES = (3, 10, 30, 60, 300, 1800)  # Seconds.


def _time(seconds: int) -> str:
    if seconds < 60:
        return tr("{seconds} s").format(seconds=number(seconds))
    return tr("{minutes} min").format(minutes=number(seconds / 60))


class SolveControls(QWidget):
    def __init__(self, solver: Solver, solve: QAction, stop: QAction) -> None:
        super().__init__()
        self._solver, self._solve, self._stop = solver, solve, stop
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.progress.setFixedSize(120, 6)
        self.caption, self.times, self.button = Label(role="muted"), QComboBox(), QPushButton()
        self.times.setAccessibleName(tr("Time to search"))
        self.times.setToolTip(tr("More time can find a better plan. Stop keeps the best one so far."))
        for seconds in _TIMES:
            self.times.addItem(_time(seconds), seconds)
        self.times.currentIndexChanged.connect(self._set_time)
        chosen = str(preferences.settings().value("time_limit"))
        self.times.setCurrentIndex(_TIMES.index(int(chosen if chosen in map(str, _TIMES) else solver.time_limit)))
        self._set_time()
        self.button.setProperty("primary", True)
        self.button.setMinimumWidth(self.fontMetrics().horizontalAdvance(tr("Solve") + tr("Stop")) + 44)
        self.button.clicked.connect(self._press)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 4, 0)
        for widget in (self.caption, self.progress, self.times, self.button):
            layout.addWidget(widget)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self._clock = QTimer(self, interval=200)
        self._clock.timeout.connect(self._show_progress)
        solver.started.connect(self._show_state)
        solver.finished.connect(self._show_state)
        self._show_state()

    def _press(self) -> None:
        (self._stop if self._solver.running else self._solve).trigger()

    def _set_time(self) -> None:
        self._solver.time_limit = self.times.currentData()
        preferences.settings().setValue("time_limit", self._solver.time_limit)

    def _show_state(self) -> None:
        running = self._solver.running
        self.button.setText(tr("Stop") if running else tr("Solve"))
        self.button.setIcon(theme.icon("stop" if running else "play", "on_accent"))
        self.button.setToolTip((self._stop if running else self._solve).toolTip())
        self.progress.setVisible(running)
        self.times.setEnabled(not running)
        if running:
            self._clock.start()
            self._show_progress()
        else:
            self._clock.stop()
            self.caption.setText(tr("Search for"))

    def _show_progress(self) -> None:
        seconds = min(self._solver.seconds, self._solver.time_limit)
        self.progress.setValue(round(1000 * seconds / self._solver.time_limit))
        self.caption.setText(tr("Solving, {seconds} s").format(seconds=number(int(seconds))))
