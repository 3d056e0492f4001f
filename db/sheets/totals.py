"""Finds totals and subtotals, by their labels and by what they add up to."""

import math
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from db.sheets.layout import cell_text
from db.sheets.measures import split_unit
from db.sheets.numbers import COMMA, POINT, number_readings
from db.sheets.sieve import Sieve
from db.sheets.words import folded, is_total
from solver.plant.columns import Kind

_WORD = r"(?:sub ?)?tot(?:al|als|ais|ales)?|sum|soma|suma|somatorio|results?|resultado|(?:gesamt)?ergebnis|summe"
_BARE = re.compile(rf"(?:grand |overall |gran )?(?:{_WORD})(?: geral| general| global)?")
_LABEL = re.compile(rf"(?:grand |overall |gran )?(?:{_WORD}) (?P<after>.+)|(?P<before>.+) (?:{_WORD})|all|todos")
_HINT = re.compile(r"tot|sum|soma|result|ergebnis|^\s*(\*+\s*$|all$|todos$)", re.IGNORECASE)
_OF = re.compile(r"(for|of|d[eoa]|del|por|para) ")
_COUNTED_GROUP = re.compile(r".+ \([0-9]+\)")  # How Odoo heads a group, with the number of its rows.
_FOOTER = re.compile(
    r"(balance )?(carried|brought) (forward|over)|(a|de) transport(ar|e)|suma y sigue"
    r"|average|media|promedio|count|max|min"
)
_MOST_ADDED = 2_000_000  # Rows, over all the sums that are tried.


