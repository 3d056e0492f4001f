"""A short search, for a question that takes several while the user waits."""

from functools import partial

from app.shell.window import MainWindow
from app.widgets.background import Task
from solver.analysis.searching import Search

_MOST_SECONDS = 3.0


def brief_search(window: MainWindow, task: Task) -> Search:
    return partial(window.solver.search, time_limit=min(window.solver.time_limit, _MOST_SECONDS), stop=task.stop)
