"""How long the window takes to open a plant, show each page and take an edit, and its longest wait meanwhile.

python -m tests.benchmarks.pages [FILE [--plan PLAN]] [--share SHARE]
"""

from time import perf_counter

from PySide6.QtWidgets import QApplication, QTabWidget

from app.pages.files.session import Session
from db.project import Project
from solver import Plan, Run
from solver.plant.draft import edited
from solver.plant.limits import MOST_ROWS_OF
from tests.benchmarks.waits import Pulse, idle, plant_arguments, running_window, source_of, stored
from tests.projects import big_draft

ORDERS_EACH, RUNS_EACH = 50, 10


def project_at(share):
    """The most periods, and a share of the most products and lines, so that all the data grows with the share."""
    products, lines = (round(share * MOST_ROWS_OF[table]) for table in ("products", "lines"))
    weeks, count = MOST_ROWS_OF["periods"], RUNS_EACH * products
    step = 168 * weeks / count
    runs = (Run(f"Line {n % lines}", n * step, n * step + 5, f"Product {n % products}") for n in range(count))
    return Project.of(big_draft(ORDERS_EACH * products, products, lines, weeks), Plan(tuple(runs)))


def measure(window, name, work, *arguments):
    """The waits include what follows in the background and on timers."""
    with Pulse() as pulse:
        began = perf_counter()
        work(*arguments)
        QApplication.processEvents()
        shown = perf_counter() - began
        while window.document.checking:
            idle(20)
        idle(200)
    print(f"{name:40}{shown:8.2f}{max(pulse.waits):14.2f}{max(pulse.own_work):10.2f}", flush=True)


def edit(document):
    first, *rest = document.draft.rows("products")
    rows = [edited(first, {"holding_cost": first.get("holding_cost", 0) + 1}), *rest]
    document.change_draft(document.draft.with_rows("products", rows), "Edit")


def main(window, source):
    print(f"{'Seconds':40}{'Shown':>8}{'Longest wait':>14}{'Own work':>10}")
    measure(window, "open", window.findChild(Session).open, source)
    for page in (pages := window.pages.listed()):
        measure(window, page, window.show_page, page)
        for tabs in filter(QTabWidget.isVisible, window.pages.currentWidget().findChildren(QTabWidget)):
            for tab in filter(tabs.isTabVisible, range(1, tabs.count())):
                measure(window, f"  {tabs.tabText(tab)}", tabs.setCurrentIndex, tab)
            tabs.setCurrentIndex(0)
    window.show_page("products")
    measure(window, "edit a product", edit, window.document)
    window.show_page(pages[0])
    measure(window, f"undo it on {pages[0]}", window.document.undo_stack.undo)


if __name__ == "__main__":
    parser = plant_arguments(__doc__)
    parser.add_argument("--share", type=float, default=0.5, help="with no file: of the most products and lines allowed")
    asked = parser.parse_args()
    with running_window() as window:
        main(window, source_of(asked.file, asked.plan) or stored(project_at(asked.share)))
