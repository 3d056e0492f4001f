"""Everything that the window offers. Each of these modules has an `install(window)`, and imports its pages late."""

from importlib import import_module

from app.shell.window import MainWindow

FEATURES = (
    "app.shell.feature",
    "app.files.feature",
    "app.solving.feature",
    "app.status.feature",
    "app.gantt.feature",
    "app.charts.feature",
    "app.editors.feature",
    "app.orders.feature",
    "app.rolling.feature",
    "app.scenarios.feature",
    "app.printing.feature",
    "app.shell.languages",
    "app.help.feature",
    "app.sheets.feature",
)  # fmt: skip


def build_window() -> MainWindow:
    window = MainWindow()
    for name in FEATURES:
        import_module(name).install(window)
    return window
