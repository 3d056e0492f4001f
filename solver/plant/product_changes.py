"""The crew's hours and the cost of changing a product line over: as listed, or else from the setup and the rules."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from solver.plant.draft import Draft, Row
from solver.plant.tables import ChangeoverRule, Line, Rate

if TYPE_CHECKING:
    from solver.arrays import Floats

OWN_ATTRIBUTES = ("syrup", "tool", "color")  # Columns of the products table.
_Change = tuple[str | None, str | None]  # From and to.
_Rules = Mapping[_Change, ChangeoverRule]


class ChangedAttribute(NamedTuple):
    attribute: str
    old: str | None
    new: str | None
    hours: float | None


def attribute_values(draft: Draft) -> dict[str, dict[str, str]]:
    """By attribute, the value of each product that has one."""
    values: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for row in draft.rows("attributes"):
        values[row["attribute"]][row["product"]] = row["value"]
    for name in OWN_ATTRIBUTES:
        values[name] = {row["product"]: row[name] for row in draft.rows("products") if name in row}
    return dict(values)


class ProductChanges:
    def __init__(self, draft: Draft) -> None:
        self._listed: defaultdict[str | None, dict[_Change, Row]] = defaultdict(dict)
        for row in draft.rows("changeovers"):
            self._listed[row.get("line")][row.get("from"), row["to"]] = row
        self._values = attribute_values(draft)
        self._rules: dict[str, defaultdict[str | None, dict[_Change, ChangeoverRule]]] = {}
        for rule in draft.typed(ChangeoverRule):
            if self._values.get(rule.attribute):
                self._rules.setdefault(rule.attribute, defaultdict(dict))[rule.line][rule.from_, rule.to] = rule
        self._numbers = {row["product"]: index for index, row in enumerate(draft.rows("products"))}
        self._listed_arrays: dict[str | None, Floats] = {}

    def between(self, line: Line, before: str | None, after: Rate) -> tuple[float, float]:
        change = before, after.product
        row = self._listed[line.line].get(change) or self._listed[None].get(change) or {}
        hours = cost = 0.0
        for part in self._parts(line.line, before, after.product) if before is not None and self._rules else ():
            hours, cost = max(hours, part.hours) if line.parts_overlap else hours + part.hours, cost + part.cost
        return row.get("hours", after.setup_hours + hours), row.get("cost", after.setup_cost + cost)

    def differences(self, line: str, before: str, after: str) -> Iterator[ChangedAttribute]:
        """A listed changeover has only a time for the whole, so its parts have none."""
        row = self._listed[line].get((before, after)) or self._listed[None].get((before, after)) or {}
        hours = {} if "hours" in row else {rule.attribute: rule.hours for rule in self._parts(line, before, after)}
        for attribute in dict.fromkeys([*self._rules, *OWN_ATTRIBUTES]):
            values = self._values[attribute]
            if (old := values.get(before)) != (new := values.get(after)):
                yield ChangedAttribute(attribute, old, new, hours.get(attribute))

    def _parts(self, line: str, before: str, after: str) -> Iterator[ChangeoverRule]:
        for attribute, by_line in self._rules.items():
            values = self._values[attribute]
            if (old := values.get(before)) != (new := values.get(after)):
                rule = _first_rule(by_line[line], old, new) or _first_rule(by_line[None], old, new)
                if rule:
                    yield rule

    def matrix(self, line: Line, rates: Sequence[Rate]) -> "tuple[Floats, Floats]":
        """The same as `between` for all pairs at once, with a last row from a clean line."""
        import numpy as np

        count = len(rates)
        figures = np.zeros((2, count + 1, count))  # Hours, then cost.
        for attribute, by_line in self._rules.items():
            if by_line[None] or by_line[line.line]:
                values = [self._values[attribute].get(rate.product) for rate in rates]
                hours, cost = _part_matrix(values, by_line[None], by_line[line.line])
                (np.maximum if line.parts_overlap else np.add)(figures[0, :count], hours, out=figures[0, :count])
                figures[1, :count] += cost
        figures += np.array([[[rate.setup_hours for rate in rates]], [[rate.setup_cost for rate in rates]]])

        position = np.full(len(self._numbers) + 1, -1)
        position[[*(self._numbers[rate.product] for rate in rates), len(self._numbers)]] = np.arange(count + 1)
        unlisted = figures.copy() if self._listed[None] else figures
        for listed in map(self._listed_array, (None, line.line)):
            before, after = position[listed[:2].astype(int)]
            made = (before >= 0) & (after >= 0)
            before, after, cells = before[made], after[made], listed[2:, made]
            figures[:, before, after] = np.where(np.isnan(cells), unlisted[:, before, after], cells)
        figures[:, range(count), range(count)] = 0.0
        return figures[0], figures[1]

    def _listed_array(self, line: str | None) -> "Floats":
        """Four rows: the numbers of the products before and after, then hours and cost, which are NaN where blank."""
        import numpy as np

        if line not in self._listed_arrays:
            rows, clean = self._listed[line], len(self._numbers)
            columns = (
                [clean if before is None else self._numbers[before] for before, _ in rows],
                [self._numbers[after or ""] for _, after in rows],
                *([row.get(name, math.nan) for row in rows.values()] for name in ("hours", "cost")),
            )
            self._listed_arrays[line] = np.array(columns, dtype=float)
        return self._listed_arrays[line]


def _first_rule(rules: _Rules, old: str | None, new: str | None) -> ChangeoverRule | None:
    if not rules:
        return None
    # Where a product has no value, only a blank matches it.
    both = rules.get((old, new)) if old and new else None
    new_alone, old_alone = rules.get((None, new)) if new else None, rules.get((old, None)) if old else None
    return both or new_alone or old_alone or rules.get((None, None))


def _part_matrix(values: Sequence[str | None], general: _Rules, own: _Rules) -> "Floats":
    """One attribute's hours and cost between products that have these values."""
    import numpy as np

    codes = {value: code for code, value in enumerate(dict.fromkeys(values))}
    parts = np.zeros((2, len(codes), len(codes)))
    for rules in (general, own):
        # Those that count first are written last.
        for old, new in sorted(rules, key=lambda change: (change[1] is not None, change[0] is not None)):
            if (old is None or old in codes) and (new is None or new in codes):
                cells = tuple(slice(None) if value is None else codes[value] for value in (old, new))
                parts[0][cells], parts[1][cells] = rules[old, new].hours, rules[old, new].cost
    parts[:, range(len(codes)), range(len(codes))] = 0.0
    coded = np.array([codes[value] for value in values], dtype=int)
    # Columns first, while the array is small: whole rows are then copied at once.
    return parts.take(coded, axis=2).take(coded, axis=1)
