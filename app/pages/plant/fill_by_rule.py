"""Asks for the rules by which to fill the changeover matrix."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QGridLayout, QLineEdit, QWidget

from app.widgets.dialogs import DialogButtons
from app.widgets.fields import named, typed_amount
from app.widgets.text import Label
from solver.plant.cells import CellError
from solver.plant.changeover_rules import TRAITS, Effort, Trait, efforts
from solver.plant.draft import Row
from solver.wording import duration, number, tr

_MOST_LISTED = 5


class RuleDialog(QDialog):
    """It offers a rule for each trait in which these products really differ."""

    def __init__(self, parent: QWidget, products: Sequence[Row]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Fill by rule"))
        self._products = products
        self.fields: dict[Trait | None, tuple[QLineEdit, QLineEdit]] = {}
        self._form = form = QGridLayout(self)
        for column, title in enumerate((tr("Change to"), tr("Time (h)"), tr("Cost"), tr("Among these products"))):
            form.addWidget(Label(title, "heading"), 0, column)
        for trait in TRAITS:
            if len(kinds := list(dict.fromkeys(map(trait.of, products)))) > 1:
                listed = [kind or tr("none") for kind in kinds[:_MOST_LISTED]] + ["…"] * (len(kinds) > _MOST_LISTED)
                self._add_rule(trait, tr(trait.label), ", ".join(listed)[:80])
        self._add_rule(None, tr("Any other product"), "")
        self.combining = named(QComboBox(), tr("Where several rules apply"))
        self.combining.addItems(
            [tr("Where several rules apply, take the largest"), tr("Where several rules apply, add them up")]
        )
        self.combining.currentIndexChanged.connect(self._foretell)
        self.keep = QCheckBox(tr("Keep the figures that are already there"))
        self.outcome = Label(wrap=True)
        self.outcome.setMinimumHeight(self.fontMetrics().lineSpacing() * 2)
        buttons = DialogButtons(self, tr("Fill"))
        self.fill = buttons.go
        for span, part in ((3, self.combining), (4, self.keep), (4, self.outcome), (4, buttons)):
            form.addWidget(part, form.rowCount(), 0, 1, span)
        self._foretell()

    def _add_rule(self, trait: Trait | None, title: str, examples: str) -> None:
        row = self._form.rowCount()
        self.fields[trait] = QLineEdit(), QLineEdit()
        self._form.addWidget(Label(title), row, 0)
        for column, (field, measure) in enumerate(zip(self.fields[trait], (tr("Time"), tr("Cost")), strict=True), 1):
            field.setAccessibleName(f"{title}: {measure}")
            field.setMaximumWidth(90)
            field.textChanged.connect(self._foretell)
            self._form.addWidget(field, row, column)
        self._form.addWidget(Label(examples, "muted"), row, 3)

    def efforts(self) -> dict[tuple[str, str], Effort]:
        """Raises `CellError`."""
        typed = {
            trait: Effort(typed_amount(hours, "h"), typed_amount(cost)) for trait, (hours, cost) in self.fields.items()
        }
        rules = {trait: effort for trait, effort in typed.items() if trait and effort != (None, None)}
        found = efforts(self._products, rules, typed[None], add_up=self.combining.currentIndex() == 1)
        return {pair: effort for pair, effort in found.items() if effort != (None, None)}

    def _foretell(self) -> None:
        try:
            found = self.efforts()
            times = sorted(Counter(effort.hours for effort in found.values() if effort.hours is not None).items())
            parts = [tr("{hours} for {count}").format(count=number(n), hours=duration(hours)) for hours, n in times]
            text = "\n".join([tr("Changeovers to fill: {count}").format(count=number(len(found))), "; ".join(parts)])
            text, role = text if found else tr("Type a time beside each rule that holds in this plant."), "muted"
        except CellError as error:
            found, text, role = {}, str(error), "error"
        self.outcome.setText(text)
        self.outcome.set_role(role)
        self.fill.setEnabled(bool(found))
