"""What the reading of an excerpt, with a count of the rest, proves of the whole sheet."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import pairwise

from db.sheets.conventions import WAYS
from db.sheets.grid import HEADING_ROWS, Grid, check_extent
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.options import Options
from db.sheets.reading import Reading
from db.sheets.skimming.excerpt import Excerpt
from db.sheets.words import is_total, unguarded
from solver.plant import limits
from solver.plant.columns import Table
from solver.plant.draft import Row
from solver.plant.extent import stop_rows
from solver.plant.problems import Problem
from solver.plant.validation import cell_excess, flattened

_SPARE_ROWS = 3 * HEADING_ROWS  # For titles, headings and totals.
_WIDE, _FEW_ROWS = 100, 6
_SHORT = 5_000  # Rows. A table that may have more is counted, since reading them would take too long.


def rows_to_read(table: str) -> int:
    """All of a short table, or enough to show that it is past its limit."""
    most = limits.MOST_ROWS_OF.get(table, 0)
    return most + _SPARE_ROWS if most <= _SHORT else 0


def with_heading_row(grid: Grid, table: Table, known: Known, options: Options) -> Options:
    """Trying each row of a wide sheet takes seconds, so headings that fit among its first few are taken."""
    if options.heading_row is not None or max(map(len, grid.rows), default=0) <= _WIDE:
        return options
    layout = find_layout(replace(grid, rows=grid.rows[:_FEW_ROWS], lines=grid.lines[:_FEW_ROWS]), table, known, options)
    return replace(options, heading_row=layout.heading_line) if layout.fitness[0] > 1 else options


def sure_rows(excerpt: Excerpt, reading: Reading) -> list[Row]:
    """Up to the first whose line may be the one above it. With none, it would count for every line."""
    pairs = () if excerpt.shows_merges else enumerate(pairwise(reading.rows), start=1)
    return reading.rows[: next((at for at, (above, row) in pairs if "line" in above and "line" not in row), None)]


def listed_rows(excerpt: Excerpt, layout: Layout) -> int:
    """Those under the headings that hold something."""
    return excerpt.sheet.filled_rows() - layout.heading_row - 1


def check_cell_count(excerpt: Excerpt) -> None:
    """The limits of any sheet, whatever it holds."""
    check_extent(rows := excerpt.sheet.filled_rows(), rows * max(map(len, excerpt.grid.rows)))


def row_excess(excerpt: Excerpt, reading: Reading) -> list[Problem]:
    """Against the table's own limit."""
    table = reading.table.name
    if (most := limits.MOST_ROWS_OF.get(table)) is None:
        return []
    if most > _SHORT:
        required = next(name for name, column in reading.table.columns.items() if column.required)
        is_past = _texts_under(excerpt, reading.layout, required, required, 2 * most).total() > most
    else:  # With fewer rows, an answer or the rest of the sheet might yet set some of them aside.
        is_sure = len(excerpt.grid.rows) - reading.layout.heading_row - 1 > most + HEADING_ROWS
        is_past = bool(reading.excess) and (is_sure or (excerpt.is_whole and not reading.questions))
    return [limits.too_many_rows(most, table)] if is_past else []


def cell_excesses(excerpt: Excerpt, reading: Reading, *, to_solve: bool) -> list[Problem]:
    """A draft holds a long text and a tiny rate, so they matter only `to_solve` it."""
    # An answer may set the cell's row or column aside, unless it only says how numbers or dates are written.
    if any(answer.option not in WAYS for question in reading.questions for answer in question.answers):
        return []
    texts = {limits.too_many_digits(), limits.too_many_values()}
    past = {place: text for place, text in reading.faults.items() if text in texts}
    for name, column in reading.table.columns.items() if to_solve else ():
        for cell in {row[name] for row in reading.rows if name in row} if name not in reading.unsettled else ():
            if text := next(filter(None, (cell_excess(column, value) for value in flattened(cell))), None):
                past |= {(index, name): text for index, row in enumerate(reading.rows) if row.get(name) == cell}
            if len(past) > limits.MOST_CELLS_NAMED:
                break
    body = replace(reading.body, lines=[excerpt.lines.get(line, line) for line in reading.body.lines])
    return [body.problem(past[place], *place) for place in sorted(past)[: limits.MOST_CELLS_NAMED]]


