"""What the user can say about a sheet, and the questions that are asked where it can be read two ways."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal

from solver.plant.problems import InputError, Problem

Option = Literal[
    "decimal", "dates", "encoding", "sheet", "columns", "fill", "names", "values", "skip_unknown", "hidden_rows",
    "totals", "blanks", "statuses", "only", "delivered", "negative_stock", "units", "packs", "rounding", "numbered",
    "begun_month", "odd_dates", "last_day", "side", "efficiency", "hidden_columns", "cumulative", "part_days",
    "repeated", "signs", "cleaning",
]  # fmt: skip
TYPED = "{number}"  # In an answer's value, stands for a number that only the user knows.
LISTED = (
    "listed"  # For the size of a pack: each row's own, from the column that gives it. A unit may follow: "listed g".
)


@dataclass(frozen=True)
class Options:
    """Whatever is left unset is worked out from the file."""

    decimal: str | None = None  # "point" or "comma"
    dates: str | None = None  # "dmy", "mdy" or "ymd"
    encoding: str | None = None
    sheet: str | None = None
    heading_row: int | None = None  # From 1, or 0 where the sheet has no headings.
    columns: Mapping[str, str] = field(default_factory=dict)  # A heading's column, or "" to leave it out.
    fill: Mapping[str, str] = field(default_factory=dict)  # Text for every blank cell of a column.
    values: str | None = None  # The column that the figures of a matrix belong to.
    names: Mapping[str, str] = field(default_factory=dict)  # The plant's name for each that the sheet misspells.
    skip_unknown: bool = False  # Leaves out the rows of products that the plant does not have.
    hidden_rows: str | None = None  # "skip" or "read"
    totals: str | None = None  # "skip" or "read", for rows that may or may not be subtotals.
    blanks: str | None = None  # "above", where only a group's first row has its name or date, or else "keep".
    statuses: Mapping[str, str] = field(default_factory=dict)  # "open", "closed" or "cancelled", for each word.
    only: Mapping[str, str] = field(default_factory=dict)  # Under a heading, the key figure to read, or "*" for all.
    delivered: str | None = None  # "subtract" or "ignore"
    negative_stock: str | None = None  # "zero"
    units: Mapping[str, str] = field(default_factory=dict)  # What a column's figures are in, such as "min".
    packs: Mapping[str, str] = field(default_factory=dict)  # How many of the plant's units a box or a pallet is.
    rounding: str | None = None  # "up" or "down", for a lead time that is no whole number of periods.
    numbered: str | None = None  # "weeks" or "months", for dues such as 02/2027.
    begun_month: str | None = None  # "share" or "whole", for a month that began before the horizon.
    odd_dates: str | None = None  # "keep", "swap" or "skip"
    last_day: str | None = None  # "included" or "excluded"
    side: str | None = None  # "from" or "to": what the names down the side of a matrix are.
    efficiency: str | None = None  # "apply" or "ignore", for a column such as OEE beside the rates.
    hidden_columns: str | None = None  # "skip" or "read", for those of a matrix.
    cumulative: str | None = None  # "yes" or "no", for quantities that may be running totals.
    part_days: Mapping[str, str] = field(default_factory=dict)  # The hours of "Afternoon only", such as "12-24".
    repeated: str | None = None  # "add", "first" or "last", for stock that lists one product twice.
    signs: Mapping[str, str] = field(default_factory=dict)  # "minus" or "skip", for the rows that are marked so.
    cleaning: str | None = None  # "add" or "ignore" a cleaning time. "min" and "h" add it, and give its unit.
    # The ways of writing that the file showed last time. They settle only what it now leaves open.
    habits: Mapping[str, str] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        """What was said, as plain data that survives JSON."""
        unsaid = Options()
        said = {name: value for name, value in vars(self).items() if value != getattr(unsaid, name)}
        return {name: dict(value) if isinstance(value, Mapping) else value for name, value in said.items()}

    @classmethod
    def from_dict(cls, said: Mapping[str, Any]) -> "Options":
        """Answers that only a later version knows are passed over, so that their questions are asked again."""
        return cls(**{each.name: said[each.name] for each in fields(cls) if each.name in said})

    def answered(self, answer: "Answer") -> "Options":
        value: Any = answer.value
        if answer.option == "skip_unknown":
            value = True
        elif isinstance(getattr(self, answer.option), Mapping):
            value = {**getattr(self, answer.option), answer.key: answer.value}
        return replace(self, **{answer.option: value})


@dataclass(frozen=True)
class Answer:
    label: str
    option: Option
    value: str
    key: str = ""  # For the options that are mappings.

    def with_number(self, typed: str) -> "Answer":
        return replace(self, value=self.value.replace(TYPED, typed))


@dataclass(frozen=True)
class Question:
    problem: Problem
    answers: tuple[Answer, ...]


class Unclear(InputError):
    """The file cannot be read until these are answered."""

    def __init__(self, questions: Iterable[Question], source: str | None = None) -> None:
        self.questions = tuple(questions)
        super().__init__([question.problem for question in self.questions], source)


class Mendable(InputError):
    """The sheet has faults, some of which go away if an offer is taken."""

    def __init__(self, problems: Iterable[Problem], offer: Question, source: str | None = None) -> None:
        self.offer = offer
        super().__init__(problems, source)
