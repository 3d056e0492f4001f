"""A widget for each kind of thing that a change must be told."""

from typing import Any

from PySide6.QtCore import Qt, QTime, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QTimeEdit,
    QVBoxLayout,
    QWidget,
)

from app.look.notation import user_style
from app.widgets.fields import named
from app.widgets.grid.cells import shown
from app.widgets.moments import MomentField
from app.widgets.picking import has_words
from app.widgets.product_picker import ProductPicker
from app.widgets.text import Label
from db.sheets.text import parse_text
from solver import InputError, Plant
from solver.analysis.changes.change import Field
from solver.plant.cells import CellError
from solver.plant.columns import WEEKDAYS, Kind
from solver.plant.editing import names_in
from solver.wording import phrase, tr

_ROWS_IN_SIGHT = 5
_MOST_LETTERS = 36


class Editor(QWidget):
    edited = Signal()

    def __init__(self, field: Field, *parts: QWidget) -> None:
        super().__init__()
        self.field, row = field, QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for part in parts:
            row.addWidget(part)
        row.addStretch()
        parts[0].setAccessibleName(parts[0].accessibleName() or tr(field.label))
        self.setFocusProxy(parts[0])
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def value(self) -> Any:
        """Raises `InputError`."""
        raise NotImplementedError

    def show_value(self, value: Any) -> None:
        raise NotImplementedError


def editor_for(field: Field, plant: Plant) -> Editor:
    if field.refers_to == "products" and field.kind is Kind.TEXT and field.required:
        return _Product(field, plant)
    if field.refers_to:
        title = plant.title if field.refers_to == "products" else str
        titles = {name: title(name) for name in names_in(plant.draft, field.refers_to)}
        return (_Names if field.kind is Kind.NAMES else _Name)(field, titles)
    if field.kind is Kind.MOMENT:
        return _Moment(field, MomentField(plant.origin))
    return {Kind.DAYS: _Days, Kind.TIME: _Time}.get(field.kind, Amount)(field)


class Amount(Editor):
    def __init__(self, field: Field) -> None:
        self.box = QLineEdit(placeholderText=field.blank and tr(field.blank), alignment=Qt.AlignmentFlag.AlignRight)
        self.box.setFixedWidth(self.box.fontMetrics().averageCharWidth() * 14)
        super().__init__(field, self.box, Label(field.unit and tr(field.unit), "muted"))
        self.box.textEdited.connect(self.edited)

    def value(self) -> Any:
        text = self.box.text().strip().removesuffix("%").removeprefix("+")
        try:
            value = parse_text(self.field.kind, text, user_style())
        except CellError as error:
            raise InputError(f"{tr(self.field.label)}: {error}") from None
        if value is None and self.field.required:
            raise InputError(tr("“{field}” must be given.").format(field=tr(self.field.label)))
        return value

    def show_value(self, value: Any) -> None:
        self.box.setText(shown(self.field.kind, value))


class OwnCost(Amount):
    def __init__(self, currency: str, amount: float = 0.0) -> None:
        super().__init__(Field(Kind.NUMBER, phrase("Own cost"), currency, required=False))
        self.setToolTip(tr("What the change itself costs, such as a Saturday's wages."))
        self.show_value(amount or None)

    def value(self) -> float:
        return float(super().value() or 0)


class _Name(Editor):
    def __init__(self, field: Field, titles: dict[str, str]) -> None:
        letters = min(max([20, *map(len, titles.values())]), _MOST_LETTERS)
        self.box = QComboBox(maxVisibleItems=20, minimumContentsLength=letters)
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        if not field.required:
            self.box.addItem(tr(field.blank))
        for name, title in titles.items():
            self.box.addItem(title, name)
        super().__init__(field, self.box)
        self.box.activated.connect(self.edited)

    def value(self) -> Any:
        return self.box.currentData()

    def show_value(self, value: Any) -> None:
        self.box.setCurrentIndex(max(self.box.findData(value), 0))


class _Product(Editor):
    def __init__(self, field: Field, plant: Plant) -> None:
        self.box = ProductPicker()
        self.box.show_products(plant, plant.products, None)
        super().__init__(field, self.box)
        self.box.textChanged.connect(self._announce)

    def value(self) -> Any:
        if (product := self.box.product) is None:
            raise InputError(tr("“{field}” must be given.").format(field=tr(self.field.label)))
        return product

    def show_value(self, value: Any) -> None:
        self.box.show_product(value)

    def _announce(self) -> None:
        if self.box.product is not None:
            self.edited.emit()


class _Names(Editor):
    def __init__(self, field: Field, titles: dict[str, str]) -> None:
        self.box, self._count, both = QListWidget(), Label(role="muted"), QWidget()
        self._items = {name: QListWidgetItem(title, self.box) for name, title in titles.items()}
        self.box.setAccessibleName(tr(field.label))
        self.box.setFixedHeight(self.box.sizeHintForRow(0) * min(len(titles), _ROWS_IN_SIGHT) + 10)
        column = QVBoxLayout(both)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        self.search = named(QLineEdit(placeholderText=tr("Code or description"), clearButtonEnabled=True), tr("Find"))
        self.search.textChanged.connect(self._narrow)
        column.addWidget(self.search)
        self.search.setVisible(len(titles) > _ROWS_IN_SIGHT)
        column.addWidget(self.box)
        column.addWidget(self._count)
        both.setFocusProxy(self.box)
        super().__init__(field, both)
        self.box.itemChanged.connect(self._count_ticks)
        self.box.itemChanged.connect(self.edited)

    def value(self) -> Any:
        return tuple(name for name, item in self._items.items() if item.checkState() == Qt.CheckState.Checked)

    def show_value(self, value: Any) -> None:
        self.box.blockSignals(True)
        for name, item in self._items.items():
            item.setCheckState(Qt.CheckState.Checked if name in value else Qt.CheckState.Unchecked)
        self.box.blockSignals(False)
        self._count_ticks()

    def _narrow(self, typed: str) -> None:
        for item in self._items.values():
            item.setHidden(not has_words(item.text(), typed))

    def _count_ticks(self) -> None:
        text = tr("Only the {count} ticked") if self.value() else tr("{all}, while none is ticked")
        self._count.setText(text.format(count=len(self.value()), all=tr(self.field.blank)))


class _Moment(Editor):
    def __init__(self, field: Field, box: MomentField) -> None:
        self.box = box
        super().__init__(field, box)
        box.dateTimeChanged.connect(self.edited)

    def value(self) -> Any:
        return self.box.moment

    def show_value(self, value: Any) -> None:
        self.box.show_moment(value)


class _Time(Editor):
    def __init__(self, field: Field) -> None:
        self.box = QTimeEdit()
        self.box.setDisplayFormat("HH:mm")
        super().__init__(field, self.box)
        self.box.timeChanged.connect(self.edited)

    def value(self) -> Any:
        return self.box.time().toString("HH:mm")

    def show_value(self, value: Any) -> None:
        self.box.setTime(QTime(int(value[:2]) % 24, int(value[3:5])))


class _Days(Editor):
    def __init__(self, field: Field) -> None:
        self.boxes = {day: QCheckBox(tr(day)) for day in WEEKDAYS}
        for box in self.boxes.values():
            box.setAccessibleName(box.text())
        super().__init__(field, *self.boxes.values())
        for box in self.boxes.values():
            box.clicked.connect(self.edited)

    def value(self) -> Any:
        return tuple(day for day, box in self.boxes.items() if box.isChecked())

    def show_value(self, value: Any) -> None:
        for day, box in self.boxes.items():
            box.setChecked(day in value)
