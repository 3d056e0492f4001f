"""What one pack is about: an evaluated plan, a week or a part of one, and how it stands to earlier issues."""

from dataclasses import dataclass
from datetime import time
from functools import cached_property

from app.drawing.gantt.layout import Bar, BarKind
from app.paper.choices import Choices
from app.paper.stretch import Stretch, stretch_of
from app.paper.worklist import SMALL_AMOUNT, Part, Shift, parts_of, worked_bars, worklist
from db.issues import issues_of, standing_issue
from db.project import KeptPlan, Project, Scenario
from solver.analysis.weeks import Week, week_numbered, weeks_of
from solver.plan.evaluation import Evaluation, evaluate
from solver.plant.plant import Plant
from solver.plant.problems import InputError, did_you_mean
from solver.wording import day, moment, number, time_of_day, tr


@dataclass(frozen=True)
class Edition:
    evaluation: Evaluation
    week: Week  # What is issued, however little of it is printed.
    stretch: Stretch
    lines: tuple[str, ...]
    scenario: str
    out_of_date: bool
    issue: int | None  # `None` for a plan that has not been issued.
    previous: KeptPlan | None  # The issue that it follows.
    replaced_by: int | None  # The last issue, on a reprint of an older one.

    @property
    def plant(self) -> Plant:
        return self.evaluation.plant

    @cached_property
    def sites(self) -> list[str]:
        """Depots have no line, so they go with a pack for all lines."""
        own = {self.plant.lines[line].site for line in self.lines}
        return [site for site in self.plant.sites if site in own or self.has_all_lines]

    @property
    def has_all_lines(self) -> bool:
        return len(self.lines) == len(self.plant.lines)

    @cached_property
    def work(self) -> dict[str, list[Shift]]:
        return {line: worklist(self.evaluation, line, self.stretch.start, self.stretch.end) for line in self.lines}

    @cached_property
    def bars(self) -> dict[str, list[Bar]]:
        return {line: worked_bars(self.evaluation, line, self.stretch.start, self.stretch.end) for line in self.lines}

    def parts(self, *kinds: BarKind) -> list[Part]:
        return [part for kind in kinds for shifts in self.work.values() for part in parts_of(shifts, kind)]

    def is_idle(self, line: str) -> bool:
        return not any(shift.parts for shift in self.work[line])

    @property
    def is_empty(self) -> bool:
        return all(map(self.is_idle, self.lines))

    def decimals(self, product: str) -> int:
        """For its stock and transfers: none, unless it is counted in something as large as tonnes."""
        places = (self.evaluation.stock.get((product, site), ()) for site in self.plant.sites)
        return 0 if any(max(level) >= SMALL_AMOUNT for levels in places for level in levels) else 2

    def when(self, clock: float) -> str:
        return moment(self.plant.moment(clock))

    def time(self, clock: float, *, ending: bool = False) -> str:
        when = self.plant.moment(clock)
        return "24:00" if ending and when.time() == time() else time_of_day(when)

    def until(self, start: float, end: float) -> str:
        """The end, with its day where that is not the start's."""
        same_day = self.plant.moment(start).date() == self.plant.moment(max(end - 1 / 60, start)).date()
        return self.time(end, ending=end > start) if same_day else f"{day(self.plant.moment(end))}\n{self.time(end)}"

    def times(self, start: float, end: float, continued: bool = False, continues: bool = False) -> str:
        return f"{'« ' * continued}{self.time(start)}–{self.time(end, ending=end > start)}{' »' * continues}"


def figure(units: float) -> str:
    """With every decimal that it has, up to two, so that a printed column adds up."""
    return number(units, next(decimals for decimals in range(3) if round(units, decimals) == round(units, 2)))


def edition_of(project: Project, choices: Choices, known: Evaluation | None = None) -> Edition:
    """Of the current scenario's plan, or of an issue as it was kept. `known` saves work, if it fits."""
    scenario, week_number, lines, reprint = project.scenario, choices.week, choices.lines, choices.reprint
    plant = known.plant if known and known.plant.draft is scenario.draft else Plant(scenario.draft)
    if known and (known.plant is not plant or known.plan != scenario.plan or (known.faults and choices.language)):
        known = None  # It is of another plan, or its faults may be worded in another language.
    week = week_numbered(plant, week_number)
    issues = issues_of(project, week)
    if reprint is None:
        evaluation, issue = known or evaluated(scenario, plant), standing_issue(project, week)
    elif reprint in issues:
        scenario, kept = issues[reprint]
        evaluation, issue = evaluated(kept), reprint
        week = same_week(evaluation.plant, week)
    else:
        raise InputError(tr("Week {week} has no issue {number}.").format(week=week_number, number=reprint))
    for line in lines or ():
        if line not in plant.lines and line not in evaluation.plant.lines:
            raise InputError(tr("There is no line “{name}”.").format(name=line) + did_you_mean(line, plant.lines))
    chosen = tuple(line for line in evaluation.plant.lines if lines is None or line in lines)
    earlier = [kept for number, (_, kept) in issues.items() if issue is None or number < issue]
    out_of_date = scenario.out_of_date and reprint is None
    previous, replaced_by = earlier[-1] if earlier else None, max(issues) if issue and issue < max(issues) else None
    stretch = stretch_of(evaluation.plant, week, choices.day, choices.shift)
    return Edition(evaluation, week, stretch, chosen, scenario.name, out_of_date, issue, previous, replaced_by)


def same_week(plant: Plant, week: Week) -> Week:
    """As an issue's plant counts it, which may have been rolled since."""
    return next((then for then in weeks_of(plant) if then.key == week.key), week)


def evaluated(source: Scenario | KeptPlan, plant: Plant | None = None) -> Evaluation:
    """Afresh, so that the broken rules are worded in the language of the moment."""
    if source.plan is None:
        raise InputError(tr("There is no plan to print yet. Solve first."))
    plant = plant or Plant(source.draft)
    return evaluate(plant, source.plan.counted_from(plant.origin))
