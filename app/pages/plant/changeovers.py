"""The page for changeovers between products: rules, and a from/to heat map of their result and its exceptions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QComboBox, QDialog, QWidget

from app.document.document import Document
from app.document.needs import product_line_names
from app.pages.plant.page import LineOrSiteChooser, tabs
from app.pages.plant.rule_dialog import RuleDialog
from app.widgets.fields import named
from app.widgets.grid.cells import LEFT, Look, Place, font_of, understood
from app.widgets.grid.matrix import Matrix
from app.widgets.grid.panel import Panel, TablePanel
from app.widgets.grid.rows import Rows
from app.widgets.text import Label
from solver.plant.attributes import attribute_names, values_of
from solver.plant.columns import Column
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import Pair, sound_part
from solver.plant.plant import Plant
from solver.plant.product_changes import OWN_ATTRIBUTES
from solver.wording import phrase, tr

_SAMPLED = 25
_ENDS = ("from", "to")
_OWN_LABELS = {"syrup": phrase("Syrup"), "tool": phrase("Die"), "color": phrase("Color")}


def changeovers_page(document: Document) -> QWidget:
    return tabs(
        {
            tr("From and to"): ChangeoverPanel(document),
            tr("Rules"): TablePanel(document, "changeover_rules", rows=RuleRows(document)),
            tr("Exceptions"): TablePanel(document, "changeovers"),
        }
    )


class RuleRows(Rows):
    """A rule's attribute and values are picked from those that the products have."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, "changeover_rules")
        self._values: dict[str, tuple[str, ...]] = {}
        self._labels: dict[str, str] = {}  # Of the built-in attributes, unless one of the plant's own is called so.

    def read(self) -> tuple[int, Sequence[Look]]:
        names = (*attribute_names(self.draft), *OWN_ATTRIBUTES)
        values = {name: tuple(dict.fromkeys(values_of(self.draft, name).values())) for name in names}
        self._values = {name: found for name, found in values.items() if found}
        self._labels = {name: tr(label) for name, label in _OWN_LABELS.items() if tr(label) not in names}
        return super().read()

    def column_at(self, place: Place) -> Column | None:
        column = super().column_at(place)
        if column and column.name == "attribute":
            return replace(column, choices=tuple(self._labels.get(name, name) for name in self._values))
        if column and column.name in _ENDS:
            return replace(column, choices=self._values.get(self.value((place[0], self.first_needed)), ()))
        return column

    def look(self, place: Place) -> Look:
        column = super().column_at(place)
        if column and column.name in _ENDS and place[0] < len(self.order) and self.value(place) is None:
            return understood(tr("Any"))
        look = super().look(place)
        if column and column.name == "attribute":
            look.text = self._labels.get(look.text, look.text)
        return look

    def parse(self, column: Column, text: str) -> Any:
        cell = super().parse(column, text)
        if column.name != "attribute" or cell is None or (cell in self._values and cell not in self._labels):
            return cell
        spelt = {each.casefold(): name for name, label in self._labels.items() for each in (name, label)}
        return spelt.get(cell.casefold(), cell)


class MatrixPanel(Panel):
    """A from/to matrix of times or of costs."""

    def __init__(self, matrix: Matrix) -> None:
        super().__init__(matrix)
        self.matrix = matrix
        self.measure = named(QComboBox(), tr("Time or cost"))
        self.measure.addItem(tr("Time (h)"), "hours")
        self.measure.addItem(tr("Cost"), "cost")
        self.measure.currentIndexChanged.connect(self.invalidate)
        self.tools.addWidget(self.measure)
        self.tools.addWidget(Label("  " + tr("From the row, to the column") + "  ", "muted"))

    def refresh(self) -> None:
        self.matrix.measure = self.measure.currentData()
        super().refresh()


