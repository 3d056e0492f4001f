"""The File menu, the welcome page and the window's title."""

from functools import partial

from PySide6.QtWidgets import QMenu

from app.pages.files import exchange
from app.pages.files.banner import HolderBanner
from app.pages.files.recent import recent_files
from app.pages.files.recovery import Recovery
from app.pages.files.session import Session
from app.pages.files.welcome import Welcome
from app.shell.window import MainWindow
from app.widgets.file_dialogs import choose_to_open
from app.widgets.messages import tell
from app.widgets.text import menu_text
from db.project import Project
from solver.plant.draft import Draft
from solver.wording import tr


def install(window: MainWindow) -> None:
    session = Session(window)
    Recovery(window, session)
    window.above_pages.insertWidget(0, HolderBanner(session))
    _add_actions(window, session)
    _add_recent_files(window, session)
    _keep_title(window, session)
    welcome = Welcome()
    welcome.new_requested.connect(partial(_new_plant, window, session))
    welcome.browse_requested.connect(partial(_browse, window, session))
    welcome.source_chosen.connect(session.open)
    session.changed.connect(welcome.list_recent)
    window.show_welcome(welcome)
    window.add_action("file", tr("&Close"), partial(_close, window, session, welcome), shortcut="Ctrl+W", order=90)


def _add_actions(window: MainWindow, session: Session) -> None:
    add = partial(window.add_action, "file")
    new, browse = partial(_new_plant, window, session), partial(_browse, window, session)
    add(tr("&New plant…"), new, icon="file-plus-outline", shortcut="Ctrl+N", order=0, enabled=None)
    window.add_tool(add(tr("&Open…"), browse, icon="folder-open-outline", shortcut="Ctrl+O", order=1, enabled=None), 1)
    window.add_tool(add(tr("&Save"), session.save, icon="content-save-outline", shortcut="Ctrl+S", order=10), 2)
    add(tr("Save &as…"), session.save_as, shortcut="Ctrl+Shift+S", order=11)
    add(tr("Open a plan from JSON…"), partial(exchange.open_plan, window), order=3)
    export = partial(exchange.export, window, session)
    add(tr("Export the plant's data as JSON…"), partial(export, plan=False), order=24)
    add(tr("Export the plan as JSON…"), partial(export, plan=True), order=26, enabled=lambda document: document.plan)
    add(tr("&Quit"), window.close, shortcut="Ctrl+Q", order=99, enabled=None)


def _add_recent_files(window: MainWindow, session: Session) -> None:
    menu = QMenu(tr("Open &recent"), window)

    def fill() -> None:
        menu.clear()
        for path in recent_files():
            menu.addAction(menu_text(str(path)), partial(session.open, path))
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)

    menu.aboutToShow.connect(fill)
    window.place("file", menu.menuAction(), 2)


def _keep_title(window: MainWindow, session: Session) -> None:
    def update() -> None:
        name = session.name.replace("[*]", "[*][*]")  # Qt's own mark for unsaved changes, and its escape.
        window.setWindowTitle(f"{name}[*] – Lotwright" if window.has_project else "Lotwright[*]")

    session.changed.connect(update)
    window.document.draft_changed.connect(update)
    window.document.undo_stack.cleanChanged.connect(lambda clean: window.setWindowModified(not clean))
    window.setWindowTitle("Lotwright[*]")


def _new_plant(window: MainWindow, session: Session) -> None:
    from app.pages.files.new_plant import ask_new_plant

    if session.may_leave() and (draft := ask_new_plant(window)) is not None:
        session.start(Project.of(draft))
        if pages := window.pages.listed("plant"):
            window.show_page(pages[0])


def _browse(window: MainWindow, session: Session) -> None:
    kinds = [tr("Plants and plans") + " (*.lotwright *.json *.xlsx *.csv)", tr("All files") + " (*)"]
    if not (path := choose_to_open(window, tr("Open"), kinds)):
        return
    if not exchange.is_plan_file(path):
        # A plant in CSV is a whole folder, which any one of its files stands for.
        session.open(path.parent if path.suffix.lower() == ".csv" else path)
    elif window.has_project:
        exchange.open_plan(window, path)
    else:
        tell(window, tr("This file holds a plan."), tr("Open its plant first, and then open this file again."))


def _close(window: MainWindow, session: Session, welcome: Welcome) -> None:
    if session.may_leave():
        session.start(Project.of(Draft()))
        window.show_welcome(welcome)
        session.changed.emit()
