"""How long `lotwright import` takes as the rows grow."""

import re
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import psutil

from db.files import save_project
from db.project import Project
from db.sheets.writing import Sheet, write_sheets
from tests.projects import big_draft

HEADINGS = ["Produto", "Data de entrega", "Quantidade", "Pedido"]


def importing(sheet):
    """Seconds, processor seconds and peak megabytes of the whole command, and its last words."""
    plant = sheet.with_name("plant.json")
    command = [
        sys.executable,
        "-m",
        "app",
        "import",
        plant,
        sheet,
        "--table",
        "demand",
        "--out",
        plant.with_stem("out"),
    ]
    began, peak, used = time.monotonic(), 0, 0
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as child:
        while child.poll() is None:
            with suppress(psutil.Error):
                peak, used = max(peak, child.memory_info().rss), sum(child.cpu_times()[:2])
            time.sleep(0.01)
        said = child.stdout.read().replace(str(sheet.parent), "").splitlines()[-1]
    return f"{time.monotonic() - began:8.2f}{used:10.2f}{peak / 1e6:6.0f}  {said[:100]}"


def brazilian_csv(path, rows):
    lines = (f"{r['product']};{r['due']:%d/%m/%Y};{r['quantity']},{n % 89};Nº {n}" for n, r in enumerate(rows))
    path.write_text("\n".join([";".join(HEADINGS), *lines]), encoding="cp1252")
    return path


def workbook(path, rows=1_000, times=1):
    """Its rows are repeated in the XML, since writing half a million would take longer than reading them."""
    orders = [[r["product"], r["due"], r["quantity"], f"Nº {n}"] for n, r in enumerate(big_draft(rows).rows("demand"))]
    write_sheets(seed := path.with_stem("seed"), [Sheet("Pedidos", HEADINGS, orders)])
    with ZipFile(seed) as source, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith("sheet1.xml"):
                first, last = content.index(b'<row r="2"'), content.index(b"</sheetData>")
                pieces = re.split(rb'(?<=r=")([A-D]?)([0-9]+)', content[first:last])
                numbers, copies = [int(number) for number in pieces[2::3]], []
                for copy in range(times):
                    pieces[2::3] = [b"%d" % (number + copy * rows) for number in numbers]
                    copies.append(b"".join(pieces))
                content = b"".join([content[:first], *copies, content[last:]])
            target.writestr(name, content)
    return path


def main(folder):
    save_project(Project.of(big_draft(0)), folder / "plant.json")
    print(f"{'':24} seconds processor    MB")
    for rows in (50_000, 500_000):
        print(f"{f'{rows:,} rows, CSV':24}", importing(brazilian_csv(folder / "a.csv", big_draft(rows).rows("demand"))))
        print(f"{f'{rows:,} rows, workbook':24}", importing(workbook(folder / "a.xlsx", times=rows // 1_000)))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
