"""Keeps a copy of unsaved work on this workstation, and offers it back after a crash."""

import json
import logging
import secrets
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from app.document.background import Task
from app.look import preferences
from app.pages.files.session import Session
from app.shell.window import MainWindow
from app.widgets.messages import ask, warn
from db.atomic import replacing
from db.files import STORE_SUFFIX, load_project, save_project
from db.locks import Lock
from db.open_file import OpenFile
from db.project import Project
from solver.plant.problems import InputError
from solver.wording import moment, tr

_DELAY_MS = 2000  # The most work that a crash can take.


class _Copy:
    """The work, a note of where it belongs, and a lock that shows whether its window is still alive."""

    def __init__(self, path: Path) -> None:
        self.path, self._note, self.lock = path, path.with_suffix(".json"), Lock(path)

    def write(self, project: Project, note: dict[str, str | None]) -> None:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.lock.acquire()
        with replacing(self._note) as part:
            part.write_text(json.dumps(note), "utf-8")
        save_project(project, self.path)

    def note(self) -> dict[str, str]:
        with suppress(OSError, ValueError, AttributeError):
            cells = json.loads(self._note.read_text("utf-8"))
            return {key: cell for key, cell in cells.items() if isinstance(cell, str)}
        return {}

    def remove(self) -> None:
        with suppress(OSError):
            self.path.unlink(missing_ok=True)
            self._note.unlink(missing_ok=True)
        self.lock.release()


class Recovery(QObject):
    def __init__(self, window: MainWindow, session: Session) -> None:
        super().__init__(window)
        self._window, self._session = window, session
        self._folder = preferences.home() / "unsaved"
        self._copy = _Copy(self._folder / (secrets.token_hex(8) + STORE_SUFFIX))
        self._writing: Task | None = None
        self._kept: Project | None = None
        self._timer = QTimer(self, interval=_DELAY_MS, singleShot=True)
        self._timer.timeout.connect(self._keep_in_background)
        window.document.changed.connect(self._keep_soon)
        window.document.undo_stack.cleanChanged.connect(self._follow_clean_state)
        window.closed.connect(self._discard)

    def keep_now(self) -> bool:
        """Says whether all the work is safe on disk."""
        self._finish_writing()
        self._keep_in_background()
        self._finish_writing()
        return not self._window.document.modified or self._kept is self._window.document.project

    def offer_back(self) -> bool:
        """Asks about each copy whose window has died, the newest first, until one is restored."""
        for written, path in sorted(self._copies(), reverse=True):
            copy = _Copy(path)
            if path != self._copy.path and copy.lock.acquire() is None and self._offer(copy, written):
                return True
        return False

    def _copies(self) -> Iterator[tuple[float, Path]]:
        """The folder may be on a share that has gone, and another window may remove its copy at any moment."""
        with suppress(OSError):
            for path in self._folder.glob("[0-9a-f]" * 16 + STORE_SUFFIX):
                with suppress(OSError):
                    yield path.stat().st_mtime, path

    def _offer(self, copy: _Copy, written: float) -> bool:
        note = copy.note()
        headline = tr("Lotwright ended before “{name}” was saved.").format(name=note.get("name", tr("New plant")))
        when = moment(datetime.fromtimestamp(written))
        text = tr("Your work was kept as it stood on {moment}.").format(moment=when)
        choices = {"restore": tr("Restore it"), "discard": tr("Discard it"), "later": tr("Ask next time")}
        choice = ask(self._window, headline, text, choices, cancel=False, escape="later")
        if choice == "restore" and self._restore(copy, note):
            return True
        if choice == "discard":
            copy.remove()
        copy.lock.release()
        return False

    def _restore(self, copy: _Copy, note: dict[str, str]) -> bool:
        try:
            project = load_project(copy.path)
        except InputError as error:
            warn(self._window, tr("The work cannot be restored."), str(error))
            return False
        # It remembers the file as it was then, so that a save cannot silently undo what others have done since.
        file = OpenFile(note["path"], seen=note.get("seen")) if "path" in note else None
        if file:
            file.claim()
        self._session.start(project, file)
        self._discard()
        self._copy, self._kept = copy, project
        self._window.document.undo_stack.resetClean()
        return True

    def _follow_clean_state(self, clean: bool) -> None:
        if clean:
            self._discard()
        else:
            self._keep_soon()

    def _keep_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _keep_in_background(self) -> None:
        document, file, copy = self._window.document, self._session.file, self._copy
        if not document.modified or self._kept is document.project:
            return
        if self._writing and self._writing.running:
            self._keep_soon()
            return
        project = document.project
        note = {
            "name": self._session.name,
            "path": str(file.path) if file else None,
            "seen": file.seen if file else None,
        }
        self._writing = Task(lambda task: copy.write(project, note))
        self._writing.finished.connect(lambda: setattr(self, "_kept", project))
        self._writing.failed.connect(self._report)
        self._writing.start()

    def _report(self, error: Exception) -> None:
        logging.getLogger(__name__).error("No recovery copy was written", exc_info=error)
        self._window.say(tr("No copy of your unsaved work could be kept on this computer. Save it soon."))

    def _finish_writing(self) -> None:
        if self._writing:
            self._writing.wait()

    def _discard(self) -> None:
        self._timer.stop()
        self._finish_writing()
        self._copy.remove()
        self._kept = None
