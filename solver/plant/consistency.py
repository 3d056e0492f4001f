"""Errors that lie between cells or rows, each of which is fine alone."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from solver.plant.draft import Draft
from solver.plant.extent import excesses
from solver.plant.machine import Machine, molding_machines
from solver.plant.patterns import mold_counts
from solver.plant.problems import Problem
from solver.wording import moment, number, tr

_MOLDING_TABLES = {"lines", "products", "molds", "conveyors", "arrangements", "mounted"}


def contradictions(draft: Draft, known: Sequence[Problem]) -> list[Problem]:
    """`known` are the problems of single cells; what follows from those is not reported again."""
    past_limits = excesses(draft)
    problems = [*_periods(draft), *_ranges(draft), *_molding_lines(draft), *past_limits]
    if not draft.rows("mounted") or any(problem.table in _MOLDING_TABLES for problem in past_limits):
        return problems
    unsound = {(p.table, p.row) for p in known if p.table in _MOLDING_TABLES}
    sound = draft
    for table in {table for table, _ in unsound if table}:
        sound = sound.with_rows(table, [{} if (table, n) in unsound else r for n, r in enumerate(draft.rows(table))])
    doubtful = {draft.rows(t)[n].get("line") for t, n in unsound if t in ("conveyors", "mounted") and n is not None}
    machines = {line: machine for line, machine in molding_machines(sound).items() if line not in doubtful}
    return [*problems, *_mounted(draft, machines)]


def _periods(draft: Draft) -> Iterator[Problem]:
    rows = draft.rows("periods")
    if not rows:
        yield Problem(tr("The plant needs at least one period."), "periods")
    for index, (before, row) in enumerate(pairwise(rows), start=1):
        if "end" in before and "start" in row and before["end"] != row["start"]:
            gap = before["end"] < row["start"]
            text = (
                tr("There is a gap: the period before ends on {end}, and this one starts on {start}.")
                if gap
                else tr("Periods overlap: the one before ends on {end}, and this one starts on {start}.")
            )
            yield Problem(text.format(end=moment(before["end"]), start=moment(row["start"])), "periods", index, "start")


def _ranges(draft: Draft) -> Iterator[Problem]:
    for table in ("periods", "overtime", "downtime"):
        for index, row in enumerate(draft.rows(table)):
            start, end = row.get("start"), row.get("end")
            if start and end and (end < start or (end == start and table == "periods")):
                yield Problem(tr("It must end after it starts."), table, index, "end")
    for table, low, high, text in (
        ("demand", "quantity", "max_quantity", tr("{most} is less than the quantity, {least}.")),
        ("stock", "minimum", "maximum", tr("{most} is less than the minimum, {least}.")),
    ):
        for index, row in enumerate(draft.rows(table)):
            if high in row and 0 <= row[high] < row.get(low, 0):
                yield Problem(text.format(most=number(row[high]), least=number(row[low])), table, index, high)
    for index, row in enumerate(draft.rows("flexibility")):
        if row.get("less_percent", 0) > 100:
            yield Problem(tr("It cannot be more than 100%."), "flexibility", index, "less_percent")


def _molding_lines(draft: Draft) -> Iterator[Problem]:
    for index, row in enumerate(draft.rows("lines")):
        if "face_width" in row and "rotations_per_hour" not in row:
            yield Problem(tr("A molding line needs its rotations per hour."), "lines", index, "rotations_per_hour")
    fed = set()
    for index, row in enumerate(draft.rows("conveyors")):
        for face in row.get("faces", ()):
            if (row.get("line"), face) in fed:
                text = tr("Face {face} is listed twice: a face feeds one conveyor.").format(face=face)
                yield Problem(text, "conveyors", index, "faces")
            fed.add((row.get("line"), face))


def _mounted(draft: Draft, machines: dict[str, Machine]) -> Iterator[Problem]:
    rows: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for index, row in enumerate(draft.rows("mounted")):
        if row.get("line") in machines:
            rows[row["line"]][row["conveyor"]] = index
    in_use: Counter[str] = Counter()
    for line, row_of in rows.items():
        machine, first = machines[line], min(row_of.values())
        # A pattern that is mounted but no longer approved can still be taken off.
        misfits = [misfit for misfit in machine.misfits(machine.mounted) if misfit.physical]
        for misfit in misfits:
            yield Problem(misfit.text, "mounted", row_of.get(misfit.conveyor or "", first), misfit.column)
        for mold, count in () if misfits else mold_counts(machine.mounted).items():
            in_use[mold] += count
            if in_use[mold] > machine.molds[mold].count:
                text = tr("{used} molds {mold} are mounted, but there are only {count}.")
                text = text.format(used=in_use[mold], mold=mold, count=machine.molds[mold].count)
                yield Problem(text, "mounted", first, "lanes")
