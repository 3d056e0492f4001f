"""Notes in a scenario where an import came from."""

import hashlib
import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from db.errors import reading as naming_errors
from db.memory import ImportMode, SheetSource
from db.project import Scenario
from db.sheets.importing import Import, lists_orders
from db.sheets.options import Options
from db.sheets.reading import Reading
from db.updating.pairing import order_key
from solver.plant.draft import Row
from solver.plant.limits import check_size


class FileStamp(NamedTuple):
    path: str
    modified: float
    digest: str


def stamp_of(path: Path) -> FileStamp | None:
    """Taken before the file is read, so that one rewritten meanwhile seems new next time. A pipe has none."""
    with naming_errors(path):
        found = path.stat()
        if not path.is_file():
            return None
        check_size(found.st_size)
        with path.open("rb") as file:
            digest = hashlib.file_digest(file, "sha256").hexdigest()
    # A link such as latest.csv is not followed, since tomorrow it leads elsewhere.
    return FileStamp(os.path.abspath(path), found.st_mtime, digest)  # noqa: PTH100


def row_mark(row: Row) -> str:
    """The same after a save, which may turn 5.0 into 5."""
    cells = sorted((name, _plain(cell)) for name, cell in row.items())
    return hashlib.sha256(repr(cells).encode()).hexdigest()[:16]


def order_mark(row: Row) -> str:
    """The same after a roll or an update, which change the quantity."""
    return row_mark({"key": order_key(row)})


def _plain(cell: object) -> object:
    return tuple(map(_plain, cell)) if isinstance(cell, tuple) else float(cell) if isinstance(cell, int) else cell


def source_of(stamp: FileStamp, reading: Reading, options: Options, outcome: Import) -> SheetSource:
    table = reading.table
    marked = reading.rows if outcome.mode is ImportMode.ADD and not table.key else []
    marks = (order_mark(row) for row in marked if "order" in row) if table.name == "demand" else map(row_mark, marked)
    return SheetSource(
        table.name,
        stamp.path,
        outcome.mode,
        stamp.modified,
        stamp.digest,
        replace(options, habits=reading.habits).to_dict(),
        tuple(reading.headings),
        outcome.late_orders,
        lists_orders(reading),
        min(reading.sites) if reading.sites and len(reading.sites) == 1 else None,
        next((row.get("start") for row in outcome.draft.rows("periods")), None),
        tuple(marks),
    )


def with_import(scenario: Scenario, outcome: Import, source: SheetSource | None = None) -> Scenario:
    changed = outcome.draft != scenario.draft
    return replace(
        scenario,
        draft=outcome.draft if changed else scenario.draft,
        out_of_date=scenario.out_of_date or (changed and scenario.plan is not None),
        book=outcome.book,
        sources=(*_still_needed(scenario.sources, source), source) if source else scenario.sources,
    )


def _still_needed(sources: Iterable[SheetSource], new: SheetSource) -> Iterable[SheetSource]:
    """A table can have several, such as orders and forecasts, or the stock of each site."""
    for old in sources:
        if old.table != new.table:
            yield old
        elif new.mode is ImportMode.REPLACE or _is_same_sheet(old, new):
            continue
        elif new.mode is ImportMode.ADD:
            yield old
        elif old.numbered != new.numbered or (old.site and new.site and old.site != new.site):
            # Read again in place of the table, it would undo every update.
            yield replace(old, mode=ImportMode.UPDATE) if old.mode is ImportMode.REPLACE else old


def _is_same_sheet(one: SheetSource, other: SheetSource) -> bool:
    same_path = Path(one.path) == Path(other.path)  # On Windows, whatever its capitals.
    return same_path and (one.answers.get("sheet"), one.site) == (other.answers.get("sheet"), other.site)
