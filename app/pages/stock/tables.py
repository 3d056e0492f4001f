"""Stock in figures: each product over the whole horizon, and one product period by period."""

from collections.abc import Mapping, Sequence

from app.drawing.stock_plot import levels_of, places_of
from app.look import theme
from app.widgets.figures import Cell, Figure
from solver import Evaluation
from solver.analysis.delays import late_by_place
from solver.plan.faults import UNIT_TOLERANCE
from solver.plant.plant import Place
from solver.wording import number, phrase, tr

_Rows = tuple[list[str], list[list[Figure]]]  # The headings, and the rows.
# By the fields of `StockLevel`. Those that most plants never use get a column only where they are used.
_COLUMNS = {
    "made": phrase("Made"),
    "arrived": phrase("Arrived"),
    "sent": phrase("Sent"),
    "demand": phrase("Demand"),
    "extra_sales": phrase("Extra sales"),
    "stock": phrase("Closing stock"),
    "late": phrase("Late"),
}
_SELDOM_USED = ("arrived", "sent", "extra_sales")


def total_rows(evaluation: Evaluation, products: Sequence[str], site: str | None) -> _Rows:
    late = late_by_place(evaluation)
    headers = [tr("Product"), tr("Late"), tr("Opening"), tr("Made"), tr("Demand"), tr("Closing")]
    return headers, [_totals(evaluation, late, product, site) for product in products]


def period_rows(evaluation: Evaluation, product: str | None, site: str | None) -> _Rows:
    levels = levels_of(evaluation, places_of(evaluation, product, site)) if product else []
    used = [key for key in _COLUMNS if key not in _SELDOM_USED or any(getattr(level, key) for level in levels)]
    rows: list[list[Figure]] = [
        [row.period, *(units(getattr(level, key), late=key == "late") for key in used)]
        for row, level in zip(evaluation.plant.periods, levels, strict=False)
    ]
    return [tr("Period"), *(tr(_COLUMNS[key]) for key in used)], rows


def _totals(evaluation: Evaluation, late: Mapping[Place, float], product: str, site: str | None) -> list[Figure]:
    plant, places = evaluation.plant, places_of(evaluation, product, site)
    by_place = [evaluation.stock[place] for place in places]
    levels = [level for each in by_place for level in each]
    return [
        Cell(plant.title(product), mark=theme.product_color(plant.draft, product)),
        units(sum(late.get(place, 0.0) for place in places), late=True),
        units(sum(plant.stock[place].opening for place in places if place in plant.stock)),
        units(sum(level.made for level in levels)),
        units(sum(level.demand for level in levels)),
        units(sum(each[-1].stock for each in by_place)),
    ]


def units(amount: float, *, late: bool = False) -> Cell:
    if amount <= UNIT_TOLERANCE:
        return Cell("–", 0.0, "muted")
    return Cell(number(amount, 0 if amount >= 10 else None), amount, "error" if late else "")
