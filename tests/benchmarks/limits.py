"""How soon the whole command refuses a file that is just past a limit, and otherwise as large as is allowed.

    python -m tests.benchmarks.limits [FOLDER [PATTERN]]

The files are kept in FOLDER for the next time. PATTERN is a regular expression that picks cases by their names.
"""

import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from solver.plant.draft import Draft
from solver.plant.limits import MOST_BYTES, MOST_ROWS, MOST_STORED_ROWS
from tests.oversized import (
    FORMATS,
    ORDER,
    PAST,
    SHEET_WRITERS,
    as_store,
    as_workbook,
    cases_past,
    matrix_plant,
    plant_with,
)

# A small process starts the command, since a child's peak memory begins at its parent's.
MEASURE = """
import resource, subprocess, sys, time
began = time.monotonic()
said = subprocess.run(sys.argv[1:], capture_output=True, text=True).stderr
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(f"{time.monotonic() - began:8.2f}{used.ru_utime + used.ru_stime:10.2f}{used.ru_maxrss * 1.024e-3:6.0f} ", said)
"""
PLANT = '{"format": "lotwright-plant", "version": 1, "demand": ['
PLAN = '{"format": "lotwright-plan", "version": 1, "runs": ['
RUN = '{"line": "L0", "start": 0, "end": 1, "product": "P0", "quantity": 7},'
XML = '<Workbook xmlns:ss="s"><Worksheet ss:Name="S"><Table>'
ODS = '<document-content xmlns:office="o" xmlns:table="t"><table:table table:name="S">'
ODS_ROW = '<table:table-row><table:table-cell office:value-type="float" office:value="7"/></table:table-row>'
OVER = MOST_ROWS + 3
ROOM = {"ods": 370_000, "xml": 740_000, "xls": 65_000}  # The rows that fit in the limit on size, or on a sheet.


def filled(form, make, stem):
    draft = make()
    return FORMATS[form](stem, draft, ROOM.get(form, MOST_ROWS) - sum(map(len, draft.tables.values())))


def text(suffix, head, row, count, tail=""):
    def write(stem):
        if suffix == ".ods":
            with ZipFile(stem.with_suffix(suffix), "w", ZIP_DEFLATED, compresslevel=1) as package:
                package.writestr("content.xml", head + row * count + tail)
        else:
            stem.with_suffix(suffix).write_text(head + row * count + tail, encoding="utf-8")

    return write


