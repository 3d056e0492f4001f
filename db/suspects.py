"""Where in a file's bytes a cell may be past a limit. A suspect proves nothing until its row has been read."""

from collections.abc import Callable, Iterable, Iterator

from solver.plant.limits import SHORTEST_EXCESS

Search = Callable[[bytes], Iterable[int]]  # It gives offsets, in order.


def stretches(content: bytes, mark: bytes) -> Iterator[int]:
    """An offset in each stretch without `mark` that could hold a text or a list that is too long."""
    step, end = SHORTEST_EXCESS // 2, 0
    for at in range(0, len(content) - step, step):
        if at >= end and content.find(mark, at, at + step) < 0:
            end = found if (found := content.find(mark, at)) >= 0 else len(content)
            if end - content.rfind(mark, 0, at) > SHORTEST_EXCESS:
                yield at


def extreme_numbers(marks: bytes, *, small: bool = True) -> Search:
    """For one sheet or table. `marks` may stand between the digits of a number that is too large, or too `small`."""
    from db.extreme_numbers import ExtremeNumbers  # NumPy is slow to load, and most refusals come before it is needed.

    return ExtremeNumbers(marks, small=small)
