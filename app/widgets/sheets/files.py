"""Asks for a sheet to read."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.widgets.file_dialogs import choose_to_open
from solver.wording import tr


def choose_sheet(parent: QWidget) -> Path | None:
    kinds = [tr("Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)"), tr("All files (*)")]
    return choose_to_open(parent, tr("Import a sheet"), kinds)
