"""What lies before a given "now" is frozen while a plan is worked on, and only for so long."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from solver.plan.edits.edit import EditRefused, FrozenRefusal, as_by_hand
from solver.plan.edits.pinning import freeze
from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.wording import moment, tr


@dataclass(frozen=True)
class Past:
    plant: Plant
    until: float = 0.0  # In clock hours. With 0 there is none.

    def binds(self, plan: Plan | None) -> bool:
        """Whether it reaches beyond what the plan has frozen itself."""
        return self.until > ((plan.counted_from(self.plant.origin).frozen_until or 0.0) if plan else 0.0)

    def held(self, plan: Plan) -> Plan:
        return freeze(self.plant, plan.counted_from(self.plant.origin), self.until) if self.binds(plan) else plan

    def released(self, worked_on: Plan, original: Plan | None) -> Plan:
        """With the frozen stretch that the user gave the original, so that "now" can be put back again."""
        if not self.binds(original):
            return worked_on
        own = original.counted_from(self.plant.origin).frozen_until if original else None
        return replace(worked_on, frozen_until=own)

    def kept_of(self, plan: Plan | None) -> Plan | None:
        """A fresh start, which has only what the plan had begun by now."""
        if plan is None or not self.until:
            return None
        plan = as_by_hand(plan.counted_from(self.plant.origin), False)
        runs = (replace(run, pin=None, not_before=None, note="") for run in plan.runs if run.start < self.until)
        return replace(plan, runs=tuple(runs), extra_sales=(), frozen_until=None)

    @contextmanager
    def explaining(self, original: Plan) -> Iterator[None]:
        """An edit that meets the past must not be told to unfreeze it."""
        try:
            yield
        except FrozenRefusal:
            if not self.binds(original):
                raise
            text = tr("That lies before now, {now}. To change it, choose Plan > Plan before now too.")
            raise EditRefused(text.format(now=moment(self.plant.moment(self.until)))) from None
