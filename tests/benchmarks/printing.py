"""Seconds for `lotwright print` to write a week's whole pack, from the command's start to its end.

python -m tests.benchmarks.printing [PLANT [PLAN.json]]

With no plan, the plant is solved first.
"""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

TRIES = 3
LOTWRIGHT = [sys.executable, "-c", "import sys, app.cli; sys.exit(app.cli.main())"]


def lotwright(*words):
    began = time.perf_counter()
    done = subprocess.run([*LOTWRIGHT, *words], capture_output=True, text=True, check=False)
    if done.returncode > 1 or "Traceback" in done.stderr:
        sys.exit(done.stderr)
    return time.perf_counter() - began


def main():
    plant = sys.argv[1] if sys.argv[1:] else "example:die-casting"
    with tempfile.TemporaryDirectory() as folder:
        plan = sys.argv[2] if sys.argv[2:] else Path(folder, "plan.json")
        if not sys.argv[2:]:
            lotwright("solve", plant, "--time-limit", "5", "--out", plan)
        for name, language in (("week.pdf", "en"), ("week.pdf", "pt_BR"), ("plan.xlsx", "en")):
            out = Path(folder, name)
            seconds = [lotwright("print", plant, plan, "--out", out, "--language", language) for _ in range(TRIES)]
            pages = f", {len(PdfReader(out).pages)} pages" if out.suffix == ".pdf" else ""
            size = out.stat().st_size / 1000
            print(f"{Path(plant).stem}, {name}, {language}: {statistics.median(seconds):.2f} s{pages}, {size:.0f} kB")


if __name__ == "__main__":
    main()
