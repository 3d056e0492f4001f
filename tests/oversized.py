"""Plants just past each limit, and files of them with any number of orders, written as raw text or SQL."""

import json
import re
import sqlite3
from contextlib import closing
from datetime import timedelta
from itertools import compress
from zipfile import ZIP_DEFLATED, ZipFile

from db.files import save_project
from db.project import Project
from db.sheets.plants import table_sheet
from db.sheets.writing import write_sheets
from solver.plant import limits
from solver.plant.draft import Draft
from solver.plant.format import draft_to_json
from solver.plant.tables import TABLES
from tests.builders import MONDAY, draft_of
from tests.workbook_formats import csv_folder, ods, xls, xlsb, xlsx, xml

ORDER = {"product": "P0", "site": "S0", "due": MONDAY, "quantity": 7}
_STOP = {"start": MONDAY, "end": MONDAY + timedelta(hours=1)}


def named(column, count, /, **cells):
    return [{column: f"{column[0].upper()}{n}", **cells} for n in range(count)]


def plant_with(periods=(24,), **tables):
    usual = {"sites": named("site", 1), "products": named("product", 1), "lines": named("line", 1, site="S0")}
    tables = {**draft_of(periods).tables, **usual, "demand": [ORDER], **tables}
    return Draft({}, {name: tuple(rows) for name, rows in tables.items()})


def stocked(places):
    orders = [{**ORDER, "product": f"P{n % 2000}", "site": f"S{n // 2000}"} for n in range(places)]
    return plant_with([24] * 400, products=named("product", 2000), sites=named("site", 3), demand=orders)


def stopped(stops, lines=200):
    return plant_with(lines=named("line", lines, site="S0"), downtime=[_STOP] * stops)


def _machine(conveyors=1, faces=1, lanes=(250,), face_width=1000):
    return plant_with(
        lines=named("line", 1, site="S0", face_width=face_width, rotations_per_hour=60),
        molds=named("mold", 1, width=250, count=9),
        conveyors=named("conveyor", conveyors, line="L0", width=1000, faces=tuple(range(1, faces + 1))),
        arrangements=named("arrangement", 1, lanes=lanes),
    )


def _many_widths():
    widths = tuple(range(100, 112))
    molds = [{"mold": f"M{width}", "width": width, "count": 999} for width in widths]
    draft = _machine(faces=24, lanes=widths, face_width=4000).with_rows("molds", molds)
    return draft.with_rows("conveyors", [{**draft.rows("conveyors")[0], "width": 5000}])


def _rule(n):
    return {"attribute": "Size", "from": f"A{n}", "to": "B", "hours": 1}


# For each limit, the words of its message and the plant.
PAST = {
    "products": ("the limit is 2,000", lambda: plant_with(products=named("product", 2001))),
    "periods": ("the limit is 400", lambda: plant_with().with_rows("periods", named("period", 401))),
    "rules": ("the limit is 100,000", lambda: plant_with(changeover_rules=map(_rule, range(100_001)))),
    "horizon": ("horizon is too long", lambda: plant_with([24 * limits.MOST_HORIZON_DAYS + 1])),
    "calendars": ("too many shifts and stops", lambda: stopped(10_001)),
    "stops": ("too many shifts and stops", lambda: stopped(50_001, lines=40)),
    "stock": ("too much stock", lambda: stocked(5_001)),
    "conveyors": ("too many conveyors", lambda: _machine(conveyors=9)),
    "faces": ("too many faces", lambda: _machine(faces=25)),
    "lanes": ("too many lanes", lambda: _machine(lanes=(250,) * 13)),
    "molds on a face": ("Too many molds", lambda: _machine(face_width=250 * 41)),
    "trials": ("loaded in too many ways", _many_widths),
    "long text": ("text is too long", lambda: plant_with(products=named("product", 1, description="x" * 10_001))),
    "long order": ("text is too long", lambda: plant_with(demand=[ORDER, {**ORDER, "order": "x" * 10_001}])),
    "long list": ("list is too long", lambda: plant_with(structures=[{"counts": (1,) * 1001}])),
    "digits": ("15 digits", lambda: plant_with(demand=[ORDER, {**ORDER, "quantity": 1e16}])),
    "small rate": ("too small", lambda: plant_with(rates=[{"line": "L0", "product": "P0", "units_per_hour": 1e-10}])),
}


