"""What really happened, for rolling a plan forward: what each run made, and the stock as counted."""

from collections import defaultdict
from datetime import datetime, time
from pathlib import Path

from db.sheets.known import Known
from db.sheets.options import Options
from db.sheets.patterns import Wanted, structure_in
from db.sheets.source import read_sheet
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.cells import CellError
from solver.plant.columns import DECLARED, Kind, column, table
from solver.plant.draft import typed_row
from solver.plant.patterns import products_of
from solver.plant.plant import Place, Plant
from solver.wording import phrase, tr


@table("made", phrase("Really made"), phrase("What each run made."))
class Made:
    line: str = column(Kind.TEXT, "Line", phrase("The line that ran it."), required=True, refers_to="lines")
    product: str | None = column(Kind.TEXT, "Product", phrase("A product, or a structure."))
    start: datetime | None = column(Kind.MOMENT, "Start", phrase("Tells the run from others of its product."))
    made: float = column(Kind.NUMBER, phrase("Made"), phrase("Units; for a structure, rotations."), required=True)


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


def read_made(path: Path, plant: Plant, plan: Plan, options: Options | None = None) -> dict[int, float]:
    """Quantities as the plan counts them, by index into its runs. Raises `InputError`.

    Rows for one run add up, as those of a shift log do. On a molding line, rows for each of a pattern's products
    tell of the same rotations, and the fewest count.
    """
    reading, known = read_sheet(path, MADE, plant.draft, options), Known(plant.draft)
    on_line: defaultdict[str, dict[int, Run]] = defaultdict(dict)
    for index, run in enumerate(plan.counted_from(plant.origin).runs):
        on_line[run.line][index] = run
    made: defaultdict[int, defaultdict[str | None, float]] = defaultdict(lambda: defaultdict(float))
    for index, row in enumerate(typed_row(MADE, row) for row in reading.check(path)):
        try:
            wanted = structure_in(row.product, known) if row.product else {}
            chosen = _run_meant(plant, row, {n: r for n, r in on_line[row.line].items() if _makes(plant, r, wanted)})
        except CellError as error:
            reading.refuse(index, "product" if row.product else "line", str(error))
            continue
        alone = next((product for product, molds in wanted.items() if molds is None), None)
        made[chosen][alone] += row.made / (_per_unit(plant, on_line[row.line][chosen], alone) if alone else 1)
    reading.check(path)
    return {index: min(by_product.values()) for index, by_product in made.items()}


def _per_unit(plant: Plant, run: Run, product: str) -> float:
    """Units of the product for each one of the run's quantity: 1, or its number of molds."""
    if isinstance(run.setup, str):
        return 1
    machine = plant.machines.get(run.line)
    mold = machine.mold_of.get(product, "") if machine else ""
    return sum(loading.molds[mold] for loading in run.setup)


def _makes(plant: Plant, run: Run, wanted: Wanted) -> bool:
    molds = {product: _per_unit(plant, run, product) for product in products_of(run.setup)}
    return all(map(molds.get, wanted)) if None in wanted.values() else wanted in ({}, molds)


def _run_meant(plant: Plant, row: Made, runs: dict[int, Run]) -> int:
    """The only run that fits, or the one that starts at that time, or else the one nearest to it."""
    if not runs:
        raise CellError(tr("The plan has no such run on {line}.").format(line=row.line))
    if row.start:
        first = plant.hours(row.start)
        last = first + (24 if row.start.time() == time() else 1 / 60)
        starting = {n: run for n, run in runs.items() if first - 1 / 60 < run.start < last}
        distance = {n: max(run.start - last, first - run.end, 0) for n, run in runs.items()}
        runs = starting or {n: run for n, run in runs.items() if distance[n] == min(distance.values())}
    if len(runs) > 1:
        raise CellError(tr("More than one run on {line} fits. Give its start, with the time.").format(line=row.line))
    return next(iter(runs))