class Totals:
    """`sure` are the rows that are totals, and `likely` those that may as well be data."""

    def __init__(self, sieve: Sieve, indices: list[int]) -> None:
        """`indices` are the rows that may be either."""
        self._sieve, self._rows, self._indices = sieve, sieve.rows, indices
        layout = sieve.layout
        self._product = layout.columns.get("product")
        self._texts = [p for p in range(min(len(layout.titles), 200)) if p not in sieve.figures]
        self._amount, self._effort = cache(_amount), 0
        self._names: dict[int, set[str]] = {}
        self.sure: set[int] = set()
        self.likely: list[int] = []
        labels = self._labels()
        if sieve.as_typed:
            self.sure = {index for index, found in labels.items() if self._has_total_for_key(index, found)}
            return
        gaps = self._gaps()
        for at, index in enumerate(indices):
            if index in gaps and self._is_footer(self._rows[index]):
                self.sure.add(index)
            elif index in labels:
                self._judge_labelled(at, labels[index])
            elif index in gaps:
                self._judge_unlabelled(at)

    def _labels(self) -> dict[int, list[int]]:
        """The places at which each row says something like "Total"."""
        found: dict[int, list[int]] = {}
        for place in self._sieve.keys if self._sieve.as_typed else self._texts:
            hinting = {c for c in {row[place] for row in self._rows} if isinstance(c, str) and _HINT.search(c)}
            labels = {c for c in hinting if _is_label(c) and not self._sieve.is_name(place, cell_text(c))}
            for index in self._indices if labels else ():
                if self._rows[index][place] in labels:
                    found.setdefault(index, []).append(place)
        return found

    def _gaps(self) -> set[int]:
        """Rows that leave blank what the others say. Only quantities are added up without a label."""
        if self._sieve.layout.given.isdisjoint(("quantity", "opening", "counted", "made")):
            places: Iterable[int] = self._sieve.keys
        else:
            places = [place for place in self._texts if any(row[place] != "" for row in self._rows)]
        return {index for place in places for index in self._indices if _is_blank(self._rows[index][place])}

    def _is_footer(self, row: list[Any]) -> bool:
        """A figure that is carried from page to page, or an average, has a label and nothing else."""
        texts = [(place, row[place]) for place in self._texts if not _is_blank(row[place])]
        if len(texts) != 1 or self._sieve.is_name(texts[0][0], label := cell_text(texts[0][1])):
            return False
        return _FOOTER.fullmatch(folded(label)) is not None

    def _has_total_for_key(self, index: int, places: list[int]) -> bool:
        return any(place in self._sieve.keys and is_total(self._rows[index][place]) for place in places)

    def _judge_labelled(self, at: int, places: list[int]) -> None:
        """ "Total Care 200 ml" may be a product, and "Total" a customer, so a label alone is not always enough."""
        index, sieve = self._indices[at], self._sieve
        row = self._rows[index]
        labels = {place: folded(row[place]) for place in places}
        bare = [place for place, label in labels.items() if not label or _BARE.fullmatch(label)]
        in_key = [place for place in places if place in sieve.keys]
        filled = [bool(cell_text(row[place])) for place in sieve.keys]
        if not bare and sieve.layout.table.names:
            return  # In a list of new names, "Total Care" and "Sum of Parts" are two of them.
        if (
            not any(filled)
            or (not all(filled) and (in_key or bare))
            or any(place in bare or self._names_its_group(place, labels[place]) for place in in_key)
            or any(labels[place].startswith("sub") for place in bare)
        ):
            self.sure.add(index)
        elif count := self._summed(at):
            if count > 1 or not all(filled) or (bare and (self.sure or sieve.layout.across)):
                self.sure.add(index)
            elif bare or any(self._repeats_the_row_above(at, place, labels[place]) for place in places):
                self.likely.append(index)
        elif any(labels[place] == "total" and not self._may_say_total(place) for place in bare):
            self.likely.append(index)

    def _repeats_the_row_above(self, at: int, place: int, label: str) -> bool:
        """As "Moss Total" does under "Moss"."""
        above = folded(cell_text(self._rows[self._indices[at - 1]][place]))
        return label != above and (above in label or label in ("all", "todos"))

    def _may_say_total(self, place: int) -> bool:
        """A customer may be called so, and under "Delivery" it is the opposite of "Partial"."""
        layout = self._sieve.layout
        if place == layout.columns.get("customer"):
            return not layout.across
        return any(folded(cell_text(cell)) in ("partial", "parcial") for cell in layout.sample(place, 200))

    def _names_its_group(self, place: int, label: str) -> bool:
        """ "Cola Total" does, where the plant has a Cola, and so do "Total for Moss" and, for a date, "May total"."""
        parts = _LABEL.fullmatch(label)
        rest = (parts["after"] or parts["before"] or "") if parts else ""
        if place not in self._names:
            texts = {cell_text(cell) for cell in {row[place] for row in self._rows}}
            self._names[place] = {folded(text) for text in texts if self._sieve.is_name(place, text)}
        return bool(_OF.match(rest)) or rest in self._names[place] or self._sieve.keys[place].kind is Kind.MOMENT

    def _judge_unlabelled(self, at: int) -> None:
        index, sieve = self._indices[at], self._sieve
        row = self._rows[index]
        filled = [not _is_blank(row[place]) for place in sieve.keys]
        if not any(filled) and any(_COUNTED_GROUP.fullmatch(cell_text(row[place])) for place in self._texts):
            self.sure.add(index)
            return
        if (all(filled) and not self._is_barer(at)) or not (count := self._summed(at)):
            return
        # The sum of one row proves little, unless the sheet has other subtotals or the row says nothing else.
        is_empty = all(_is_blank(row[place]) for place in self._texts)
        if not all(filled):
            if count > 1 or (self.sure and self._is_barer(at)) or (is_empty and len(self._indices) > 2):
                self.sure.add(index)
            elif self._is_barer(at):
                self.likely.append(index)
        elif count > 1 and sieve.layout.across and sum(not _is_blank(row[place]) for place in sieve.figures) > 1:
            self.sure.add(index)
        elif count > 1 or self.sure or self.likely:
            self.likely.append(index)

    def _is_barer(self, at: int) -> bool:
        """It says nothing that a row beside it does not, and less."""
        row = self._rows[self._indices[at]]
        for other in (self._rows[index] for index in self._indices[max(at - 1, 0) : at + 2]):
            differing = [place for place in self._texts if row[place] != other[place]]
            if differing and all(_is_blank(row[place]) for place in differing):
                return True
        return False

    def _summed(self, at: int) -> int:
        """How many rows next to it, above or below, add up to its figures."""
        row = self._rows[self._indices[at]]
        places = [
            place for place in self._sieve.figures if self._amount(row[place], POINT) or self._amount(row[place], COMMA)
        ]
        main = self._sieve.layout.columns.get("quantity", self._sieve.layout.columns.get("opening"))
        places = [main] if main in places and main is not None else places[:4]
        tries = (self._run(at, step, places, way) for step in (-1, 1) for way in (POINT, COMMA)) if places else ()
        return next(filter(None, tries), 0)

    def _run(self, at: int, step: int, places: list[int], way: str) -> int:
        row, product = self._rows[self._indices[at]], self._product
        wanted, sums, count = [self._amount(row[place], way) for place in places], [0.0] * len(places), 0
        is_one_product = product is not None and self._sieve.is_name(product, cell_text(row[product]))
        while 0 <= (at := at + step) < len(self._indices) and (effort := self._effort) < _MOST_ADDED:
            self._effort, other = effort + 1, self._rows[index := self._indices[at]]
            if index in self.sure or (self.likely and index == self.likely[-1]):
                continue
            if is_one_product and product is not None and other[product] not in ("", row[product]):
                break
            sums, count = (
                [so_far + self._amount(other[p], way) for so_far, p in zip(sums, places, strict=True)],
                count + 1,
            )
            if all(map(math.isclose, sums, wanted)) and (step < 0 or count > 1):
                return count
            if sums[0] > wanted[0]:
                break
        return 0


def _is_blank(cell: Any) -> bool:
    return isinstance(cell, str) and not cell.strip()


def _is_label(raw: str) -> bool:
    text = folded(raw)
    is_stars = not raw.strip().strip("*")
    return not raw.startswith("'") and bool(is_stars or _BARE.fullmatch(text) or _LABEL.fullmatch(text))


def _amount(cell: Any, way: str) -> float:
    if isinstance(cell, int | float):
        return cell
    return number_readings(split_unit(cell_text(cell), "units")[0]).get(way, 0)
