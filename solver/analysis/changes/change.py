"""The means to declare a change once, so that its form, its command-line spelling and its checks all follow."""

from collections.abc import Callable, Iterable
from dataclasses import MISSING, dataclass, field, fields, replace
from typing import Any, ClassVar, NamedTuple, Self

from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row
from solver.plant.editing import names_in
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from solver.plant.validation import flattened, hint_for
from solver.wording import number, tr


@dataclass(frozen=True)
class Field:
    """One thing that a change must be told. `label`, `unit` and `blank` are English; pass them through `tr`."""

    kind: Kind
    label: str
    unit: str = ""
    refers_to: str | None = None  # The table whose names it holds.
    blank: str = ""  # What it means to leave it out.
    least: float = 0
    most: float = 1e12
    name: str = ""
    required: bool = True


def asked(kind: Kind, label: str, default: Any = MISSING, **rules: Any) -> Any:
    return field(default=default, metadata={"field": Field(kind, label, required=default is MISSING, **rules)})


class Range(NamedTuple):
    first: float
    last: float
    step: float


@dataclass(frozen=True, kw_only=True)
class Change:
    word: ClassVar[str]  # On the command line.
    label: ClassVar[str]
    help: ClassVar[str]
    quantity: ClassVar[str | None] = None  # The field that a sweep varies.

    @classmethod
    def fields(cls) -> dict[str, Field]:
        return {each.name: replace(each.metadata["field"], name=each.name) for each in fields(cls)}

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        """Something to start a form with; `None` where the plant has nothing that this change could apply to."""
        raise NotImplementedError

    def refitted(self, plant: Plant) -> Self:
        """With a likely quantity for the names that it now holds."""
        return self

    def usual_range(self, plant: Plant) -> Range:
        return Range(-20, 20, 10)

    @property
    def title(self) -> str:
        """Short enough to name a scenario."""
        raise NotImplementedError

    def title_in(self, plant: Plant) -> str:
        """With the descriptions of its products, or with what the plant has now of the thing that changes."""
        titles: dict[str, Any] = {}
        for name, each in self.fields().items():
            if each.refers_to == "products" and (value := getattr(self, name)):
                titles[name] = plant.title(value) if isinstance(value, str) else tuple(map(plant.title, value))
        return replace(self, **titles).title

    @property
    def axis(self) -> str:
        """What a sweep's values are."""
        varied = self.fields()[self.quantity or ""]
        return f"{tr(varied.label)} ({tr(varied.unit)})" if varied.unit else tr(varied.label)

    def applied(self, plant: Plant) -> Plant:
        """Raises `InputError`."""
        for each in self.fields().values():
            _check(plant, each, getattr(self, each.name))
        return Plant(self._changed(plant))

    def _changed(self, plant: Plant) -> Draft:
        raise NotImplementedError


def _check(plant: Plant, field: Field, value: Any) -> None:
    label = tr(field.label)
    if value is None or value == ():
        if field.required:
            raise InputError(tr("“{field}” must be given.").format(field=label))
    elif field.refers_to:
        known = names_in(plant.draft, field.refers_to)
        for name in flattened(value):
            if name not in known:
                text = tr("There is no “{name}” in {table}.").format(name=name, table=tr(TABLES[field.refers_to].label))
                raise InputError(text + hint_for(name, known, field.refers_to, plant.draft))
    elif field.kind in (Kind.NUMBER, Kind.WHOLE) and not field.least <= value <= field.most:
        text = tr("“{field}” must be from {least} to {most}.")
        raise InputError(text.format(field=label, least=number(field.least), most=number(field.most)))


def with_more(draft: Draft, table: str, rows: Iterable[Row]) -> Draft:
    return draft.with_rows(table, [*draft.rows(table), *rows])


def reworked(
    draft: Draft,
    table: str,
    columns: Iterable[str],
    new: Callable[[float], float | None],
    where: Callable[[Row], bool] = lambda row: True,
) -> Draft:
    """Replaces the figures in these columns. A blank cell stays blank, and `None` makes one blank."""

    def rework(row: Row) -> Row:
        cells = {name: new(cell) if name in columns else cell for name, cell in row.items()}
        return {name: cell for name, cell in cells.items() if cell is not None}

    return draft.with_rows(table, [rework(row) if where(row) else row for row in draft.rows(table)])


def by_percent(percent: float) -> Callable[[float], float]:
    # Significant digits and not decimals, since a holding cost may be a tiny fraction.
    return lambda amount: float(f"{amount * (100 + percent) / 100:.12g}")


def signed_percent(percent: float) -> str:
    return tr("{percent}%").format(percent=("+" if percent >= 0 else "−") + number(abs(percent)))


def for_some(title: str, names: Iterable[str | None]) -> str:
    """The title, with the names that narrow it, if any do."""
    given = [name for name in names if name]
    if len(given) > 2:
        return tr("{change} for {count} products").format(change=title, count=number(len(given)))
    return f"{title} ({', '.join(given)})" if given else title


def unused_name(name: str, taken: Iterable[str]) -> str:
    used = set(taken)
    return next(new for n in range(1, len(used) + 2) if (new := name if n == 1 else f"{name} ({n})") not in used)
