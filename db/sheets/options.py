"""What the user can say about a sheet, and the questions that are asked where it can be read two ways."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal

from solver.plant.problems import InputError, Problem

Option = Literal["decimal", "dates", "encoding", "sheet", "columns", "fill", "names"]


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

    def to_dict(self) -> dict[str, Any]:
        """What was said, as plain data that survives JSON."""
        said = {each.name: getattr(self, each.name) for each in fields(self)}
        plain = {name: dict(value) if isinstance(value, Mapping) else value for name, value in said.items()}
        return {name: value for name, value in plain.items() if value not in (None, {})}

    @classmethod
    def from_dict(cls, said: Mapping[str, Any]) -> "Options":
        """Answers that only a later version knows are passed over, so that their questions are asked again."""
        return cls(**{each.name: said[each.name] for each in fields(cls) if each.name in said})

    def answered(self, answer: "Answer") -> "Options":
        value: Any = answer.value
        if answer.option in ("columns", "fill", "names"):
            value = {**getattr(self, answer.option), answer.key: answer.value}
        return replace(self, **{answer.option: value})


@dataclass(frozen=True)
class Answer:
    label: str
    option: Option
    value: str
    key: str = ""  # For the options that are mappings.


@dataclass(frozen=True)
class Question:
    problem: Problem
    answers: tuple[Answer, ...]


class Unclear(InputError):
    """The file cannot be read until these are answered."""

    def __init__(self, questions: Iterable[Question], source: str | None = None) -> None:
        self.questions = tuple(questions)
        super().__init__([question.problem for question in self.questions], source)
