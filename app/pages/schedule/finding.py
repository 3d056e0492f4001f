"""Which runs belong to the product, order or customer that somebody has typed."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver import Evaluation, Plant
from solver.plan.cover import OrderCover, Status, cover
from solver.plant.patterns import products_of
from solver.wording import number, tr


class Found(NamedTuple):
    runs: Sequence[int] = ()  # Indices into the plan's runs, in time order.
    what: str = ""  # What the text was taken for, and why it has no runs if it has none.


class _Names:
    def __init__(self, plant: Plant) -> None:
        self.products = {code: (_plain(code), _plain(plant.title(code))) for code in plant.products}
        self.orders: defaultdict[str, list[int]] = defaultdict(list)  # Rows of the demand table.
        self.customers: defaultdict[str, list[int]] = defaultdict(list)
        for row, order in enumerate(plant.orders):
            if order.order:
                self.orders[order.order].append(row)
            if order.customer:
                self.customers[order.customer].append(row)
        self._plain = {name: _plain(name) for name in (*self.orders, *self.customers)}

    def matching(self, fits: Callable[[str], bool]) -> tuple[list[str], list[str], list[str]]:
        return (
            [code for code, (plain, title) in self.products.items() if fits(plain) or fits(title)],
            [name for name in self.orders if fits(self._plain[name])],
            [name for name in self.customers if fits(self._plain[name])],
        )


_names = lru_cache(maxsize=1)(_Names)


def find_runs(shown: Evaluation, text: str) -> Found:
    """A whole name comes first, so that SO-10 is not SO-100 too; then part of one; then its words in any order."""
    if not (wanted := _plain(text)):
        return Found()
    names, words = _names(shown.plant), wanted.split()
    tests = wanted.__eq__, lambda name: wanted in name, lambda name: all(word in name for word in words)
    if (matched := next((each for each in map(names.matching, tests) if any(each)), None)) is None:
        return Found((), tr("No product, order or customer has that name."))
    products, orders, customers = matched
    rows = {row for name in orders for row in names.orders[name]}
    rows.update(row for name in customers for row in names.customers[name])
    covered = [cover(shown).orders[row] for row in rows]
    runs, made, planned = {run for order in covered for run in order.runs}, set(products), shown.plan.runs
    runs.update(
        index
        for index, run in enumerate(planned if made else ())
        if run.line in shown.plant.lines and not made.isdisjoint(products_of(run.setup))
    )
    what = _describe(shown.plant, products, orders, customers, {order.order.product for order in covered})
    in_turn = sorted(runs, key=lambda index: (planned[index].start, index))
    return Found(in_turn, what if runs else f"{what}  ·  {_why_none(covered)}")


def _describe(plant: Plant, products: list[str], orders: list[str], customers: list[str], ordered: set[str]) -> str:
    parts = []
    for names, one, many in (
        ([plant.title(code) for code in products], "{name}", tr("{count} products")),
        (orders, tr("Order {name}"), tr("{count} orders")),
        (customers, tr("Customer {name}"), tr("{count} customers")),
    ):
        if names:
            parts.append(one.format(name=names[0]) if len(names) == 1 else many.format(count=number(len(names))))
    if len(ordered) == 1 and not products:
        parts += map(plant.title, ordered)
    return "  ·  ".join(parts)


def _why_none(orders: Sequence[OrderCover]) -> str:
    statuses = {order.status for order in orders}
    if not statuses or Status.SHORT in statuses:
        return tr("The plan has no run for it.")
    if statuses == {Status.BEYOND}:
        return tr("It is due after the horizon.")
    return tr("It needs no run: stock or receipts cover it.")


def _plain(text: str) -> str:
    """Without case, accents, commas or double spaces, none of which anybody types into a search."""
    if not text.isascii():
        text = "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return " ".join(text.casefold().replace(",", " ").split())
