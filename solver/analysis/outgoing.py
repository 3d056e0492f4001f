"""Where less is made than was planned, what is missing is not sold on top of the orders, and is not sent."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from solver.plan.evaluation import Evaluation
from solver.plan.rows import ExtraSale, Transfer
from solver.plan.stock import Ledger
from solver.plant.plant import Place

Outgoing = TypeVar("Outgoing", Transfer, ExtraSale)
_NOISE = 1e-6


def within_means(
    planned: Evaluation, made: Mapping[Place, Sequence[float]]
) -> tuple[tuple[Transfer, ...], tuple[ExtraSale, ...]]:
    """The plan's transfers and extra sales, cut to what is there if this is made in each period."""
    plant, plan = planned.plant, planned.plan
    transfers = tuple(row for row in plan.transfers if _is_priced(planned, row))
    sales = tuple(row for row in plan.extra_sales if _is_priced(planned, row))
    ledger = Ledger(plant, made, transfers, sales)
    for period, name in enumerate(plant.period_index):
        for _ in plant.sites:  # A transfer with no lead time passes its shortfall on to the next site.
            unsold, unsent = _shares_missing(planned, ledger, period)
            if not unsold and not unsent:
                break
            sales, transfers = _less(sales, name, unsold), _less(transfers, name, unsent)
            ledger = Ledger(plant, made, transfers, sales)
    return transfers, sales


def leaves(row: Transfer | ExtraSale) -> Place:
    return row.product, row.source if isinstance(row, Transfer) else row.site


def _is_priced(planned: Evaluation, row: Transfer | ExtraSale) -> bool:
    known = row.period in planned.plant.period_index and leaves(row) in planned.stock
    return known and (
        isinstance(row, ExtraSale) or planned.plant.route(row.source, row.target, row.product) is not None
    )


def _shares_missing(planned: Evaluation, ledger: Ledger, period: int) -> tuple[dict[Place, float], dict[Place, float]]:
    """Extra sales give way to orders. Transfers serve orders too, so they go as long as the goods are there."""
    unsold, unsent = {}, {}
    for place, levels in ledger.levels.items():
        level = levels[period]
        later = level.late - (planned.stock[place][period].late if place in planned.stock else 0.0)
        if (cut := min(max(later, -level.delivered, 0.0), level.extra_sales)) > _NOISE:
            unsold[place] = cut / level.extra_sales
        if level.sent and -level.delivered - cut > _NOISE:
            unsent[place] = min((-level.delivered - cut) / level.sent, 1.0)
    return unsold, unsent


def _less(rows: Iterable[Outgoing], period: str, shares: Mapping[Place, float]) -> tuple[Outgoing, ...]:
    cut = (
        replace(row, quantity=row.quantity * (1 - shares.get(leaves(row), 0.0))) if row.period == period else row
        for row in rows
    )
    return tuple(row for row in cut if row.quantity > _NOISE)
