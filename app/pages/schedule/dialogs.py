"""The short questions that the keyboard and the menus need, where the mouse would simply point."""

from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QPushButton,
    QWidget,
)

from app.widgets.moments import MomentField
from app.widgets.product_picker import ProductPicker
from app.widgets.run_unit import RunUnit
from app.widgets.text import Label, menu_text, tooltip
from solver import Plan, Plant, Run
from solver.plan.edits.working_time import WorkingTime
from solver.plant.patterns import Setup
from solver.wording import tr

_USUAL_HOURS = 8  # A new run starts out about a shift long.


class _Form(QDialog):
    def __init__(self, parent: QWidget, title: str, action: str, text: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(380)
        self.form = QFormLayout(self)
        if text:
            self.form.addRow(Label(text, "muted", wrap=True))
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self.buttons.addButton(action, QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def confirmed(self) -> bool:
        self.form.addRow(self.buttons)
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return accepted


class _Clock(MomentField):
    def __init__(self, plant: Plant, clock: float) -> None:
        super().__init__(plant.moment(clock))
        self._plant = plant

    @property
    def clock(self) -> float:
        return self._plant.hours(self.moment)


def _choice(names: Iterable[str], current: str) -> QComboBox:
    box = QComboBox()
    box.addItems(list(names))
    box.setCurrentText(current)
    return box


def ask_moment(parent: QWidget, plant: Plant, title: str, text: str, action: str, clock: float) -> float | None:
    dialog, field = _Form(parent, title, action, text), _Clock(plant, clock)
    dialog.form.addRow(tr("&Date and time"), field)
    return field.clock if dialog.confirmed() else None


def ask_place(parent: QWidget, plant: Plant, run: Run, lines: Sequence[str]) -> tuple[str, float] | None:
    dialog, line, start = _Form(parent, tr("Move"), tr("Move")), _choice(lines, run.line), _Clock(plant, run.start)
    dialog.form.addRow(tr("&Line"), line)
    dialog.form.addRow(tr("&Start"), start)
    return (line.currentText(), start.clock) if dialog.confirmed() else None


def ask_setup(parent: QWidget, plant: Plant, line: str, setup: Setup | None) -> Setup | None:
    """Another product, or on a molding line another pattern."""
    if line in plant.machines:
        from app.drawing.molding.pattern_dialog import edit_pattern

        return edit_pattern(parent, plant.draft, line, setup if isinstance(setup, tuple) else ())
    dialog, product = _Form(parent, tr("Change product"), tr("Apply")), ProductPicker()
    product.show_products(plant, plant.makes(line), str(setup))
    product.textChanged.connect(lambda: dialog.go.setEnabled(product.product is not None))
    dialog.form.addRow(tr("&Product"), product)
    return product.product if dialog.confirmed() else None


class NewRunDialog(_Form):
    def __init__(self, parent: QWidget, plant: Plant, plan: Plan, line: str, start: float, product: str | None) -> None:
        super().__init__(parent, tr("Add a run"), tr("Add"))
        self._plant, self._plan = plant, plan
        self._pattern: Setup | None = None
        self.line, self.start = _choice(plant.lines, line), _Clock(plant, start)
        self.product, self.pattern = ProductPicker(), QPushButton(autoDefault=False)
        self.quantity = QDoubleSpinBox(decimals=0, minimum=1, maximum=1e12)
        self.unit = RunUnit()
        self.quantity.setGroupSeparatorShown(True)
        self.form.addRow(tr("&Line"), self.line)
        self.form.addRow(tr("&Product"), self.product)
        self.form.addRow(tr("Pa&ttern"), self.pattern)
        self.form.addRow(tr("&Start"), self.start)
        self.form.addRow(tr("Unit"), self.unit)
        self.form.addRow(tr("&Quantity"), self.quantity)
        self.unit.activated.connect(self._suggest_quantity)
        self.line.activated.connect(lambda: self._show_line(self.product.product))
        self.pattern.clicked.connect(self._edit_pattern)
        self._show_line(product)
        self.product.textChanged.connect(self._suggest_quantity)

    def ask(self) -> Run | None:
        if not self.confirmed() or not (setup := self._setup()):
            return None
        quantity = self.quantity.value() / self.unit.factor
        return Run(self.line.currentText(), self.start.clock, self.start.clock, setup, quantity)

    def _setup(self) -> Setup | None:
        return self._pattern if self.line.currentText() in self._plant.machines else self.product.product

    def _show_line(self, product: str | None) -> None:
        """A molding line starts from the pattern that it has on at the time."""
        line = self.line.currentText()
        molding = line in self._plant.machines
        earlier = [run.setup for run in self._plan.runs if run.line == line and run.start <= self.start.clock]
        self._pattern = earlier[-1] if earlier else self._plant.first_setup(line)
        self.product.show_products(self._plant, self._plant.makes(line), product)
        self.form.setRowVisible(self.product, not molding)
        self.form.setRowVisible(self.pattern, molding)
        self.form.setRowVisible(self.unit, molding)
        self.quantity.setSuffix("" if molding else " " + tr("units"))
        self._suggest_quantity()

    def _edit_pattern(self) -> None:
        self._pattern = ask_setup(self, self._plant, self.line.currentText(), self._pattern) or self._pattern
        self._suggest_quantity()

    def _suggest_quantity(self) -> None:
        track, setup = WorkingTime(self._plant, self.line.currentText()), self._setup()
        self.pattern.setText(menu_text(self._plant.describe(setup)) + "…" if setup else tr("Choose…"))
        self.pattern.setToolTip(tooltip(self._plant.title(setup)) if setup else "")
        self.unit.show_setup(self._plant, track.line, setup)
        self.go.setEnabled(bool(setup and track.can_run(setup)))
        if setup and self.go.isEnabled():
            usual, lot = max(_USUAL_HOURS * self._plant.pace(track.line, setup), track.least(setup)), track.lot(setup)
            self.quantity.setSingleStep(lot * self.unit.factor)
            self.quantity.setValue(lot * -(-usual // lot) * self.unit.factor)
