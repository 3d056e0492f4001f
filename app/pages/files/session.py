"""Which file the window has, and every way in which it gets or leaves one."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from app.document.background import set_aside, take_back
from app.document.checking import Checked
from app.pages.files import recent
from app.shell.window import MainWindow
from app.widgets.file_dialogs import choose_to_save, start_next_time_beside
from app.widgets.messages import ask, tell
from app.widgets.progress import run_with_progress
from app.widgets.sheets.questions import read_asking
from db.examples import PREFIX
from db.files import STORE_SUFFIX, is_store, load_project
from db.locks import Holder, LockedError
from db.open_file import ChangedError, OpenFile
from db.paths import is_folder, is_there, same_file
from db.project import Project
from solver.plant.problems import InputError
from solver.wording import tr


class Session(QObject):
    """Only a `.lotwright` file is saved in place. The other formats would lose the plans, so they are only read."""

    changed = Signal()  # The file, or who holds it.

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self.file: OpenFile | None = None
        window.may_leave = self.may_leave
        window.opened.connect(self._let_go)
        window.closed.connect(self._let_go)

    @property
    def name(self) -> str:
        return self.file.path.stem if self.file else self._document.draft.settings.get("name") or tr("New plant")

    @property
    def holder(self) -> Holder | None:
        """Someone else who has the file, which can then only be read."""
        return self.file.holder if self.file else None

    def start(self, project: Project, file: OpenFile | None = None, page: str | None = None) -> None:
        if file is self.file:
            self.file = None  # Its lock stays ours.
        take_back()
        if (checked := Checked(project.scenario.draft)).felt:
            self._window.solver.abandon()
            plan, text = project.scenario.plan, tr("Checking the plant…")
            priced = run_with_progress(
                self._window, text, lambda task: checked.work_ahead(plan, None, task.stop), can_cancel=False
            )
            set_aside()
            self._document.expect(checked, priced)
        self._window.show_project(project, page)
        self._hold(file)

    def open(self, source: str | Path) -> None:
        if not self.may_leave():
            return
        path = None if str(source).startswith(PREFIX) else Path(source).absolute()
        file = self._file_at(path) if path and is_store(path) else None
        notes: list[str] = []
        project = read_asking(self._window, lambda sheets: file.load() if file else load_project(source, sheets, notes))
        if notes:
            tell(
                self._window,
                tr("Not all of {file} was read as it stands.").format(file=Path(source).name),
                "\n".join(notes),
            )
        if project is None:
            if path and not is_there(path) and is_folder(path.parent):
                recent.forget(path)
                self.changed.emit()
            return
        if path:
            recent.remember(path)
        self.start(project, file)
        if self.holder:
            choices = {"read": tr("Read it"), "copy": tr("Save a copy…")}
            text = tr("You can read it and try things, but only a copy can be saved until they close it.")
            if ask(self._window, str(self.holder), text, choices, cancel=False, sign="information") == "copy":
                self.save_as()

    def may_leave(self) -> bool:
        window = self._window
        window.commit_typing()
        if not self._document.modified and not window.solver.running:
            return True
        headline = tr("Save the changes to “{name}”?").format(name=self.name)
        text = (
            tr("A plan is being solved. Saving stops the search and keeps the best plan so far.")
            if window.solver.running
            else tr("They will be lost if you do not.")
        )
        choice = ask(window, headline, text, {"save": tr("Save"), "discard": tr("Don't save")})
        if choice == "save":
            window.solver.finish()
            return self.save()
        return choice == "discard"

    def save(self) -> bool:
        return self._save_to(self.file) if self.file else self.save_as()

    def save_as(self) -> bool:
        name = tr("{name} (copy)").format(name=self.name) if self.holder else self.name
        kinds = [tr("Lotwright files") + f" (*{STORE_SUFFIX})"]
        path = choose_to_save(self._window, tr("Save as"), name + STORE_SUFFIX, kinds)
        return path is not None and self._save_to(self._file_at(path))

    def _save_to(self, file: OpenFile, *, overwrite: bool = False) -> bool:
        self._window.commit_typing()
        project, text = self._document.project, tr("Saving {name}…").format(name=file.path.name)
        try:
            run_with_progress(
                self._window, text, lambda task: file.save(project, overwrite=overwrite), can_cancel=False
            )
        except InputError as error:
            if file is not self.file:
                file.close()
            self.changed.emit()
            return self._save_otherwise(file, error)
        recent.remember(file.path)
        self._hold(file)
        if self._document.project is project:
            self._document.undo_stack.setClean()
        else:  # A search has ended meanwhile.
            self._document.undo_stack.resetClean()
        self._window.say(tr("Saved to {path}").format(path=file.path))
        return True

    def _save_otherwise(self, file: OpenFile, error: InputError) -> bool:
        copy = isinstance(error, ChangedError | LockedError)
        choices = {"elsewhere": tr("Save a copy…") if copy else tr("Save somewhere else…")}
        if isinstance(error, ChangedError):
            choices["overwrite"] = tr("Overwrite their changes")
        else:
            choices["again"] = tr("Try again")
        headline = tr("“{name}” was not saved. Your work is still here.").format(name=file.path.name)
        choice = ask(self._window, headline, "\n".join(map(str, error.problems)), choices, sign="warning")
        if choice == "elsewhere":
            return self.save_as()
        return choice is not None and self._save_to(file, overwrite=choice == "overwrite")

    def _file_at(self, path: Path) -> OpenFile:
        return self.file if self.file and same_file(self.file.path, path) else OpenFile(path)

    def _let_go(self) -> None:
        self._hold(None)

    def _hold(self, file: OpenFile | None) -> None:
        if self.file and self.file is not file:
            self.file.close()
        self.file = file
        if file:
            start_next_time_beside(file.path)
        self._document.set_path(file.path if file else None)
        self.changed.emit()
