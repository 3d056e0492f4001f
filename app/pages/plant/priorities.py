"""Demand row by row, where an order's weight is shown and picked as its priority."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from app.document.document import Document
from app.widgets.grid.cells import LEFT, Look, Place, understood
from app.widgets.grid.rows import Rows
from solver.plant.columns import Column
from solver.wording import phrase, tr

_PRIORITIES = {10: phrase("Urgent"), 3: phrase("High"), None: phrase("Normal"), 0.5: phrase("Low")}  # By weight.


class OrderRows(Rows):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "demand")

    def _is_priority(self, column: int) -> bool:
        return column < len(self.columns) and self.columns[column].name == "weight"

    def read(self) -> tuple[int, Sequence[Look]]:
        height, headings = super().read()
        return height, [
            Look(tr("Priority"), LEFT, tip=self.explain((0, column))) if self._is_priority(column) else heading
            for column, heading in enumerate(headings)
        ]

    def column_at(self, place: Place) -> Column | None:
        column = super().column_at(place)
        if column and self._is_priority(place[1]):
            return replace(column, choices=tuple(map(tr, _PRIORITIES.values())))
        return column

    def parse(self, column: Column, text: str) -> Any:
        weights = {tr(name).casefold(): weight for weight, name in _PRIORITIES.items()}
        if column.name == "weight" and (word := text.strip().casefold()) in weights:
            return weights[word]
        return super().parse(column, text)

    def look(self, place: Place) -> Look:
        look = super().look(place)
        if self._is_priority(place[1]) and place[0] < len(self.order):
            if (weight := self.value(place)) is None:
                return understood(tr(_PRIORITIES[None]), LEFT)
            look.text = f"{tr(_PRIORITIES[weight]) if weight in _PRIORITIES else ''} ×{look.text}".strip()
            look.align = LEFT  # Clear of the arrow that opens the list.
        return look

    def explain(self, place: Place) -> str:
        if self._is_priority(place[1]):
            return tr("Priority – Pick one, or type any weight. It multiplies the order's late cost on the clock.")
        return super().explain(place)
