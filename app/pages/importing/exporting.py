"""Writes the plant, or a blank template, as a workbook or a folder of CSV files."""

from PySide6.QtWidgets import QWidget

from app.widgets.file_dialogs import choose_to_save
from app.widgets.messages import confirm
from app.widgets.progress import run_with_progress
from db.paths import is_folder
from db.sheets.plants import WORKBOOK_SUFFIX, write_plant
from solver.plant.draft import Draft
from solver.wording import tr


def export_plant(parent: QWidget, draft: Draft) -> str | None:
    """Gives a sentence on what was written, if anything was."""
    return _export(parent, tr("Export the plant"), draft.settings.get("name") or tr("Plant"), draft)


def save_template(parent: QWidget) -> str | None:
    return _export(parent, tr("Save a blank template"), tr("Plant template"), Draft())


def _export(parent: QWidget, title: str, name: str, draft: Draft) -> str | None:
    kinds = [tr("Excel workbook (*.xlsx)"), tr("Folder of CSV files (*.csv)")]
    if (chosen := choose_to_save(parent, title, name, kinds)) is None:
        return None
    path = chosen if chosen.suffix.lower() == WORKBOOK_SUFFIX else chosen.with_suffix("")
    headline = tr("“{name}” already exists.").format(name=path.name)
    text = tr("The tables in it would be replaced.")
    if is_folder(path) and not confirm(parent, headline, text, tr("Replace them")):
        return None
    run_with_progress(parent, tr("Writing the sheets…"), lambda _: write_plant(draft, path), can_cancel=False)
    return tr("Wrote {file}.").format(file=path)
