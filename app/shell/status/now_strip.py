"""Says so, above every page, whenever the window does not go by the computer's clock."""

from PySide6.QtCore import QTimer

from app.shell.window import MainWindow
from app.widgets.strip import Strip
from solver.wording import moment, tr

_MINUTE_MS = 60_000


class NowStrip(Strip):
    def __init__(self, window: MainWindow) -> None:
        super().__init__("clock-outline", "warning", "warning_fill")
        self._document, self._now = window.document, window.now
        self.follow = self.add_button(tr("Follow the clock"), self._follow)
        self.hide()
        ticking = QTimer(self, interval=_MINUTE_MS)  # The clock may overtake a moment that was set.
        for signal in (self._now.changed, self._document.evaluation_changed, window.opened, ticking.timeout):
            signal.connect(self._refresh)
        ticking.start()

    def _refresh(self) -> None:
        self.text.setText(self._state())
        self.setVisible(bool(self.text.text()))

    def _state(self) -> str:
        now = self._now
        if now.plans_past:
            return tr("“Plan before now too” is on: solves and edits may change what has already happened.")
        if self._document.scenario.now is None or not (set_to := now.chosen(self._document.plant)):
            return ""
        if set_to < now.clock:
            text = tr("“Now” is set back to {now}, so time that has already passed can be planned.")
        else:
            text = tr("“Now” is set ahead to {now}. Nothing is planned before that.")
        return text.format(now=moment(set_to))

    def _follow(self) -> None:
        if self._now.plans_past:
            self._now.allow_past(False)
        else:
            self._now.set(None)
