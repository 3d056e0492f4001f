"""Every scenario and kept plan of the open file, each priced once for all the pages that show it."""

from dataclasses import dataclass

from app.document.document import Document
from db import family
from db.project import KeptPlan, Scenario
from solver import Evaluation, Plan
from solver.analysis.compare.comparison import Side
from solver.plant.draft import Draft
from solver.wording import tr


@dataclass(frozen=True)
class ListedPlan:
    name: str  # Like no other in the file.
    scenario: Scenario
    kept: KeptPlan | None

    @property
    def holder(self) -> Scenario | KeptPlan:
        return self.kept or self.scenario

    @property
    def short_name(self) -> str:
        """For a list in which a kept plan stands under its scenario."""
        name = self.holder.name
        return tr(name) if self.kept and name in (family.OWN, family.SOLVERS) else name


class Sides:
    def __init__(self, document: Document) -> None:
        self._document = document
        # By identity, since hashing a plant is slow. The plant and the plan are held so that theirs stay theirs.
        self._priced: dict[tuple[int, int], tuple[Draft, Plan | None, Evaluation | None]] = {}

    def entries(self) -> list[ListedPlan]:
        entries: list[ListedPlan] = []
        for name, holder in family.holders(self._document.project).items():
            if isinstance(holder, KeptPlan):
                entries.append(ListedPlan(name, entries[-1].scenario, holder))
            else:
                entries.append(ListedPlan(name, holder, None))
        alive = set(map(_key, entries))
        self._priced = {key: priced for key, priced in self._priced.items() if key in alive}
        return entries

    def of(self, entry: ListedPlan) -> Side:
        document, draft, plan = self._document, entry.holder.draft, entry.holder.plan
        if (key := _key(entry)) not in self._priced:
            on_show = draft is document.draft and plan is document.plan and not document.previewed
            self._priced[key] = draft, plan, document.evaluation if on_show else family.evaluated(draft, plan)
        out_of_date, own_cost = entry.kept is None and entry.scenario.out_of_date, entry.scenario.own_cost_of(draft)
        return Side(entry.name, draft, self._priced[key][2], out_of_date, own_cost)


def _key(entry: ListedPlan) -> tuple[int, int]:
    return id(entry.holder.draft), id(entry.holder.plan)
