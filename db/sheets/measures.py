"""Units as sheets name them, in a heading, a title or a cell."""

import re
from functools import lru_cache
from typing import NamedTuple

from db.sheets.numbers import number_readings
from db.sheets.words import folded, unaccented

PIECE, THOUSAND = "piece", "thousand"
TIMES, RATES = ("h", "days", "periods"), ("units per hour", "per hour")  # Units of the plant's columns.
MONTH = 730  # Hours

_HOURS_IN = {
    word: hours
    for hours, words in (
        (1 / 3600, "s sec secs seg segs second seconds segundo segundos"),
        (1 / 60, "min mins minute minutes minuto minutos"),
        (1, "h hs hr hrs hour hours hora horas"),
        (24, "d day days dia dias"),
        (168, "wk wks week weeks sem semana semanas"),
        (MONTH, "month months mes meses"),
        (12 * MONTH, "year yr ano annum"),
    )
    for word in words.split()
}
PACKS = {
    word: words.split()[0]
    for words in (
        "piece pieces pc pcs pce pca pcas ea each un und unid uni u unit units unidade unidades unidad ud uds st stk"
        " peca pecas pieza piezas pz pza pzas nos bottle bottles btl garrafa garrafas gf botella botellas can cans"
        " lata latas",
        "case cases cs cse cas box boxes bx carton cartons ctn ctns car cx cxs caixa caixas caja cajas cj",
        "pack packs pk pak pct pacote pacotes paquete paquetes fd fardo fardos",
        "pallet pallets pal plt pl palete paletes palet palets tarima tarimas",
        "dozen dozens dz doz duzia duzias docena docenas",
        "bag bags sc saco sacos",
        "kg kgs kilo kilos quilo quilos",
        "tonne tonnes t ton tons tn tonelada toneladas",
        "lb lbs",
        "litre litres liter liters l lt litro litros",
        "hl hectolitre hectolitres hectolitros",
        "thousand thousands th mil milheiro milheiros milhares millar millares miles k",
    )
    for word in words.split()
}
_ANY_UNIT = ("unit", "units", "unidades")  # In a heading, these mean whatever the plant counts in.
_TIME = "|".join(sorted(_HOURS_IN, key=len, reverse=True))
_SHIFT = "shifts?|turnos?"
_COUNT = r"[0-9]+(?:[.,][0-9]+)?"
_PER = r"(?:/|\bper\b|\bpor\b|\bp/)"
_PER_TIME = re.compile(rf"{_PER} ?(?:({_COUNT})[ -]?)?({_TIME}|{_SHIFT})\b")
_TIME_PER = re.compile(rf"\b({_TIME}) ?{_PER} ?(1[ .,]?000|[0-9]+)? ?([a-z]*)")
_STATED_HOURS = re.compile(rf"({_COUNT})[ -]?(?:h|hrs?|hours?|horas?)\b")
_STATED_TIME = re.compile(rf"[(\[] ?(?:in |em |en )?({_TIME})\.? ?[)\]]|\b(?:in|em|en) ({_TIME})\b")
_SPELT_TIME = re.compile(r"(?<![0-9] )\b(seconds|segundos|minutes|minutos|mins|hours|horas)\b")
_LAST_TIME = re.compile(rf"(?<![0-9/])(?<![0-9] )(?<!per )(?<!por )\b({_TIME})\W*$")
_THOUSANDS = re.compile(
    r"(?<![0-9.,])(?<![0-9] )\b(000s?|thousands?|milhares|milheiros?|millares|miles de"
    r"|(?:em|en) mil(?:es)?|mil (?:un|pe|pi|c|g)\w*)\b"
    r"|\bx ?1[ .,]?000\b|[(\[](?:1[ .,]?000|k|mil|miles)\b|^(?:k|mil)\b|\b(?:qty|qtde?) (?:k|mil)\b|\b1[.,]?000s\b"
    r"|\bk(?:pcs?|units?|un|cs)\b"
)
_HUNDREDS = re.compile(r"[(\[] ?x ?100 ?[)\]]|\b(hundreds?|centenas?|centos?|cientos?)\b")
_MILLIONS = re.compile(r"\b(millions?|milhoes|millones)\b")
_MONEY = re.compile(r"[$€£¥]|\b(usd|brl|eur|gbp|mxn|reais|dollars|dolares|euros|pesos)\b")
_LABELLED_FORMAT = re.compile(r'(?:General|[#0?,.]*[#0?])((?:"[^"]*"|\\.| )+)')
_AFTER_NUMBER = re.compile(r"([-+(]?[0-9.,][0-9.,' \u00a0]{0,30}?) ?([^\W\d][^\d]{0,24}|/[^\d]{1,12}|['′\"″])")


class Measure(NamedTuple):
    """What a figure is in. It stands for `scale` packs, or for `hours`, or for so many packs in so many hours."""

    scale: float = 1
    pack: str = ""
    size: float = 0  # Pieces to a pack, where the sheet says.
    hours: float = 0
    per: str = ""  # "shift" or "day", where only the user knows its hours; "?" where even that is not said.
    inverse: bool = False  # A time for each piece, where a rate is wanted.


def names_money(text: str) -> bool:
    return _MONEY.search(_plain(text)) is not None


def is_unit(text: str) -> bool:
    """It names a unit, and nothing else."""
    words = re.findall("[a-z]+", "" if re.match(r"\W*[0-9]", text) else _plain(text))
    others = ("per", "por", "of", "de", "c", "x", "com", "con", "shift", "turno")
    return any(w in PACKS or w in _HOURS_IN for w in words) and all(
        word in PACKS or word in _HOURS_IN or word in others for word in words
    )


