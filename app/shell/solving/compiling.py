"""The first start after an installation with pip, when the search has yet to be compiled."""

from threading import Thread

from app.document.background import Task
from app.shell.window import MainWindow
from app.widgets import messages
from app.widgets.progress import run_with_progress
from solver.compiling.program import CompileError
from solver.search.compiled import program
from solver.wording import tr


def wait_for_compiler(window: MainWindow) -> bool:
    """Behind a dialog, since a drag that waited for it would freeze the window. False if the user gives up."""
    if program.is_compiled:
        return True
    text = tr("Lotwright is compiling its search. This happens once, and takes a minute or so.\nStop closes Lotwright.")
    try:
        return run_with_progress(window, text, _compile)
    except CompileError as error:
        messages.warn(window, tr("Plans cannot be solved or re-sized."), str(error))
        return True


def _compile(task: Task) -> bool:
    """The compiler is left to finish after a Stop, for the next start."""
    errors: list[Exception] = []

    def work() -> None:
        try:
            program.compile(tell=lambda: None)
        except Exception as error:
            errors.append(error)

    thread = Thread(target=work, daemon=True)
    thread.start()
    while thread.is_alive():
        if task.stop.wait(0.05):
            return False
    if errors:
        raise errors[0]
    return True
