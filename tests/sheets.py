"""A small plant to read sheets against, and ways to make the sheets."""

from datetime import datetime
from pathlib import Path

from openpyxl import Workbook

from db.sheets.options import Options
from db.sheets.source import read_sheet
from solver.plant.tables import TABLES
from tests.builders import draft_of

PRODUCTS = ("Guaraná", "Cola, zero", "00123")


def drinks(**tables):
    """Three weeks, P1 to P3, from Monday 4 January 2027."""
    defaults = {
        "products": [{"product": name, "late_cost": 1} for name in PRODUCTS],
        "lines": [{"line": "Filler", "site": "Plant"}],
        "rates": [{"line": "Filler", "product": name, "units_per_hour": 100, "setup_hours": 2} for name in PRODUCTS],
    }
    return draft_of((168, 168, 168), **defaults | tables)


def text_file(folder, text, encoding="utf-8", name="sheet.csv"):
    (folder / name).write_bytes(text.encode(encoding))
    return folder / name


def workbook(folder, touch_up=None, **sheets):
    """Written by another library than the one that Lotwright writes with."""
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row in rows:
            page.append(row)
    if touch_up:
        touch_up(book.worksheets[0])
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


def brewery(**tables):
    """Eight weeks, W01 to W08, from Monday 4 January 2027, and two lines."""
    draft = draft_of(
        (168,) * 8,
        **{
            "products": [{"product": name, "late_cost": 1} for name in ("Ale", "Märzen", "40711")],
            "lines": [{"line": line, "site": "Plant"} for line in ("Kegger 1", "Kegger 2")],
            "rates": [{"line": "Kegger 1", "product": "Ale", "units_per_hour": 100}],
        }
        | tables,
    )
    weeks = [{**row, "period": f"W{n:02}"} for n, row in enumerate(draft.rows("periods"), start=1)]
    return draft.with_rows("periods", weeks)


def reading_of(folder, sheet, table="demand", options=None, draft=None):
    """`sheet` is a file, or text with a bar for each new line."""
    path = text_file(folder, sheet.replace("|", "\n")) if isinstance(sheet, str) else sheet
    return read_sheet(path, TABLES[table], draft or brewery(), options)


def gist(reading):
    """The rows in a few words: "Ale 15/01 70, Märzen 22/01 30"."""

    def shown(cell):
        if isinstance(cell, datetime):
            return f"{cell:%d/%m}" + f"/{cell:%Y}" * (cell.year != 2027) + f" {cell:%H:%M}".removesuffix(" 00:00")
        return f"{cell:g}" if isinstance(cell, float) else str(cell)

    rows = reading.check(Path("sheet"))
    return ", ".join(" ".join(shown(cell) for cell in row.values() if cell != "Plant") for row in rows)


def outcomes(folder, sheet, table="demand", draft=None):
    """What each answer to the sheet's first question gives, with 12 for a number that is to be typed."""
    question = reading_of(folder, sheet, table, draft=draft).questions[0]
    answered = (Options().answered(answer.with_number("12")) for answer in question.answers)
    return [gist(reading_of(folder, sheet, table, Options.from_dict(each.to_dict()), draft)) for each in answered]
