"""What really happened: what each line made, and the stock as counted."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import NamedTuple

from db.sheets.known import Known
from db.sheets.layout import cell_text
from db.sheets.options import Options
from db.sheets.patterns import Wanted, structure_in
from db.sheets.source import read_sheet
from solver.analysis.progress.pieces import planned_pieces, run_pieces, run_span
from solver.analysis.progress.records import LineProduct, ProgressRow
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.timeline import TimedRun
from solver.plant.cells import CellError
from solver.plant.columns import DECLARED, Kind, column, table
from solver.plant.draft import typed_row
from solver.plant.patterns import same_setup
from solver.plant.plant import Place, Plant
from solver.wording import moment, number, phrase, tr


@table("made", phrase("Really made"), phrase("What each run made."))
class Made:
    line: str = column(Kind.TEXT, "Line", phrase("The line that ran it."), required=True, refers_to="lines")
    product: str | None = column(Kind.TEXT, "Product", phrase("A product, or a structure."))
    start: datetime | None = column(Kind.MOMENT, "Start", phrase("Tells the run from others of its product."))
    made: float = column(Kind.NUMBER, phrase("Made"), phrase("Good pieces; for a structure, rotations."), required=True)
    scrap: float = column(Kind.NUMBER, phrase("Scrap"), phrase("Counted in the same way."), blank=0.0)


@table("counted", phrase("Stock as counted"), phrase("Rows for one product and site add up."))
class Counted:
    product: str = column(Kind.TEXT, "Product", phrase("The product counted."), required=True, refers_to="products")
    site: str = column(Kind.TEXT, "Site", phrase("Where it is held."), required=True, refers_to="sites")
    counted: float = column(Kind.NUMBER, phrase("Counted"), phrase("Units that are there."), required=True)


MADE, COUNTED = DECLARED[Made], DECLARED[Counted]


def read_counted(path: Path, plant: Plant, options: Options | None = None) -> dict[Place, float]:
    """Units for each product and site that the sheet names. Raises `InputError`."""
    units: defaultdict[Place, float] = defaultdict(float)
    for row in read_sheet(path, COUNTED, plant.draft, options).check(path):
        units[row["product"], row["site"]] += row["counted"]
    return dict(units)


class SheetProgress(NamedTuple):
    rows: list[ProgressRow]  # For each run that the sheet tells of, and for what was made with no run.
    notes: list[str]


def read_progress(
    path: Path, evaluation: Evaluation, since: datetime, until: datetime, options: Options | None = None
) -> SheetProgress:
    """What the lines made in this stretch, in pieces. Rows add up, as those of a shift log do. Raises `InputError`."""
    plant = evaluation.plant
    reading, log, outside = read_sheet(path, MADE, plant.draft, options), _Log(evaluation, since, until), 0
    # A list of all the runs, such as the plan's workbook, has rows that are yet to be filled in.
    cells = reading.body.cells.get("made", ()) if reading.rows else ()
    blank = {n for n, cell in enumerate(cells) if not cell_text(cell).strip() and "scrap" not in reading.rows[n]}
    for index in blank:
        reading.faults.pop((index, "made"), None)
    rows = reading.check(path)
    log.gives_times = any(row["start"].time() != time() for row in rows if row.get("start"))
    for index, row in enumerate(typed_row(MADE, row) for row in rows):
        if index in blank:
            continue
        if row.start and not (since < row.start + _meant_length(row.start) and row.start < until):
            outside += 1
            continue
        try:
            log.add(row)
        except CellError as error:
            reading.refuse(index, "product" if row.product else "line", str(error))
    reading.check(path)
    text = tr("Rows left out because they do not start between {since} and {until}: {count}.")
    notes = [text.format(since=moment(since), until=moment(until), count=number(outside))] if outside else []
    return SheetProgress(list(log.rows()), notes)


class _Log:
    def __init__(self, evaluation: Evaluation, since: datetime, until: datetime) -> None:
        self._evaluation, self._plant, self._span = evaluation, evaluation.plant, (since, until)
        self._known, clocks = Known(self._plant.draft), [self._plant.hours(when) for when in self._span]
        self._runs = {timed.index: timed for runs in evaluation.runs.values() for timed in runs}
        self._planned = {index: run_pieces(self._plant, timed, *clocks) for index, timed in self._runs.items()}
        self.gives_times = False  # A cell cannot tell a day from its midnight, but the rest of its sheet can.
        # Good pieces and scrap, by line and product, and then by run. `None` stands for no run.
        self._made: defaultdict[LineProduct, dict[int | None, tuple[float, float]]] = defaultdict(dict)

    def add(self, row: Made) -> None:
        plant, wanted = self._plant, structure_in(row.product, self._known) if row.product else {}
        alone = next((product for product, molds in wanted.items() if molds is None), None)
        runs = [t for t in self._evaluation.runs[row.line] if self._planned[t.index] and _makes(plant, t, wanted)]
        if not runs:
            if alone is None:
                raise CellError(tr("The plan has no such run on {line}.").format(line=row.line))
            if alone not in plant.makes(row.line):
                raise CellError(tr("{line} cannot make {product}.").format(line=row.line, product=plant.title(alone)))
            self._count((row.line, alone), None, row, 1.0)
            return
        runs = _nearest(plant, runs, row.start, self.gives_times) if row.start else runs
        if not wanted and not all(same_setup(timed.run.setup, runs[0].run.setup) for timed in runs):
            text = tr("More than one run on {line} fits. Give its start, with the time.")
            raise CellError(text.format(line=row.line))
        parts = [(t.index, p, n) for t in runs for p, n in self._planned[t.index].items() if alone in (None, p)]
        # Only a structure is counted in rotations, each of which forms a piece in every mold.
        per_unit = 1 if alone or not wanted else sum(molds or 0 for molds in wanted.values())
        total = sum(pieces for *_, pieces in parts)
        for index, product, pieces in parts:
            self._count((row.line, product), index, row, per_unit * pieces / total)

    def _count(self, key: LineProduct, index: int | None, row: Made, times: float) -> None:
        good, scrap = self._made[key].get(index, (0.0, 0.0))
        self._made[key][index] = good + row.made * times, scrap + row.scrap * times

    def rows(self) -> Iterator[ProgressRow]:
        self._fill_patterns()
        whole = planned_pieces(self._evaluation, *self._span)
        for key, by_run in self._made.items():
            planned = {
                n: p[key[1]] for n, p in self._planned.items() if key[1] in p and self._runs[n].run.line == key[0]
            }
            in_hand = whole.get(key, 0.0) - sum(planned.values()) > UNIT_TOLERANCE
            if None in by_run or (in_hand and len(by_run) == len(planned)):
                good, scrap = map(sum, zip(*by_run.values(), strict=True))
                yield ProgressRow(*key, *self._span, whole.get(key, 0.0), good, scrap)
                continue
            for index in planned.keys() & by_run.keys():
                span = run_span(self._plant, self._runs[index].run, *self._span)
                yield ProgressRow(*key, *span, planned[index], *by_run[index])

    def _fill_patterns(self) -> None:
        """A pattern's products come from the same rotations, so one that is left out went like the worst."""
        for index, planned in self._planned.items():
            line = self._runs[index].run.line
            told = {p: self._made[line, p][index][0] for p in planned if index in self._made.get((line, p), ())}
            for product in planned.keys() - told.keys() if told else ():
                share = min(good / planned[other] for other, good in told.items())
                self._made[line, product][index] = share * planned[product], 0.0


def _makes(plant: Plant, timed: TimedRun, wanted: Wanted) -> bool:
    if None in wanted.values():
        return wanted.keys() <= timed.rates.keys()
    pace = plant.pace(timed.run.line, timed.run.setup)
    return wanted in ({}, {product: round(rate / pace) for product, rate in timed.rates.items()})


def _meant_length(start: datetime) -> timedelta:
    return timedelta(days=1) if start.time() == time() else timedelta(minutes=1)


def _nearest(plant: Plant, runs: list[TimedRun], start: datetime, gives_times: bool) -> list[TimedRun]:
    """Those that start at that time or on that day, or else those nearest to it."""
    first, last = plant.hours(start), plant.hours(start + _meant_length(start))
    distances = [max(timed.run.start - last, first - timed.run.end, 0) for timed in runs]
    starting = [timed for timed in runs if first - MINUTE < timed.run.start < last]
    if gives_times:
        starting = [timed for timed in starting if timed.run.start < first + MINUTE] or starting
    return starting or [timed for timed, distance in zip(runs, distances, strict=True) if distance == min(distances)]
