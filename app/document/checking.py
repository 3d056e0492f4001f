"""Looking a plant and its plan over. For a large plant that takes seconds, so a thread does it ahead of the views."""

from functools import cached_property
from threading import Event, Lock

from solver.plan.cover import cover
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plant.advice import advice
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.problems import InputError, Problem

_MANY_ROWS, _VAST_ROWS = 5000, 15_000


class Checked:
    """A draft's plant and its problems, worked out when first asked for."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self._lock = draft, Lock()
        rows = sum(map(len, draft.tables.values()))
        self.large, self.vast = rows > _MANY_ROWS, rows > _VAST_ROWS

    @property
    def plant(self) -> Plant | None:
        with self._lock:  # Views tell plants apart by identity, so two threads must not each make one.
            return self._outcome[0]

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """Its errors, or where it has none its warnings."""
        return tuple(advice(plant)) if (plant := self.plant) else self._outcome[1]

    @cached_property
    def _outcome(self) -> tuple[Plant | None, tuple[Problem, ...]]:
        try:
            return Plant(self.draft), ()
        except InputError as error:
            return None, error.problems

    def price(self, plan: Plan | None) -> Evaluation | None:
        return evaluate(plant, plan.counted_from(plant.origin)) if plan and (plant := self.plant) else None

    def work_ahead(self, plan: Plan | None, priced: Evaluation | None, stop: Event) -> Evaluation | None:
        """Works out all that the views will ask for, so that they find it ready."""
        _ = self.problems
        if not stop.is_set() and (priced := priced or self.price(plan)) and not stop.is_set():
            cover(priced)
        return priced
