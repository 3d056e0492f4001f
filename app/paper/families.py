"""Products that share what is slowest to change, such as a bottle. Their runs read as one block."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from statistics import fmean
from typing import NamedTuple

from solver.analysis.changeover_tasks import attribute_label
from solver.plan.evaluation import Evaluation
from solver.plan.timeline import TimedRun
from solver.plant.product_changes import attribute_values

_MOST_CHANGED = 0.8  # Of all changeovers. What changes more often than this makes no blocks.


class FamilyBlock(NamedTuple):
    name: str  # Empty for a product that has no family.
    runs: list[TimedRun]


class Families(NamedTuple):
    label: str
    of_product: Mapping[str, str]

    def blocks(self, runs: Iterable[TimedRun]) -> list[FamilyBlock]:
        """Of one line's runs, in time order."""
        named = groupby(runs, lambda t: self.of_product.get(t.run.setup, "") if isinstance(t.run.setup, str) else "")
        return [FamilyBlock(name, list(together)) for name, together in named]


def families_of(evaluation: Evaluation) -> Families | None:
    """By the attribute whose changes take longest in the whole plan, so that every week's pack groups alike."""
    changes = [
        (timed.before, timed.run.setup, timed.changeover.hours)
        for runs in evaluation.runs.values()
        for timed in runs
        if timed.changeover and isinstance(timed.before, str) and isinstance(timed.run.setup, str)
    ]
    ranked = []
    for attribute, values in attribute_values(evaluation.plant.draft).items():
        hours = [hours for before, after, hours in changes if values.get(before) != values.get(after)]
        if 0 < len(hours) <= _MOST_CHANGED * len(changes):
            ranked.append(((round(fmean(hours), 3), -len(hours)), Families(attribute_label(attribute), values)))
    return max(ranked, key=lambda entry: entry[0])[1] if ranked else None
