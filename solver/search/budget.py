"""How long a search may go on: by the clock, or by a count of work, which repeats exactly."""

import time
from collections.abc import Callable

STEP = 10  # Sizings between two looks at the budget.
SIZINGS_PER_WORK = 4  # The unit of a work limit.
SIZINGS_A_SECOND = 4000


class Budget:
    def __init__(self, seconds: float | None, work: float | None, stopped: Callable[[], bool] = lambda: False) -> None:
        self._began, self._stopped = time.monotonic(), stopped
        self.seconds = seconds if work is None else None
        self._sizings = (work or 0.0) * SIZINGS_PER_WORK
        self.spent = 0.0  # In sizings.
        self._left_over = 0.0
        self._whole: Budget | None = None

    @property
    def used(self) -> float:
        """The share that has gone, from 0 to 1."""
        if self._stopped():
            return 1.0
        whole, gone = (self._sizings, self.spent) if self.seconds is None else (self.seconds, self.elapsed)
        return min(gone / whole, 1.0) if whole > 0 else 1.0

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._began

    def share_of(self, seconds: float, sizings: float) -> float:
        """The share that is this much time, or where work is counted, this much work."""
        amount, whole = (sizings, self._sizings) if self.seconds is None else (seconds, self.seconds)
        return amount / whole if whole > 0 else 1.0

    def sizings_in(self, share: float) -> float:
        """About how many fit into this share."""
        return share * (self._sizings if self.seconds is None else self.seconds * SIZINGS_A_SECOND)

    def seconds_for(self, share: float, least: float = 0.0) -> float | None:
        """A time limit for one step; none where work is counted, since the clock must then play no part."""
        return None if self.seconds is None else max(share * self.seconds, least)

    def portion(self, share: float) -> "Budget":
        """This share of the whole, from now on. Its work is counted here as well."""
        portion = Budget(self.seconds and share * self.seconds, None, self._stopped)
        portion._sizings, portion._whole = share * self._sizings, self
        return portion

    def extend(self, share: float) -> None:
        """A portion goes on from now for this share of the whole."""
        assert self._whole
        self._sizings = self.spent + share * self._whole._sizings
        self.seconds = self._whole.seconds and self.elapsed + share * self._whole.seconds

    def end_sooner(self, seconds: float) -> None:
        """Leaves so much time, in all, for what must follow the search."""
        if self.seconds is not None and seconds > self._left_over:
            self.seconds, self._left_over = max(self.seconds - seconds + self._left_over, 0.0), seconds

    def spend(self, sizings: float) -> None:
        self.spent += sizings
        if self._whole:
            self._whole.spend(sizings)

    def stopped(self) -> bool:
        return self._stopped()
