"""Long work as a generator, so that the window can attend to the user between its steps, or drop the rest."""

from collections.abc import Callable, Generator
from concurrent.futures import Future
from contextvars import copy_context
from typing import TypeVar, cast

T = TypeVar("T")
Job = Callable[[], None]  # It needs no Qt, so whoever takes the steps may run it in a thread before the next one.
Steps = Generator[float | Job, None, T]  # Yields the share that is done, and returns the result.


def aside(work: Callable[[], T]) -> Generator[Job, None, T]:
    """For a calculation that cannot be cut into steps."""
    outcome: Future[T] = Future()
    context = copy_context()  # It holds the pack's language.
    yield lambda: outcome.set_result(context.run(work))
    return outcome.result() if outcome.done() else work()


def at_once(steps: Generator[object, None, T]) -> T:
    while True:
        try:
            next(steps)
        except StopIteration as end:
            return cast(T, end.value)