def unit_in_format(number_format: str) -> str:
    """Such as 0.0 "min". A comma after the digits scales the figure that is shown, and not the one that is stored."""
    parts = _LABELLED_FORMAT.fullmatch(re.sub(r"_.|\*.", "", number_format[:300].partition(";")[0]))
    label = re.sub(r'["\\]', "", parts[1]).strip() if parts else ""
    return label if is_unit(label) or measure(label, RATES[0]) else ""


def split_unit(text: str, unit: str) -> tuple[str, str]:
    """The figure and its unit in "1200 cs" or "45 min", if that suits a column that is in `unit`."""
    if (parts := _AFTER_NUMBER.fullmatch(text)) and number_readings(figure := parts[1].strip()):
        named = {"'": "min", "′": "min", '"': "s", "″": "s"}.get(parts[2], parts[2])
        if (is_unit(named) or unit in RATES) and measure(named, unit):
            return figure, named
    return text, ""


@lru_cache(1000)
def measure(text: str, unit: str, where: str = "cell") -> Measure | None:
    """What the text says of figures for a column in `unit`. A "heading" or a "title" holds other words as well."""
    text = _plain(text)
    if unit in TIMES:
        hours = 1 / 60 if where == "heading" and text.endswith("(m)") else _time(text, where)
        return Measure(hours=hours) if hours and (hours <= 24 if unit == "h" else hours >= 1) else None
    if unit in RATES:
        return _rate(text, where)
    if unit == "units":
        found = _count(text, where)
        return None if found == Measure() else found
    if unit == "litres":
        sizes = {"l": 1, "litres": 1, "liters": 1, "litros": 1, "ml": 0.001, "hl": 100, "m3": 1000}
        return next((Measure(sizes[word]) for word in folded(text).split() if word in sizes), None)
    if unit.startswith("money per unit") and where != "title":
        per = _PER_TIME.search(text) if unit.endswith("period") else None
        scale = 0.001 if re.search(rf"{_PER} ?(1[ .,]?000|mil|milheiro|thousand|millar)\b", text) else 1
        scale = 0.01 if re.search(rf"{_PER} ?(100|hundred|cento|ciento)\b", text) else scale
        found = Measure(scale, hours=_HOURS_IN.get(per[2], 0) if per else 0)
        return None if found == Measure() else found
    return None


def _plain(text: str) -> str:
    return " ".join(unaccented(text[:300]).casefold().replace("_", " ").split())


def _time(text: str, where: str) -> float:
    """The word "min" is as often a minimum, so it counts only in brackets or at the end."""
    if stated := _STATED_TIME.search(text):
        return _HOURS_IN[stated[1] or stated[2]]
    if spelt := _SPELT_TIME.search(text):
        return _HOURS_IN[spelt[1]]
    last = _LAST_TIME.search(text.partition(" - ")[0]) or _LAST_TIME.search(text)
    return _HOURS_IN[last[1]] if last and (where != "title" or last[1] in ("min", "sec", "seg")) else 0


def _count(text: str, where: str) -> Measure:
    scale = 1e6 if _MILLIONS.search(text) else 1000 if _THOUSANDS.search(text) else 100 if _HUNDREDS.search(text) else 1
    if where == "title":  # "Orders for Cola 2 L" names no unit.
        stated = re.search(r"(?:[(\[]|\b(?:in|em|en) )([a-z]{2,})\b", text)
        text = stated[1] if stated else ""
    words = [word for word in re.findall("[a-z]+", text) if where == "cell" or word not in _ANY_UNIT]
    packs = [PACKS[word] for word in words if word in PACKS]
    pack = next((pack for pack in packs if pack != THOUSAND), "")
    if where == "cell" and (THOUSAND in packs or (pack and re.match(r"1[ .,]?000\b", text))):
        scale = 1000
    size = re.search("[0-9]+", text) if pack and scale == 1 and where == "cell" else None
    return Measure(scale, pack, int(size[0]) if size else 12 * (pack == "dozen"))


def _rate(text: str, where: str) -> Measure | None:
    if short := re.search(r"\b[bcgpru]p([mh])\b", text):
        return Measure(hours=1 / 60 if short[1] == "m" else 1)
    if per := _PER_TIME.search(text):
        ahead = text[: per.start()]
        if where == "title" and re.search(rf"\b({_SHIFT}|{_TIME}) ?$", ahead):
            return None  # "3 shifts per day"
        counted = _count(ahead if where != "title" else "(" + "".join(ahead.split()[-1:]).lstrip("("), "heading")
        hours = _HOURS_IN.get(per[2], 0)
        if per[1] and hours:
            return counted._replace(hours=hours * float(per[1].replace(",", ".")))
        if 0 < hours <= 1:
            return counted._replace(hours=hours)
        if hours <= 24 and (stated := _STATED_HOURS.search(text)):
            return counted._replace(hours=float(stated[1].replace(",", ".")))
        return counted._replace(per={0.0: "shift", 24.0: "day"}.get(hours, "?"))
    if (each := _TIME_PER.search(text)) and (each[2] or each[3] in PACKS or each[3] in ("part", "item")):
        pieces = int(re.sub("[^0-9]", "", each[2] or "1")) * (1000 if PACKS.get(each[3]) == THOUSAND else 1)
        return Measure(pieces, hours=_HOURS_IN[each[1]], inverse=True)
    hours = _time(text, where) if where != "title" or "cycle" in text or "ciclo" in text else 0
    if re.search(r"\b(cycle|ciclo|takt)\b", text):
        return Measure(hours=hours, inverse=True) if hours else Measure(per="?")
    if hours and hours != 1:
        return Measure(per="?")
    return Measure(scale, hours=1) if (scale := _count(text, where).scale) != 1 else None
