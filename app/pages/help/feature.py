"""The Help menu."""

from functools import partial

from PySide6.QtCore import qVersion

from app.look import preferences
from app.shell.window import MainWindow
from app.version import VERSION
from app.widgets.messages import tell
from solver.wording import tr


def install(window: MainWindow) -> None:
    add = partial(window.add_action, "help", enabled=None)
    add(tr("&Manual"), partial(_show_manual, window), icon="book-open-outline", shortcut="F1", order=0)
    add(tr("&About Lotwright"), partial(_about, window), order=90)


def _show_manual(window: MainWindow) -> None:
    from app.pages.help.manual import Manual

    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.activateWindow()


def _about(window: MainWindow) -> None:
    paragraphs = (
        tr("Production planning for plants where changeovers are expensive"),
        tr("It works wholly on this computer, and never uses the network."),
        tr("Built on OR-Tools, SQLite, pyqtgraph, and Qt {version} under the LGPL.").format(version=qVersion()),
        tr("Settings, unsaved work and the log are in {folder}").format(folder=preferences.home()),
    )
    tell(window, f"Lotwright {VERSION}", "\n\n".join(paragraphs))
