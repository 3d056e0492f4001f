"""The panel beside the chart: all about the selected run, or a key to the chart while none is."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QLineEdit, QScrollArea, QSizePolicy, QVBoxLayout, QWidget

from app.drawing.gantt.legend import Legend
from app.drawing.gantt.tips import stretch
from app.drawing.molding.pattern_drawing import paint_pattern
from app.look import theme
from app.look.notation import user_style
from app.pages.schedule import run_text
from app.pages.schedule.editor import PlanEditor
from app.widgets.fields import typed_amount
from app.widgets.run_unit import RunUnit
from app.widgets.text import Label
from db.sheets.text import format_cell
from solver import Evaluation, Plan, Plant, Run
from solver.plan.edits import pinning, reshaping
from solver.plan.edits.edit import Edit, EditRefused
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.wording import duration, number, tr


class _Faces(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.shown: tuple[Plant, Run] | None = None
        self.setFixedHeight(124)
        self.setAccessibleName(tr("Faces and lanes"))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown and not isinstance(pattern := self.shown[1].setup, str):
            plant, run = self.shown
            with QPainter(self) as painter:
                color_of = partial(theme.product_color, plant.draft)
                ink = self.palette().text().color()
                paint_pattern(painter, QRectF(self.rect()), plant.machines[run.line], pattern, color_of, ink)


class Details(QScrollArea):
    left = Signal()  # The user has done with a field, so the keyboard belongs to the chart or the list again.

    def __init__(self, editor: PlanEditor) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMinimumWidth(220)
        self._editor = editor
        self._subject: tuple[Evaluation | None, tuple[int, ...]] = (None, ())
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.title, self.place, self.faults = _text("figure"), _text(), _text("error")
        self.quantity, self.note = QLineEdit(), QLineEdit(placeholderText=tr("For the floor; it is printed"))
        self.output, self.changeover, self.orders = _text(), _text(), _text()
        self._faces, self.legend, self._single, self._unit = _Faces(), Legend(), QWidget(), Label()
        self.unit = RunUnit()
        self.came_from: QWidget | None = None  # What had the keyboard before it was last sent to a field.
        self._lay_out()
        self.unit.activated.connect(self._show_in_unit)
        self.quantity.returnPressed.connect(self._enter_quantity)
        self.note.editingFinished.connect(self._enter_note)
        self.note.returnPressed.connect(self.left)
        self.quantity.setToolTip(tr("Press Enter to re-size the plan around this quantity."))

    def _lay_out(self) -> None:
        fields, single = QGridLayout(), QVBoxLayout(self._single)
        for row, (label, field) in enumerate(((self._unit, self.quantity), (Label(tr("Note")), self.note))):
            label.setBuddy(field)
            fields.addWidget(label, row, 0)
            fields.addWidget(field, row, 1)
        single.setContentsMargins(0, 0, 0, 0)
        single.addWidget(self.unit)
        single.addLayout(fields)
        single.addWidget(self._faces)
        sections = {tr("Makes"): self.output, tr("Changeover"): self.changeover, tr("Orders covered"): self.orders}
        for title, text in sections.items():
            single.addSpacing(4)
            single.addWidget(Label(title, "heading"))
            single.addWidget(text)
        self.setWidget(panel := QWidget())
        panel.setObjectName("page")
        column = QVBoxLayout(panel)
        column.setContentsMargins(12, 8, 12, 8)
        for part in (self.title, self.place, self.faults, self._single, self.legend):
            column.addWidget(part)
        column.addStretch()

    def show_runs(self, shown: Evaluation | None, runs: tuple[int, ...]) -> None:
        if (shown, runs) == self._subject:
            return
        self._subject = shown, runs
        self.legend.setVisible(not runs)
        self._single.setVisible(len(runs) == 1)
        _fill(self.faults, (fault.text for fault in shown.faults if set(fault.runs) & set(runs)) if shown else ())
        if shown is None or not runs:
            self.title.setText(tr("No run selected"))
            _fill(self.place, [tr("Click a run to see its details, and drag it to move it.")])
        elif len(runs) == 1:
            self._show_run(shown, runs[0])
        else:
            chosen = set(runs)
            hours = sum(timed.hours for line in shown.runs.values() for timed in line if timed.index in chosen)
            self.title.setText(tr("{count} runs").format(count=number(len(runs))))
            _fill(self.place, [tr("{hours} of working time").format(hours=duration(hours))])

    def type_into(self, field: QLineEdit) -> None:
        self.came_from = self.window().focusWidget()
        self.ensureWidgetVisible(field)
        field.setFocus()
        field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            return super().keyPressEvent(event)
        subject, self._subject = self._subject, (None, ())
        self.quantity.setModified(False)
        self.note.setModified(False)
        self.show_runs(*subject)
        return self.left.emit()

    def _show_run(self, shown: Evaluation, index: int) -> None:
        plant, run = shown.plant, shown.plan.runs[index]
        timed = next((timed for timed in shown.runs.get(run.line, ()) if timed.index == index), None)
        molding = not isinstance(run.setup, str)
        self.title.setText(plant.title(run.setup))
        _fill(self.place, [run.line, stretch(plant, run.start, run.end), "  ·  ".join(run_text.holds(shown, run))])
        self.unit.show_setup(plant, run.line, run.setup)
        self.unit.setVisible(self.unit.count() > 0)
        self._unit.setText(tr("Rotations") if molding and not self.unit.count() else tr("Quantity"))
        amount = (timed.quantity if timed else run.quantity or 0.0) * self.unit.factor
        quantity = format_cell(Kind.NUMBER, round(amount), user_style())
        for field, text in ((self.quantity, quantity), (self.note, run.note)):
            if not (field.hasFocus() and field.isModified()):  # A search's next plan must not wipe what is being typed.
                field.setText(text)
        self._faces.shown = plant, run
        self._faces.setVisible(molding and timed is not None)
        self._faces.update()
        _fill(self.output, run_text.output(plant, timed) if timed else ())
        _fill(self.changeover, run_text.changeover(plant, timed) if timed else ())
        _fill(self.orders, run_text.orders(shown, index))

    def _show_in_unit(self) -> None:
        self.quantity.setModified(False)
        if shown := self._subject[0]:
            self._show_run(shown, self._subject[1][0])

    def _enter_quantity(self) -> None:
        def make(plant: Plant, plan: Plan) -> Edit:
            try:
                quantity = typed_amount(self.quantity)
            except CellError as error:
                raise EditRefused(str(error)) from None
            return reshaping.set_quantity(plant, plan, self._subject[1][0], (quantity or 0.0) / self.unit.factor)

        self.quantity.setModified(False)
        if len(self._subject[1]) == 1 and self._editor.edit(tr("Change quantity"), make):
            self.left.emit()

    def _enter_note(self) -> None:
        if self.note.isModified() and len(runs := self._subject[1]) == 1:
            self.note.setModified(False)
            self._editor.annotate(tr("Note"), lambda _, plan: pinning.set_note(plan, runs[0], self.note.text().strip()))


def _text(role: str = "") -> Label:
    label = Label(role=role, wrap=True)
    policy = label.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)  # One long word must not widen the panel.
    label.setSizePolicy(policy)
    return label


def _fill(label: Label, lines: Iterable[str]) -> None:
    label.setText("\n".join(line for line in lines if line))
    label.setVisible(bool(label.text()))
