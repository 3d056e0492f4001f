"""How long the window leaves the user waiting while it solves and shows each better plan.

python -m tests.benchmarks.window_while_solving [FILE [--plan PLAN]] [--page PAGE] [--seconds SECONDS]
"""

import statistics

from app.pages.files.session import Session
from tests.benchmarks.waits import Pulse, idle, plant_arguments, running_window, source_of


def main(window, source, page, seconds):
    window.findChild(Session).open(source)
    window.show_page(page)
    idle(1000)
    plans = []
    window.solver.time_limit = seconds
    window.solver.improved.connect(lambda found: plans.append(window.solver.seconds))
    with Pulse() as pulse:
        window.solver.start()
        while window.solver.running or window.document.checking:
            idle(50)
        idle(500)
    print(f"{page}: {len(plans)} plans shown in {window.solver.seconds:.0f} s")
    for name, waits in (("On the clock", pulse.waits), ("In the window's own work", pulse.own_work)):
        usual = statistics.quantiles(waits, n=100)[-1]
        print(f"{name}: 99% of waits under {1000 * usual:.0f} ms, the longest {1000 * max(waits):.0f} ms")


if __name__ == "__main__":
    parser = plant_arguments(__doc__)
    parser.add_argument("--page", default="schedule", help="the page on show")
    parser.add_argument("--seconds", type=float, default=10, help="of the search")
    asked = parser.parse_args()
    with running_window() as window:
        main(window, source_of(asked.file or "example:die-casting", asked.plan), asked.page, asked.seconds)