def as_json(stem, draft, more):
    """Each of these adds `more` orders. In text, they come before the draft's last, which is then hard to find."""
    data = draft_to_json(draft)
    row = json.dumps(data["demand"][0]) + ", "
    data["demand"].insert(len(data["demand"]) - 1, "more")
    (path := stem.with_suffix(".json")).write_text(json.dumps(data).replace('"more", ', row * more), encoding="utf-8")
    return path


def as_store(stem, draft, more, cells="'P0', 'S0', '2027-01-04T00:00:00', 7"):
    save_project(Project.of(draft), path := stem.with_suffix(".lotwright"))
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(
            "WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n LIMIT ?) "
            "INSERT INTO demand (plant_id, position, product, site, due, quantity) "
            f"SELECT 1, ? + i, {cells} FROM n",
            (more, len(draft.rows("demand"))),
        )
    return path


def as_folder(stem, draft, more):
    save_project(Project.of(draft), stem)
    *rows, last = (stem / "demand.csv").read_bytes().splitlines(keepends=True)
    (stem / "demand.csv").write_bytes(b"".join([*rows, [*rows, last][1] * more, last]))
    return stem


def as_workbook(stem, draft, more):
    names = ["demand", *(name for name in draft.tables if name != "demand")]
    write_sheets(path := stem.with_suffix(".xlsx"), [table_sheet(draft, TABLES[name]) for name in names])
    with ZipFile(path) as package:
        parts = {name: package.read(name) for name in package.namelist()}
    top, end, rest = parts["xl/worksheets/sheet1.xml"].partition(b"</sheetData>")
    last, (top, _, final) = len(draft.rows("demand")) + 1, top.rpartition(b"<row ")
    first = (top + b"<row " + final).split(b"<row ")[2]
    pieces = re.split(rb'(?<=r=")([A-Z]?)2', b"<row " + first)
    row = b"".join(piece + b"#" * (n % 2) for n, piece in enumerate(pieces)).split(b"#")
    rows = b"".join((b"%d" % (last + n)).join(row) for n in range(more))
    final = re.sub(rb'(r="[A-Z]?)[0-9]+', rb"\g<1>%d" % (last + more), final)
    parts["xl/worksheets/sheet1.xml"] = b"".join([top, rows, b"<row ", final, end, rest])
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return path


def sheets_of(draft, more):
    """Each of the orders that are added has a number of its own."""
    sheets = []
    for name in filter(draft.rows, draft.tables):
        sheet = table_sheet(draft, TABLES[name])
        used = [any(column) for column in zip(*([cell is not None for cell in row] for row in sheet.rows), strict=True)]
        used = [is_used or heading.title == "order" for is_used, heading in zip(used, sheet.columns, strict=True)]
        rows = [[*compress(row, used)] for row in ([heading.title for heading in sheet.columns], *sheet.rows)]
        if name == "demand":
            rows[-1:-1] = ([*rows[1][:-1], f"SO{n}"] for n in range(more))
        sheets.append((name, rows))
    return sheets


def matrix_plant(rows, periods, blanks=0):
    """Its demand has a column for each period, with a figure in all but the last `blanks` of them."""
    draft = plant_with([24] * periods, products=named("product", 2000), sites=named("site", 3), demand=[])
    figures = ([1 + (n + 1) * at * 37 % 5000 for at in range(periods - blanks)] for n in range(rows))
    demand = [[f"P{n % 2000}", f"S{n // 2000}", *row, *[0, None] * (blanks // 2)] for n, row in enumerate(figures)]
    heading = ["product", "site", *(period["period"] for period in draft.rows("periods"))]
    return [*sheets_of(draft, 0), ("demand", [heading, *demand])]


def _written_by(write):
    return lambda stem, draft, more: write(stem, sheets_of(draft, more))


OWN_FORMATS = {"json": as_json, "lotwright": as_store, "xlsx": as_workbook, "folder": as_folder}
SHEET_WRITERS = {"csv": csv_folder, "excel": xlsx, "ods": ods, "xml": xml, "xlsb": xlsb, "xls": xls}
FORMATS = OWN_FORMATS | {form: _written_by(write) for form, write in SHEET_WRITERS.items() if form != "csv"}


def cases_past():
    """Lotwright never stores a cell that a draft cannot hold."""
    never = [("lotwright", "long list"), ("lotwright", "digits")]
    return [(form, limit) for form in FORMATS for limit in PAST if (form, limit) not in never]
