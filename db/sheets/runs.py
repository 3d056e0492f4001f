"""A plan that was laid out in a sheet of line, product, start and quantity."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, time
from functools import cache
from pathlib import Path

from db.sheets.evidence import amounts
from db.sheets.known import Known
from db.sheets.layout import cell_text
from db.sheets.options import Options
from db.sheets.patterns import patterns_for, product_named, structure_in
from db.sheets.reading import Reading
from db.sheets.source import read_sheet
from db.sheets.words import folded
from solver.analysis.batches import with_batches
from solver.plan.edits.working_time import WorkingTime
from solver.plan.lane_order import in_lane_order
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.cells import CellError
from solver.plant.columns import DECLARED, Kind, column, table
from solver.plant.draft import typed_row
from solver.plant.patterns import Pattern, Setup, mold_counts
from solver.plant.plant import Plant
from solver.wording import moment, phrase, tr


@table("runs", phrase("Runs"), phrase("A plan, with a row for each run."))
class ListedRun:
    line: str = column(Kind.TEXT, "Line", phrase("The line that runs it."), required=True, refers_to="lines")
    product: str = column(
        Kind.TEXT, "Product", phrase("On a molding line it may be a structure: 20 Tray A + 4 Tray B."), required=True
    )
    start: datetime = column(
        Kind.MOMENT, "Start", phrase("With no time: as early that day as the line is ready."), required=True
    )
    quantity: float = column(Kind.NUMBER, "Quantity", phrase("Units; for a structure, rotations."), required=True)
    note: str = column(Kind.TEXT, phrase("Note"), phrase("It stays with the run."), blank="")


RUNS = DECLARED[ListedRun]
_OF_PATTERNS = ("pattern", "padrao de moldagem"), ("molds", "moldes")


def read_runs(path: Path, plant: Plant, options: Options | None = None) -> Plan:
    """The runs as listed, with the batches that they need. The plan may break rules. Raises `InputError`."""
    reading = read_sheet(path, RUNS, plant.draft, options)
    reading.check(path)
    setups = _Setups(plant)
    lines: defaultdict[str, list[Run]] = defaultdict(list)
    for index, row in sorted(_listed_runs(reading), key=lambda entry: entry[1].start):
        if not plant.origin.date() <= row.start.date() <= plant.periods[-1].end.date():
            text = tr("{start} is outside the horizon, which runs from {first} to {last}.")
            times = {"start": row.start, "first": plant.origin, "last": plant.periods[-1].end}
            reading.refuse(index, "start", text.format(**{name: moment(when) for name, when in times.items()}))
            continue
        previous = lines[row.line][-1] if lines[row.line] else None
        try:
            setup, quantity = setups.of(row, previous.setup if previous else plant.first_setup(row.line))
        except CellError as error:
            reading.refuse(index, "product", str(error))
        else:
            lines[row.line].append(_laid(plant, row, Run(row.line, 0, 0, setup, quantity, note=row.note), previous))
    reading.check(path)
    plan = Plan(tuple(run for line in plant.lines for run in lines[line]), origin=plant.origin)
    return with_batches(plant, in_lane_order(plant, plan))


def _listed_runs(reading: Reading) -> Iterator[tuple[int, ListedRun]]:
    """The plan's own workbook has a row for each product of a pattern, which together are one run."""
    titles = [folded(title) for title in reading.layout.titles]
    places = [next((at for at, title in enumerate(titles) if title in names), None) for names in _OF_PATTERNS]
    seen = set()
    for index, (row, cells) in enumerate(zip(reading.rows, reading.body.sources, strict=True)):
        listed: ListedRun = typed_row(RUNS, row)
        pattern, molds = ("" if place is None else cell_text(cells[place]) for place in places)
        if not (pattern and (count := max(amounts(molds), default=0)) > 0):
            yield index, listed
        elif (run := (listed.line, listed.start, pattern)) not in seen:
            seen.add(run)
            yield index, typed_row(RUNS, {**row, "product": pattern, "quantity": listed.quantity / count})


def _laid(plant: Plant, row: ListedRun, run: Run, previous: Run | None) -> Run:
    track, clock = WorkingTime(plant, row.line), plant.hours(row.start)
    position, ready = track.position(clock), track.ready(previous, run.setup, track.period(clock))
    # Sheets show times to the minute, so a start that is less than a minute early is one that was rounded.
    waits = row.start.time() == time() or ready - position < 1 / 60
    return track.laid(run, max(position, ready) if waits else position)


class _Setups:
    def __init__(self, plant: Plant) -> None:
        self._plant, self._known = plant, Known(plant.draft)
        self._patterns = cache(self._patterns_of)

    def _patterns_of(self, line: str, text: str) -> list[Pattern]:
        machine, wanted = self._plant.machines[line], structure_in(text, self._known)
        if other := next((product for product in wanted if product not in machine.products), None):
            raise CellError(tr("{line} cannot make {product}.").format(line=line, product=self._plant.title(other)))
        return patterns_for(machine, wanted)

    def of(self, row: ListedRun, before: Setup | None) -> tuple[Setup, float]:
        """What the row runs, and its quantity as a plan counts it. Of like patterns, the quickest to change to."""
        plant, line = self._plant, row.line
        if line not in plant.machines:
            if (product := product_named(row.product, self._known)) not in plant.rates[line]:
                raise CellError(tr("{line} cannot make {product}.").format(line=line, product=plant.title(product)))
            return product, row.quantity

        def effort(pattern: Setup) -> tuple[float, float]:
            changeover = plant.changeover(line, before, pattern)
            return (changeover.hours, changeover.cost) if changeover else (-1, 0)

        pattern = min(self._patterns(line, row.product), key=effort)
        alone = self._known.find("products", row.product)
        return pattern, row.quantity / mold_counts(pattern).total() if alone else row.quantity
