"""What is wrong with a user's data, and where."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from unicodedata import normalize

from solver.wording import tr


@dataclass(frozen=True, slots=True)
class Problem:
    text: str
    table: str | None = None
    row: int | None = None  # From 0; shown from 1.
    column: str | None = None
    warning: bool = False  # The plant can be solved all the same.

    def __str__(self) -> str:
        place = [
            self.table,
            None if self.row is None else tr("row {number}").format(number=self.row + 1),
            self.column and tr("column {name}").format(name=self.column),
        ]
        where = ", ".join(part for part in place if part)
        return f"{where}: {self.text}" if where else self.text


def warning(text: str, table: str, row: int | None = None, column: str | None = None) -> Problem:
    return Problem(text, table, row, column, warning=True)


class InputError(ValueError):
    """Input that cannot be used, with all its problems. `source` names the file, where there is one."""

    def __init__(self, problems: str | Iterable[Problem], source: str | None = None) -> None:
        self.problems = (Problem(problems),) if isinstance(problems, str) else tuple(problems)
        self.source = source
        super().__init__(self.problems, source)

    def __str__(self) -> str:
        return "\n".join(f"{self.source}: {problem}" if self.source else str(problem) for problem in self.problems)


def as_seen(name: str) -> str:
    """The same for names that look the same."""
    return " ".join(normalize("NFKC", name).split())


def looks_like(name: str) -> str:
    """A sentence to append to a message about another name that cannot be told from this one by eye."""
    return " " + tr("It looks like “{name}”, but differs in spaces or in how its accents are stored.").format(name=name)


def did_you_mean(name: str, known: Iterable[str], titles: Mapping[str, str] | None = None) -> str:
    """A sentence to append to a message, or nothing where no name is close. `titles` describe those that are codes."""
    if len(name) > 100:  # Comparing takes time as the square of the length.
        return ""
    folded = {candidate.casefold(): candidate for candidate in known}
    close = get_close_matches(name.casefold(), folded, n=1, cutoff=0.7)
    if not close:
        return ""
    meant = folded[close[0]]
    if meant != name and as_seen(meant) == as_seen(name):
        return looks_like(meant)
    return " " + tr("Did you mean “{name}”?").format(name=(titles or {}).get(meant, meant))
