"""Puts a reader's questions to the user, one message box at a time."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QInputDialog, QWidget

from app.widgets.messages import ask, warn
from app.widgets.progress import run_with_progress
from app.widgets.text import menu_text
from db.sheets.numbers import unmistakable_text
from db.sheets.options import TYPED, Answer, Mendable, Options, Question, Unclear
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
            if (answer := _answer(parent, unclear.questions[0])) is None:
                return None
            options = options.answered(answer)
        except Mendable as faulty:
            if (answer := _answer(parent, faulty.offer, "\n".join(map(str, faulty.problems)))) is None:
                return None
            options = options.answered(answer)
        except InputError as error:
            warn(parent, tr("The file cannot be used. Nothing was changed."), "\n".join(map(str, error.problems)))
            return None


def _answer(parent: QWidget, question: Question, details: str = "") -> Answer | None:
    headline, text = tr("How should this be read?"), f"{question.problem}\n{details}".strip()
    labels = [answer.label for answer in question.answers]
    if len(labels) > _MOST_BUTTONS:
        label, given = QInputDialog.getItem(parent, headline, str(question.problem), labels, editable=False)
        chosen = str(labels.index(label)) if given else None
    else:
        chosen = ask(parent, headline, text, {str(n): menu_text(label) for n, label in enumerate(labels)})
    answer = None if chosen is None else question.answers[int(chosen)]
    if answer is None or TYPED not in answer.value:
        return answer
    amount, given = QInputDialog.getDouble(parent, headline, answer.label, 1, 0.001, 1_000_000, 3)
    return answer.with_number(unmistakable_text(amount)) if given else None


def _read_patiently(parent: QWidget, read: Callable[[Options], T], options: Options) -> T:
    return run_with_progress(parent, tr("Reading the file…"), lambda _: read(options), can_cancel=False)
