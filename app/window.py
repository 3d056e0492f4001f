"""Builds the window from its pages, and makes it ready for work. Nothing else knows them all."""

from importlib import import_module

from PySide6.QtCore import QByteArray, Qt, QTimer
from PySide6.QtWidgets import QApplication

from app.document.background import Task
from app.look import fonts, language, preferences, theme
from app.pages.costs import feature as costs
from app.pages.files import feature as files
from app.pages.files.recovery import Recovery
from app.pages.files.safety_net import SafetyNet
from app.pages.files.session import Session
from app.pages.help import feature as manual
from app.pages.importing import feature as importing
from app.pages.orders import feature as orders
from app.pages.plant import feature as plant
from app.pages.printing import feature as printing
from app.pages.progress import feature as progress
from app.pages.scenarios import feature as scenarios
from app.pages.schedule import feature as schedule
from app.pages.stock import feature as stock
from app.shell import feature as shell
from app.shell.solving import feature as solving
from app.shell.solving.compiling import wait_for_compiler
from app.shell.status import feature as status
from app.shell.window import MainWindow

_PAINTED_MS = 300  # By then the first page is on the screen.
# Each has an `install(window)`, and imports its pages late.
FEATURES = (
    shell,
    files,
    solving,
    status,
    schedule,
    stock,
    costs,
    plant,
    orders,
    progress,
    scenarios,
    printing,
    manual,
    importing,
)


def build_window() -> MainWindow:
    window = MainWindow()
    for feature in FEATURES:
        feature.install(window)
    return window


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
    warming = QTimer(window, singleShot=True, interval=_PAINTED_MS)
    warming.timeout.connect(lambda: Task(_warm_up, window).start())
    window.opened.connect(warming.start, Qt.ConnectionType.SingleShotConnection)

    def take_up_work() -> None:
        Task(lambda _: import_module("numpy"), window).start()  # For the chart, while a file is chosen and read.
        if not wait_for_compiler(window):
            window.close()
        elif not recovery.offer_back() and source:
            session.open(source)

    QTimer.singleShot(0, window, take_up_work)
    return window


def _warm_up(task: Task) -> None:
    from solver.search import pool

    pool.give_way_to_caller()
    pool.warm_up()
    for module in ("solver.analysis.lateness.reasons", "solver.analysis.whatif.promise"):
        import_module(module)  # Or Orders and What if would be slow to show for the first time.


def _show_as_last_time(window: MainWindow) -> None:
    window.closed.connect(lambda: preferences.settings().setValue("geometry", window.saveGeometry()))
    geometry = preferences.settings().value("geometry")
    if isinstance(geometry, QByteArray) and window.restoreGeometry(geometry):
        window.show()
    else:
        window.resize(window.size().boundedTo(window.screen().availableSize()))
        window.showMaximized()
