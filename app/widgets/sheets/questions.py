"""Puts a reader's questions to the user, one message box at a time."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QWidget

from app.widgets.messages import ask, warn
from app.widgets.progress import run_with_progress
from app.widgets.text import menu_text
from db.sheets.options import Options, Unclear
from solver.plant.problems import InputError
from solver.wording import tr

T = TypeVar("T")
_MOST_BUTTONS = 6


def read_asking(parent: QWidget, read: Callable[[Options], T]) -> T | None:
    """What `read` gives once all is answered. `None` if the user cancels, or has been told why it cannot be read."""
    options = Options()
    while True:
        try:
            return _read_patiently(parent, read, options)
        except Unclear as unclear:
            question = unclear.questions[0]
            buttons = {str(n): menu_text(answer.label) for n, answer in enumerate(question.answers[:_MOST_BUTTONS])}
            if (chosen := ask(parent, tr("How should this be read?"), str(question.problem), buttons)) is None:
                return None
            options = options.answered(question.answers[int(chosen)])
        except InputError as error:
            warn(parent, tr("The file cannot be used. Nothing was changed."), "\n".join(map(str, error.problems)))
            return None


def _read_patiently(parent: QWidget, read: Callable[[Options], T], options: Options) -> T:
    return run_with_progress(parent, tr("Reading the file…"), lambda _: read(options), can_cancel=False)
