"""Keeps the best plan and bound of each part, and puts the whole solution together."""

import time
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.lane_order import in_lane_order, with_lanes_apart
from solver.plan.plan import Plan
from solver.plan.rows import Summary
from solver.plant.plant import Plant
from solver.search.finishing import Finisher
from solver.search.found import Found
from solver.search.parts import Part, joined
from solver.search.rounding import with_quantities
from solver.search.solution import PROVEN_WITHIN, Solution
from solver.search.standing import standing
from solver.search.worker import News
from solver.wording import moment, tr

_TIDINESS = 1e-3  # Of a plan's value, is more than tidiness ever costs.
_WORTH_SHOWING = 0.5  # A bound further from the plan than this share of its value tells the user nothing.


class Incumbent:
    def __init__(self, plant: Plant, start: Plan, parts: Sequence[Part], began: float) -> None:
        self._plant, self._start, self._parts, self._began = plant, start, parts, began
        self.best = [_as_found(part) for part in parts]
        self._bounds: list[float | None] = [None] * len(parts)
        self._heard = [False] * len(parts)
        self._given = [best and best.standing for best in self.best]
        self.failure: str | None = None  # Of a worker.

    @property
    def searched(self) -> bool:
        return all(self._heard)

    @property
    def complete(self) -> bool:
        return all(self.best)

    @property
    def valid(self) -> bool:
        return all(best and best.standing.valid for best in self.best)

    def is_proven(self, part: int) -> bool:
        best, bound = self.best[part], self._bounds[part]
        if best is None or bound is None or not best.standing.valid:
            return False
        return best.standing.loss - bound <= PROVEN_WITHIN * (abs(best.standing.loss) or 1.0)

    def hear(self, news: News) -> bool:
        """Tells whether the news was of something better."""
        best, bound, better = self.best[news.part], self._bounds[news.part], False
        self._heard[news.part] |= news.found is not None
        if news.found and (best is None or news.found.standing < best.standing):
            self.best[news.part], better = news.found, True
        if news.bound is not None and (bound is None or news.bound > bound):
            self._bounds[news.part], better = news.bound, True
        return better

    def solution(self) -> Solution:
        """As it stands, for showing while the search goes on."""
        return self._solution(self._evaluation())

    def finished(self, keep_order: bool, effort: float, finisher: Finisher | None = None) -> Solution:
        """`finisher` is one for the whole plant that is already warm."""
        if self._plant.on_clock:
            for number, (part, best) in enumerate(zip(self._parts, self.best, strict=True)):
                if best:
                    own = finisher or Finisher(part.plant)
                    self.best[number] = own.on_the_clock(part, best, keep_order, effort, self._may_pay(number))
            evaluation = self._evaluation()
        else:
            may_pay = all(map(self._may_pay, range(len(self._parts))))
            is_proposal = any(best and best.choices is None for best in self.best)
            own = finisher or Finisher(self._plant)
            evaluation = own.by_periods(self._evaluation(), keep_order, effort, may_pay, is_proposal=is_proposal)
        return self._solution(with_quantities(_in_lane_order(evaluation, keep_order)))

    def _may_pay(self, part: int) -> bool:
        """For tidiness: not if that could lose a proof, or make the plan worse than the one that was given."""
        best, given = self.best[part], self._given[part]
        close = best and given and given.valid and given.loss - best.standing.loss < _TIDINESS * abs(given.loss)
        return not close and not self.is_proven(part)

    def _evaluation(self) -> Evaluation:
        plan = joined(self._plant, self._start, [best.plan for best in self.best if best])
        known = self.best[0].evaluation if len(self.best) == 1 and self.best[0] else None
        if known and known.plant is self._plant and known.plan.runs == plan.runs:
            return replace(known, plan=plan)
        return evaluate(self._plant, plan)

    def _solution(self, evaluation: Evaluation) -> Solution:
        found = [(part, best) for part, best in zip(self._parts, self.best, strict=True) if best]
        released = tuple(sorted(part.runs[index] for part, best in found for index in best.released))
        summary = Summary(evaluation.objective, self._bound(evaluation), round(time.monotonic() - self._began, 3))
        evaluation = replace(evaluation, plan=replace(evaluation.plan, summary=summary))
        notes = [self._released_note(index) for index in released]
        if self.failure:
            text = tr("One of the searches ended early: {reason} The plan is the best that was found.")
            notes.append(text.format(reason=self.failure.rstrip(".") + "."))
        return Solution(evaluation, tuple(notes), released)

    def _bound(self, evaluation: Evaluation) -> float | None:
        bounds = [bound for bound in self._bounds if bound is not None]
        if len(bounds) < len(self._bounds) or not evaluation.valid:
            return None
        loss = min(sum(bounds), evaluation.loss)
        if evaluation.loss - loss > _WORTH_SHOWING * abs(evaluation.loss) + PROVEN_WITHIN:
            return None
        return loss if self._plant.settings.objective == "cost" else -loss

    def _released_note(self, index: int) -> str:
        run = self._start.runs[index]
        text = (
            tr("The pin on {setup} ({line}, {start}) can no longer hold, and has been let go.")
            if run.pin
            else tr("The frozen run of {setup} ({line}, {start}) can no longer be made, and has been left out.")
        )
        return text.format(
            setup=self._plant.title(run.setup), line=run.line, start=moment(self._plant.moment(run.start))
        )


def _in_lane_order(evaluation: Evaluation, keep_order: bool) -> Evaluation:
    plant = evaluation.plant
    plan = (with_lanes_apart if keep_order else in_lane_order)(plant, evaluation.plan)
    return evaluation if plan == evaluation.plan else evaluate(plant, plan)


def _as_found(part: Part) -> Found | None:
    """The starting plan itself, where the floor can run it and its times agree with its pins."""
    if not (part.start.runs or part.start.transfers or part.start.extra_sales):
        return None
    if any(a.line == b.line and b.start < a.end - HOUR_TOLERANCE for a, b in pairwise(part.start.runs)):
        return None  # As after most drags, and seen without evaluating.
    evaluation = evaluate(part.plant, part.start)
    if (own := standing(evaluation)).floor_faults:
        return None
    for timed in (timed for line in evaluation.runs.values() for timed in line):
        run = timed.run
        if run.pin and run.quantity is not None and abs(run.quantity - timed.quantity) > UNIT_TOLERANCE:
            return None
        if run.not_before is not None and run.start < run.not_before - HOUR_TOLERANCE:
            return None
    evaluation = with_quantities(evaluation)
    return Found(evaluation.plan, own, frozenset(), evaluation=evaluation)
