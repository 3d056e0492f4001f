"""The page for products. Each attribute is one more column of their table."""

from collections.abc import Sequence

from PySide6.QtWidgets import QInputDialog, QWidget

from app.document import needs
from app.document.document import Document
from app.pages.plant.page import show_tabs_when, tables, tabs
from app.pages.plant.stock import stock_tab
from app.widgets.grid.cells import LEFT, Entries, Look, Place
from app.widgets.grid.panel import TablePanel
from app.widgets.grid.rows import Rows
from app.widgets.messages import confirm, warn
from solver.plant.attributes import attribute_names, values_of, with_attribute_renamed, with_attributes
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.plant.draft import Draft, Row
from solver.plant.editing import Pair, renames_between
from solver.plant.product_changes import OWN_ATTRIBUTES
from solver.wording import number, tr

_MARK = "attribute:"  # Keeps an attribute's column apart from the table's own, whatever it is called.


def products_page(document: Document) -> QWidget:
    parts: dict[str, QWidget] = {tr("Products"): ProductPanel(document), tr("Stock"): stock_tab(document)}
    parts |= tables(document, "receipts", "period_values", "incompatible")
    body = tabs({**parts, tr("Attributes as a list"): TablePanel(document, "attributes")})
    show_tabs_when(document, body, [4], lambda draft: needs.molding(draft) or bool(draft.rows("incompatible")))
    show_tabs_when(document, body, [5], needs.attributes)
    return body


class ProductRows(Rows):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "products")
        self.added: list[str] = []  # Columns that the user asked for, which may hold nothing yet.
        self._values: dict[str, dict[str, str]] = {}
        self._attribute_columns: list[Column] = []

    @property
    def offered(self) -> list[Column]:
        return [*super().offered, *self._attribute_columns]

    def attribute_at(self, column: int) -> str | None:
        name = self.columns[column].name if 0 <= column < len(self.columns) else ""
        return name.removeprefix(_MARK) if name.startswith(_MARK) else None

    def read(self) -> tuple[int, Sequence[Look]]:
        # A column keeps its place while it is filled in.
        wanted = [*attribute_names(self.draft), *self.added]
        names = dict.fromkeys([*(name for name in self._values if name in wanted), *wanted])
        self._values = {name: values_of(self.draft, name) for name in names}
        self._attribute_columns = [
            Column(Kind.TEXT, name, "", name=_MARK + name, choices=tuple(dict.fromkeys(values.values())))
            for name, values in self._values.items()
        ]
        height, headings = super().read()
        return height, [
            Look(name, LEFT, tip=self.explain((0, column))) if (name := self.attribute_at(column)) else heading
            for column, heading in enumerate(headings)
        ]

    def listed(self) -> tuple[Row, ...]:
        def joined(row: Row) -> Row:
            product = row.get("product", "")
            return {**row, **{_MARK + name: of[product] for name, of in self._values.items() if product in of}}

        return tuple(map(joined, super().listed())) if self._values else super().listed()

    def explain(self, place: Place) -> str:
        if name := self.attribute_at(place[1]):
            return tr("{attribute} – An attribute, by which changeover rules tell products apart.").format(
                attribute=name
            )
        return super().explain(place)

    def fresh_row(self) -> Row:
        return {name: cell for name, cell in super().fresh_row().items() if name in self.table.columns}

    def entered(self, entries: Entries) -> Draft:
        after = super().entered({place: cell for place, cell in entries.items() if not self.attribute_at(place[1])})
        # A new name is carried through the other tables later, so until then its attributes go by the old one.
        was = {new: str(old) for old, new in renames_between(self.draft, after, "products").items()}
        values: dict[Pair, str | None] = {}
        for (row, column), cell in entries.items():
            if attribute := self.attribute_at(column):
                if product := entries.get((row, 0), self.value((row, 0))):
                    values[was.get(product, product), attribute] = cell
                elif cell is not None:
                    raise CellError(tr("Give the product its name first."))
        return with_attributes(after, values) if values else after


class ProductPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        self.products = ProductRows(document)
        super().__init__(document, "products", rows=self.products)
        self.add_attribute = self.add_button(tr("Add attribute…"), "tag-plus-outline")
        self.add_attribute.clicked.connect(self._add_attribute)
        self.rename_attribute = self.grid.command(tr("Rename attribute…"), self._rename_attribute)
        self.delete_attribute = self.grid.command(tr("Delete attribute"), self._delete_attribute)
        self.grid.moved.connect(self._offer_commands)
        self._offer_commands()

    @property
    def _attribute(self) -> str | None:
        return self.products.attribute_at(self.grid.place[1])

    def start_afresh(self) -> None:
        self.products.added.clear()
        super().start_afresh()

    def _offer_commands(self) -> None:
        for action in (self.rename_attribute, self.delete_attribute):
            action.setVisible(self._attribute is not None)

    def _ask_name(self, title: str, old: str = "") -> str | None:
        name, accepted = QInputDialog.getText(self, title, tr("Name of the attribute, such as Bottle:"), text=old)
        if not accepted or not (name := name.strip()) or name == old:
            return None
        others = [other for other in (*attribute_names(self.document.draft), *self.products.added) if other != old]
        if name.casefold() in map(str.casefold, (*others, *OWN_ATTRIBUTES)):
            warn(self, tr("The name “{name}” is already taken.").format(name=name))
            return None
        return name

    def _add_attribute(self) -> None:
        if name := self._ask_name(tr("Add attribute")):
            self.products.added.append(name)
            self.refresh()
            self.grid.go_to(0, len(self.products.columns) - 1)
            self.grid.setFocus()

    def _rename_attribute(self) -> None:
        if (old := self._attribute) and (new := self._ask_name(tr("Rename attribute"), old)):
            self._replace(old, new, tr("Rename attribute"))

    def _delete_attribute(self) -> None:
        if not (name := self._attribute):
            return
        rules = sum(row.get("attribute") == name for row in self.document.draft.rows("changeover_rules"))
        text = tr("Changeover rules that go with it: {count}").format(count=number(rules))
        if not rules or confirm(self, tr("Delete {names}?").format(names=name), text, tr("Delete")):
            self._replace(name, None, tr("Delete attribute"))

    def _replace(self, old: str, new: str | None, text: str) -> None:
        draft = self.document.draft
        empty = [new] if new and old not in attribute_names(draft) else []
        self.products.added = [name for name in self.products.added if name != old] + empty
        self.products.matching.pop(_MARK + old, None)
        self.document.change_draft(with_attribute_renamed(draft, old, new), text)
        self.invalidate()
