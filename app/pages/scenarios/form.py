"""The form for a one-step change, laid out from what the change declares."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from app.pages.scenarios.fields import Editor, editor_for
from solver import InputError, Plant
from solver.analysis.changes.change import Change
from solver.plant.columns import Kind
from solver.wording import tr


class ChangeForm(QWidget):
    edited = Signal()
    refitted = Signal()  # Another thing has been named, and has brought its own likely quantity.

    def __init__(self) -> None:
        super().__init__()
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.editors: dict[str, Editor] = {}
        self._typed = False

    def show_change(self, plant: Plant, change: Change, without: Collection[str | None] = ()) -> None:
        """The fields that are left out stay as `change` has them."""
        self._plant, self._given, self._typed, self.editors = plant, change, False, {}
        while self.rows.rowCount():
            self.rows.removeRow(0)
        for name, field in change.fields().items():
            if name not in without and not (field.refers_to == "sites" and len(plant.sites) < 2):
                self.editors[name] = editor = editor_for(field, plant)
                editor.show_value(getattr(change, name))
                editor.edited.connect(partial(self._follow, name))
                self.rows.addRow(tr(field.label), editor)

    @property
    def change(self) -> Change:
        """Raises `InputError`."""
        return replace(self._given, **{name: editor.value() for name, editor in self.editors.items()})

    def _follow(self, name: str) -> None:
        given, editors = self._given, self.editors
        field, value = editors[name].field, None
        with suppress(InputError):
            value = editors[name].value()
        if name == given.quantity:
            self._typed = True
        elif field.refers_to and field.kind is Kind.TEXT and field.required and not self._typed:
            self._given = replace(given, **{name: value}).refitted(self._plant)
            if given.quantity in editors:
                editors[given.quantity].show_value(getattr(self._given, given.quantity))
            self.refitted.emit()
        elif name == "start" and field.kind is Kind.MOMENT:  # The stretch keeps its length.
            self._given = replace(given, **{name: value})
            editors["end"].show_value(editors["end"].value() + (value - getattr(given, name)))
        self.edited.emit()
