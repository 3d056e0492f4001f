"""A new plant starts from a short choice of kind. The kind is only a few first rows, from which its pages follow."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from app.look import theme
from app.widgets.dialogs import DialogButtons
from app.widgets.fields import HorizonFields, named
from app.widgets.text import Label
from solver.plant.draft import Draft, Row
from solver.wording import phrase, tr

Tables = Mapping[str, list[Row]]


class PlantKind(NamedTuple):
    title: str
    text: str
    icon: str
    first_rows: Callable[[str], Tables]  # Given the site's name. Figures that only the user knows are left blank.


def _numbered(text: str, count: int = 1) -> str:
    return text.format(number=count)


def _plain(site: str) -> Tables:
    return {"lines": [{"line": _numbered(tr("Line {number}")), "site": site}]}


def _molding(site: str) -> Tables:
    line = _numbered(tr("Line {number}"))
    return {
        "lines": [{"line": line, "site": site, "face_width": 1000}],
        "conveyors": [{"line": line, "conveyor": f"C{n}", "width": 750, "faces": (n, n + 2, n + 4)} for n in (1, 2)],
    }


def _bottling(site: str) -> Tables:
    return {
        "lines": [{"line": _numbered(tr("Filler {number}")), "site": site}],
        "tanks": [{"tank": _numbered(tr("Tank {number}")), "site": site}],
    }


def _casting(site: str) -> Tables:
    return {
        "lines": [{"line": _numbered(tr("Press {number}")), "site": site}],
        "tools": [{"tool": _numbered(tr("Die {number}")), "count": 1}],
    }


def _cleaned(site: str) -> Tables:
    return {"lines": [{**row, "keeps_setup": False} for row in _plain(site)["lines"]]}


def _group(site: str) -> Tables:
    sites = [_numbered(tr("Plant {number}"), n) for n in (1, 2)]
    lines: list[Row] = [{"line": _numbered(tr("Line {number}"), n), "site": name} for n, name in enumerate(sites, 1)]
    return {"sites": [{"site": name} for name in sites], "lines": lines}


KINDS = (
    PlantKind(
        phrase("Molding"), phrase("Rotating machines with molds on their faces"), "hexagon-multiple-outline", _molding
    ),
    PlantKind(phrase("Bottling"), phrase("Fillers that draw syrup from tanks"), "bottle-soda-outline", _bottling),
    PlantKind(phrase("Die casting"), phrase("Presses that share dies, and ramp up after a change"), "anvil", _casting),
    PlantKind(phrase("Ice cream and foods"), phrase("Lines that are cleaned every period"), "ice-cream", _cleaned),
    PlantKind(phrase("Group of plants"), phrase("Several sites, with transfers between them"), "truck-outline", _group),
    PlantKind(phrase("Other"), phrase("Lines that make one product at a time"), "factory", _plain),
)


class NewPlantDialog(QDialog):
    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("New plant"))
        self.kinds = named(QListWidget(), tr("Kind of plant"))
        self.kinds.setIconSize(QSize(28, 28))
        row = self.fontMetrics().lineSpacing() * 2 + 14
        for kind in KINDS:
            item = QListWidgetItem(theme.icon(kind.icon, "accent"), f"{tr(kind.title)}\n{tr(kind.text)}", self.kinds)
            item.setSizeHint(QSize(0, row))
        self.kinds.setCurrentRow(0)
        self.kinds.setFixedHeight(row * len(KINDS) + 4)
        self.name = QLineEdit(placeholderText=tr("Shown in the window and on printed pages"))
        self.horizon = HorizonFields()
        buttons = DialogButtons(self, tr("Create"))
        self.create_button = buttons.go
        self.horizon.changed.connect(lambda: self.create_button.setEnabled(bool(self.horizon.horizon.periods())))
        form = QFormLayout(self)
        form.addRow(Label(tr("What kind of plant is it?"), "figure"))
        form.addRow(self.kinds)
        form.addRow(Label(tr("This only chooses what is shown first. Any plant can have any of these."), "muted"))
        form.addRow(tr("&Name"), self.name)
        form.addRow(tr("Plan from"), self.horizon)
        form.addRow(buttons)

    def draft(self) -> Draft:
        site = tr("Plant")
        tables: dict[str, list[Row]] = {"periods": self.horizon.horizon.periods(), "sites": [{"site": site}]}
        tables |= KINDS[self.kinds.currentRow()].first_rows(site)
        draft = Draft(tables={name: tuple(rows) for name, rows in tables.items()})
        return draft.with_settings(name=self.name.text().strip() or None, timing="clock")


def ask_new_plant(parent: QWidget | None) -> Draft | None:
    dialog = NewPlantDialog(parent)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return dialog.draft() if accepted else None
