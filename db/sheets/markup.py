"""Sheets that are saved as a web page or as Excel 2003 XML, often under a name that ends in .xls."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from html.parser import HTMLParser
from typing import Any
from xml.etree import ElementTree

from db.sheets.grid import Grid, Marks, check_extent, marked_grid, shows_no_day
from db.sheets.measures import unit_in_format
from db.sheets.numbers import labelled
from solver.plant.problems import InputError
from solver.wording import tr

_MARKUP = re.compile(r"\s*<(\?xml|!doctype|!--|(html|head|body|meta|style|table|div|h[1-6]|p|workbook)[\s>])", re.I)
_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_HIDING = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_MOST_SPANNED = 1_000


def is_markup(text: str) -> bool:
    return _MARKUP.match(text[:500]) is not None


def is_archive(content: bytes) -> bool:
    """A "single file web page" is an e-mail in form."""
    return content[:1000].lstrip(b"\xef\xbb\xbf\r\n").lower().startswith(b"mime-version:")


def page_in_archive(content: bytes) -> bytes | None:
    if not is_archive(content):
        return None
    from email import message_from_bytes

    parts = (part.get_payload(decode=True) for part in message_from_bytes(content).walk())
    return b"".join(part for part in parts if isinstance(part, bytes) and b"<table" in part.lower()) or None


def workbook_prefix(text: str) -> str | None:
    """What stands before the names of its tags, such as "ss:". `None` for a web page."""
    return root[1] if (root := re.search(r"<(\w+:|)Workbook[\s>]", text[:5000])) else None


def markup_grids(name: str, text: str) -> list[Grid]:
    if grids := _page(name, text) if workbook_prefix(text) is None else list(_worksheets(text)):
        return grids
    raise InputError(tr("This is a web page or XML with no table in it. Open it in Excel and save it as .xlsx."))


def _worksheets(text: str) -> Iterator[Grid]:
    check_extent(text.count("Row>") // 2, text.count("Cell>") // 2)
    try:
        book = ElementTree.fromstring(re.sub(r"<\?xml[^>]*>|<!DOCTYPE[^>]*>", "", text, count=2).strip())
        formats = {
            _attribute(style, "ID"): _attribute(shown, "Format")
            for style in book.iterfind("{*}Styles/{*}Style")
            for shown in style.iterfind("{*}NumberFormat")
        }
        dayless = {style for style, shown in formats.items() if shows_no_day(shown)}
        units = {style: unit for style, shown in formats.items() if (unit := unit_in_format(shown))}
        for sheet in book.iterfind("{*}Worksheet"):
            rows, marks = _table(sheet, dayless, units)
            hidden = (sheet.findtext("{*}WorksheetOptions/{*}Visible") or "").endswith("Hidden")
            yield marked_grid(_attribute(sheet, "Name"), rows, marks, hidden=hidden)
    except (ElementTree.ParseError, ValueError):
        raise InputError(tr("The workbook is damaged. Open it in Excel and save it again.")) from None


def _attribute(element: ElementTree.Element, name: str) -> str:
    return element.get(_SPREADSHEET + name) or element.get(name) or ""


def _table(sheet: ElementTree.Element, dayless: set[str], units: dict[str, str]) -> tuple[list[list[Any]], Marks]:
    rows: list[list[Any]] = []
    marks, count = Marks(hidden_columns=list(_hidden_columns(sheet))), 0
    for row in sheet.iterfind("{*}Table/{*}Row"):
        at = max(int(_attribute(row, "Index") or 0) - 1, len(rows))
        check_extent(at, count)
        rows += [[] for _ in range(at + 1 - len(rows))]
        if _attribute(row, "Hidden") == "1":
            marks.hidden.add(at)
        for cell in row.iterfind("{*}Cell"):
            place = max(int(_attribute(cell, "Index") or 0) - 1, len(rows[at]))
            across, down = (int(_attribute(cell, name) or 0) for name in ("MergeAcross", "MergeDown"))
            check_extent(at, count := count + place + 1 + across - len(rows[at]))
            rows[at] += [*[""] * (place - len(rows[at])), _stored(cell.find("{*}Data")), *[""] * across]
            if across or down:
                marks.merged.append(((at, place), (at + down, place + across)))
            if dayless and _attribute(cell, "StyleID") in dayless:
                marks.dayless.add((at, place))
            if units and (unit := units.get(_attribute(cell, "StyleID"))) and isinstance(rows[at][place], float):
                rows[at][place] = labelled(rows[at][place], unit)
    return rows, marks


def _hidden_columns(sheet: ElementTree.Element) -> Iterator[range]:
    after = 0
    for column in sheet.iterfind("{*}Table/{*}Column"):
        first = max(int(_attribute(column, "Index") or 0) - 1, after)
        after = first + 1 + int(_attribute(column, "Span") or 0)
        if _attribute(column, "Hidden") == "1":
            yield range(first, after)


def _stored(data: ElementTree.Element | None) -> Any:
    if data is None:
        return ""
    text, kind = "".join(data.itertext()), _attribute(data, "Type")
    with suppress(ValueError):
        if kind == "Number":
            return float(text)
        if kind == "DateTime":
            when = datetime.fromisoformat(text).replace(tzinfo=None)
            return when.time() if when.year < 1900 else when
    return text


def _page(name: str, text: str) -> list[Grid]:
    """Its tables one under the other, as Excel shows them: a report often has one for each printed page."""
    page = _Page()
    with suppress(AssertionError):  # The parser's word for a declaration that it cannot follow.
        page.feed(text)
        page.close()
    page.end_cell()
    return [marked_grid(name, page.rows, page.marks)] if page.has_cells else []


@dataclass
class _OpenCell:
    across: int = 1
    down: int = 1
    exact: str | None = None  # Excel notes a number in full beside the rounded one that it shows.
    hidden: bool = False
    parts: list[str] = field(default_factory=list)


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[Any]] = []
        self.marks, self.has_cells = Marks(), False
        self._cell: _OpenCell | None = None
        self._covered_until: dict[int, int] = {}  # For each place, the last row that a cell above reaches down to.
        self._is_code, self._count = False, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        self._is_code = tag in ("style", "script", "title", "xml")
        if tag in ("tr", "table"):
            self.end_cell()
            self._covered_until = {} if tag == "table" else self._covered_until
            self.rows += [[]] * (tag == "tr")
            if tag == "tr" and _HIDING.search(given.get("style") or ""):
                self.marks.hidden.add(len(self.rows) - 1)
        elif tag in ("td", "th"):
            self.end_cell()
            self._cell = _OpenCell(_span(given.get("colspan")), _span(given.get("rowspan")), given.get("x:num"))
            self._cell.hidden = _HIDING.search(given.get("style") or "") is not None
            self.has_cells = True
        elif self._cell and tag in ("br", "p", "div"):
            self._cell.parts.append(" ")

    def handle_endtag(self, tag: str) -> None:
        self._is_code = False
        if tag in ("td", "th", "tr", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self._cell and not self._is_code:
            self._cell.parts.append(data)
        elif data.strip() and not self._is_code:  # A title may say what the figures are.
            self.rows.append([" ".join(data.split())])

    def end_cell(self) -> None:
        cell, self._cell = self._cell, None
        if cell is None:
            return
        self.rows += [] if self.rows else [[]]
        at, row = len(self.rows) - 1, self.rows[-1]
        before = len(row)
        while self._covered_until.get(len(row), -1) >= at:
            row.append("")
        place = len(row)
        row += [" ".join("".join(cell.parts).split()), *[""] * (cell.across - 1)]
        with suppress(ValueError):
            row[place] = float(cell.exact) if cell.exact else row[place]
        check_extent(at, count := self._count + len(row) - before)
        self._count = count
        if cell.hidden and (span := range(place, len(row))) not in self.marks.hidden_columns[-_MOST_SPANNED:]:
            self.marks.hidden_columns.append(span)
        if cell.across > 1 or cell.down > 1:
            self.marks.merged.append(((at, place), (at + cell.down - 1, len(row) - 1)))
            self._covered_until |= dict.fromkeys(range(place, len(row)), at + cell.down - 1)


def _span(text: str | None) -> int:
    return min(max(int(text), 1), _MOST_SPANNED) if text and re.fullmatch("[0-9]{1,9}", text) else 1
