"""Everything that the window offers. Each of these modules has an `install(window)`, and imports its pages late."""

from importlib import import_module

from app.shell.window import MainWindow

FEATURES = (
    "app.shell.feature",
    "app.pages.files.feature",
    "app.shell.solving.feature",
    "app.shell.status.feature",
    "app.pages.schedule.feature",
    "app.pages.stock.feature",
    "app.pages.plant.feature",
    "app.pages.orders.feature",
    "app.pages.progress.feature",
    "app.pages.scenarios.feature",
    "app.pages.printing.feature",
    "app.shell.languages",
    "app.pages.help.feature",
    "app.pages.importing.feature",
)  # fmt: skip


def build_window() -> MainWindow:
    window = MainWindow()
    for name in FEATURES:
        import_module(name).install(window)
    return window
