"""Turns a sheet's figures into the units of the plant's columns, and asks where only the user knows how."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from datetime import time, timedelta
from typing import Any

from db.sheets.body import Body
from db.sheets.cleaning import add_cleaning
from db.sheets.contents import Contents, contents_of
from db.sheets.doubts import which_column
from db.sheets.evidence import FIGURES, amounts, holds_figures
from db.sheets.known import Known
from db.sheets.layout import cell_text, leave_out
from db.sheets.measures import MONTH, PIECE, RATES, TIMES, Measure, is_unit, measure, names_money, split_unit
from db.sheets.multipliers import add_minutes, factor_at, multiply_rates, pack_sizes, per_price_unit
from db.sheets.numbers import Labelled, Percentage, is_money, number_readings, number_text, simplest
from db.sheets.options import LISTED, TYPED, Answer, Options
from db.sheets.terms import LIKELY, says_pieces, terms
from db.sheets.words import folded, word_set
from solver.plant.columns import Column
from solver.wording import number, phrase, tr

_UNIT_HEADING = re.compile(
    r"((sales|base|order|time|rate) )?(uom|u ?m|su|bun|umb|ume|units?|und?|unid|unidade?|meins|vrkme)"
    r"( (of |de )?(measure|med|medida|venda|venta|tempo|tiempo))?"
)
_NOTE_ON_UNITS = re.compile(  # Among or under the rows, a remark counts only if it is about the figures as a whole.
    r"((note|nota|obs|all|todas as|todos os|todas las|todos los) )*(quantities|qty|figures|volumes|values|times|rates"
    r"|speeds|units?|quantidades|valores|tempos|velocidades|unidades?|cantidades|cifras|tiempos|in|em|en) (\D|1?000)+"
)
_PACKAGING = word_set(
    "pack package packaging embalagem envase size type container format formato shipping transport transporte"
)
_OCCASIONS = word_set("shift turno every frequency frequencia frecuencia review reviewed bucket")
_NO_PACK = ("", PIECE, "kg", "tonne", "lb", "litre", "hl")
_BOUNDS = ("min_lot", "lot_multiple", "minimum", "maximum", "max_quantity")
_EACH = {"un", "und", "ea", "pc", "pcs"}
_LONG_FOR_HOURS = 10  # A changeover of more, under a heading that names no unit, may well be in minutes.
_HOW_MANY = phrase(
    "This is in “{unit}”, which may not be what the plant counts in. How many of the plant's units is one?"
)
Said = tuple[Measure, str]  # With the words that said it.


def convert(body: Body, known: Known, options: Options, *, as_typed: bool) -> None:
    setups: list[Measure | None] = []
    for name in body.cells:
        column = body.layout.table.columns.get(name)
        if column and column.kind in FIGURES and column.unit and body.rows:
            conversion = _Conversion(body, column, known, options, as_typed)
            conversion.apply()
            setups = [each[0] if each else None for each in conversion.said] if name == "hours" else setups
    if not as_typed:
        multiply_rates(body, options)
        per_price_unit(body)
        add_minutes(body)
    add_cleaning(body, options, setups)


class _Conversion:
    def __init__(self, body: Body, column: Column, known: Known, options: Options, as_typed: bool) -> None:
        self._body, self._layout, self._column, self._name = body, body.layout, column, column.name
        self._known, self._options, self._as_typed = known, options, as_typed
        self._place = self._layout.columns.get(column.name)
        self._packs = {folded(pack): size for pack, size in options.packs.items()}
        self._product_units = {row.get("product"): row["unit"] for row in known.draft.rows("products") if "unit" in row}
        self._asked: set[str] = set()
        self.said: list[Said | None] = [None] * len(body.rows)  # What each row's figure was found to be in.

    def apply(self) -> None:
        body, name, unit = self._body, self._name, self._column.unit
        told = self._options.units.get(name)
        usual = (measure(told, unit) or Measure(), told) if told else self._usual()
        if told and not (measure(told, unit) or is_unit(told) or told == unit):
            text = tr("“{unit}” is not a unit of {column}.").format(unit=told, column=tr(self._column.label))
            body.problems.append(self._layout.problem(text, 0))
            return
        said = self.said = self._by_row(usual, is_told=bool(told))
        if not told:
            self._doubt(usual, said)
        if not any(said):
            return
        live = [each for each, line in zip(said, body.lines, strict=True) if each and line not in body.ended]
        packs = Counter(each[0].pack for each in live if each[0].pack)
        self._main_pack = PIECE if PIECE in packs else next((pack for pack, _ in packs.most_common(1)), "")
        if name in _BOUNDS and usual and usual[0].pack and set(said) == {usual} and not self._as_typed:
            self._main_pack = self._pack_of_main_figure() or ("" if self._main_pack == "pallet" else self._main_pack)
        self._sizes = pack_sizes(self._layout) if unit in ("units", *RATES) and not self._as_typed else None
        contents = {pack: contents_of(self._layout, pack) for pack in packs if not self._as_typed}
        self._contents = {pack: found for pack, found in contents.items() if found}
        sizing = [p for p in (self._sizes, *(found.place for found in self._contents.values())) if p is not None]
        factors: dict[tuple[Said, Any], float | None] = {}
        for index, (row, each) in enumerate(zip(body.rows, said, strict=True)):
            if each is None or name not in row:
                continue
            size = tuple(body.sources[index][place] for place in sizing)
            if (key := (each, (row.get("product"), size))) not in factors or factors[key] is None:
                factors[key] = self._factor(each, index)
            if (factor := factors[key]) is not None and (factor != 1 or each[0].inverse):
                body.rows[index] = {**row, name: self._scaled(row[name], factor, each[0], index)}
        changed = (each for (each, _), factor in factors.items() if factor and (factor != 1 or each[0].inverse))
        for words in list(dict.fromkeys(words for _, words in changed))[:5]:
            text = tr("{column} was converted from “{unit}”.")
            body.notes.append(text.format(column=tr(self._column.label), unit=words))

    def _pack_of_main_figure(self) -> str:
        """A plant counts in one unit, so a lot in pallets beside a rate in cases is not read as it stands."""
        layout = self._layout
        for name in layout.columns.keys() & {"quantity", "opening", "units_per_hour"}:
            found = measure(layout.titles[layout.columns[name]], layout.table.columns[name].unit, "heading")
            return found.pack if found else ""
        return self._main_pack

    def _usual(self) -> Said | None:
        """What the row of units says of the column, or else its heading, or else the sheet's title."""
        layout, places = self._layout, [self._place] if self._place is not None else list(self._layout.across)
        sources = [(cell_text(self._body.unit_row[place]), "heading") for place in places[:1] if self._body.unit_row]
        if self._place is not None:
            sources.append((layout.titles[self._place], "heading"))
        if layout.across or self._name in ("quantity", "opening", "units_per_hour") or self._column.unit == "h":
            is_time = self._column.unit == "h"
            captions = layout.captions if is_time and layout.across else layout.captions[:-1]  # A name says little.
            captions += [text for text in self._body.remarks.values() if _NOTE_ON_UNITS.fullmatch(folded(text))]
            titles = (text for text in captions if is_time or not names_money(text))
            sources += [(text, "title") for text in titles]
        for text, where in sources:
            if found := measure(text, self._column.unit, where):
                return found, text
        return None

    def _by_row(self, usual: Said | None, *, is_told: bool) -> list[Said | None]:
        body, unit = self._body, self._column.unit
        said: list[Said | None] = [usual] * len(body.rows)
        if not is_told and (place := self._unit_column()) is not None:
            self._layout.consulted.add(place)
            stated = {cell: self._stated(cell_text(cell), usual) for cell in {row[place] for row in body.sources}}
            said = [stated[row[place]] for row in body.sources]
        elif not is_told and self._place is None and any(is_unit(cell_text(cell)) for cell in body.unit_row):
            stated = {place: self._stated(cell_text(body.unit_row[place]), usual) for place in self._layout.across}
            said = [stated[place] for place in body.places]
        for index, cell in enumerate(() if is_told else body.cells[self._name]):
            if isinstance(cell, Labelled) and measure(cell.unit, unit):
                said[index] = self._stated(cell.unit, said[index])
        own: dict[Any, Said | None] = {}
        for cell in set(body.cells[self._name]):
            if isinstance(cell, str) and not cell.isdigit() and (words := split_unit(cell_text(cell), unit)[1]):
                own[cell] = usual if is_told and unit in RATES else self._stated(words, None)
            elif unit == "h" and (isinstance(cell, time | timedelta) or not amounts(cell)) and cell != "":
                own[cell] = self._clock_unit()
        return [own.get(cell, each) for cell, each in zip(body.cells[self._name], said, strict=True)] if own else said

    def _clock_unit(self) -> Said | None:
        """1:30 is read as hours, even under "minutes", unless the heading spells out its form."""
        title = "" if self._place is None else self._layout.titles[self._place]
        return (Measure(hours=1 / 60), title) if re.search(r"(?i)(?<!:)\b(mm?|min):(ss?|se[cg])\b", title) else None

    def _stated(self, words: str, usual: Said | None) -> Said | None:
        found = measure(words, self._column.unit)
        if not found and words and self._column.unit == "units" and folded(words) not in ("", "null"):
            found = Measure(pack=folded(words))
        if found and usual and found.scale == 1:  # "Quantity (thousands)" beside a column that says "EA".
            found = found._replace(scale=usual[0].scale)
        return (found, words) if found else usual

    def _unit_column(self) -> int | None:
        """Of several, such as one for the weight, the one that follows the figures most closely."""
        layout, unit = self._layout, self._column.unit
        if self._as_typed or (unit not in (*TIMES, *RATES, "units")):
            return None
        if self._place is not None and unit == "units" and says_pieces(layout.titles[self._place]):
            return None
        found = []
        for place in sorted({*layout.undecided[:200], *layout.consulted}):
            texts = {cell_text(cell) for cell in layout.sample(place, 200)} - {"", layout.titles[place]}
            words = set(folded(layout.titles[place]).split())
            is_headed = _UNIT_HEADING.fullmatch(folded(layout.titles[place])) and all(
                amounts(text) <= {1, 1000} and not number_readings(text) for text in texts
            )
            is_of_weight = not words.isdisjoint(("weight", "peso", "volume", "price", "preco", "precio", "wun"))
            units = [text for text in texts if (is_unit(text) or unit in RATES) and measure(text, unit)]
            # "Can" and "Box" may only say how the goods are packed, and "L" may be anything. Beside "EA" they count.
            has_each = not _EACH.isdisjoint(map(folded, texts))
            is_packaging = words & _PACKAGING
            is_clear = len(units) == len(texts) and (has_each or (any(len(t) > 2 for t in units) and not is_packaging))
            if unit != "units" and not is_headed and self._is_about_another(layout.titles[place], texts):
                continue
            if texts and not is_of_weight and (is_clear or (is_headed and (units or unit == "units"))):
                found.append(place)
        at = min(layout.across) if self._place is None else self._place
        return min(found, key=lambda place: abs(place - at - 0.25), default=None)

    def _is_about_another(self, title: str, texts: set[str]) -> bool:
        """A bare "Day" may be a shift, and the unit of the setup time is not that of the rate."""
        if "setup" in terms(title):
            return self._column.unit in RATES
        return all(text.isalpha() for text in texts) and not terms(title).isdisjoint(_OCCASIONS)

    def _cannot_be_converted(self) -> bool:
        heading = "" if self._place is None else folded(self._layout.titles[self._place].replace("/", " per "))
        if self._name == "quantity":
            return re.search(r"\b((per|por) (day|dia|shift|turno)|daily|diaria)\b", heading) is not None
        return (
            self._column.unit == "h"
            and re.search(r"^(time|tempo|tiempo|setup|changeover|duration)\D* (shifts|turnos)$", heading) is not None
        )

    def _doubt(self, usual: Said | None, said: Sequence[Said | None]) -> None:
        """Asks about figures that are plausibly something other than the column's."""
        layout, body, unit = self._layout, self._body, self._column.unit
        if self._as_typed:
            return
        is_vague = layout.ranks.get(self._name, LIKELY + 1) <= LIKELY
        if self._place is not None and self._cannot_be_converted():
            text = tr("Figures in “{unit}” cannot be converted. Convert them in the sheet.")
            answer = Answer(tr("Take them as they are"), "units", unit, self._name)
            body.ask(text.format(unit=layout.titles[self._place]), 0, self._name, answer)
        elif unit == "h" and not any(said) and self._is_bare() and (is_vague or self._dwarfs_the_plants()):
            long = (n for n, row in enumerate(body.rows) if row.get(self._name, 0) >= _LONG_FOR_HOURS)
            if (index := next(long, None)) is not None:
                answers = (
                    Answer(label, "units", each, self._name)
                    for each, label in (("min", tr("Minutes")), ("h", tr("Hours")))
                )
                body.ask(tr("The sheet does not say what these figures are in."), index, self._name, *answers)
        elif unit == "periods" and not any(said) and (index := self._longer_than_the_horizon()) is not None:
            labels = {"days": tr("Days"), "periods": tr("Periods")}
            answers = (Answer(label, "units", each, self._name) for each, label in labels.items())
            body.ask(tr("The sheet does not say what these figures are in."), index, self._name, *answers)
        elif unit.startswith("money") and self._place is not None and self._is_share(self._place):
            text = tr("These figures seem to be percentages, where money is wanted.")
            taken = Answer(tr("Take them as they are"), "units", unit, self._name)
            body.ask(text, 0, self._name, leave_out(layout.titles[self._place]), taken)
        elif unit == "units" and self._is_money():
            text = tr("These figures seem to be money, where units are wanted.")
            body.ask(text, 0, self._name, Answer(tr("They are units"), "units", "units", self._name))
        elif self._name == "quantity" and self._place is not None and self._place not in layout.choices:
            packs = {each[0].pack for each in set(said) if each} - {"", PIECE}
            packs -= {found.pack for each in self._product_units.values() if (found := measure(each, "units"))}
            pieces = [
                p
                for p in layout.undecided[:100]
                if packs and says_pieces(layout.titles[p]) and holds_figures(layout, p)
            ]
            if pieces and not any(answer.value == self._name for asked in layout.questions for answer in asked.answers):
                body.questions.append(which_column(layout, self._name, sorted([self._place, *pieces])))

    def _dwarfs_the_plants(self) -> bool:
        """Every time is many times the longest that the plant has now, as minutes taken for hours would be."""
        now = [row.get(self._name, 0) for row in self._known.draft.rows(self._layout.table.name)]
        new = [row[self._name] for row in self._body.rows if row.get(self._name)]
        return any(now) and min(new, default=0) >= max(_LONG_FOR_HOURS, 10 * max(now)) and not self._is_own_heading()

    def _longer_than_the_horizon(self) -> int | None:
        count = len(self._known.periods)
        long = (n for n, row in enumerate(self._body.rows) if row.get(self._name, 0) > count > 0)
        return None if self._is_own_heading() else next(long, None)

    def _is_own_heading(self) -> bool:
        return self._place is not None and self._layout.titles[self._place] == self._name

    def _is_bare(self) -> bool:
        return self._layout.table.name != "line_limits" and any(map(amounts, self._body.cells[self._name][:100]))

    def _is_share(self, place: int) -> bool:
        headings = self._layout.titles[place], *map(cell_text, self._body.unit_row[place : place + 1])
        is_headed = any(
            re.search(r"(?i)(?<![0-9])(?<![0-9] )%|\b(pct|percent\w*|porcent\w*)\b", heading) for heading in headings
        )
        return is_headed or any(isinstance(cell, Percentage) for cell in self._body.cells[self._name][:200])

    def _is_money(self) -> bool:
        if not self._layout.across:
            row = self._body.unit_row
            return bool(row and self._place is not None and names_money(cell_text(row[self._place])))
        captions = [*self._layout.captions[:-1], *map(cell_text, self._body.unit_row)]
        return any(map(names_money, captions)) or any(map(is_money, self._body.cells[self._name][:200]))

    def _factor(self, said: Said, index: int) -> float | None:
        """`None` until a question is answered."""
        found, unit = said[0], self._column.unit
        if unit in TIMES:
            per = {"h": 1, "days": 24}.get(unit) or self._period_hours()
            return found.hours / per if found.hours and per else 1
        if unit.startswith("money"):
            days = self._known.draft.settings.get("costs_per_days")
            hours = 24 * days if days else self._period_hours()
            is_period = not (found.hours and hours) or (found.hours == MONTH and 672 <= hours <= 744)
            return found.scale * (1 if is_period else hours / found.hours)
        if found.per:
            self._ask_for_hours(said, index)
            return None
        if (size := self._pack_size(said, index)) is None:
            return None
        own = measure(self._product_units.get(self._body.rows[index].get("product"), ""), "units")
        return size * found.scale / (found.hours or 1) / (own.scale if own and found.scale > 1 else 1)

    def _period_hours(self) -> float:
        lengths = Counter((end - start) / timedelta(hours=1) for start, end, _ in self._known.periods)
        return next((hours for hours, _ in lengths.most_common(1)), 0)

    def _scaled(self, value: float, factor: float, found: Measure, index: int) -> float:
        scaled = simplest(float(f"{(factor / value if value else 0) if found.inverse else value * factor:.15g}"))
        if self._column.unit != "periods" or not scaled % 1:
            return scaled
        if self._options.rounding is None:
            text = tr("This is {count} periods, but a lead time is a whole number of them.").format(
                count=number(scaled, 2)
            )
            answers = Answer(tr("Round up"), "rounding", "up"), Answer(tr("Round down"), "rounding", "down")
            self._ask("rounding", text, index, *answers)
        return math.floor(scaled) if self._options.rounding == "down" else math.ceil(scaled)

    def _ask(self, about: str, text: str, index: int, *answers: Answer) -> None:
        if about not in self._asked and self._body.lines[index] not in self._body.ended:
            self._asked.add(about)
            self._body.ask(text, index, self._name, *answers)

    def _ask_for_hours(self, said: Said, index: int) -> None:
        found, words = said
        counted = "thousands" if found.scale == 1000 else "millions" if found.scale > 1 else "units"
        typed = Answer(tr("Units in so many hours"), "units", f"{counted} per {TYPED} h", self._name)
        if found.per == "?":
            labels = {
                "units/min": tr("Units per minute"),
                "s/piece": tr("Seconds for each"),
                "min/piece": tr("Minutes for each"),
            }
            answers = [Answer(label, "units", unit, self._name) for unit, label in labels.items()]
            self._ask("hours", tr("The sheet does not say what these figures are in."), index, *answers, typed)
            return
        shifts = [row for row in self._known.draft.rows("shifts") if row.keys() >= {"start", "end"}]
        lengths = {(_hour(row["end"]) - _hour(row["start"])) % 24 or 24 for row in shifts}
        answers = [
            Answer(
                tr("{hours} h").format(hours=number(hours)),
                "units",
                f"{counted} per {number_text(hours)} h",
                self._name,
            )
            for hours in sorted({*lengths, 8 if found.per == "shift" else 24})
        ]
        self._ask("hours", tr("“{unit}”: how many hours of work is that?").format(unit=words), index, *answers, typed)

    def _pack_size(self, said: Said, index: int) -> float | None:
        """The plant's units to one of the sheet's. Where products name no unit, a sheet that has only one is in it."""
        found, words = said
        product = self._body.rows[index].get("product")
        key = words if is_unit(words) or found.pack == folded(words) else found.pack
        own = self._product_units.get(product, "")
        is_own = bool(own) and (
            folded(own) == folded(words) or found.pack == ((measure(own, "units") or Measure()).pack or PIECE)
        )
        for told in (f"{key} {product}", *(() if is_own else (key, found.pack))):
            if found.pack and (sizes := number_readings(self._packs.get(folded(told), ""))):
                return min(sizes.values())
        if self._sizes is not None and found.pack not in _NO_PACK and not is_own:
            return self._listed_size(self._sizes, key, index, is_sure=bool(own) or self._main_pack == PIECE)
        if found.pack in self._contents and not is_own:
            is_counted = (measure(own, "units") or Measure()).pack == PIECE
            return self._by_contents(self._contents[found.pack], found.pack, index, is_sure=is_counted)
        is_same = is_own if own else found.pack == self._main_pack and not (found.size and found.pack != PIECE)
        if not found.pack or is_same:
            return 1
        answers = [Answer(number(size), "packs", number_text(size), key) for size in (found.size, 1) if size]
        self._ask(key, tr(_HOW_MANY).format(unit=key), index, *answers, Answer(tr("So many"), "packs", TYPED, key))
        return None

    def _listed_size(self, place: int, pack: str, index: int, *, is_sure: bool) -> float | None:
        """Unless the products or other rows show it, the plant may as well count in these packs."""
        self._layout.consulted.add(place)
        if is_sure or self._packs.get(folded(pack)) == LISTED:
            return None if self._body.lines[index] in self._body.ended else factor_at(self._body, index, place)
        listed = Answer(self._layout.titles[place], "packs", LISTED, pack)
        self._ask(pack, tr(_HOW_MANY).format(unit=pack), index, listed, Answer(number(1), "packs", "1", pack))
        return None

    def _by_contents(self, contents: Contents, pack: str, index: int, *, is_sure: bool) -> float | None:
        """Unless its products are counted in pieces, the plant may as well count in kilos or litres."""
        self._layout.consulted.add(contents.place)
        title, is_named = self._layout.titles[contents.place], len(contents.scales) == 1
        ways = {LISTED if is_named else f"{LISTED} {unit}": unit for unit in contents.scales}
        if unit := ways.get(LISTED if is_sure and is_named else self._packs.get(pack, "")):
            size = None if self._body.lines[index] in self._body.ended else factor_at(self._body, index, contents.place)
            return size and contents.scales[unit] / size
        answers = [Answer(title if is_named else f"{title} ({unit})", "packs", way, pack) for way, unit in ways.items()]
        self._ask(pack, tr(_HOW_MANY).format(unit=pack), index, *answers, Answer(number(1), "packs", "1", pack))
        return None


def _hour(clock: str) -> float:
    return int(clock[:2]) + int(clock[3:5]) / 60
