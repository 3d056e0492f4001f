"""The page for working time: shifts, overtime and downtime on a calendar."""

from collections.abc import Callable, Iterable
from datetime import datetime, time, timedelta
from functools import partial

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QMouseEvent, QPainter
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.pages.plant.page import LineOrSiteChooser, above, beside, show_tabs_when, tables, tabs
from app.widgets.grid.cells import RIGHT
from app.widgets.grid.panel import TablePanel
from solver.plant.calendar import HOUR, Span
from solver.plant.columns import WEEKDAYS
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import names_in, sound_part
from solver.plant.limits import YEARS
from solver.plant.plant import Plant
from solver.wording import day, duration, moment, phrase, time_of_day, tr

_WEEK = 168
_ANY_LINE = "line"
_USUAL_WEEKS = (
    (phrase("Monday to Friday, 06:00 to 14:00"), 5, "06:00", "14:00"),
    (phrase("Monday to Friday, 06:00 to 22:00"), 5, "06:00", "22:00"),
    (phrase("Monday to Saturday, 06:00 to 22:00"), 6, "06:00", "22:00"),
    (phrase("Monday 06:00 to Saturday 06:00, without a break"), 5, "06:00", "06:00"),
)


def calendar_page(document: Document) -> QWidget:
    chooser = LineOrSiteChooser(document, tr("Calendar of"), _several_lines, tr("All lines"))
    shifts = TablePanel(document, "shifts")
    crew = TablePanel(document, "crew_shifts")
    _offer_usual_weeks(shifts, lambda cells: _add(document, chooser, "shifts", cells, tr("Add shift")))
    _offer_usual_weeks(crew, partial(_add_crew_shift, crew, chooser))
    crews = beside(crew, TablePanel(document, "sites", ("site", "crews")), 58)
    lists = tables(document, "overtime", "downtime", "line_limits")
    parts = tabs({tr("Shifts"): shifts, **lists, tr("Setup crews"): crews})
    show_tabs_when(document, parts, [4], needs.crew_shifts)
    parts.setCornerWidget(chooser)
    return above(scrolling(CalendarDrawing(document, chooser)), parts, 48)


def _offer_usual_weeks(panel: TablePanel, add: Callable[[Row], None]) -> None:
    usual = panel.add_button(tr("Usual weeks"), "calendar-week-outline")
    usual.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    usual.setMenu(menu := QMenu(usual))
    for title, days, start, end in _USUAL_WEEKS:
        cells = {"days": WEEKDAYS[:days], "start": start, "end": end}
        menu.addAction(tr(title), partial(add, cells))


def _add_crew_shift(panel: TablePanel, chooser: LineOrSiteChooser, cells: Row) -> None:
    draft = panel.document.draft
    row = edited(cells, {"site": _site_of(draft, chooser.name)})
    panel.document.change_draft(draft.with_rows("crew_shifts", [*draft.rows("crew_shifts"), row]), tr("Add shift"))


def _site_of(draft: Draft, line: str | None) -> str | None:
    """With no line, the site of all lines if they share one."""
    sites = {row.get("site") for row in draft.rows("lines") if line in (None, row.get("line"))}
    return sites.pop() if len(sites) == 1 else None


def _several_lines(draft: Draft) -> list[str]:
    return lines if len(lines := names_in(draft, "lines")) > 1 else []


def _add(document: Document, chooser: LineOrSiteChooser, table: str, cells: Row, text: str) -> None:
    draft = document.draft
    document.change_draft(draft.with_rows(table, [*draft.rows(table), edited(cells, {"line": chooser.name})]), text)


