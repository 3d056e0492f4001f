"""Tables to a workbook or a CSV file: numbers are numbers, dates are dates, and text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any

from db.atomic import replacing
from db.sheets.dates import date_text
from db.sheets.numbers import unmistakable_text
from db.sheets.words import defused
from solver.plant.problems import InputError
from solver.wording import number, tr

Value = str | float | bool | datetime | None

_LAST_ROW, _LONGEST_TEXT, _LONGEST_NAME = 1_048_575, 32_767, 31  # Excel's own limits.
_FIRST_DATE = datetime(1900, 3, 1)  # Before it, Excel's calendar is a day out.
_LOCAL_DATE, _LOCAL_MOMENT = 14, 22  # Excel's own formats, which follow the locale of whoever opens the file.
_ROWS_MEASURED = 200


class DayEnd(datetime):
    """Shown as 24:00, which Excel's dates lack. It holds the day's last second, to sort and filter with that day."""

    @classmethod
    def at(cls, when: datetime) -> datetime:
        """Any moment but a midnight stays as it is."""
        last = when - timedelta(seconds=1)
        return cls.combine(last.date(), last.time()) if when.time() == time() else when


@dataclass(frozen=True)
class Heading:
    """A column's title, with what only a workbook can show."""

    title: str
    number_format: str = ""  # Excel's, such as "#,##0.0". "@" keeps what is typed there as text.
    note: str = ""
    choices: Sequence[str] = ()
    bold: bool = True


@dataclass(frozen=True)
class Sheet:
    name: str
    headings: Sequence[str | Heading]
    rows: Sequence[Sequence[Value]] = ()

    @property
    def columns(self) -> list[Heading]:
        return [Heading(heading) if isinstance(heading, str) else heading for heading in self.headings]


def write_sheets(path: Path, sheets: Sequence[Sheet]) -> None:
    """A workbook, or for a `.csv` path the sheets one below another. The file is replaced whole or not at all."""
    content = csv_bytes(sheets) if path.suffix.lower() == ".csv" else _workbook_bytes(sheets)
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def csv_bytes(sheets: Sequence[Sheet]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    for index, sheet in enumerate(sheets):
        if len(sheets) > 1:
            writer.writerows([[], [defused(sheet.name)]] if index else [[defused(sheet.name)]])
        writer.writerow(defused(column.title) for column in sheet.columns)
        writer.writerows(map(_csv_text, row) for row in sheet.rows)
    return text.getvalue().encode("utf-8-sig")  # Without the mark, Excel takes UTF-8 for the local code page.


def _csv_text(value: Value) -> str:
    if isinstance(value, str):
        return defused(value)
    if isinstance(value, datetime):
        return date_text(value)
    if isinstance(value, bool):
        return str(value).upper()
    return "" if value is None else unmistakable_text(value)


class _EveryDigit(float):
    """XlsxWriter formats numbers to 16 digits, and some floats need 17 to come back the same."""

    def __format__(self, _: str) -> str:
        return float.__repr__(self).removesuffix(".0")


def _workbook_bytes(sheets: Sequence[Sheet]) -> bytes:
    from xlsxwriter import Workbook

    content = io.BytesIO()
    book = Workbook(content, {"in_memory": True, "nan_inf_to_errors": True})
    for sheet, name in zip(sheets, _tab_names(sheet.name for sheet in sheets), strict=True):
        if len(sheet.rows) > _LAST_ROW:
            text = tr("{sheet} has more rows than Excel's limit of {limit}. Write it as CSV.")
            raise InputError(text.format(sheet=sheet.name, limit=number(_LAST_ROW)))
        page = book.add_worksheet(name)
        for index, column in enumerate(sheet.columns):
            _write_column(book, page, index, column, [row[index] if index < len(row) else None for row in sheet.rows])
        page.freeze_panes(1, 0)
        page.repeat_rows(0)
        if sheet.headings:
            page.autofilter(0, 0, len(sheet.rows), len(sheet.headings) - 1)
    book.close()
    return content.getvalue()


def _tab_names(names: Iterable[str]) -> list[str]:
    taken: dict[str, str] = {}
    for name in names:
        base = tab = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:_LONGEST_NAME].strip("' ") or "_"
        copies = 1
        while tab.lower() in taken:
            copies += 1
            tab = f"{base[: _LONGEST_NAME - 6]} ({copies})"
        taken[tab.lower()] = tab
    return list(taken.values())


def _write_column(book: Any, page: Any, index: int, column: Heading, values: Sequence[Value]) -> None:
    timed = any(isinstance(value, datetime) and value.time() != time() for value in values)
    dated = book.add_format({"num_format": _LOCAL_MOMENT if timed else _LOCAL_DATE, "align": "left"})
    day_end = book.add_format({"num_format": 'dd mmm yyyy "24:00"', "align": "left"})
    usual = book.add_format({"num_format": column.number_format or "General"})
    title = book.add_format({"bold": column.bold, "bg_color": "#E3E9F0", "bottom": 1})
    widest = max((len(_csv_text(value)) for value in values[:_ROWS_MEASURED]), default=14)
    page.set_column(index, index, min(max(widest + 2, len(column.title) + 4), 50), usual)
    page.write_string(0, index, column.title, title)
    if column.note:
        page.write_comment(0, index, column.note, {"x_scale": 2, "y_scale": 1.3})
    if column.choices:
        page.data_validation(1, index, _LAST_ROW, index, {"validate": "list", "source": list(column.choices)})
    for row, value in enumerate(values, start=1):
        if isinstance(value, datetime) and value >= _FIRST_DATE and not value.microsecond:
            page.write_datetime(row, index, value, day_end if isinstance(value, DayEnd) else dated)
        elif isinstance(value, bool):
            page.write_boolean(row, index, value)
        elif isinstance(value, int | float):
            page.write_number(row, index, _EveryDigit(value), usual)
        elif value is not None:
            _write_text(page, row, index, date_text(value) if isinstance(value, datetime) else value, usual)


def _write_text(page: Any, row: int, index: int, text: str, style: Any) -> None:
    if len(text) > _LONGEST_TEXT:
        message = tr("Row {row} of {sheet} has a cell longer than Excel's limit of {limit} characters.")
        raise InputError(message.format(row=row, sheet=page.name, limit=number(_LONGEST_TEXT)))
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would put such text into the file as markup; in pieces, it is escaped.
        page.write_rich_string(row, index, text[:1], text[1:2], text[2:], style)
    else:
        page.write_string(row, index, text, style)
