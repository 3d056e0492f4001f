"""How a question that takes several searches tells of its progress, and is told to stop."""

from collections.abc import Callable
from dataclasses import dataclass, field
from threading import Event


@dataclass(frozen=True)
class Progress:
    report: Callable[[float, str], None] = lambda share, doing: None  # From 0 to 1, and a sentence.
    stop: Event = field(default_factory=Event)

    def goes_on(self, share: float, doing: str) -> bool:
        """Announces the next step, unless the user has had enough."""
        if not self.stop.is_set():
            self.report(share, doing)
        return not self.stop.is_set()
