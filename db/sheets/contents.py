"""What one unit weighs or holds, by which a rate in kg/h or an order in litres is one in units."""

import re
from typing import NamedTuple

from db.sheets.evidence import holds_figures
from db.sheets.layout import Layout
from db.sheets.measures import PACKS, PIECE
from db.sheets.terms import spaced

_MASSES = {"kg": 1, "tonne": 1000, "lb": 0.45359237, "g": 0.001, "oz": 0.028349523125}
_VOLUMES = {"litre": 1, "hl": 100, "ml": 0.001, "cl": 0.01}
_SMALL = dict.fromkeys(("gr", "gram", "grams", "gramas", "gramos"), "g")
_WEIGHT = re.compile(r"\b(weight|wt|peso|mass|massa|masa|gramatura|gramaje)\b")
_VOLUME = re.compile(r"\b(volume|volumen|contents?|conteudo|contenido|size|tamanho|tamano|fill)\b")
_EACH = ("unitario", "unitaria", "part", "item", "each")


class Contents(NamedTuple):
    place: int
    scales: dict[str, float]  # For each unit that the column may be in, how many of them make one of the figure's.


def contents_of(layout: Layout, pack: str) -> Contents | None:
    """Beside a quantity, a bare "Weight" is that of the whole row. Beside a rate it can only be that of one unit."""
    sizes, about = (_MASSES, _WEIGHT) if pack in _MASSES else (_VOLUMES, _VOLUME)
    for place in sorted({*layout.undecided[:100], *layout.consulted}) if pack in sizes else ():
        title = spaced(layout.titles[place].replace("/", " per "))
        words = [PACKS.get(word) or _SMALL.get(word, word) for word in title.split()]
        is_each = PIECE in words or any(word in _EACH for word in words)
        named = [word for word in words if word in sizes]
        if len(named) == 1 and is_each and "per" in words and words.index("per") < words.index(named[0]):
            continue  # Pieces to the kilo.
        is_about = about.search(title) and (is_each or (layout.table.name == "rates" and len(words) <= 3))
        if (is_about or (named and is_each and len(words) == 3)) and holds_figures(layout, place):
            units = named[:1] or (["kg", "g"] if sizes is _MASSES else ["litre", "ml"])
            return Contents(place, {unit: sizes[pack] / sizes[unit] for unit in units})
    return None
