"""A first sequence for the product lines, as a dispatcher would make it: what runs out first is made first."""

from collections import Counter, defaultdict
from itertools import accumulate

from solver.mip.model import INF
from solver.search.equipment import Equipment
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.slots import Slot


class _Line:
    """One line in the period at hand."""

    def __init__(self, track: LineModel, slot: Slot, job: Job | None) -> None:
        self.track, self.slot, self.job = track, slot, None if slot.cleaned else job
        self.left, self.jobs = slot.room, list[Job]()
        self.changeovers = track.changeover_limits.get(slot.period, INF)


class Dispatcher:
    """It only estimates the quantities, taking each product's sites as one; the sizing settles them."""

    def __init__(self, floor: PlantModel, cover: int) -> None:
        """With time to spare, a line stays on a product until that is covered for `cover` more periods."""
        self._floor, self._cover = floor, cover
        plant, self._last = floor.plant, len(floor.plant.periods) - 1
        self._wanted: dict[str, list[float]] = {}  # Units to have made by the end of each period.
        for product in floor.makers:
            places = floor.stock.by_product[product]
            needs = [[floor.model.row_lower[row] for row in floor.stock.balance[place]] for place in places]
            least = sum(plant.band(place)[0] for place in places)
            totals = accumulate(sum(by_site) * floor.stock.unit[product] for by_site in zip(*needs, strict=True))
            self._wanted[product] = [total + least for total in totals]
        self._made: defaultdict[str, float] = defaultdict(float)

    def lineups(self) -> dict[LineModel, Lineup]:
        tracks = [track for track in self._floor.tracks if track.choices]
        lineups: dict[LineModel, list[tuple[Job, ...]]] = {track: [()] * len(track.slots) for track in tracks}
        carried = {track: track.first for track in tracks}
        for period in range(self._last + 1):
            slots = {track: slot for track in tracks for slot in reversed(track.slots) if slot.period == period}
            self._lines = {track: _Line(track, slot, carried[track]) for track, slot in slots.items()}
            self._held: Counter[Equipment] = Counter()
            self._crew: defaultdict[int | None, float] = defaultdict(float)
            self._fill(period)
            for track, line in self._lines.items():
                lineups[track][line.slot.index], carried[track] = tuple(line.jobs), line.job
        return {track: tuple(lineup) for track, lineup in lineups.items()}

    def _short(self, product: str, period: int) -> float:
        return self._wanted[product][min(period, self._last)] - self._made[product]

    def _fill(self, period: int) -> None:
        for ahead in range(period, min(period + self._cover, self._last) + 1):
            for line in self._lines.values():
                if line.job and line.job.product:
                    # A line that has been changed over stays on its product, which saves the crew.
                    self._run(line, line.job, period + self._cover if ahead > period else period)
            short = [product for product in self._wanted if self._short(product, ahead) > 0]
            short.sort(key=lambda product: -self._short(product, ahead) / self._floor.stock.unit[product])
            for product in short if ahead <= period + 1 else ():
                while self._short(product, ahead) > 1e-6 and (choice := self._best_line(product, ahead)):
                    self._run(*choice, ahead)

    def _best_line(self, product: str, period: int) -> tuple[_Line, Job] | None:
        """The one that meets most of the need, and among those the one with the least changeover."""
        best, best_merit = None, (0.0, 0.0)
        for track in self._floor.makers[product]:
            if (
                (line := self._lines.get(track))
                and (job := track.catalog.job_for(product))
                and self._may_run(line, job)
            ):
                step, row = job.after[line.job], line.slot.crew_row
                hours = line.left - step.hours
                crew_left = INF if row is None else self._floor.model.row_upper[row] - self._crew[row]
                if (
                    hours > max(job.least_hours * step.changes, 1e-6)
                    and step.crew_hours <= crew_left
                    and line.changeovers >= step.changes
                ):
                    met = min(hours * job.rates[0][product] / self._short(product, period), 1.0)
                    merit = met, -(step.crew_hours if row is not None else step.hours + step.loss / self._floor.money)
                    if best is None or merit > best_merit:
                        best, best_merit = (line, job), merit
        return best

    def _may_run(self, line: _Line, job: Job) -> bool:
        return job in line.jobs or all(self._held[tool] < self._floor.owned[tool] for tool in job.holds)

    def _run(self, line: _Line, job: Job, period: int) -> None:
        product, step = job.product or "", job.after[line.job]
        rate = job.rates[0][product]
        hours = min(max(self._short(product, period) / rate, job.least_hours * step.changes), line.left - step.hours)
        if hours <= 1e-9 or not self._may_run(line, job):
            return
        if job not in line.jobs:
            self._held.update(job.holds)
        if line.jobs[-1:] != [job]:
            line.jobs.append(job)
        line.job, line.left, line.changeovers = job, line.left - step.hours - hours, line.changeovers - step.changes
        self._crew[line.slot.crew_row] += step.crew_hours
        self._made[product] += hours * rate
