"""The rows of the Orders table. Each is put into words when it is first looked at, since there may be 50,000."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

from app.look import theme
from app.paper import order_words
from app.widgets.figures import Cell, Figure
from solver import Evaluation
from solver.analysis.lateness.causes import CAUSE_LABELS, Reason
from solver.plan.cover import OrderCover, Status, cover
from solver.plan.wishes import describe_due
from solver.wording import tr

_SIGNS = {
    Status.ON_TIME: ("check", "good"),
    Status.AFTER_DUE: ("clock-alert-outline", "warning"),
    Status.LATE: ("alert", "error"),
    Status.SHORT: ("close-circle", "error"),
    Status.BEYOND: ("calendar-arrow-right", "muted"),
}
_Column = Callable[[OrderCover], Figure]


class _Row(Sequence[Figure]):
    __slots__ = ("_columns", "_order")

    def __init__(self, columns: Sequence[_Column], order: OrderCover) -> None:
        self._columns, self._order = columns, order

    def __len__(self) -> int:
        return len(self._columns)

    def __getitem__(self, column: Any) -> Any:
        return self._columns[column](self._order)


def order_rows(
    evaluation: Evaluation, listed: Sequence[OrderCover], reasons: Mapping[int, Reason | None]
) -> tuple[list[str], list[Sequence[Figure]]]:
    """Headers and rows. `reasons` may fill up afterwards. A column that says nothing about any order is left out."""
    plant, every = evaluation.plant, cover(evaluation).orders
    behind = any(order.behind for order in every)
    signs = {
        status: Cell(tr(order_words.STATUS_LABELS[status]), color=color, mark=theme.icon(icon, color))
        for status, (icon, color) in _SIGNS.items()
    }

    @cache
    def product(code: str) -> Cell:
        return Cell(plant.title(code), mark=theme.product_color(plant.draft, code), tip=plant.title(code))

    def covered(order: OrderCover) -> Cell:
        clock = plant.horizon + 1 if order.covered_at is None else order.covered_at
        return Cell(order_words.when_covered(evaluation, order), plant.moment(clock))

    def late_by(order: OrderCover) -> Cell:
        return Cell(order_words.how_late(order), float("inf") if order.missing else order.hours_late or 0.0)

    def why(order: OrderCover) -> Cell:
        if reason := reasons.get(order.row):
            return Cell(tr(CAUSE_LABELS[reason.cause]), tip=reason.text)
        return Cell(tr("Finding out why…") if order.behind else "", color="muted")

    columns: list[tuple[str, bool, _Column]] = [
        (tr("Status"), True, lambda o: signs[o.status]),
        (tr("Order"), any(o.order.order for o in every), lambda o: o.order.order),
        (tr("Customer"), any(o.order.customer for o in every), lambda o: o.order.customer),
        (tr("Product"), True, lambda o: product(o.order.product)),
        (tr("Site"), len(plant.sites) > 1, lambda o: o.order.site),
        (tr("Quantity"), True, lambda o: o.order.quantity),
        (tr("Due"), True, lambda o: Cell(describe_due(o.order), o.order.due)),
        (tr("Covered"), True, covered),
        (tr("Late by"), behind, late_by),
        (tr("Why"), behind, why),
        (tr("Covered by"), True, lambda o: order_words.covered_by(evaluation, o)),
    ]
    shown = [cell for _, used, cell in columns if used]
    return [header for header, used, _ in columns if used], [_Row(shown, order) for order in listed]
