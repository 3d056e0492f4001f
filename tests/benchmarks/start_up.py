"""Seconds from the command to the window's first painting, and to a plant on show.

python -m tests.benchmarks.start_up [FILE]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

TRIES = 5
# The real command, which reports the clock and its processor time at each of the two moments.
WATCHED = """
import os, sys, time
from app.cli import main
from app.shell.window import MainWindow

def note(what):
    print(what, time.time(), time.process_time(), flush=True)

def painted(window, event):
    note("window")
    if window.has_project or len(sys.argv) == 1:
        note("ready")
        os._exit(0)

MainWindow.paintEvent = painted
main(sys.argv[1:])
"""


def start(arguments):
    screen = {} if os.environ.get("DISPLAY") or os.name == "nt" else {"QT_QPA_PLATFORM": "offscreen"}
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | screen | {"LOTWRIGHT_HOME": home}
        began = time.time()
        command = [sys.executable, "-c", WATCHED, *arguments]
        output = subprocess.check_output(command, env=environment, text=True, stderr=subprocess.DEVNULL, timeout=30)
    moments = {}
    for what, clock, processor in map(str.split, output.splitlines()):
        moments.setdefault(what, (float(clock) - began, float(processor)))
    return moments


def main():
    source = sys.argv[1] if sys.argv[1:] else "example:molded-pulp"
    for title, arguments, what in (("Window up", [], "window"), (f"{source} on show", [source], "ready")):
        seconds, processor = zip(*(start(arguments)[what] for _ in range(TRIES)), strict=True)
        print(
            f"{title}: median {statistics.median(seconds):.2f} s, worst {max(seconds):.2f} s"
            f" ({statistics.median(processor):.2f} s of processor time)"
        )


if __name__ == "__main__":
    main()
