"""What the colors of a chart stand for: products, the values of one attribute, or lateness."""

from collections.abc import Collection, Sequence
from functools import lru_cache

from PySide6.QtGui import QColor

from app.drawing.gantt.ticks import DAY
from app.look import theme
from solver.plan.cover import MINUTE, cover
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Plant
from solver.plant.product_changes import attribute_values
from solver.wording import phrase, tr

BY_PRODUCT, BY_LATENESS = "product", "lateness"
_BY_ATTRIBUTE = "attribute:"  # Ahead of its name, since a plant may have an attribute called "product".
_OWN_TITLES = {"syrup": phrase("Syrup"), "tool": phrase("Tool"), "color": phrase("Color"), "mold": phrase("Mold")}
_NEUTRAL = "#cfd4db"
_DISTINCT = 16  # The theme's colors, before they come round again.
# The worst first. They differ in lightness too, and none is green, for those who cannot tell that from red.
_LATENESS = {
    phrase("Too late for an order"): "#ec6f68",
    phrase("In time for its part of a late order"): "#f2ab6d",
    phrase("Less than a day to spare"): "#f1e08a",
    phrase("In time"): "#8fbce4",
    phrase("For no order"): _NEUTRAL,
}
_LATE, _PART, _TIGHT, _IN_TIME, _NO_ORDER = range(len(_LATENESS))
_STANDINGS = tuple(_LATENESS)


class Coloring:
    """Sorts what runs make into groups, each with a color. Here every product is a group of its own."""

    choice = BY_PRODUCT

    def __init__(self, plant: Plant) -> None:
        self.plant = plant

    @property
    def groups(self) -> Sequence[str]:
        """In the order of the key."""
        return list(self.plant.products)

    def group(self, product: str, runs: Sequence[int]) -> str:
        return product

    def color(self, group: str) -> QColor:
        return theme.product_color(self.plant.draft, group)

    def name(self, group: str) -> str:
        return self.plant.title(group)

    def explain(self, group: str) -> str:
        """For a bar's tip, which names its products anyway."""
        return ""

    def alike(self, products: Collection[str]) -> Collection[str]:
        """The products that keep their color while runs of these are selected. With none, all do."""
        return products


class _ByAttribute(Coloring):
    def __init__(self, plant: Plant, attribute: str) -> None:
        super().__init__(plant)
        self.choice, self._title = _BY_ATTRIBUTE + attribute, _title(attribute)
        self._values = _attributes(plant)[attribute]
        self._places = {value: place for place, value in enumerate(sorted(set(self._values.values())))}

    @property
    def groups(self) -> Sequence[str]:
        return [*self._places, *([""] if len(self._values) < len(self.plant.products) else [])]

    def group(self, product: str, runs: Sequence[int]) -> str:
        return self._values.get(product, "")

    def color(self, group: str) -> QColor:
        if not group:
            return QColor(_NEUTRAL)
        color = theme.series_color(place := self._places[group])
        if place // _DISTINCT % 2:  # More vivid, or the 17th syrup would pass for the first.
            return QColor.fromHsv(color.hue(), color.saturation() + 50, min(color.value() + 22, 255))
        return color

    def name(self, group: str) -> str:
        return group or tr("Not given")

    def explain(self, group: str) -> str:
        return f"{self._title}: {self.name(group)}"

    def alike(self, products: Collection[str]) -> Collection[str]:
        groups = {self.group(product, ()) for product in products}
        return {product for product in self.plant.products if self.group(product, ()) in groups}


class _ByLateness(Coloring):
    choice = BY_LATENESS

    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation.plant)
        self._worst: dict[tuple[int, str], int] = {}
        for order in cover(evaluation).orders:
            for supply in order.supplies:
                if (run := supply.source.run) is not None:
                    spare, key = order.deadline - supply.end, (run, order.order.product)
                    if order.behind:
                        standing = _LATE if spare < -MINUTE else _PART
                    else:
                        standing = _TIGHT if spare < DAY else _IN_TIME
                    self._worst[key] = min(self._worst.get(key, _NO_ORDER), standing)

    @property
    def groups(self) -> Sequence[str]:
        return _STANDINGS

    def group(self, product: str, runs: Sequence[int]) -> str:
        return _STANDINGS[min((self._worst.get((run, product), _NO_ORDER) for run in runs), default=_NO_ORDER)]

    def color(self, group: str) -> QColor:
        return QColor(_LATENESS[group])

    def name(self, group: str) -> str:
        return tr(group)

    def explain(self, group: str) -> str:
        return tr(group)

    def alike(self, products: Collection[str]) -> Collection[str]:
        return ()


def color_choices(plant: Plant) -> dict[str, str]:
    """What this plant's chart can be colored by, each with its title."""
    attributes = {_BY_ATTRIBUTE + name: _title(name) for name in _attributes(plant)}
    return {BY_PRODUCT: tr("Product"), **attributes, BY_LATENESS: tr("Lateness")}


def coloring_of(evaluation: Evaluation, choice: str) -> Coloring:
    """By product, where the choice is an attribute that the plant no longer has."""
    if choice == BY_LATENESS:
        return _ByLateness(evaluation)
    if choice != BY_PRODUCT and choice in color_choices(evaluation.plant):
        return _ByAttribute(evaluation.plant, choice.removeprefix(_BY_ATTRIBUTE))
    return Coloring(evaluation.plant)


@lru_cache(maxsize=1)
def _attributes(plant: Plant) -> dict[str, dict[str, str]]:
    values = attribute_values(plant.draft)
    molds = {name: row.mold for name, row in plant.products.items() if row.mold}
    values["mold"] = molds | values.get("mold", {})
    return {name: by_product for name, by_product in values.items() if by_product}


def _title(attribute: str) -> str:
    return tr(_OWN_TITLES[attribute]) if attribute in _OWN_TITLES else attribute
