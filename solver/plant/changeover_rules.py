"""Filling the changeover matrix by rule: "other syrup: 2 h; other bottle: 1.5 h"."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from solver.plant.draft import Row
from solver.wording import phrase


class Trait(NamedTuple):
    """Something in which two products can differ."""

    label: str
    of: Callable[[Row], str | None]


class Effort(NamedTuple):
    hours: float | None
    cost: float | None


def _name_parts(row: Row) -> list[str]:
    """ "Cola Zero 600 ml" is "Cola Zero" and "600 ml": a plant has no column for the bottle, but its names do."""
    return re.split(r"\s+(?=\d)", row["product"], maxsplit=1)


TRAITS = (
    Trait(phrase("Other syrup"), lambda row: row.get("syrup")),
    Trait(phrase("Other die"), lambda row: row.get("tool")),
    Trait(phrase("Other color"), lambda row: row.get("color")),
    Trait(phrase("Other bottle or size, from the name"), lambda row: "".join(_name_parts(row)[1:]) or None),
    Trait(phrase("Other family, from the name"), lambda row: _name_parts(row)[0]),
    Trait(phrase("Other description"), lambda row: row.get("description")),
    Trait(phrase("Other unit"), lambda row: row.get("unit")),
)


def efforts(
    products: Sequence[Row], rules: Mapping[Trait, Effort], otherwise: Effort, *, add_up: bool
) -> dict[tuple[str, str], Effort]:
    """For each pair of products. Where several rules apply, the largest figure counts unless they `add_up`."""

    def combined(figures: Sequence[float | None], default: float | None) -> float | None:
        given = [figure for figure in figures if figure is not None]
        return (round(sum(given), 9) if add_up else max(given)) if given else default

    traits = {row["product"]: [trait.of(row) for trait in rules] for row in products}
    result = {}
    for before, had in traits.items():
        for after, has in traits.items():
            if before != after:
                apply = [effort for effort, old, new in zip(rules.values(), had, has, strict=True) if old != new]
                hours, costs = [effort.hours for effort in apply], [effort.cost for effort in apply]
                result[before, after] = Effort(combined(hours, otherwise.hours), combined(costs, otherwise.cost))
    return result
