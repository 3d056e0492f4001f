"""The plants that come with Lotwright, one of each kind. All are synthetic."""

from dataclasses import dataclass, replace
from pathlib import Path

import resources
from db.json_files import read_draft
from solver.plant.draft import Draft
from solver.plant.problems import InputError
from solver.wording import phrase, tr

PREFIX = "example:"


@dataclass(frozen=True)
class Example:
    """`title` and `description` are English; pass them through `tr` to show them."""

    name: str
    title: str
    description: str

    @property
    def source(self) -> str:
        return PREFIX + self.name


EXAMPLES = (
    Example("molded-pulp", phrase("Molded pulp"), phrase("Eight trays share the molds of one rotating machine.")),
    Example("soft-drinks", phrase("Soft drinks"), phrase("One filler bottles eight drinks from four syrups.")),
    Example("die-casting", phrase("Die casting"), phrase("Ten presses share dies and a setup crew, for most profit.")),
    Example("ice-cream", phrase("Ice cream"), phrase("One freezer fills a cold store with ten flavors, day by day.")),
    Example("plant-group", phrase("Group of plants"), phrase("Two plants make six items and supply each other.")),
)
# The same plants with dated orders, crews and tanks. These are the ones that the window offers.
CLOCK_EXAMPLES = tuple(replace(example, name=f"{example.name}-clock") for example in EXAMPLES)


def load_example(name: str) -> Draft:
    names = [example.name for example in (*EXAMPLES, *CLOCK_EXAMPLES)]
    if name not in names:
        text = tr("There is no such example. Choose one of: {names}.").format(names=", ".join(names))
        raise InputError(text, PREFIX + name)
    return read_draft(Path(resources.__file__).with_name("examples") / f"{name}.json")
