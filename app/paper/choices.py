"""What the user can choose about a pack. The command line reads this without loading Qt."""

from dataclasses import dataclass
from datetime import date, time

from solver.wording import phrase

PAPERS = ("A4", "A3", "Letter")
SECTIONS = {
    "changes": phrase("Changes since the last issue"),
    "overview": phrase("Overview"),
    "lines": phrase("Runs by day and shift"),
    "grids": phrase("Half-hour grids"),
    "molds": phrase("Mold changes"),
    "crew": phrase("Setup crew"),
    "dies": phrase("Die changes"),
    "syrup": phrase("Syrup room"),
    "transfers": phrase("Transfers"),
    "stock": phrase("Closing stock"),
}


@dataclass(frozen=True)
class Choices:
    week: int = 1
    lines: tuple[str, ...] | None = None  # `None` is all of them.
    sections: tuple[str, ...] = tuple(SECTIONS)
    paper: str = "A4"
    language: str | None = None  # `None` is the language in use.
    reprint: int | None = None  # An issue to print in place of the current plan.
    day: date | None = None  # One of the week's, in place of all of it.
    shift: tuple[time, ...] | None = None  # One of that day's: its start, and its end if two start together.
