"""Asking for a file, starting in the folder last used. A filter reads "Workbooks (*.xlsx)"."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, QTimer
from PySide6.QtWidgets import QFileDialog, QToolButton, QWidget

from app.look import preferences, theme
from app.widgets.messages import confirm
from db.paths import is_there
from solver.wording import tr

_ARROWS = {"backButton": "arrow-left", "forwardButton": "arrow-right", "toParentButton": "arrow-up"}


def choose_to_open(parent: QWidget, title: str, filters: Sequence[str]) -> Path | None:
    _theme_arrows_soon(parent)
    chosen, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), ";;".join(filters))
    return _remembered(chosen)


def choose_to_save(parent: QWidget, title: str, name: str, filters: Sequence[str]) -> Path | None:
    """`name` is the suggestion, and may hold any characters. The path given back ends as one of the filters says."""
    suggestion = re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name)
    _theme_arrows_soon(parent)
    chosen, kind = QFileDialog.getSaveFileName(parent, title, str(_folder() / suggestion), ";;".join(filters))
    if (path := _remembered(chosen)) is None or path.suffix.lower() in _suffixes(" ".join(filters)):
        return path
    path = path.with_name(path.name + _suffixes(kind or filters[0])[0])
    # The dialog asked about the name as it was typed, and not about this one.
    headline = tr("“{name}” already exists.").format(name=path.name)
    return path if not is_there(path) or confirm(parent, headline, "", tr("Replace it")) else None


def start_next_time_beside(path: Path) -> None:
    preferences.settings().setValue("folder", str(path.parent))


def _theme_arrows_soon(parent: QWidget) -> None:
    """Where the system has no file dialog, Qt shows its own, whose arrows are black in any theme."""

    def recolor() -> None:
        for dialog in parent.findChildren(QFileDialog):
            for button in dialog.findChildren(QToolButton):
                if arrow := _ARROWS.get(button.objectName()):
                    button.setIcon(theme.icon(arrow, "text"))

    QTimer.singleShot(0, parent, recolor)


def _suffixes(filters: str) -> list[str]:
    return re.findall(r"\*(\.\w+)", filters)


def _folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(str(preferences.settings().value("folder", documents)))


def _remembered(chosen: str) -> Path | None:
    if not chosen:
        return None
    start_next_time_beside(Path(chosen))
    return Path(chosen)


def choose_sheet(parent: QWidget) -> Path | None:
    kinds = [
        tr("Spreadsheets (*.xlsx *.xlsm *.xlsb *.xls *.ods *.csv *.tsv *.txt *.prn *.xml *.htm *.html *.mhtml)"),
        tr("All files (*)"),
    ]
    return choose_to_open(parent, tr("Import a sheet"), kinds)