def matrix_excess(excerpt: Excerpt, reading: Reading, known: Known) -> list[Problem]:
    """On import, where another column, a second row of headings or a block's title may set most of it aside."""
    layout, body = reading.layout, reading.body
    if not layout.across or layout.undecided or layout.consulted or body.unit_row:
        return []
    figures = [count for _, count in figures_by_names(excerpt, layout, known)]
    is_plain = not reading.questions and listed_rows(excerpt, layout) <= len(figures)
    is_past = is_plain and sum(figures) > limits.MOST_ROWS
    return [limits.too_many_rows(limits.MOST_ROWS, reading.table.name)] if is_past else []


def places_listed(excerpt: Excerpt, layout: Layout, known: Known) -> list[Row]:
    """Each of the plant's products at each of its sites that a list has. Totals and remarks name none."""
    if layout.grid.is_rearranged or not {"product", "site"} <= layout.columns.keys():
        return []
    pairs = (map(unguarded, pair) for pair in excerpt.sheet.pairs(layout.columns["product"], layout.columns["site"]))
    products, sites = known.names["products"], known.names["sites"]
    return [{"product": product, "site": site} for product, site in pairs if product in products and site in sites]


def figures_by_names(excerpt: Excerpt, layout: Layout, known: Known) -> Iterator[tuple[dict[str, str], int]]:
    """Each row of a matrix that names something of the plant, with how many rows its figures make."""
    targets = {name: to for name in layout.columns if (to := layout.table.columns[name].refers_to)}
    if not targets or layout.grid.is_rearranged:
        return
    most = len(layout.across) - (layout.across_column in ("from", "to"))  # The diagonal makes no row.

    @cache
    def names_in(cells: tuple[str, ...]) -> dict[str, str]:
        texts = {name: text for name, cell in zip(targets, cells, strict=True) if (text := unguarded(cell))}
        return texts if all(known.referred_to(targets[name], text) for name, text in texts.items()) else {}

    for cells, count in excerpt.sheet.figures([layout.columns[name] for name in targets], sorted(layout.across)):
        if names := names_in(cells):
            yield names, min(count, most)


def stops_listed(excerpt: Excerpt, layout: Layout) -> list[Row]:
    """Stand-ins for the rows of overtime or downtime. One that names no line counts for all."""
    if "line" not in layout.columns:
        return stop_rows(_texts_under(excerpt, layout, "start", "start", limits.MOST_ROWS).total(), 0)
    lines = _texts_under(excerpt, layout, "line", "start", limits.MOST_ROWS)
    of_one_line = lines.total() - lines[""]
    is_doubtful = of_one_line and lines[""] and excerpt.sheet.may_be_merged()
    return stop_rows(lines.total(), lines.total() if is_doubtful else of_one_line)


def _texts_under(excerpt: Excerpt, layout: Layout, column: str, filled: str, most: int) -> Counter[str]:
    """Those of a column, in the rows that fill another, without headings or totals."""
    if layout.grid.is_rearranged or not {column, filled} <= layout.columns.keys():
        return Counter()
    place, other = layout.columns[column], layout.columns[filled]
    texts = excerpt.sheet.texts_beside(place, other, most)
    # Without its heading among them, these cells are not the column that was read.
    if not texts.pop(layout.titles[place].strip(), 0):
        return Counter()
    above = (row + [""] * len(layout.titles) for row in layout.grid.rows[: layout.heading_row])
    texts -= Counter(cell_text(row[place]) for row in above if row[other] != "")
    return Counter({text: count for text, count in texts.items() if not is_total(text)})
