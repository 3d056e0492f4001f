"""The moment that a dialog about the week's progress starts out with."""

from datetime import datetime, timedelta

from app.shell.window import MainWindow
from solver import Plant
from solver.analysis.progress.records import recorded_until


def present(window: MainWindow, plant: Plant) -> datetime:
    """Now, if the plan holds it, but never before the last record."""
    last, now = recorded_until(window.document.scenario.progress, plant.origin), window.now.moment
    return now if last < now < plant.periods[-1].end else last


def present_after(window: MainWindow, plant: Plant, since: datetime) -> datetime:
    """The present, or else a day on."""
    now = present(window, plant)
    return now if now > since else min(since + timedelta(days=1), plant.periods[-1].end)
