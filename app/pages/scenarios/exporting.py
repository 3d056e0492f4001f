"""Writes a comparison or a sweep where the user chooses."""

from collections.abc import Sequence

from app.shell.window import MainWindow
from app.widgets.file_dialogs import choose_to_save
from db.sheets.writing import Sheet, write_sheets
from solver.wording import tr


def export(window: MainWindow, name: str, sheets: Sequence[Sheet]) -> None:
    if path := choose_to_save(window, tr("Export"), name, [tr("Excel workbook (*.xlsx)"), tr("CSV file (*.csv)")]):
        write_sheets(path, sheets)
        window.say(tr("The result is saved in {file}.").format(file=path.name))
