"""Imports one table, or a whole plant, as a change that can be undone."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from app.document.document import Document
from app.widgets.file_dialogs import choose_sheet
from app.widgets.messages import confirm, tell
from app.widgets.sheets.dialog import ImportDialog
from app.widgets.sheets.matching import remembered_matches
from app.widgets.sheets.questions import read_asking
from db.memory import OrderBook
from db.refreshing.sources import FileStamp, source_of, stamp_of, with_import
from db.sheets.importing import Import
from db.sheets.options import Options
from db.sheets.plants import TEXT_SUFFIXES, read_plant
from db.sheets.source import Source
from solver.plant.tables import TABLES
from solver.wording import number, tr


def import_sheet(parent: QWidget, document: Document, table: str | None = None) -> str | None:
    """Gives a sentence on what was done, if anything was. With no `table`, the sheet's headings suggest one."""
    if (path := choose_sheet(parent)) is None:
        return None
    draft = document.draft

    def opened(options: Options) -> tuple[FileStamp | None, Source, str | None]:
        return stamp_of(path), Source(path, draft, TABLES.values(), options.encoding), options.encoding

    if (found := read_asking(parent, opened)) is None:
        return None
    stamp, source, encoding = found
    matched = {name: remembered_matches(each) for name, each in TABLES.items()}
    into = TABLES[table] if table else source.likeliest_table(matched)
    dialog = ImportDialog(parent, source, draft, into, document.scenario.book)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    into = dialog.reading.table
    noted = stamp and source_of(stamp, dialog.reading, replace(dialog.options, encoding=encoding), dialog.outcome)
    if (scenario := with_import(document.scenario, dialog.outcome, noted)) != document.scenario:
        document.change_scenario(scenario, tr("Import {file}").format(file=path.name))
    document.cell_requested.emit(into.name, -1, "")
    return tr("Rows imported into {table}: {count}.").format(
        table=tr(into.label), count=number(len(dialog.reading.rows))
    )


def import_plant(parent: QWidget, document: Document) -> str | None:
    """From a workbook, or from the folder in which the chosen CSV file lies."""
    if (path := choose_sheet(parent)) is None:
        return None
    path = path.parent if path.suffix.lower() in TEXT_SUFFIXES else path
    notes: list[str] = []
    if (draft := read_asking(parent, lambda options: read_plant(path, options, notes))) is None:
        return None
    if notes:
        tell(parent, tr("Not all of {file} was read as it stands.").format(file=path.name), "\n".join(notes))
    emptied = [tr(TABLES[name].label) for name in document.draft.tables if name not in draft.tables]
    text = tr("It has no rows for these tables, so they would be emptied: {tables}.").format(tables=", ".join(emptied))
    if emptied and not confirm(
        parent, tr("Replace the plant with {file}?").format(file=path.name), text, tr("Replace")
    ):
        return None
    if draft != document.draft:
        book = document.scenario.book if draft.rows("demand") == document.draft.rows("demand") else OrderBook()
        scenario = with_import(document.scenario, Import(draft, (), book))
        document.change_scenario(scenario, tr("Import {file}").format(file=path.name))
    return tr("The plant was read from {file}.").format(file=path.name)