def wide_folder(stem):
    stem.mkdir()
    for name in ("demand", "receipts"):
        text(".csv", "", "P0,S0,2027-01-04" + ",7" * 8 + "\n", MOST_ROWS // 2 - 1)(stem / name)


def cases():
    """Each has a name, the command's words with `None` for the file, and the means to write that."""
    solve, check = ("solve", None), ("check", "example:ice-cream", None)
    for form in (form for form in FORMATS if form not in ROOM):
        yield f"{form}, rows", solve, partial(FORMATS[form], draft=plant_with(), more=MOST_ROWS - 3)
    for form, limit in cases_past():
        if (form, limit) != ("xls", "rules"):  # Its sheets are too short.
            yield f"{form}, {limit}", solve, partial(filled, form, PAST[limit][1])
    for form, write in SHEET_WRITERS.items():
        if form not in ROOM or form == "xls":
            yield f"{form}, matrix", solve, partial(write, sheets=matrix_plant(2_501, 400))
    brief = "'P0', 'S0', NULL, 7"  # With their dates, so many would be past the limit on size.
    yield "lotwright, all rows", solve, partial(as_store, draft=plant_with(), more=MOST_STORED_ROWS - 3, cells=brief)
    yield "folder, cells", solve, wide_folder
    for form, head, words in (("json", PLANT, solve), ("plan", PLAN, check)):
        yield f"{form}, size", words, text(".json", head, " ", MOST_BYTES)
        yield f"{form}, cells", words, text(".json", head, "1,", 95_000_000, "1]}")
        yield f"{form}, nesting", words, text(".json", head, RUN, MOST_ROWS - 1, "[" * 21 + "]" * 21 + "]}")
    yield "plan, rows", check, text(".json", PLAN, RUN, OVER, "{}]}")
    yield "plan, digits", check, text(".json", PLAN, RUN, MOST_ROWS - 1, RUN.replace("7},", "1e16}]}"))
    orders, products = (
        ("import", "example:ice-cream", None, "--table", t, "--out", "out.json") for t in ("demand", "products")
    )
    yield "import csv, size", orders, text(".csv", "", " ", MOST_BYTES + 1)
    yield "import csv, rows", orders, text(".csv", "", "P0,S0,2027-01-04,7\n", OVER)
    yield "import csv, cells", orders, text(".csv", "", "P0,S0,2027-01-04" + ",7" * 8 + "\n", MOST_ROWS)
    listed = "product,site,due,quantity,order\n", "Vanilla,Plant,2027-01-04,7,A\n", MOST_ROWS - 1
    yield "import csv, digits", orders, text(".csv", *listed, "Vanilla,Plant,2027-01-04,1e16,A")
    yield "import csv, long order", orders, text(".csv", *listed, "Vanilla,Plant,2027-01-04,7," + "A" * 200_000)
    coded = "product,quantity,due,Pallet,Key\n", f"Vanilla,7,2027-01-04,{'34' * 9},{'35' * 22}\n", MOST_ROWS - 1
    yield "import csv, barcodes", orders, text(".csv", *coded, f"Vanilla,{'9' * 17},2027-01-04")
    yield "import csv, products", products, text(".csv", "product,margin\n", "P0,7\n", MOST_ROWS)
    late = plant_with(demand=[{**ORDER, "product": "Vanilla", "site": "Plant", "quantity": n} for n in (7, 1e16)])
    yield "import xlsx, digits", orders, partial(as_workbook, draft=late, more=MOST_ROWS - 50)
    yield "import xlsx, size", orders, partial(as_workbook, draft=plant_with(), more=2 * MOST_ROWS)
    yield "import xlsx, rows", orders, partial(as_workbook, draft=plant_with(), more=MOST_ROWS + 50)
    yield (
        "import xlsx, products",
        products,
        partial(as_workbook, draft=Draft({}, {"demand": (ORDER,)}), more=MOST_ROWS - 3),
    )
    yield "import ods, rows", orders, text(".ods", ODS, ODS_ROW, OVER, "</table:table></document-content>")
    yield "import html, rows", orders, text(".xls", "<table>", "<tr>" + "<td>P0</td>" * 4 + "</tr>", OVER)
    page = "<table><tr><td>product</td><td>quantity</td></tr>", "<tr><td>Vanilla</td><td>7</td></tr>", MOST_ROWS - 1
    yield "import html, digits", orders, text(".xls", *page, "<tr><td>Vanilla</td><td>1e16</td></tr></table>")
    row = "<Row>" + '<Cell><Data ss:Type="Number">7</Data></Cell>' * 4 + "</Row>"
    yield "import xml, rows", orders, text(".xls", XML, row, OVER, "</Table></Worksheet></Workbook>")


def main(folder, pattern=""):
    print(f"{'':28} seconds processor    MB")
    for name, words, write in cases():
        if re.search(pattern, name):
            if not (place := Path(folder, re.sub(r"\W+", "-", name)).resolve()).exists():
                place.mkdir(parents=True)
                write(place / "past")
            path = next(file for file in place.glob("past*") if file.suffix != ".lock")
            command = [sys.executable, "-m", "app", *(place / w if w == "out.json" else w or path for w in words)]
            said = subprocess.check_output([sys.executable, "-c", MEASURE, *command], text=True)
            print(f"{name:28}{said.replace(f'{path}: ', '').splitlines()[0][:130]}", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(*sys.argv[1:] or [scratch])
