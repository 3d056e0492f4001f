"""Looking a plant and its plan over. For a large plant that takes seconds, so a thread does it ahead of the views."""

from collections.abc import Callable
from functools import cached_property
from operator import attrgetter
from threading import Event, Lock

from solver.analysis.days_of_cover import pooled_cover
from solver.plan.cover import cover
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.headline import count_orders
from solver.plan.plan import Plan
from solver.plan.surplus import surpluses
from solver.plant.advice import advice
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.problems import InputError, Problem

_FELT_ROWS, _MANY_ROWS, _VAST_ROWS = 2000, 5000, 15_000
_LEVELS_A_ROW = 10  # So many stock levels, one for each product and period, take as long as a row.

# What views ask of every plan. Each keeps its answer and uses no Qt, so a thread can ask first. A page may add its own.
QUESTIONS: list[Callable[[Evaluation], object]] = [
    cover,
    count_orders,
    surpluses,
    pooled_cover,
    attrgetter("late_units"),
]


class Checked:
    """A draft's plant and its problems, worked out when first asked for."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._lock, self._pricing = draft, Lock(), Lock()
        self._last: tuple[Plan, Evaluation] | None = None
        levels = len(draft.rows("products")) * len(draft.rows("periods"))
        rows = max(sum(map(len, draft.tables.values())), levels // _LEVELS_A_ROW)
        self.felt, self.large, self.vast = rows > _FELT_ROWS, rows > _MANY_ROWS, rows > _VAST_ROWS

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
            return Plant(self._draft), ()
        except InputError as error:
            return None, error.problems

    def price(self, plan: Plan | None) -> Evaluation | None:
        """A view that cannot wait for the thread gets the thread's own evaluation, and so the answers about it."""
        if not plan or not (plant := self.plant):
            return None
        with self._pricing:
            if self._last is None or self._last[0] is not plan:
                self._last = plan, evaluate(plant, plan.counted_from(plant.origin))
            return self._last[1]

    def work_ahead(self, plan: Plan | None, priced: Evaluation | None, stop: Event) -> Evaluation | None:
        """Works out all that the views will ask for, so that they find it ready."""
        _ = self.problems
        if not stop.is_set() and (priced := priced or self.price(plan)):
            self.answer_ahead(priced, stop)
        return priced

    def answer_ahead(self, priced: Evaluation, stop: Event) -> None:
        for question in QUESTIONS if self.felt else ():
            if not stop.is_set():
                question(priced)
