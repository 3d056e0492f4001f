"""How long a bound may take."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class TimeLimit:
    deadline: float  # On the monotonic clock. Infinite where the work is limited in some other way.
    stopped: Callable[[], bool]

    @classmethod
    def of(cls, seconds: float | None, stopped: Callable[[], bool]) -> "TimeLimit":
        return cls(math.inf if seconds is None else time.monotonic() + seconds, stopped)

    @property
    def left(self) -> float:
        return max(self.deadline - time.monotonic(), 0.0)

    @property
    def spent(self) -> bool:
        return not self.left or self.stopped()

    def share(self, share: float) -> "TimeLimit":
        """A part of what is left."""
        return TimeLimit.of(self.left * share, self.stopped)
