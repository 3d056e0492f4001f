"""The means to declare a table once, so that validation, files, editors and the manual all follow from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from enum import Enum, auto
from typing import Any, TypeVar, dataclass_transform

WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


class Kind(Enum):
    """What a cell holds. The comments give its type in a draft."""

    TEXT = auto()  # str
    NUMBER = auto()  # float or int
    WHOLE = auto()  # int
    FLAG = auto()  # bool
    MOMENT = auto()  # datetime, with no zone
    TIME = auto()  # str, "HH:MM"
    DAYS = auto()  # tuple of WEEKDAYS
    NUMBERS = auto()  # tuple of float or int
    WHOLES = auto()  # tuple of int
    NAMES = auto()  # tuple of str
    FACES = auto()  # tuple of tuples of str


@dataclass(frozen=True)
class Column:
    """`label`, `help` and `unit` are English; pass them through `tr` to show them."""

    kind: Kind
    label: str
    help: str
    unit: str = ""
    required: bool = False
    refers_to: str | None = None  # The table whose names this column holds.
    positive: bool = False  # No number is ever negative; these may not be 0 either.
    choices: tuple[str, ...] = ()
    blank: Any = None  # What a typed row holds for a blank cell.
    since: int = 1  # The version of the plant file that brought it.
    clock_only: bool = False  # It has no effect where the timing is by periods.
    name: str = ""


@dataclass(frozen=True)
class Table:
    name: str
    label: str
    help: str
    key: tuple[str, ...]  # No two rows agree in all of these. Empty where rows may repeat.
    columns: Mapping[str, Column]
    row_type: type
    since: int = 1  # These two are as for a column, and hold for all of the table's.
    clock_only: bool = False

    @property
    def names(self) -> str | None:
        """The column that defines the names by which other tables refer to this one's rows."""
        return self.key[0] if len(self.key) == 1 else None


DECLARED: dict[type, Table] = {}
T = TypeVar("T")


def column(kind: Kind, label: str, help: str, unit: str = "", **rules: Any) -> Any:
    return field(metadata={"column": Column(kind, label, help, unit, **rules)})


@dataclass_transform(frozen_default=True)
def table(name: str, label: str, help: str, key: tuple[str, ...] = (), **marks: Any) -> Callable[[type[T]], type[T]]:
    """Turns a class of `column` fields into a frozen row type, and records its table."""

    def declare(cls: type[T]) -> type[T]:
        row_type: Any = dataclass(frozen=True, slots=True)(cls)
        # A trailing underscore keeps a column such as `from` clear of Python's keywords.
        columns = [replace(f.metadata["column"], name=f.name.rstrip("_")) for f in fields(row_type)]
        DECLARED[row_type] = Table(name, label, help, key, {c.name: c for c in columns}, row_type, **marks)
        return row_type  # type: ignore[no-any-return]

    return declare
