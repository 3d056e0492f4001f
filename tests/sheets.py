"""A small plant to read sheets against, and ways to make the sheets."""

from openpyxl import Workbook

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
