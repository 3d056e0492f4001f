"""Limits that only a plant as a whole can pass: its horizon, its calendars, its stock and its machines."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta

from solver.plant import limits, tables
from solver.plant.draft import Draft, Row
from solver.plant.faces import SLACK, fillings, is_crowded
from solver.plant.problems import Problem
from solver.wording import number, tr

# The limits depend on these tables' cells, on how many stops there are, and on which products are at which sites.
SHAPING_TABLES = (
    "periods",
    "sites",
    "products",
    "lines",
    "shifts",
    "crew_shifts",
    "molds",
    "conveyors",
    "arrangements",
)
STOP_TABLES = ("overtime", "downtime")
STOCK_TABLES = ("stock", "demand", "receipts")


def stop_rows(count: int, of_one_line: int) -> list[Row]:
    """Stand-ins for rows that have been counted and not read."""
    return [*[{"line": ""}] * of_one_line, *[dict[str, str]()] * (count - of_one_line)]


def may_pass_stock_limit(draft: Draft) -> bool:
    return (
        len(draft.rows("periods")) * len(draft.rows("products")) * len(draft.rows("sites")) > limits.MOST_STOCK_LEVELS
    )


def excesses(draft: Draft) -> list[Problem]:
    return [*_horizon(draft), *_stock(draft), *(list(_machine_sizes(draft)) or _loadings(draft))]


def _past(text: str, limit: int, table: str, row: int | None = None, column: str | None = None) -> Problem:
    return Problem(text.format(limit=number(limit)), table, row, column)


def _horizon(draft: Draft) -> Iterator[Problem]:
    rows = draft.rows("periods")
    edges = [(row[name], index, name) for index, row in enumerate(rows) for name in ("start", "end") if name in row]
    if far := [edge for edge in edges if edge[0].year not in limits.YEARS]:
        text = tr("The year is past the limit: it must be from {first} to {last}.")
        text = text.format(first=limits.YEARS[0], last=limits.YEARS[-1])
        yield from (Problem(text, "periods", index, name) for _, index, name in far)
    elif edges and (days := (max(edges)[0] - min(edges)[0]) / timedelta(days=1)) > limits.MOST_HORIZON_DAYS:
        text = tr("The horizon is too long: the limit is {limit} days.")
        yield _past(text, limits.MOST_HORIZON_DAYS, "periods", *max(edges)[1:])
    elif edges:
        yield from _calendars(draft, days / 7)


def _calendars(draft: Draft, weeks: float) -> Iterator[Problem]:
    lines = len(draft.rows("lines")) or 1
    spans = {
        table: sum(
            (1 if "line" in row else lines) * (len(set(row["days"])) * weeks if "days" in row else 1)
            for row in draft.rows(table)
        )
        for table in ("shifts", "crew_shifts", *STOP_TABLES)
    }
    if sum(spans.values()) > limits.MOST_SPANS:
        text = tr("The lines have too many shifts and stops over the horizon: the limit is {limit} in all.")
        yield _past(text, limits.MOST_SPANS, max(spans, key=spans.__getitem__))


def _stock(draft: Draft) -> Iterator[Problem]:
    periods = len(draft.rows("periods"))
    if not may_pass_stock_limit(draft):
        return
    rows = (row for table in STOCK_TABLES for row in draft.rows(table))
    if periods * len({(row.get("product"), row.get("site")) for row in rows}) > limits.MOST_STOCK_LEVELS:
        text = tr("There is too much stock to follow: the limit is {limit} for products at sites, times periods.")
        yield _past(text, limits.MOST_STOCK_LEVELS, "periods")


def _machine_sizes(draft: Draft) -> Iterator[Problem]:
    for index, row in enumerate(draft.rows("arrangements")):
        if len(row.get("lanes", ())) > limits.MOST_LANES:
            text = tr("There are too many lanes: the limit is {limit}.")
            yield _past(text, limits.MOST_LANES, "arrangements", index, "lanes")
    conveyors: Counter[str] = Counter()
    faces: Counter[str] = Counter()
    for index, row in enumerate(draft.rows("conveyors")):
        line = row.get("line", "")
        conveyors[line] += 1
        before, faces[line] = faces[line], faces[line] + len(row.get("faces", ()))
        if conveyors[line] == limits.MOST_CONVEYORS + 1:
            text = tr("The line has too many conveyors: the limit is {limit}.")
            yield _past(text, limits.MOST_CONVEYORS, "conveyors", index, "conveyor")
        if before <= limits.MOST_FACES < faces[line]:
            text = tr("The line has too many faces: the limit is {limit}.")
            yield _past(text, limits.MOST_FACES, "conveyors", index, "faces")


def _loadings(draft: Draft) -> Iterator[Problem]:
    """Works out every arrangement on every conveyor, as a solve will. The results are remembered."""
    lines = {row.get("line"): (index, row.get("face_width", 0)) for index, row in enumerate(draft.rows("lines"))}
    widths = {mold.width for mold in draft.typed(tables.Mold) if mold.width > 0}
    layouts = {tuple(sorted(row.lanes)) for row in draft.typed(tables.Arrangement) if widths.issuperset(row.lanes)}
    machines = {
        (lines[row.line][1], row.width, len(row.faces)): lines[row.line][0]
        for row in draft.typed(tables.Conveyor)
        if row.line in lines
    }
    steps, crowded = 0, set()
    for (face_width, width, faces), index in machines.items():
        fitting = [lanes for lanes in layouts if sum(lanes) <= width + SLACK]
        if any(is_crowded(face_width, lanes[0]) for lanes in fitting):
            crowded.add(index)
            continue
        for lanes in fitting:
            steps += fillings(face_width, width, faces, lanes).steps
            if steps > limits.MOST_FILLING_STEPS:
                text = tr("The faces can be loaded in too many ways: the limit is {limit} trials for all lines.")
                yield _past(text, limits.MOST_FILLING_STEPS, "lines", index, "face_width")
                return
    text = tr("Too many molds would fit on a face: the limit is {limit}. Are all widths in the same unit?")
    yield from (_past(text, limits.MOST_MOLDS_ON_A_FACE, "lines", index, "face_width") for index in sorted(crowded))
