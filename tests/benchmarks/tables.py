"""How the demand page keeps up with 50,000 rows, in the whole window: scrolling, editing, sorting and pasting."""

import os
import sys
import tempfile
import time
from statistics import median

from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.look import theme
from app.window import build_window
from db.project import Project
from tests.projects import big_draft


def report(name, work, times=1):
    """Processor time up to the repaint that shows the result."""
    spent = []
    for turn in range(times):
        began = time.thread_time()
        work(turn)
        QApplication.processEvents()
        spent.append(1000 * (time.thread_time() - began))
    print(f"{name:42}{median(spent):9.0f}{max(spent):9.0f}")


def main(rows=50_000):
    window = build_window()
    window.resize(1366, 730)
    window.show()
    window.show_project(Project.of(big_draft(rows)))
    print(f"{f'{rows:,} demand rows; milliseconds':42}   median    worst")
    report("Open the page", lambda _: window.show_page("demand"))
    page = window.show_page("demand")

    def settle(_=None):
        loop = QEventLoop()  # Unlike `qWait`, it lets other threads run.
        window.document.checked.connect(loop.quit)
        if window.document.checking:
            loop.exec()

    def type_in(turn):
        for key in (str(turn % 9 + 1), Qt.Key.Key_Return):
            QTest.keyClick(QApplication.focusWidget(), key)

    settle()
    page.take_focus()
    report("Type a total into the grid by period", type_in, 9)
    panel = page.panel("demand")
    panel.reveal(0, "quantity")
    settle()
    grid, bar = panel.grid, panel.grid.verticalScrollBar()
    report("Scroll the list by a notch of the wheel", lambda turn: bar.setValue(3 * turn), 100)
    report("Scroll the list by its handle", lambda turn: bar.setValue(turn * rows // 100), 100)
    report("Type into a cell of the list", type_in, 9)
    report("Show the problems that a thread found", settle)
    report("Undo", lambda _: window.document.undo_stack.undo(), 5)
    settle()
    report("Select all", lambda _: grid.selectAll())
    report("Scroll with all selected", lambda turn: bar.setValue(turn * rows // 20), 20)
    report("Copy all", lambda _: grid.copy())
    grid.go_to(rows, 0)
    report("Paste as many again", lambda _: grid.paste())
    window.document.undo_stack.undo()
    settle()
    report("Sort by date", lambda _: grid.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder))
    settle()
    report("Filter, for each key", lambda turn: QTest.keyClick(panel.search, "product 42"[turn]), 10)
    window.may_leave = lambda: True
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["LOTWRIGHT_HOME"] = home
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        application = QApplication([])
        theme.apply("light")
        main(*map(int, sys.argv[1:]))
