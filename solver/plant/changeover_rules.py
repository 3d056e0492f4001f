"""The plainest changeover rules, one for each way in which products differ: "other syrup: 2 h; other bottle: 1.5 h"."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from solver.plant.attributes import attribute_names, values_of, with_attributes
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import Pair, with_values
from solver.wording import phrase, tr


class Trait(NamedTuple):
    """Something in which two products can differ."""

    label: str
    attribute: str
    values: Mapping[str, str]  # By product.
    stored: bool = True  # Otherwise it becomes an attribute once it has a rule.


def _name_parts(row: Row) -> list[str]:
    """ "Cola Zero 600 ml" is "Cola Zero" and "600 ml": a plant may have no column for the bottle, but its names do."""
    return re.split(r"\s+(?=\d)", row["product"], maxsplit=1)


_OWN = {"syrup": phrase("Other syrup"), "tool": phrase("Other die"), "color": phrase("Other color")}
_GUESSES: tuple[tuple[str, str, Callable[[Row], str | None]], ...] = (
    (phrase("Other bottle or size, from the name"), phrase("Size"), lambda row: "".join(_name_parts(row)[1:])),
    (phrase("Other family, from the name"), phrase("Family"), lambda row: _name_parts(row)[0]),
    (phrase("Other description"), phrase("Kind"), lambda row: row.get("description")),
    (phrase("Other unit"), phrase("Pack"), lambda row: row.get("unit")),
)


def traits(draft: Draft) -> list[Trait]:
    """Those in which the products really differ. No guess is offered that tells them apart as an attribute does."""
    products, names = [row for row in draft.rows("products") if "product" in row], attribute_names(draft)

    def groups(values: Mapping[str, str]) -> list[int]:
        seen: dict[str | None, int] = {}
        return [seen.setdefault(values.get(row["product"]), len(seen)) for row in products]

    found = [Trait(tr(label), name, values_of(draft, name)) for name, label in _OWN.items()]
    found += [Trait(tr("Other {attribute}").format(attribute=name), name, values_of(draft, name)) for name in names]
    known = [groups(trait.values) for trait in found]
    for label, name, of in _GUESSES:
        values = {row["product"]: value for row in products if (value := of(row))}
        if tr(name) not in names and groups(values) not in known:
            found.append(Trait(tr(label), tr(name), values, stored=False))
    return [trait for trait in found if any(groups(trait.values))]


def plain_rule(draft: Draft, line: str | None, attribute: str) -> Row:
    """The rule for any change of the attribute, or an empty row."""
    key = (line, attribute, None, None)
    rules = draft.rows("changeover_rules")
    return next((row for row in rules if tuple(map(row.get, ("line", "attribute", "from", "to"))) == key), {})


def with_plain_rules(draft: Draft, line: str | None, rules: Iterable[tuple[Trait, Row]]) -> Draft:
    """Each row holds `hours` and `cost`. With both `None` the trait's rule goes."""
    figures: dict[Pair, Row] = {}
    for trait, cells in rules:
        figures[line, trait.attribute] = cells
        if edited({}, cells) and not trait.stored:
            draft = with_attributes(draft, {(name, trait.attribute): value for name, value in trait.values.items()})
    return with_values(draft, "changeover_rules", ("line", "attribute"), {}, figures)
