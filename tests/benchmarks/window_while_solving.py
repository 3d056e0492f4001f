"""How long the window leaves the user waiting while it solves and shows each better plan.

python -m tests.benchmarks.window_while_solving [FILE]
"""

import os
import statistics
import sys
import tempfile
import time
from itertools import pairwise

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from app.window import start
from db.files import load_project


def main():
    source = sys.argv[1] if sys.argv[1:] else "example:die-casting"
    application = QApplication([])
    window = start(application, None)
    window.show_project(load_project(source))
    application.processEvents()
    beats, plans = [], []
    pulse = QTimer(interval=5, timeout=lambda: beats.append((time.perf_counter(), time.thread_time())))
    pulse.start()
    window.solver.improved.connect(plans.append)
    window.solver.finished.connect(lambda: QTimer.singleShot(500, application.exit))
    window.solver.start()
    application.exec()
    print(f"{source}: {len(plans)} plans shown in {window.solver.seconds:.0f} s")
    for name, moments in zip(("On the clock", "In the window's own work"), zip(*beats, strict=True), strict=True):
        waits = [1000 * (after - before) for before, after in pairwise(moments)]
        usual = statistics.quantiles(waits, n=100)[-1]
        print(f"{name}: 99% of waits under {usual:.0f} ms, the longest {max(waits):.0f} ms")
    window.may_leave = lambda: True
    window.close()


if __name__ == "__main__":
    if os.name != "nt" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as os.environ["LOTWRIGHT_HOME"]:
        main()
