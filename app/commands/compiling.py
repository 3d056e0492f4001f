"""The first search after an installation with pip, which has yet to be compiled."""

import time
from argparse import Namespace

from solver.search.compiled import program


def compile_search(args: Namespace) -> None:
    """The command counts as having begun that much later, so that no time limit pays for it."""
    before = time.monotonic()
    program.compile()
    args.began += time.monotonic() - before
