"""What would help most: the likely remedies, ranked by what solving again really saves.

Any further search may find a better plan, remedy or none. So a saving is counted from the best plan known for the
plant as it is, and that plant gets to try every plan that a remedy has led to.
"""

from dataclasses import dataclass

from solver.analysis.changes.change import Change
from solver.analysis.changes.equipment import Dies, Molds
from solver.analysis.searching import Search
from solver.analysis.whatif.bottlenecks import likely_remedies
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.variants import Variant
from solver.plan.difference import describe, effects
from solver.plan.equipment import in_use
from solver.plan.evaluation import Evaluation
from solver.search.standing import standing
from solver.wording import number, tr

MOST_TRIED = 8
_CHECKED = 4  # So many of the best get a second search, and the plant as it is gets one from each of their plans.
_NAMED = 5
MOST_SEARCHES = 2 + MOST_TRIED + 2 * _CHECKED


@dataclass(frozen=True)
class Remedy:
    change: Change
    evaluation: Evaluation
    saving: float  # Less cost, or more profit or output. It can be negative only where it mends a broken rule.
    helps: bool
    effect: str


@dataclass(frozen=True)
class Ranking:
    given: Evaluation
    baseline: Evaluation  # The best plan found with no remedy, which is never worse than the one given.
    remedies: list[Remedy]  # The best first.
    untried: list[Change]

    @property
    def heading(self) -> str:
        """For the savings."""
        settings = self.baseline.plant.settings
        name = {"cost": tr("Saving"), "profit": tr("More profit"), "output": tr("More output")}[settings.objective]
        unit = tr("units") if settings.objective == "output" else settings.currency
        return f"{name} ({unit})" if unit else name

    @property
    def improved(self) -> bool:
        """Whether the searches came upon a better plan for the plant as it is."""
        return _beats(self.baseline, self.given)

    @property
    def remarks(self) -> list[str]:
        remarks = []
        if not self.remedies and not self.untried:
            remarks.append(tr("The plan uses nothing to the full that more hours, equipment or room would ease."))
        if self.remedies and not any(remedy.helps for remedy in self.remedies):
            remarks.append(tr("None of these was found to help. The Orders page gives the reason for anything late."))
        if self.improved:
            text = tr(
                "Searching on found a better plan with no remedy, and the savings are counted from that. {change}."
            )
            remarks.append(text.format(change=describe(self.given, self.baseline)))
        if self.untried:
            names = "; ".join(change.title for change in self.untried[:_NAMED]) + "; …" * (len(self.untried) > _NAMED)
            remarks.append(tr("Not tried: {names}").format(names=names))
        return remarks


def rank_remedies(before: Evaluation, search: Search, progress: Progress) -> Ranking:
    """Takes at most `MOST_SEARCHES` searches. If it is stopped, it ranks those that it has tried."""
    base, as_it_is = Variant(before.plant, before), tr("Solving the plant as it is")
    for step in range(2):
        if progress.goes_on(step / MOST_SEARCHES, as_it_is):
            base.improve(search)
    likely = likely_remedies(base.evaluation)
    chosen, tried = likely[:MOST_TRIED], dict[Change, Variant]()
    steps = 2 + len(chosen) + 2 * min(len(chosen), _CHECKED)
    shares = (step / steps for step in range(2, steps))
    for change in chosen:
        if progress.goes_on(next(shares), change.title):
            tried[change] = variant = Variant(change.applied(before.plant), base.evaluation)
            variant.improve(search)
            base.learn_from(variant)
    for change in sorted(tried, key=lambda change: tried[change].standing)[:_CHECKED]:
        variant = tried[change]
        if progress.goes_on(next(shares), change.title):
            variant.learn_from(base)
            variant.improve(search)
        if progress.goes_on(next(shares), as_it_is) and variant.standing < base.standing:
            base.learn_from(variant, search)
    for variant in tried.values():
        base.learn_from(variant)
    for variant in tried.values():
        variant.learn_from(base)
    ranked = sorted(tried, key=lambda change: tried[change].standing)
    remedies = [_remedy(change, tried[change].evaluation, base.evaluation) for change in ranked]
    return Ranking(before, base.evaluation, remedies, likely[len(tried) :])


def _remedy(change: Change, evaluation: Evaluation, baseline: Evaluation) -> Remedy:
    if not _beats(evaluation, baseline):
        return Remedy(change, evaluation, 0.0, False, _why_not(change, baseline))
    why = "; ".join(effects(baseline, evaluation)) or describe(baseline, evaluation)
    return Remedy(change, evaluation, round(baseline.loss - evaluation.loss, 2), True, why)


def _why_not(change: Change, baseline: Evaluation) -> str:
    if isinstance(change, Molds | Dies):
        plant, name = baseline.plant, change.name
        holds, stock = (baseline.molds, plant.molds) if isinstance(change, Molds) else (baseline.tools, plant.tools)
        used, owned = max((used for _, used in in_use(holds.get(name, ()))), default=0), stock[name].count
        if used < owned:
            text = tr("no better plan was found: the best uses at most {used} of the {owned} at once")
            return text.format(used=number(used), owned=number(owned))
    return tr("no better plan was found with it")


def _beats(one: Evaluation, other: Evaluation) -> bool:
    return standing(one)._replace(loss=round(one.loss - other.loss, 2), runs=0) < standing(other)._replace(
        loss=0, runs=0
    )
