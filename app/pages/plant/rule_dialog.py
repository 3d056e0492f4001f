"""Asks what a change of syrup, bottle or the like takes, and stores the answers as rules."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QGridLayout, QLineEdit, QWidget

from app.document.needs import product_line_names
from app.look.notation import user_style
from app.widgets.dialogs import DialogButtons
from app.widgets.fields import named, typed_amount
from app.widgets.text import Label
from db.sheets.text import format_cell
from solver.plant.cells import CellError
from solver.plant.changeover_rules import Trait, plain_rule, traits, with_plain_rules
from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row, edited
from solver.wording import number, tr

_MOST_LISTED = 5


class RuleDialog(QDialog):
    """It offers a rule for each trait in which the products really differ, for one line or for all."""

    def __init__(self, parent: QWidget, draft: Draft, line: str | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Rules for {line}").format(line=line) if line else tr("Rules for all lines"))
        self._draft, self._line = draft, line
        self._lines = [line] if line else product_line_names(draft)
        self.traits = traits(draft)
        self.fields: list[tuple[QLineEdit, QLineEdit]] = []
        self._form = form = QGridLayout(self)
        for column, title in enumerate((tr("Change to"), tr("Time (h)"), tr("Cost"), tr("Among these products"))):
            form.addWidget(Label(title, "heading"), 0, column)
        for trait in self.traits:
            self._add_rule(trait)
        self.combining = named(QComboBox(), tr("Where several rules apply"))
        self.combining.addItems(
            [tr("Where several rules apply, add their times"), tr("Where several rules apply, take the longest time")]
        )
        overlaps = {row.get("parts_overlap", False) for row in draft.rows("lines") if row.get("line") in self._lines}
        if len(overlaps) > 1:
            self.combining.addItem(tr("Where several rules apply, leave each line as it is"))
        self.combining.setCurrentIndex(2 if len(overlaps) > 1 else int(True in overlaps))
        exceptions = sum(map(self._is_exception, draft.rows("changeovers")))
        self.clear = QCheckBox(
            tr("Delete the exceptions typed into the matrix: {count}").format(count=number(exceptions))
        )
        self.outcome = Label(wrap=True)
        self.outcome.setMinimumHeight(self.fontMetrics().lineSpacing() * 3)
        buttons = DialogButtons(self, tr("Set rules"))
        self.go = buttons.go
        for span, part in ((3, self.combining), (4, self.clear), (4, self.outcome), (4, buttons)):
            form.addWidget(part, form.rowCount(), 0, 1, span)
        self.clear.setVisible(exceptions > 0)
        self._check()

    def _add_rule(self, trait: Trait) -> None:
        row, rule = self._form.rowCount(), plain_rule(self._draft, self._line, trait.attribute)
        self.fields.append((QLineEdit(), QLineEdit()))
        self._form.addWidget(Label(trait.label), row, 0)
        for column, (name, measure) in enumerate((("hours", tr("Time")), ("cost", tr("Cost")))):
            field = named(self.fields[-1][column], f"{trait.label}: {measure}")
            field.setText(format_cell(Kind.NUMBER, rule.get(name), user_style()))
            field.setMaximumWidth(90)
            field.textChanged.connect(self._check)
            self._form.addWidget(field, row, column + 1)
        kinds = list(dict.fromkeys(trait.values.values()))
        listed = kinds[:_MOST_LISTED] + ["…"] * (len(kinds) > _MOST_LISTED)
        self._form.addWidget(Label(", ".join(listed)[:80], "muted"), row, 3)

    def _is_exception(self, row: Row) -> bool:
        """A change from a clean line is none: no rule covers it."""
        return "from" in row and row.get("line") == self._line

    def _rules(self) -> list[tuple[Trait, Row]]:
        return [
            (trait, {"hours": typed_amount(hours, "h"), "cost": typed_amount(cost)})
            for trait, (hours, cost) in zip(self.traits, self.fields, strict=True)
        ]

    def draft(self) -> Draft:
        draft = with_plain_rules(self._draft, self._line, self._rules())
        if (choice := self.combining.currentIndex()) < 2:
            cells = {"parts_overlap": bool(choice) or None}
            lines = [edited(row, cells) if row.get("line") in self._lines else row for row in draft.rows("lines")]
            draft = draft.with_rows("lines", lines)
        if self.clear.isChecked():
            draft = draft.with_rows("changeovers", [r for r in draft.rows("changeovers") if not self._is_exception(r)])
        return draft

    def _check(self) -> None:
        text, role = tr("Rules add to a product's setup time and cost, and hold for products added later."), "muted"
        try:
            if new := [trait.attribute for trait, cells in self._rules() if edited({}, cells) and not trait.stored]:
                text += " " + tr("New columns of Products: {names}.").format(names=", ".join(new))
        except CellError as error:
            text, role = str(error), "error"
        if not self.traits:
            text = tr("Nothing tells the products apart yet. Add an attribute on the Products page.")
        self.outcome.setText(text)
        self.outcome.set_role(role)
        self.go.setEnabled(role != "error" and bool(self.traits))
