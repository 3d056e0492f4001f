"""A short search, for a question that takes several while the user waits."""

from functools import partial

from app.document.background import Task
from app.shell.window import MainWindow
from solver.analysis.searching import BRIEF_SECONDS, Search


def brief_search(window: MainWindow, task: Task, seconds: float = BRIEF_SECONDS) -> Search:
    return partial(window.solver.search, time_limit=min(window.solver.time_limit, seconds), stop=task.stop)
