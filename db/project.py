"""What a `.lotwright` file holds, as immutable data."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from db.memory import OrderBook, SheetSource
from solver.analysis.progress.records import ProgressRow
from solver.plan.plan import Plan
from solver.plant.draft import Draft


@dataclass(frozen=True)
class KeptPlan:
    """A read-only copy of a plan, with its plant as it was then: an issued week, or a plan kept to compare."""

    name: str
    draft: Draft
    plan: Plan
    kept_at: datetime
    week_start: datetime | None = None  # These two are set on an issued week.
    issue: int | None = None


@dataclass(frozen=True)
class Scenario:
    name: str
    draft: Draft
    plan: Plan | None = None
    out_of_date: bool = False  # The plant has been edited since the plan was solved.
    note: str = ""
    parent: str | None = None
    now: datetime | None = None  # Where the user has put "now" on the schedule.
    kept: tuple[KeptPlan, ...] = ()
    sources: tuple[SheetSource, ...] = ()  # In the order in which they are read again.
    book: OrderBook = field(default_factory=OrderBook)
    progress: tuple[ProgressRow, ...] = ()  # What the lines really made, earliest first.
    own_cost: float = 0.0  # Of what makes it possible, such as a Saturday's wages. No plan can change it.

    def own_cost_of(self, draft: Draft) -> float:
        """A plan that was kept with another plant did not have what the cost pays for."""
        return self.own_cost if self.own_cost and draft == self.draft else 0.0


@dataclass(frozen=True)
class Project:
    scenarios: tuple[Scenario, ...]
    current: str

    @classmethod
    def of(cls, draft: Draft, plan: Plan | None = None, name: str = "Base") -> "Project":
        return cls((Scenario(name, draft, plan),), name)

    @property
    def scenario(self) -> Scenario:
        return self.named(self.current)

    def named(self, name: str) -> Scenario:
        """It must be there."""
        return next(scenario for scenario in self.scenarios if scenario.name == name)

    def find(self, name: str) -> Scenario | None:
        return next((scenario for scenario in self.scenarios if scenario.name == name), None)

    def with_scenario(self, scenario: Scenario) -> "Project":
        """Replaces the scenario of that name, or adds it."""
        if self.find(scenario.name) is None:
            return replace(self, scenarios=(*self.scenarios, scenario))
        return replace(self, scenarios=tuple(scenario if s.name == scenario.name else s for s in self.scenarios))
