"""From an application to a window that is ready for work."""

from PySide6.QtCore import QByteArray, Qt, QTimer
from PySide6.QtWidgets import QApplication

from app.document.background import Task
from app.features import build_window
from app.look import fonts, language, preferences, theme
from app.pages.files.recovery import Recovery
from app.pages.files.safety_net import SafetyNet
from app.pages.files.session import Session
from app.shell.window import MainWindow


def start(application: QApplication, source: str | None) -> MainWindow:
    application.setApplicationName("Lotwright")
    application.setDesktopFileName("lotwright")
    application.setWindowIcon(theme.application_icon())
    language.install(application)
    fonts.install(application)
    window = build_window()
    session, recovery = window.findChild(Session), window.findChild(Recovery)
    assert session and recovery
    SafetyNet(window, session, recovery)
    _show_as_last_time(window)
    # While the user looks the plant over, so that the first Solve starts at once.
    window.opened.connect(lambda: Task(_warm_up, window).start(), Qt.ConnectionType.SingleShotConnection)

    def take_up_work() -> None:
        if not recovery.offer_back() and source:
            session.open(source)

    QTimer.singleShot(0, window, take_up_work)
    return window


def _warm_up(task: Task) -> None:
    from solver.search.pool import warm_up

    warm_up()


def _show_as_last_time(window: MainWindow) -> None:
    window.closed.connect(lambda: preferences.settings().setValue("geometry", window.saveGeometry()))
    geometry = preferences.settings().value("geometry")
    if isinstance(geometry, QByteArray) and window.restoreGeometry(geometry):
        window.show()
    else:
        window.resize(window.size().boundedTo(window.screen().availableSize()))
        window.showMaximized()
