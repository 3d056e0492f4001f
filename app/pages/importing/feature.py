"""The File menu's entries for spreadsheets."""

from types import ModuleType

from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    document = window.document

    def report(done: str | None) -> None:
        if done:
            window.say(done)

    window.add_action(
        "file",
        tr("&Import a table…"),
        lambda: report(_importing().import_sheet(window, document)),
        icon="table-arrow-left",
        shortcut="Ctrl+I",
        order=20,
    )
    window.add_action(
        "file",
        tr("Re&fresh…"),
        lambda: report(_refreshing().refresh(window, document)),
        icon="table-refresh",
        shortcut="Ctrl+R",
        order=20,
    )
    window.add_action(
        "file", tr("Import a who&le plant…"), lambda: report(_importing().import_plant(window, document)), order=21
    )
    window.add_action(
        "file",
        tr("&Export the plant…"),
        lambda: report(_exporting().export_plant(window, document.draft)),
        icon="table-arrow-right",
        order=22,
    )
    window.add_action(
        "file",
        tr("Save a &blank template…"),
        lambda: report(_exporting().save_template(window)),
        order=23,
        enabled=None,
    )


def _importing() -> ModuleType:
    from app.widgets.sheets import importing

    return importing


def _exporting() -> ModuleType:
    from app.pages.importing import exporting

    return exporting


def _refreshing() -> ModuleType:
    from app.pages.importing import refreshing

    return refreshing
