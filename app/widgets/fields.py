"""Fields for forms."""

from datetime import datetime, time
from typing import Any, TypeVar

from PySide6.QtCore import QDate, Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QSpinBox, QWidget

from app.look.notation import user_style
from app.widgets.moments import MomentField
from app.widgets.text import Label
from db.sheets.text import parse_text
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.horizon import DAY, Horizon
from solver.plant.limits import YEARS
from solver.wording import number, tr

WidgetT = TypeVar("WidgetT", bound=QWidget)


def named(widget: WidgetT, name: str) -> WidgetT:
    """`name` is what a screen reader calls it."""
    widget.setAccessibleName(name)
    return widget


def typed_amount(field: QLineEdit, unit: str = "") -> Any:
    """`None` if the field is blank. Raises `CellError`."""
    amount = parse_text(Kind.NUMBER, field.text(), user_style(), unit=unit)
    if amount is not None and amount < 0:
        raise CellError(tr("{value} is negative.").format(value=number(amount)))
    return amount


def coming_horizon() -> Horizon:
    """Four weeks from the coming Monday."""
    today = datetime.combine(datetime.now(), time())
    return Horizon(today + DAY * (-today.weekday() % 7), 0, 4)


class HorizonFields(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.start = named(MomentField(coming_horizon().start), tr("Start"))
        self.start.setDateRange(QDate(YEARS[0], 1, 1), QDate(YEARS[-1] - 10, 1, 1))
        self.start.dateTimeChanged.connect(self.changed)
        self.days = named(QSpinBox(maximum=140), tr("Days"))
        self.weeks = named(QSpinBox(maximum=260), tr("Weeks"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.start)
        for label, count in ((tr("Days"), self.days), (tr("Then weeks"), self.weeks)):
            count.valueChanged.connect(self.changed)
            layout.addSpacing(8)
            layout.addWidget(Label(label))
            layout.addWidget(count)
        layout.addStretch()
        self.show_horizon(coming_horizon())

    @property
    def horizon(self) -> Horizon:
        return Horizon(self.start.moment, self.days.value(), self.weeks.value())

    def show_horizon(self, horizon: Horizon) -> None:
        self.blockSignals(True)
        self.start.show_moment(horizon.start)
        self.days.setValue(horizon.days)
        self.weeks.setValue(horizon.weeks)
        self.blockSignals(False)