class ChangeoverMatrix(Matrix):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "changeovers", ("from", "to"), "hours")
        self.within = {"line": None}
        self._general: dict[Pair, Row] = {}
        self._setups: dict[str | None, set[float | None]] = {}
        self._ruled: tuple[Draft, Plant | None] | None = None  # The plant as it would be with no listed changeovers.

    def names(self) -> tuple[Sequence[str | None], Sequence[str]]:
        """Products with a rate on the line. While it has none, all that are not molded."""
        line, draft = self.within["line"], self.draft
        rows = draft.rows("changeovers") if line else ()
        self._general = {(row.get("from"), row.get("to")): row for row in rows if "line" not in row}
        self._setups = {}
        for rate in draft.rows("rates"):
            if line in (None, rate.get("line")):
                self._setups.setdefault(rate.get("product"), set()).add(rate.get(f"setup_{self.measure}"))
        products = [row for row in draft.rows("products") if "product" in row]
        made = [row for row in products if row["product"] in self._setups] or [r for r in products if "mold" not in r]
        names = list(dict.fromkeys(row["product"] for row in made))
        return [*names, None] if names else [], names

    def inherited(self, pair: Pair) -> float | None:
        """For all lines at once, a setup time is shown only if they agree on it."""
        setups = self._setups.get(pair[1], set())
        general: float | None = self._general.get(pair, {}).get(self.measure)
        if general is not None and not self.row_of(pair):  # Its own row replaces the general one, blanks and all.
            return general
        if pair[0] and self.draft.rows("changeover_rules"):
            setups = self._by_rules(pair[0], pair[1] or "")
        return next(iter(setups)) if len(setups) == 1 else None

    def _by_rules(self, before: str, after: str) -> set[float | None]:
        """On each line in view that makes both."""
        if self._ruled is None or self._ruled[0] is not self.draft:
            bare = self.draft.with_rows("changeovers", ()).with_rows("demand", ())
            checked = not self.draft.rows("changeovers") and not self.document.checking
            self._ruled = self.draft, (self.document.plant if checked else None) or sound_part(bare)
        if (plant := self._ruled[1]) is None:
            return set()
        lines = (
            n
            for n, rates in plant.rates.items()
            if self.within["line"] in (None, n) and before in rates and after in rates
        )
        changes = filter(None, (plant.changeover(line, before, after) for line in lines))
        return {round(change.crew_hours if self.measure == "hours" else change.cost, 6) for change in changes}

    def defaults(self) -> list[float]:
        general = [row.get(self.measure) for row in self._general.values()]
        # The rules' figures for the first few products give the heat map its scale.
        some = self.across[:_SAMPLED] if self.draft.rows("changeover_rules") else ()
        ruled = [self._by_rules(before, after) for before in some for after in some]
        return [figure for figures in (general, *self._setups.values(), *ruled) for figure in figures if figure]

    def filled(self, values: Mapping[Pair, Row]) -> Draft:
        """A line's own row replaces the one for all lines, so it starts as a copy: a new time keeps the old cost."""

        def first_figures(pair: Pair, cells: Row) -> Row:
            general = {} if self.row_of(pair) or not edited({}, cells) else self._general.get(pair, {})
            return {**{name: general[name] for name in ("hours", "cost") if name in general}, **cells}

        return super().filled({pair: first_figures(pair, cells) for pair, cells in values.items()})

    def row_heading(self, row: int) -> Look:
        clean = row == len(self.down) - 1
        return Look(tr("A clean line"), LEFT, font=font_of(italic=True)) if clean else super().row_heading(row)

    def explain(self, place: Place) -> str:
        if not self.across:
            return tr("Add products first. Each gets a row and a column here.")
        if not (pair := self.pair(place)):
            return tr("A line needs no changeover to go on with the same product.")
        text = tr("From {before} to {after}.") if pair[0] else tr("From a clean line to {after}.")
        text = text.format(before=self.title(pair[0] or ""), after=self.title(pair[1] or ""))
        blank = tr("A figure in italics is what holds while the cell is blank.")
        if pair[0] and self.draft.rows("changeover_rules"):
            ruled = tr("A figure in italics follows from the rules. Type over it to make an exception.")
            return f"{text} {ruled}"
        return f"{text} {super().explain(place)} {blank}"


class ChangeoverPanel(MatrixPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(ChangeoverMatrix(document))
        self.lines = LineOrSiteChooser(document, tr("Line"), product_line_names, tr("All lines"))
        self.lines.chosen.connect(self.invalidate)
        self.tools.insertWidget(self.tools.actions()[0], self.lines)
        self.add_spring()
        self.by_rule = self.add_button(tr("Set rules…"), "auto-fix")
        self.by_rule.clicked.connect(self._set_rules)
        self.add_import()

    def refresh(self) -> None:
        self.matrix.within = {"line": self.lines.name}
        super().refresh()
        self.by_rule.setEnabled(len(self.matrix.across) > 1)

    def _set_rules(self) -> None:
        dialog = RuleDialog(self, self.document.draft, self.lines.name)
        if dialog.exec() == QDialog.DialogCode.Accepted:
            self.document.change_draft(dialog.draft(), tr("Set rules"))
        dialog.deleteLater()
