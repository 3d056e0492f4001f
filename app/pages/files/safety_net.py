"""What happens on an error that nobody foresaw: a log on this computer, the work kept, and a plain dialog."""

import logging
import sys
import threading
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal

from app.look import preferences
from app.pages.files.recovery import Recovery
from app.pages.files.session import Session
from app.shell.window import MainWindow
from app.widgets.messages import ask, warn
from solver import InputError
from solver.wording import tr


class SafetyNet(QObject):
    """Catches what escapes a slot or a thread, from now until the window closes."""

    _caught = Signal(object)

    def __init__(self, window: MainWindow, session: Session, recovery: Recovery) -> None:
        super().__init__(window)
        self._window, self._session, self._recovery = window, session, recovery
        self._path = preferences.home() / "lotwright.log"
        self._told: set[str] = set()
        self._log = RotatingFileHandler(self._path, maxBytes=1_000_000, backupCount=1, encoding="utf-8", delay=True)
        self._log.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
        logging.getLogger().addHandler(self._log)
        # Queued, since the error may come from another thread or from the middle of painting.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)
        self._hooks = sys.excepthook, threading.excepthook
        sys.excepthook = self._catch
        threading.excepthook = lambda hook: self._catch(hook.exc_type, hook.exc_value, hook.exc_traceback)
        window.closed.connect(self._take_down)

    def _take_down(self) -> None:
        sys.excepthook, threading.excepthook = self._hooks
        logging.getLogger().removeHandler(self._log)
        with suppress(OSError):
            self._log.close()

    def _catch(self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None) -> None:
        if not isinstance(error, InputError | KeyboardInterrupt):
            with suppress(OSError):
                logging.getLogger(__name__).error("Unexpected error", exc_info=error)
            place = "".join(traceback.format_tb(trace))
            if place in self._told:
                return  # An error in painting comes again with every frame.
            self._told.add(place)
        self._caught.emit(error)

    def _tell(self, error: BaseException) -> None:
        if isinstance(error, KeyboardInterrupt):
            self._window.close()
        elif isinstance(error, InputError):
            warn(self._window, tr("That could not be done."), str(error))
        else:
            self._offer_to_save()

    def _offer_to_save(self) -> None:
        state = (
            tr("Your work is still here, and a copy of it is safe on this computer.")
            if self._recovery.keep_now()
            else tr("Your work is still here. Save it now.")
        )
        text = state + "\n\n" + tr("The details are in {log}").format(log=self._path)
        choices = {"go on": tr("Go on")} | ({"save": tr("Save as…")} if self._window.has_project else {})
        headline = tr("Something went wrong in Lotwright.")
        if ask(self._window, headline, text, choices, cancel=False, sign="warning") == "save":
            self._session.save_as()
