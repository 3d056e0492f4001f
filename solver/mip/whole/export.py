"""The whole plant's model as the lines of an MPS or LP file, for a solver of the planner's own.

OR-Tools can write both, but only to six digits, which is not enough for a year's demand.
"""

import re
import textwrap
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solver.mip.model import INF
from solver.mip.whole.relaxation import Relaxation

_LONGEST_NAME = 200  # Most solvers read up to 255 characters.
_REMARK_WIDTH = 78
_BRACKETS = str.maketrans("[]", "()")


class _Column(NamedTuple):
    name: str
    cost: float
    lower: float
    upper: float
    integer: bool


class _Row(NamedTuple):
    name: str
    terms: dict[str, float]
    sense: str
    limit: float


def mps_lines(relaxation: Relaxation) -> Iterator[str]:
    """In free format."""
    columns, rows = _listed(relaxation)
    entries = {column.name: [("loss", column.cost)] for column in columns}
    yield from _remarks(relaxation, "*")
    yield from ("NAME lotwright", "ROWS", " N loss")
    for row in rows:
        yield f" {'E' if row.sense == '=' else 'L' if row.sense == '<=' else 'G'} {row.name}"
        for name, value in row.terms.items():
            entries[name].append((row.name, value))
    yield "COLUMNS"
    for integer in (False, True):
        yield from [" MARKER 'MARKER' 'INTORG'"] * integer
        for column in (column for column in columns if column.integer == integer):
            yield from (f" {column.name} {row} {value:.13g}" for row, value in entries[column.name])
    yield from (" MARKER 'MARKER' 'INTEND'", "RHS")
    yield from (f" RHS {row.name} {row.limit:.13g}" for row in rows if row.limit)
    yield "BOUNDS"
    for name, _, lower, upper, _ in columns:
        # Both are always given, since some readers take an integer with no bounds to be binary.
        yield f" LO BOUND {name} {lower:.13g}"
        yield f" UP BOUND {name} {upper:.13g}" if upper < INF else f" PL BOUND {name}"
    yield "ENDATA"


def lp_lines(relaxation: Relaxation) -> Iterator[str]:
    """In the format of CPLEX."""
    columns, rows = _listed(relaxation)
    yield from _remarks(relaxation, "\\")
    yield from ("Minimize", " loss:")
    yield from (f"  {column.cost:+.13g} {column.name}" for column in columns if column.cost or column is columns[-1])
    yield "Subject To"
    for row in rows:
        yield f" {row.name}:"
        yield from (f"  {value:+.13g} {name}" for name, value in row.terms.items())
        yield f"  {row.sense} {row.limit:.13g}"
    yield "Bounds"
    for name, _, lower, upper, _ in columns:
        yield f" {lower:.13g} <= {name} <= {upper:.13g}" if upper < INF else f" {name} >= {lower:.13g}"
    yield "Generals"
    yield from (f" {column.name}" for column in columns if column.integer)
    yield "End"


def _remarks(relaxation: Relaxation, sign: str) -> Iterator[str]:
    for remark in relaxation.omissions:
        plain = unicodedata.normalize("NFKD", remark).encode("ascii", "ignore").decode()
        yield from (f"{sign} {line}" for line in textwrap.wrap(plain, _REMARK_WIDTH))


def _listed(relaxation: Relaxation) -> tuple[list[_Column], list[_Row]]:
    model, (column_units, row_units) = relaxation.model, _units(relaxation)
    integers, columns = set(model.integers), []
    for index, name in enumerate(_plain_names(model.names)):
        unit = column_units.get(index, 1.0)
        limits = model.lower[index] * unit, model.upper[index] * unit
        columns.append(_Column(name, model.cost[index] / unit, *limits, index in integers))
    # Solvers disagree on how a constant is written, but all take a column that is fixed at 1.
    columns.append(_Column("constant", model.offset, 1.0, 1.0, False))
    terms: list[defaultdict[str, float]] = [defaultdict(float) for _ in model.row_names]
    for row, column, value in model.entries:
        terms[row][columns[column].name] += value * row_units.get(row, 1.0) / column_units.get(column, 1.0)
    rows = []
    for row, (name, lower, upper) in enumerate(zip(model.row_names, model.row_lower, model.row_upper, strict=True)):
        used = {column: value for column, value in terms[row].items() if value} or {"constant": 0.0}
        for sense, limit in [("=", lower)] if lower == upper else [(">=", lower), ("<=", upper)]:
            if abs(limit) < INF:
                rows.append(_Row(name, used, sense, limit * row_units.get(row, 1.0)))
    names = _plain_names(row.name for row in rows)
    return columns, [row._replace(name=name) for row, name in zip(rows, names, strict=True)]


def _units(relaxation: Relaxation) -> tuple[dict[int, float], dict[int, float]]:
    """The model counts goods and syrup in sizes that suit a solver. The file counts units and litres."""
    stock, syrup = relaxation.stock, relaxation.syrup
    columns = {column: syrup.unit for by_syrup in syrup.litres.values() for column in by_syrup.values()}
    columns |= dict.fromkeys(syrup.in_tanks, syrup.unit)
    for by_place in (stock.held, stock.late, stock.missing):
        columns |= {column: stock.unit[product] for (product, _), found in by_place.items() for column in found}
    for flows in (stock.extra_sales.items(), stock.transfers.items()):
        columns |= {column: stock.unit[key[0][0]] for key, column in flows}
    rows = {row: stock.unit[product] for (product, _), found in stock.balance.items() for row in found}
    rows |= {row: stock.usual_unit for found in stock.storage.values() for row in found}
    return columns, rows | dict.fromkeys(syrup.rows.values(), syrup.unit)


def _plain_names(names: Iterable[str]) -> Iterator[str]:
    """Both formats take only some ASCII signs and no spaces. Names that then look alike are numbered."""
    taken: set[str] = set()
    for index, name in enumerate(names):
        letters = "".join(sign for sign in unicodedata.normalize("NFKD", name) if not unicodedata.combining(sign))
        plain = re.sub(r"[^A-Za-z0-9_.,()]", "_", letters.translate(_BRACKETS))[:_LONGEST_NAME] or "rule"
        yield f"{plain}#{index}" if plain in taken else plain
        taken.add(plain)
