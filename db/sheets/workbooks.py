"""The sheets of an Excel workbook."""

import io
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date, datetime, time
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from db.sheets.grid import Grid, check_extent
from db.sheets.survey import Shown, survey
from solver.plant.problems import InputError
from solver.wording import tr


def xlsx_grids(content: bytes) -> list[Grid]:
    with _refusing_damage():
        shown = survey(content)
        if not shown:
            raise InputError(tr("This is not an Excel workbook that can be read. Save it as .xlsx or CSV."))
        return _grids(content, shown)


def xls_grids(content: bytes) -> list[Grid]:
    """The old format cannot be surveyed, so it is loaded in a process whose crash does no harm."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    with _refusing_damage(), ProcessPoolExecutor(1, get_context("spawn")) as apart:
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise PasswordError
        return apart.submit(_grids, content, None).result()


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise InputError(tr("The workbook has a password. Save a copy without one.")) from None
    except BaseException as error:  # Zip, XML and the loader each have their own, and a panic is no Exception.
        raise InputError(tr("The workbook is damaged. Open it in Excel and save it again.")) from error


def _grids(content: bytes, surveyed: Mapping[str, Shown] | None) -> list[Grid]:
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        return [
            _grid(
                book.get_sheet_by_name(sheet.name),
                surveyed[sheet.name] if surveyed else {},
                sheet.visible != SheetVisibleEnum.Visible,
            )
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]


def _grid(sheet: CalamineSheet, shown: Shown, hidden: bool) -> Grid:
    check_extent(sheet.height, sheet.height * sheet.width)
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    for (row, column), text in shown.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        # A name or a date merged down several rows holds for each of them. A quantity would count twice.
        if top < len(rows) and left < len(rows[top]) and isinstance(value := rows[top][left], str | date):
            for below in rows[top + 1 : bottom + 1]:
                below[left : left + 1] = [value]
    lines = [line for line, cells in enumerate(rows, start=1) if cells.count("") < len(cells)]
    return Grid(sheet.name, [[*map(_plain, rows[line - 1])] for line in lines], lines, hidden)


def _plain(value: Any) -> Any:
    if type(value) is date:
        return datetime.combine(value, time())
    # As text, TRUE is not mistaken for the number 1.
    return str(value).upper() if type(value) is bool else value
