"""Reads every source of a scenario again. One that cannot be trusted is left out, and named."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path, PureWindowsPath

from db.memory import ImportMode, SheetSource
from db.paths import is_file
from db.project import Scenario
from db.refreshing.sources import FileStamp, order_mark, row_mark, source_of, stamp_of, with_import
from db.sheets.importing import Import, imported, late_orders_lost, listed, remarks
from db.sheets.options import Options, Unclear
from db.sheets.reading import Reading
from db.sheets.source import read_sheet
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from solver.wording import date, number, time_of_day, tr

_MOST_PROBLEMS = 3


@dataclass(frozen=True)
class SourceReport:
    source: SheetSource  # As it is to be remembered.
    text: str
    left_out: bool = False
    remarks: Sequence[str] = ()


@dataclass(frozen=True)
class Refresh:
    scenario: Scenario
    reports: Sequence[SourceReport]  # One for each source.


def refreshed(scenario: Scenario, folder: Path | None = None) -> Refresh:
    """`folder` holds the plant's file. A source that has moved along with that is found there."""
    sources, reports = scenario.sources, dict[int, SourceReport]()
    for table in TABLES:  # Names are defined before they are used.
        if places := [place for place, source in enumerate(sources) if source.table == table]:
            scenario, said = _table_refreshed(scenario, [sources[place] for place in places], folder)
            reports.update(zip(places, said, strict=True))
    in_order = [reports[place] for place in range(len(sources))]
    return Refresh(replace(scenario, sources=tuple(report.source for report in in_order)), in_order)


def _table_refreshed(
    before: Scenario, sources: Sequence[SheetSource], folder: Path | None
) -> tuple[Scenario, list[SourceReport]]:
    scenario, reports, emptied = before, [], False
    for source in sources:
        try:
            after, report = _read_again(scenario, source, folder, emptied=emptied)
            emptied |= source.mode is ImportMode.REPLACE and after is not scenario
            scenario = after
        except InputError as error:
            report = SourceReport(source, _why_not(error), left_out=True)
        reports.append(report)
    if emptied and any(report.left_out for report in reports):  # The rows of that one would be lost.
        text = tr("It waits for the other sources of this table.")
        pairs = zip(sources, reports, strict=True)
        return before, [report if report.left_out else SourceReport(source, text, True) for source, report in pairs]
    return scenario, reports


def _read_again(
    scenario: Scenario, source: SheetSource, folder: Path | None, *, emptied: bool
) -> tuple[Scenario, SourceReport]:
    stamp = _checked_stamp(source, folder)
    if stamp.digest == source.digest and not emptied and _is_spent(scenario, source):
        return scenario, SourceReport(source, tr("It has not changed since {time}.").format(time=_at(source.modified)))
    options = Options.from_dict(source.answers)
    reading = read_sheet(Path(stamp.path), TABLES[source.table], scenario.draft, options)
    _check_layout(source, reading)
    outcome = _imported(scenario, source, reading, emptied=emptied)
    rows = reading.check(Path(stamp.path))
    if not (rows or reading.cancelled or reading.closed) and stamp.digest != source.digest:
        raise InputError(tr("It has no rows. If that is right, import it."))
    if outcome.broken:
        raise InputError(outcome.broken)
    said = [*outcome.notes, *remarks(scenario.draft, reading, add=source.mode is not ImportMode.REPLACE)]
    text = tr("Saved {time}. Rows: {count}.").format(time=_at(stamp.modified), count=number(len(rows)))
    now = source_of(stamp, reading, options, replace(outcome, late_orders=source.late_orders))
    return with_import(scenario, outcome), SourceReport(now, text, remarks=said)


def _checked_stamp(source: SheetSource, folder: Path | None) -> FileStamp:
    path = Path(source.path)
    beside = folder and folder / PureWindowsPath(source.path).name
    try:
        stamp = stamp_of(path)
    except (InputError, ValueError) as error:
        if not (beside and is_file(beside)):
            raise InputError(_why_not(error) if isinstance(error, InputError) else str(error)) from None
        stamp = stamp_of(beside)
    if stamp is None:
        raise InputError(tr("There is no such file."))
    if stamp.modified < source.modified:
        text = tr("It is older than last time: saved {time}, against {last}. To use it all the same, import it.")
        raise InputError(text.format(time=_at(stamp.modified), last=_at(source.modified)))
    return stamp


def _is_spent(scenario: Scenario, source: SheetSource) -> bool:
    """Whether an unchanged file would do harm: its rows are there already, or are those of before a roll."""
    origin = next((row.get("start") for row in scenario.draft.rows("periods")), None)
    updates_orders = source.table == "demand" and source.mode is ImportMode.UPDATE
    return source.mode is ImportMode.ADD or (origin != source.origin and not updates_orders)


def _check_layout(source: SheetSource, reading: Reading) -> None:
    old, new = ({title.casefold(): title for title in titles} for titles in (source.headings, reading.headings))
    if list(old) == list(new):
        return
    said = [tr("It is laid out differently.")]
    if gone := [title for key, title in old.items() if key not in new]:
        said.append(tr("Columns gone: {columns}.").format(columns=listed(gone)))
    if fresh := [title for key, title in new.items() if key not in old]:
        said.append(tr("New columns: {columns}.").format(columns=listed(fresh)))
    if not (gone or fresh):
        said.append(tr("Its columns are in another order."))
    raise InputError(" ".join([*said, tr("Import it once, to see how it is read.")]))


def _imported(scenario: Scenario, source: SheetSource, reading: Reading, *, emptied: bool) -> Import:
    draft, book = scenario.draft, scenario.book
    if source.mode is ImportMode.REPLACE:
        if not (source.late_orders or reading.questions or reading.problems) and late_orders_lost(draft, reading):
            raise InputError(tr("It would replace late orders. Import it once, to say whether they are kept."))
        return imported(draft, reading, book=book, keep_late=source.late_orders == "keep")
    if source.mode is ImportMode.UPDATE:
        added = {mark for other in scenario.sources if other.table == source.table for mark in other.added}
        return imported(
            draft, reading, book=book, update=True, owns=lambda row: not added or order_mark(row) not in added
        )
    if emptied:
        return imported(draft, reading, book=book, add=True)
    # What it added last time must not be there twice.
    marks, rows = Counter(source.added), []
    if source.table == "demand":
        outcome = imported(draft, reading, book=book, update=True, owns=lambda row: order_mark(row) in marks)
        return replace(outcome, mode=ImportMode.ADD)
    for row in draft.rows(source.table):
        if marks and marks[mark := row_mark(row)] > 0:
            marks[mark] -= 1
        else:
            rows.append(row)
    return imported(draft.with_rows(source.table, rows), reading, book=book, add=True)


def _why_not(error: InputError) -> str:
    said = [str(replace(problem, table=None) if problem.row else problem) for problem in error.problems]
    said = [text[:1].upper() + text[1:] for text in said]
    if (more := len(said) - _MOST_PROBLEMS) > 0:
        said[_MOST_PROBLEMS:] = [tr("More problems: {count}.").format(count=number(more))]
    return " ".join([*said, tr("Import it once, to answer that.")] if isinstance(error, Unclear) else said)


def _at(seconds: float) -> str:
    when = datetime.fromtimestamp(min(max(seconds, 86_400), 2**34))
    return f"{date(when)} {time_of_day(when)}"
