"""From a drop to the re-sized chart, and frames a second with 5,000 runs on show.

python -m tests.benchmarks.gantt [PLANT ...]
"""

import os
import sys
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.look import fonts, theme
from app.window import build_window
from db.examples import EXAMPLES
from db.files import load_project
from db.project import Project
from solver import Plan, Plant, Run, solve
from tests.builders import draft_of

DROPS, RUNS, FRAMES = 9, 5000, 40
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def settle():
    """A scene first gathers its changes, and paints on the next turn of the event loop."""
    for _ in range(3):
        QApplication.processEvents()


def shown(window, draft, plan):
    window.show_project(Project.of(draft, plan))
    page = window.show_page("schedule")
    QApplication.processEvents()
    return page


def wait(milliseconds):
    """In a real event loop: `QTest.qWait` keeps the interpreter from other threads."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def time_drops(window, source):
    draft = load_project(source).scenario.draft
    plan = solve(Plant(draft), time_limit=3).plan
    page = shown(window, draft, plan)
    page.board.show_all()
    page.editor.fitter(window.document.plant).resize(plan)  # The page does this when a run is first selected.
    for name, moving in (("after a rest", False), ("on the move", True)):
        wall, used = ([1000 * each for each in column] for column in zip(*drops(window, page, moving), strict=True))
        figures = f"median {median(wall):.0f} ms, worst {max(wall):.0f} ms (processor: median {median(used):.0f} ms)"
        print(f"{Path(source).stem}, {len(plan.runs)} runs: drop {name} to chart {figures}")


def drops(window, page, moving):
    """A pointer that is still `moving` reaches its place only as it lets go, so nothing is re-sized ahead."""
    board, plan, dice, times = page.board, window.document.plan, Random(0), []
    for _ in range(10 * DROPS):
        board.reveal(index := dice.randrange(len(plan.runs)))
        start = board.run_rect(index).center().toPoint()
        end = start + QPoint(dice.choice((-1, 1)) * dice.randint(30, 150), 0)
        QTest.mousePress(board.viewport(), LEFT, PLAIN, start)
        if not moving:
            QTest.mouseMove(board.viewport(), end)
        wait(300)  # As long as the quickest of drags.
        QTest.mouseMove(board.viewport(), end)
        began, cpu = perf_counter(), process_time()
        QTest.mouseRelease(board.viewport(), LEFT, PLAIN, end)
        settle()
        if window.document.undo_stack.canUndo():
            times.append((perf_counter() - began, process_time() - cpu))
            window.document.undo_stack.undo()
        if len(times) == DROPS:
            break
    return times


def crowded_year(lines):
    """Few lines put every run in sight at once; many lines put the most text on show."""
    names, products = [f"Line {n}" for n in range(lines)], [f"Product {n}" for n in range(60)]
    draft = draft_of(
        (168,) * 52,
        products=[{"product": name} for name in products],
        lines=[{"line": name, "site": "Plant"} for name in names],
        rates=[{"line": n, "product": p, "units_per_hour": 90, "setup_hours": 1} for n in names for p in products],
        shifts=[{"days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"], "start": "06:00", "end": "22:00"}],
    )
    calendar, dice, each = Plant(draft).calendars[names[0]], Random(0), RUNS // lines
    slot = calendar.total / each
    spans = [(calendar.starting(n * slot + 1), calendar.ending((n + 1) * slot)) for n in range(each)]
    return draft, Plan(tuple(Run(name, *span, dice.choice(products)) for name in names for span in spans))


def time_frames(window, lines):
    board = shown(window, *crowded_year(lines)).board
    board.show_all()
    for name, steps in {
        "zooming in and out": [lambda: board.zoom(1.3)] * FRAMES + [lambda: board.zoom(1 / 1.3)] * FRAMES,
        "panning over half the year": [lambda: board.zoom(2)] + [lambda: board.pan(0.01)] * FRAMES,
        "panning over a month": [lambda: board.zoom(6)] + [lambda: board.pan(-0.05)] * FRAMES,
    }.items():
        began, cpu = perf_counter(), process_time()
        for step in steps:
            step()
            board.redraw()
            settle()
        wall, used = len(steps) / (perf_counter() - began), len(steps) / (process_time() - cpu)
        print(f"{RUNS:,} runs on {lines} lines, {name}: {wall:.0f} frames a second (processor: {used:.0f})")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with TemporaryDirectory() as os.environ["LOTWRIGHT_HOME"]:
        application = QApplication([])
        fonts.install(application)
        theme.apply("light")
        window = build_window()
        window.may_leave = lambda: True
        window.show()
        for lines in (8, 50):
            time_frames(window, lines)
        for source in sys.argv[1:] or [example.source for example in EXAMPLES]:
            time_drops(window, source)
        window.document.undo_stack.clear()
        window.close()


if __name__ == "__main__":
    main()
