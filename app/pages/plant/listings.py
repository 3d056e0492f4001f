"""The pages that are tables and little else: lines with their rates, and sites."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from app.document import needs
from app.document.document import Document
from app.pages.plant.page import show_tabs_when, tables, tabs
from app.widgets.grid.cells import Place
from app.widgets.grid.matrix import Matrix
from app.widgets.grid.panel import Panel, TablePanel
from app.widgets.text import Label
from solver.plant.editing import Pair, names_in
from solver.wording import tr


def lines_page(document: Document) -> QWidget:
    rates = Panel(RateMatrix(document))
    rates.tools.addWidget(Label(tr("Units per hour"), "muted"))
    rates.add_spring()
    rates.add_import()
    parts = {tr("Rates"): rates, tr("Lots and setups"): TablePanel(document, "rates")}
    body = tabs({**tables(document, "lines"), **parts, **tables(document, "limits")})
    show_tabs_when(document, body, [1, 2], needs.product_lines)
    return body


def sites_page(document: Document) -> QWidget:
    return tabs(tables(document, "sites", "routes"))


class RateMatrix(Matrix):
    heated = False

    def __init__(self, document: Document) -> None:
        super().__init__(document, "rates", ("product", "line"), "units_per_hour")

    def names(self) -> tuple[Sequence[str | None], Sequence[str]]:
        return names_in(self.draft, "products"), needs.product_line_names(self.draft)

    def is_open(self, pair: Pair) -> bool:
        return True

    def explain(self, place: Place) -> str:
        if not (pair := self.pair(place)):
            return tr("Add products and lines first. Each product gets a row here, and each line a column.")
        text = tr("Units of {product} that {line} makes in an hour. Blank: it cannot make it.")
        return text.format(product=self.title(pair[0] or ""), line=pair[1])
