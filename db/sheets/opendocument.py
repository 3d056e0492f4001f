"""A look inside an .ods file before it is loaded: its extent, errors, merged cells and what is hidden."""

import re
from xml.etree import ElementTree
from zipfile import ZipFile

from db.sheets.grid import Marks, check_extent
from db.sheets.measures import RATES, split_unit
from db.sheets.numbers import Money, Percentage, labelled, number_readings
from db.sheets.survey import row_chunks

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_KIND_IN_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_MONTH_SHOWN = re.compile(r"[^\W\d]{3,10}(\W{1,3}(de )?[0-9]{2,4})?|[0-9]{1,2}\W[0-9]{4}|[0-9]{4}\W[0-9]{2}")


def ods_marks(package: ZipFile) -> list[Marks]:
    """For each sheet, in the workbook's order. Refuses what is past the limits."""
    _count_rows(package)
    sheets, row, width, column = [Marks()], 0, 0, 0
    with package.open("content.xml") as content:
        for _, element in ElementTree.iterparse(content):
            if element.tag == _TABLE + "table":
                sheets.append(Marks())
                row = width = column = 0
            elif element.tag == _TABLE + "table-column":
                span = range(column, column := column + _count(element, "columns-repeated"))
                if element.get(_TABLE + "visibility", "visible") != "visible":
                    sheets[-1].hidden_columns.append(span)
            elif element.tag == _TABLE + "table-row":
                times = _count(element, "rows-repeated")
                # A sheet ends with one empty row that is repeated a million times.
                if filled := _mark_cells(element, row, sheets[-1]):
                    width = max(width, filled)
                    check_extent(row + times, (row + times) * width)
                    if element.get(_TABLE + "visibility", "visible") != "visible":
                        sheets[-1].hidden.update(range(row, row + times))
                row += times
                element.clear()
    return sheets[:-1]


def _count_rows(package: ZipFile) -> None:
    """Those of each sheet that hold something, as the usual programs write them. It is far quicker than parsing."""
    rows = 0
    for chunk in row_chunks(package, "content.xml"):
        for index, piece in enumerate(chunk.split(b"</table:table>")):
            filled = sum(b"office:value-type=" in row for row in piece.split(b"</table:table-row>")[:-1])
            check_extent(rows := filled + (0 if index else rows), 0)


def _count(element: ElementTree.Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))


def _with_its_unit(value: float, text: str) -> float | None:
    """Unless the format scales the figure too, as one does that shows 1200 as 1 k."""
    figure, unit = max((split_unit(text, kind) for kind in ("units", "h", RATES[0])), key=lambda parts: parts[1])
    return (
        labelled(value, unit) if unit and any(abs(n - value) <= 0.5 for n in number_readings(figure).values()) else None
    )


def _mark_cells(cells: ElementTree.Element, row: int, marks: Marks) -> int:
    """Gives how far the row is filled."""
    place = filled = 0
    for cell in cells:
        end, kind = place + _count(cell, "columns-repeated"), cell.get(_OFFICE + "value-type")
        if kind or len(cell):
            check_extent(0, filled := end)
        shown: str | float | None = None
        if cell.get(_KIND_IN_CALC) == "error":
            shown = text if (text := "".join(cell.itertext()).strip()).startswith("#") else "#VALUE!"
        elif kind in ("percentage", "currency"):
            shown = (Percentage if kind == "percentage" else Money)(cell.get(_OFFICE + "value", 0))
        elif kind == "float" and (text := "".join(cell.itertext()).strip())[-1:].isalpha():
            shown = _with_its_unit(float(cell.get(_OFFICE + "value", 0)), text)
        elif kind == "date" and _MONTH_SHOWN.fullmatch("".join(cell.itertext()).strip()):
            marks.dayless.update((row, at) for at in range(place, end))
        if shown is not None:
            marks.shown |= {(row, at): shown for at in range(place, end)}
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down > 1 or across > 1:
            marks.merged.append(((row, place), (row + down - 1, place + across - 1)))
        place = end
    return filled
