"""The first page: the plant's name and objective, and its horizon."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink
from app.look.notation import user_style
from app.pages.plant.page import beside, stacked
from app.widgets.fields import HorizonFields, coming_horizon, named, typed_amount
from app.widgets.grid.cells import RIGHT
from app.widgets.grid.changes import change_horizon
from app.widgets.grid.panel import TablePanel
from app.widgets.live import LiveView
from app.widgets.text import Label
from db.sheets.text import format_cell
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.horizon import Horizon
from solver.plant.tables import SETTINGS, Period
from solver.wording import date, phrase, tr

_OBJECTIVES = {"cost": phrase("Least cost"), "profit": phrase("Most profit"), "output": phrase("Most output")}
_TIMINGS = {"period": phrase("By periods"), "clock": phrase("On the clock")}


def basics_page(document: Document) -> QWidget:
    strip = HorizonStrip(document)
    left = stacked(SettingsForm(document), HorizonForm(document, strip), strip, QWidget())
    return beside(left, TablePanel(document, "periods"), 52)


class SettingsForm(LiveView):
    def __init__(self, document: Document) -> None:
        super().__init__(document.draft_changed)
        self._document = document
        self.objective = QComboBox()
        for objective, title in _OBJECTIVES.items():
            self.objective.addItem(tr(title), objective)
        self.objective.activated.connect(lambda: self._set("objective", self.objective.currentData()))
        self.timing = QComboBox()
        self.timing.setToolTip(tr(SETTINGS.columns["timing"].help))
        for timing, title in _TIMINGS.items():
            self.timing.addItem(tr(title), timing)
        self.timing.activated.connect(self._take_timing)
        self.fields = {name: QLineEdit() for name in ("name", "currency", "costs_per_days")}
        self.fields["currency"].setPlaceholderText(tr(SETTINGS.columns["currency"].help))
        self.message = Label(role="error", wrap=True)
        per_days = QHBoxLayout()
        days = named(self.fields["costs_per_days"], tr(SETTINGS.columns["costs_per_days"].help))
        days.setMaximumWidth(60)
        for part in (Label(tr("are per")), days, Label(tr("days"))):
            per_days.addWidget(part)
        per_days.addWidget(Label(tr("Blank: per period"), "muted"), 1)
        form = QFormLayout(self)
        form.setContentsMargins(0, 8, 12, 0)
        form.addRow(tr("Name"), self.fields["name"])
        form.addRow(tr("Objective"), self.objective)
        form.addRow(tr("Currency"), self.fields["currency"])
        form.addRow(tr("Holding and late costs"), per_days)
        form.addRow(tr("Timing"), self.timing)
        form.addRow(self.message)
        for name, field in self.fields.items():
            field.setToolTip(tr(SETTINGS.columns[name].help))
            field.editingFinished.connect(lambda name=name: self._take(name))

    def refresh(self) -> None:
        settings = self._document.draft.settings
        self.objective.setCurrentIndex(self.objective.findData(settings.get("objective", "cost")))
        self.timing.setCurrentIndex(self.timing.findData(settings.get("timing", "period")))
        for name, field in self.fields.items():
            field.setText(format_cell(SETTINGS.columns[name].kind, settings.get(name), user_style()))
        self.message.setText("")

    def reveal(self, column: str) -> None:
        self.fields.get(column, self.timing if column == "timing" else self.objective).setFocus()

    def _take_timing(self) -> None:
        if self.timing.currentData() != "clock":
            self._set("timing", None)
        elif not needs.clock(self._document.draft):
            self._document.clock_requested.emit()
            self.refresh()  # The user may have thought better of it.

    def _take(self, name: str) -> None:
        field = self.fields[name]
        try:
            self._set(
                name,
                typed_amount(field) if SETTINGS.columns[name].kind is Kind.NUMBER else field.text().strip() or None,
            )
        except CellError as error:
            self.message.setText(str(error))

    def _set(self, name: str, cell: object) -> None:
        self._document.change_draft(self._document.draft.with_settings(**{name: cell}), tr("Edit settings"))


class HorizonForm(LiveView):
    def __init__(self, document: Document, strip: "HorizonStrip") -> None:
        super().__init__(document.draft_changed)
        self._document, self._strip = document, strip
        self.fields, self.apply, self._note = (
            HorizonFields(),
            QPushButton(tr("Set horizon")),
            Label("", "muted", wrap=True),
        )
        self.apply.setProperty("primary", True)
        self.apply.clicked.connect(lambda: change_horizon(self, document, self.fields.horizon.periods()))
        self.fields.changed.connect(self._try)
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 12, 8)
        form.addRow(Label(tr("Horizon"), "heading"))
        form.addRow(self.fields)
        form.addRow(self.apply, self._note)

    def refresh(self) -> None:
        horizon = Horizon.nearest(self._document.draft)
        self.fields.show_horizon(horizon or coming_horizon())
        self._strip.preview(None)
        self.apply.setEnabled(horizon is None)
        self._note.setText(tr("Periods of any other length can be typed into the table."))

    def _try(self) -> None:
        draft, horizon = self._document.draft, self.fields.horizon
        self._strip.preview(draft.with_rows("periods", horizon.periods()))
        self.apply.setEnabled(bool(horizon.days or horizon.weeks))
        if horizon.days and horizon.weeks and not draft.settings.get("costs_per_days"):
            self._note.setText(tr("With both days and weeks, say above how many days a holding or late cost is for."))


class HorizonStrip(PlantDrawing):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Horizon"))
        self.periods: list[Period] = []
        self.setFixedHeight(self.line * 4)

    def read(self) -> str:
        self.periods = [period for period in self.draft.typed(Period) if period.start < period.end]
        return "" if self.periods else tr("The plant has no periods yet.")

    def draw(self, painter: QPainter) -> None:
        start, end = min(p.start for p in self.periods), max(p.end for p in self.periods)
        frame = QRectF(1, 2, self.width() - 14, self.line * 2.4)
        for period in self.periods:
            left, right = (frame.width() * ((edge - start) / (end - start)) for edge in (period.start, period.end))
            rect = QRectF(frame.left() + left, frame.top(), right - left, frame.height())
            box(painter, rect, ink("selection"), "accent", 0)
            if painter.fontMetrics().horizontalAdvance(period.period) < rect.width():
                caption(painter, rect, period.period, "text", CENTRE)
            self.tips.append((rect, f"{period.period}: {date(period.start)}"))
        beneath = QRectF(frame.left(), frame.bottom() + 2, frame.width(), self.line)
        caption(painter, beneath, date(start), "muted")
        caption(painter, beneath, date(end), "muted", RIGHT)
