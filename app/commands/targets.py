"""Refuses a file to be written before any work is done for it."""

from pathlib import Path

from db.atomic import check_writable
from db.files import is_store
from db.paths import same_file
from solver.plant.problems import InputError
from solver.wording import tr


def keep_apart(target: str | Path | None, *others: str | Path | None) -> None:
    """`others` are the command's files that hold something else than the target will."""
    if any(same_file(target, other) for other in others):
        raise InputError(tr("This would replace a file that the command needs. Choose another name."), str(target))


def check_plan_file(target: str, *others: str | Path | None) -> None:
    if is_store(target):
        raise InputError(tr("A .lotwright file holds a plan only together with its plant."), target)
    if Path(target).suffix.lower() in (".xlsx", ".pdf", ".csv"):
        raise InputError(tr("A plan is written as JSON. Use “lotwright print” for a workbook or a PDF."), target)
    keep_apart(target, *others)
    check_writable(target)
