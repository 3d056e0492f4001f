"""The pieces that a plan has each line make between two moments, and how recorded figures fall on its runs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime, timedelta

from solver.analysis.progress.records import LineProduct, ProgressRow
from solver.analysis.rows import tidy
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.rows import Run
from solver.plan.timeline import TimedRun
from solver.plant.plant import Plant

Figures = Mapping[LineProduct, tuple[float, float]]  # Good pieces and scrap.


def run_pieces(plant: Plant, timed: TimedRun, start: float, end: float) -> dict[str, float]:
    low, high = max(timed.run.start, start), min(timed.run.end, end)
    hours = plant.calendars[timed.run.line].between(low, high) if high > low else 0.0
    return {product: rate * hours for product, rate in timed.rates.items() if rate * hours > UNIT_TOLERANCE}


def run_span(plant: Plant, run: Run, since: datetime, until: datetime) -> tuple[datetime, datetime]:
    """The part of this stretch that the run takes."""
    start, end = (min(max(plant.origin + timedelta(hours=clock), since), until) for clock in (run.start, run.end))
    return start, end


def planned_pieces(evaluation: Evaluation, since: datetime, until: datetime) -> dict[LineProduct, float]:
    """In the order of the lines, and on each in the order in which they are made."""
    plant, pieces = evaluation.plant, defaultdict[LineProduct, float](float)
    for line, runs in evaluation.runs.items():
        for product, units in _lot_in_hand(plant, line, since, until):
            pieces[line, product] += units
        for timed in runs:
            for product, units in run_pieces(plant, timed, plant.hours(since), plant.hours(until)).items():
                pieces[line, product] += units
    return dict(pieces)


def record(evaluation: Evaluation, since: datetime, until: datetime, figures: Figures) -> tuple[ProgressRow, ...]:
    """A row for all that was planned or made. What has no figures went as planned."""
    planned = {key: tidy(units) for key, units in planned_pieces(evaluation, since, until).items()}
    return tuple(
        ProgressRow(*key, since, until, planned.get(key, 0.0), *figures.get(key, (planned.get(key, 0.0), 0.0)))
        for key in {**planned, **figures}
    )


def added_up(evaluation: Evaluation, since: datetime, until: datetime, rows: Iterable[ProgressRow]) -> Figures:
    """The figures for the whole stretch, from rows that each tell of a part. The other parts went as planned."""
    planned, figures = planned_pieces(evaluation, since, until), dict[LineProduct, tuple[float, float]]()
    for row in rows:
        good, scrap = figures.get(key := (row.line, row.product), (planned.get(key, 0.0), 0.0))
        figures[key] = max(tidy(good + row.good - row.planned), 0.0), scrap + row.scrap
    return figures


class Outturn:
    """Recorded rows against the plan as it is now, which may have been edited since. Times are clock hours."""

    def __init__(self, evaluation: Evaluation, rows: Iterable[ProgressRow], edge: float) -> None:
        plant = evaluation.plant
        self._plant, self._edge = plant, edge
        self.unknown: list[ProgressRow] = []  # They name what the plant no longer has.
        self.more: list[tuple[LineProduct, float, float]] = []  # Good pieces beyond the plan, and by when.
        self._formed: defaultdict[tuple[int, str], float] = defaultdict(float)  # Beyond the plan, scrap included.
        plans: dict[tuple[datetime, datetime], dict[LineProduct, float]] = {}
        for row in (row for row in rows if row.since >= plant.origin):
            if row.line not in plant.lines or row.product not in plant.products:
                self.unknown.append(row)
                continue
            if (span := (row.since, row.until)) not in plans:
                plans[span] = planned_pieces(evaluation, *span)
            self._spread(evaluation, row, plans[span].get((row.line, row.product), 0.0))

    def _spread(self, evaluation: Evaluation, row: ProgressRow, planned: float) -> None:
        plant, key, left = self._plant, (row.line, row.product), row.good - planned
        start, end = plant.hours(row.since), plant.hours(row.until)
        for period in range(plant.period_at(start), plant.period_at(end) + 1) if planned else ():
            low, high = max(start, plant.edges[period]), min(end, plant.edges[period + 1])
            for timed in evaluation.runs[row.line]:
                if share := run_pieces(plant, timed, low, high).get(row.product, 0.0) / planned:
                    self.more.append((key, share * (row.good - planned), high))
                    self._formed[timed.index, row.product] += share * (row.good + row.scrap - planned)
                    left -= share * (row.good - planned)
        self.more.append((key, left, end))

    def pace(self, timed: TimedRun) -> float:
        """The share of its planned pieces that a run has formed so far, good or not."""
        planned = run_pieces(self._plant, timed, 0.0, self._edge)
        more = sum(self._formed.get((timed.index, product), 0.0) for product in planned)
        return 1 + more / sum(planned.values()) if planned else 1.0


def _lot_in_hand(plant: Plant, line: str, since: datetime, until: datetime) -> Iterator[tuple[str, float]]:
    """A roll turns whole lots under way into downtime and receipts. The floor still counts them as made."""
    product = plant.first_setup(line)
    if not isinstance(product, str) or product not in plant.rates[line] or not plant.rates[line][product].lot_multiple:
        return
    for row in plant.draft.rows("downtime"):
        if row.get("line") == line and row["start"] <= plant.origin < row["end"] and product in row.get("reason", ""):
            place, last = (product, plant.lines[line].site), plant.moment(plant.hours(row["end"]))
            receipts = (r for r in plant.draft.rows("receipts") if (r["product"], r["site"]) == place)
            units = sum(receipt["quantity"] for receipt in receipts if receipt["due"] <= last)
            start = row["start"] if since == plant.origin else since
            share = (min(until, row["end"]) - start) / (row["end"] - row["start"])
            if units and share > 0:
                yield product, units * share
            return
