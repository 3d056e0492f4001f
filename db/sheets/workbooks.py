"""The sheets of a workbook: .xlsx, .xls, .xlsb or .ods."""

import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Self, TypeVar, TypeVarTuple
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from db.sheets.binary import xls_marks, xlsb_marks
from db.sheets.grid import Grid, Marks, check_extent, marked_grid
from db.sheets.opendocument import ods_marks
from db.sheets.survey import survey
from solver.plant.limits import check_size
from solver.plant.problems import InputError
from solver.spawning import main_module_hidden
from solver.wording import tr

T = TypeVar("T")
Ts = TypeVarTuple("Ts")


def zipped_grids(content: bytes) -> list[Grid]:
    with refusing_damage(), ZipFile(io.BytesIO(content)) as package:
        check_size(sum(part.file_size for part in package.infolist()))
        parts = package.namelist()
        if "xl/workbook.bin" in parts:
            return _grids_apart(content, xlsb_marks(package))
        if "content.xml" in parts:
            if "META-INF/manifest.xml" in parts and b"encryption-data" in package.read("META-INF/manifest.xml"):
                raise PasswordError
            return _grids_apart(content, ods_marks(package))
        if not (marks := survey(package)):
            raise InputError(tr("This is not an Excel workbook that can be read. Save it as .xlsx or CSV."))
        return _grids(content, marks)


def xls_grids(content: bytes) -> list[Grid]:
    with refusing_damage():
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise PasswordError
        return _grids_apart(content, None)


def _grids_apart(content: bytes, marks: Sequence[Marks] | None) -> list[Grid]:
    with Apart() as apart:
        return apart.run(_grids, content, marks)


class Apart:
    """A process in which the loader may crash. What it will make of a format other than .xlsx cannot be foreseen."""

    def __enter__(self) -> Self:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

        self._process = ProcessPoolExecutor(1, get_context("spawn"))
        return self

    def __exit__(self, *_: object) -> None:
        self._process.shutdown()

    def run(self, work: Callable[[*Ts], T], *given: *Ts) -> T:
        with refusing_damage():
            with main_module_hidden():
                running = self._process.submit(work, *given)
            return running.result()


@contextmanager
def refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except PasswordError:
        raise InputError(tr("The workbook has a password. Save a copy without one.")) from None
    except BaseException as error:  # Zip, XML and the loader each have their own, and a panic is no Exception.
        raise InputError(tr("The workbook is damaged. Open it in Excel and save it again.")) from error


def _grids(content: bytes, surveyed: Mapping[str, Marks] | Sequence[Marks] | None) -> list[Grid]:
    """`surveyed` goes by the sheets' names or by their order. An .xls file is surveyed once it is known to open."""
    grids = []
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
        if not isinstance(surveyed, Mapping):
            surveyed = dict(zip(book.sheet_names, xls_marks(content) if surveyed is None else surveyed, strict=True))
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet, marks = book.get_sheet_by_name(about.name), surveyed[about.name]
                check_extent(sheet.height, sheet.height * sheet.width)
                marks.merged = marks.merged or list(sheet.merged_cell_ranges or ())
                hidden = about.visible != SheetVisibleEnum.Visible
                grids.append(marked_grid(about.name, sheet.to_python(skip_empty_area=False), marks, hidden=hidden))
    return grids
