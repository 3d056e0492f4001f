"""How the time to open a plant and draw each page grows, up to the most products, lines and periods allowed.

python -m tests.benchmarks.pages [SHARE ...]
"""

import os
import sys
from tempfile import TemporaryDirectory
from time import thread_time

from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication

from app.document.background import end_all_tasks
from app.window import build_window
from db.project import Project
from solver import Plan, Run
from solver.plant.limits import MOST_ROWS_OF
from tests.projects import big_draft

ORDERS_EACH, RUNS_EACH = 50, 10


def project_at(share):
    """The most periods, and a share of the most products and lines, so that all the data grows with the share."""
    products, lines = (round(share * MOST_ROWS_OF[table]) for table in ("products", "lines"))
    weeks, count = MOST_ROWS_OF["periods"], RUNS_EACH * products
    step = 168 * weeks / count
    runs = (Run(f"Line {n % lines}", n * step, n * step + 5, f"Product {n % products}") for n in range(count))
    return Project.of(big_draft(ORDERS_EACH * products, products, lines, weeks), Plan(tuple(runs)))


def seconds(window, work, *arguments):
    """Processor time of the window's own thread, until the result is painted."""
    began, loop = thread_time(), QEventLoop()  # Unlike `qWait`, it lets other threads run.
    work(*arguments)
    window.document.checked.connect(loop.quit)
    while window.document.checking:
        loop.exec()
    QApplication.processEvents()
    window.grab()
    return thread_time() - began


def main(shares):
    window = build_window()
    window.may_leave = lambda: True
    window.resize(1366, 730)
    window.show()
    for share in shares:
        times = {"open": seconds(window, window.show_project, project_at(share))}
        times |= {page: seconds(window, window.show_page, page) for page in window.pages.listed()}
        print(f"{share:4.0%} of the limits, seconds:", ", ".join(f"{name} {t:.2f}" for name, t in times.items()))
    window.close()
    end_all_tasks()


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with TemporaryDirectory() as os.environ["LOTWRIGHT_HOME"]:
        application = QApplication([])
        main([float(share) for share in sys.argv[1:]] or [0.25, 0.5, 1])