class CalendarDrawing(PlantDrawing):
    """A row for each week. Hours here count from the first Monday. Drag across some, or click a day."""

    def __init__(self, document: Document, chooser: LineOrSiteChooser) -> None:
        super().__init__(document, tr("Calendar"), chooser.chosen)
        self._chooser = chooser
        self._line: str | None = None  # Whose calendar is drawn.
        self.menu = QMenu(self)
        self.menu.aboutToHide.connect(lambda: self._choose(None))
        self.monday = datetime.min
        self.weeks = 0
        self.working: list[Span] = []
        self.crewed: list[Span] | None = None  # The working time in which the setup crew is there, if it has shifts.
        self._horizon: Span = (0, 0)
        self._events: list[tuple[str, int, Span]] = []  # A table, one of its rows, and when.
        self._pressed: float | None = None
        self._chosen: Span | None = None

    def read(self) -> str:
        lines = names_in(self.draft, "lines")
        line = self._line = lines[0] if len(lines) == 1 else self._chooser.name
        if not (plant := _working_time(self.draft, line)):
            self.weeks = 0
            return tr("Set the horizon first, and the calendar is drawn here.")
        self.monday = datetime.combine(plant.origin.date(), time()) - timedelta(plant.origin.weekday())
        lead = self._hour(plant.origin)
        self._horizon, self.weeks = (lead, lead + plant.horizon), -int(-(lead + plant.horizon) // _WEEK)
        self.working = [(start + lead, end + lead) for start, end in plant.calendars[_ANY_LINE].spans]
        crewed = [(start + lead, end + lead) for start, end in plant.crew_calendars[_ANY_LINE].spans]
        self.crewed = crewed if plant.on_clock and plant.draft.rows("crew_shifts") else None
        self._events = [
            (table, index, (self._hour(row["start"]), self._hour(row["end"])))
            for table in ("overtime", "downtime")
            for index, row in enumerate(self.draft.rows(table))
            if all(edge in row and row[edge].year in YEARS for edge in ("start", "end"))
            if line is None or row.get("line", line) == line
        ]
        self.setMinimumHeight(int(self._cell(self.weeks, 0, 0).top()))
        return ""

    def _hour(self, when: datetime) -> float:
        return (when - self.monday) / HOUR

    def _cell(self, week: int, start: float, end: float) -> QRectF:
        across = (self.width() - 4 * self.line) / _WEEK
        return QRectF(1 + start * across, self.line * (1.5 + 2.3 * week), (end - start) * across, self.line * 2.3)

    def bands(self, span: Span) -> list[QRectF]:
        start, end = max(span[0], 0), min(span[1], self.weeks * _WEEK)
        weeks = range(int(start // _WEEK), -int(-end // _WEEK)) if start < end else ()
        cells = (self._cell(w, max(start - w * _WEEK, 0), min(end - w * _WEEK, _WEEK)) for w in weeks)
        return [cell.adjusted(0, self.line, 0, -3) for cell in cells]

    def draw(self, painter: QPainter) -> None:
        self._draw_key(painter)
        weeks = self._weeks_on_show()
        working, crewed = (_within(spans or (), weeks) for spans in (self.working, self.crewed))
        for week in weeks:
            for hour in range(0, _WEEK, 24):
                cell, since = self._cell(week, hour, hour + 24), week * _WEEK + hour
                inside = self._horizon[0] - 24 < since < self._horizon[1]
                box(painter, cell, None if inside else ink("stripe"), "grid", 0)
                caption(
                    painter,
                    cell.adjusted(4, 1, 0, -self.line * 1.3),
                    day(self.monday + since * HOUR),
                    "text" if inside else "muted",
                )
            hours = sum(max(min(end, (week + 1) * _WEEK) - max(start, week * _WEEK), 0) for start, end in working)
            caption(
                painter,
                self._cell(week, _WEEK, _WEEK).adjusted(0, 0, 3.6 * self.line, 0),
                duration(hours),
                "text",
                RIGHT,
            )
        for span in working:
            for band in self.bands(span):
                self._draw_band(painter, band, "shifts")
                self.tips.append((band, self._during(span)))
                clock = "–".join(time_of_day(self.monday + hour * HOUR) for hour in span)
                if span[1] - span[0] <= 24 and painter.fontMetrics().horizontalAdvance(clock) < band.width():
                    caption(painter, band, clock, "muted", CENTRE)
        for table, index, span in self._events:
            row = self.draft.rows(table)[index]
            label = ": ".join(part for part in (row.get("line"), row.get("reason")) if part)
            for band in self.bands(span):
                # Where all lines are shown, what concerns only one takes only half the band.
                band = (
                    band.adjusted(0, band.height() / 2, 0, 0)
                    if row.get("line") != self._line and "line" in row
                    else band
                )
                self._draw_band(painter, band, table)
                self.tips.append((band, f"{self._during(span)}\n{label}".strip()))
        for span in crewed:
            for band in self.bands(span):
                self._draw_crew(painter, band)
                self.tips.append((_foot(band), f"{tr('Setup crew')}: {self._during(span)}"))
        for band in self.bands(self._chosen) if self._chosen else ():
            box(painter, band.adjusted(0, -2, 0, 2), None, "text", 1)

    def _weeks_on_show(self) -> range:
        """A horizon may have hundreds."""
        seen, first = self.wanted, self._cell(0, 0, 0)
        top, bottom = (int((edge - first.top()) // first.height()) for edge in (seen.top(), seen.bottom()))
        return range(max(top, 0), min(bottom + 1, self.weeks))

    def _draw_key(self, painter: QPainter) -> None:
        line, left = self.line, 1.0
        for table, text in (("shifts", tr("Working")), ("overtime", tr("Overtime")), ("downtime", tr("Downtime"))):
            self._draw_band(painter, QRectF(left, 5, line, line - 6), table)
            caption(painter, QRectF(left + line + 5, 2, self.width(), line), text)
            left += 2 * line + painter.fontMetrics().horizontalAdvance(text)
        if self.crewed is not None:
            self._draw_crew(painter, QRectF(left, 0, line, line * 0.75))
            caption(painter, QRectF(left + line + 5, 2, self.width(), line), tr("Setup crew"))
            left += 2 * line + painter.fontMetrics().horizontalAdvance(tr("Setup crew"))
        hint = tr("Click a day, or drag across some hours, to add overtime or downtime.")
        if self._line is None and any("line" in row for row in self.draft.rows("shifts")):
            hint = tr("Some lines have shifts of their own. Choose a line below to see its calendar.")
        caption(painter, QRectF(left, 2, self.width() - left - 4, line), hint, "muted", RIGHT)

    def _draw_band(self, painter: QPainter, band: QRectF, table: str) -> None:
        fill, edge, hatch = {
            "shifts": ("selection", "accent", Qt.BrushStyle.NoBrush),
            "overtime": ("surface", "good", Qt.BrushStyle.Dense4Pattern),
            "downtime": ("warning_fill", "warning", Qt.BrushStyle.DiagCrossPattern),
        }[table]
        box(painter, band, ink(fill), edge, 2)
        painter.fillRect(band, QBrush(ink(edge), hatch))

    def _draw_crew(self, painter: QPainter, band: QRectF) -> None:
        painter.fillRect(_foot(band), ink("text"))

    def _during(self, span: Span) -> str:
        start, end = (moment(self.monday + hour * HOUR) for hour in span)
        return tr("{start} to {end}").format(start=start, end=end)

    def _hour_at(self, point: QPointF) -> float:
        first = self._cell(0, 0, _WEEK)
        week = min(max(int((point.y() - first.top()) // first.height()), 0), self.weeks - 1)
        return _WEEK * (week + min(max((point.x() - first.left()) / first.width(), 0), 0.9999))

    def _choose(self, span: Span | None) -> None:
        self._chosen = span
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        on_a_day = self._cell(0, 0, _WEEK).united(self._cell(self.weeks - 1, 0, _WEEK)).contains(event.position())
        self._pressed = self._hour_at(event.position()) if self.weeks and on_a_day else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            start, end = sorted((round(self._pressed), round(self._hour_at(event.position()))))
            self._choose((start, end) if start < end else None)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if (hour := self._pressed) is not None:
            self._pressed = None
            self._offer(self._chosen or (hour // 24 * 24, hour // 24 * 24 + 24), event.globalPosition().toPoint())

    def _offer(self, span: Span, where: QPoint) -> None:
        cells = {"start": self.monday + span[0] * HOUR, "end": self.monday + span[1] * HOUR}
        self.menu.clear()
        self.menu.addAction(self._during(span)).setEnabled(False)
        for table, text in (("overtime", tr("Add overtime")), ("downtime", tr("Add downtime"))):
            self.menu.addAction(text).triggered.connect(partial(_add, self.document, self._chooser, table, cells, text))
        for table, index, (start, end) in self._events:
            if start < span[1] and span[0] < end:
                text = tr("Remove overtime, {when}") if table == "overtime" else tr("Remove downtime, {when}")
                action = self.menu.addAction(text.format(when=self._during((start, end))))
                action.triggered.connect(partial(self._remove, table, index, action.text()))
        self._choose(span)
        self.menu.popup(where)

    def _remove(self, table: str, index: int, text: str) -> None:
        rows = self.document.draft.rows(table)
        self.document.change_draft(self.document.draft.with_rows(table, rows[:index] + rows[index + 1 :]), text)


def _foot(band: QRectF) -> QRectF:
    return QRectF(band.left(), band.bottom() - 2, band.width(), 4)


def _working_time(draft: Draft, line: str | None) -> Plant | None:
    """A plant of one line that works as this one does, whatever else in the draft is still unfinished."""
    bare = Draft().with_rows("periods", draft.rows("periods")).with_rows("sites", [{"site": _ANY_LINE}])
    bare = bare.with_rows("lines", [{"line": _ANY_LINE, "site": _ANY_LINE}])
    for table in ("shifts", "overtime", "downtime"):
        bare = bare.with_rows(
            table, [edited(r, {"line": None}) for r in draft.rows(table) if r.get("line", line) == line]
        )
    site = _site_of(draft, line)
    crew = [edited(row, {"site": _ANY_LINE}) for row in draft.rows("crew_shifts") if site and row.get("site") == site]
    return sound_part(bare.with_rows("crew_shifts", crew).with_settings(timing=draft.settings.get("timing")))


def _within(spans: Iterable[Span], weeks: range) -> list[Span]:
    return [(start, end) for start, end in spans if end > weeks.start * _WEEK and start < weeks.stop * _WEEK]
