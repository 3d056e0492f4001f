"""Every table and column of a plant."""

from datetime import datetime
from typing import Any

from solver.plant.columns import DECLARED, Kind, column, table

_EACH = "money per unit"
_HELD = "money per unit and period"
_ON_CLOCK: dict[str, Any] = {"since": 2, "clock_only": True}


def _name(label: str, help: str) -> Any:
    return column(Kind.TEXT, label, help, required=True)


def _text(label: str, help: str) -> Any:
    return column(Kind.TEXT, label, help)


def _one_of(target: str, label: str, help: str, *, required: bool = True, **rules: Any) -> Any:
    return column(Kind.TEXT, label, help, refers_to=target, required=required, **rules)


def _amount(label: str, help: str, unit: str, **rules: Any) -> Any:
    """A number that is 0 when blank."""
    return column(Kind.NUMBER, label, help, unit, blank=0.0, **rules)


def _number(label: str, help: str, unit: str, **rules: Any) -> Any:
    return column(Kind.NUMBER, label, help, unit, **rules)


def _count(label: str, help: str, **rules: Any) -> Any:
    return column(Kind.WHOLE, label, help, **rules)


def _moment(label: str, help: str) -> Any:
    return column(Kind.MOMENT, label, help, required=True)


@table("settings", "Settings", "The plant's name, and what a good plan is.")
class Settings:
    name: str = column(Kind.TEXT, "Name", "Shown in the window and on every printed page.", blank="")
    objective: str = column(
        Kind.TEXT,
        "Objective",
        "Least cost, most profit or most output. Blank: cost.",
        choices=("cost", "profit", "output"),
        blank="cost",
    )
    costs_per_days: float | None = _number(
        "Costs are per", "Holding and late costs are per this many days. Blank: per period.", "days"
    )
    currency: str = column(Kind.TEXT, "Currency", "A label for money, such as R$.", blank="")
    timing: str = column(
        Kind.TEXT,
        "Timing",
        "Whether orders, crews and tanks are held to each period or to the clock. Blank: period.",
        choices=("period", "clock"),
        blank="period",
        since=2,
    )


@table("periods", "Periods", "The horizon, in order and with no gaps. Stock is counted as each ends.", ("period",))
class Period:
    period: str = _name("Period", "Its name, such as W01.")
    start: datetime = _moment("Start", "Where the period before it ends.")
    end: datetime = _moment("End", "The moment at which it ends.")


@table("sites", "Sites", "Places that make or hold stock.", ("site",))
class Site:
    site: str = _name("Site", "Its name.")
    storage_capacity: float | None = _number("Storage", "Room for all products together. Blank: no limit.", "units")
    crews: int | None = _count("Crews", "Changeovers at once: a rule on the clock, otherwise a wish.")


@table("crew_shifts", "Crew shifts", "When a site's setup crew is there. With no rows, it always is.", **_ON_CLOCK)
class CrewShift:
    site: str = _one_of("sites", "Site", "The site whose crew it is.")
    days: tuple[str, ...] = column(Kind.DAYS, "Days", "The days on which it starts, Mon to Sun.", required=True)
    start: str = column(Kind.TIME, "Start", "A clock time, such as 06:00.", required=True)
    end: str = column(Kind.TIME, "End", "On the next day, if it is not after the start.", required=True)


@table("limits", "Site limits", "What a site's setup crew and syrup room can do in a period.", ("site", "period"))
class Limit:
    site: str = _one_of("sites", "Site", "The site that is limited.")
    period: str | None = _one_of("periods", "Period", "Blank: every period with no figure of its own.", required=False)
    crew_hours: float | None = _number("Crew hours", "Hours of changeover work. Blank: no limit.", "h")
    syrup_batches: int | None = _count("Syrup batches", "Batches in all tanks together. Blank: no limit.")


@table("products", "Products", "What the plant makes, and what it costs to hold or to be late.", ("product",))
class Product:
    product: str = _name("Product", "Its name or code.")
    holding_cost: float = _amount("Holding cost", "For each unit in stock at a period's end.", _HELD)
    late_cost: float | None = _number("Late cost", "For each unit late at a period's end. Blank: never late.", _HELD)
    margin: float = _amount("Margin", "Earned on each unit delivered, where the objective is profit.", _EACH)
    mold: str | None = _one_of("molds", "Mold", "The mold that forms it on a molding line.", required=False)
    color: str | None = _text("Color", "Products of different colors cannot be molded together. Blank suits any.")
    tool: str | None = _one_of("tools", "Tool", "The die that a product line needs for it.", required=False)
    syrup: str | None = _one_of("syrups", "Syrup", "The syrup that it draws.", required=False)
    syrup_per_unit: float = _amount("Syrup per unit", "Syrup drawn by each unit made.", "litres")
    description: str | None = _text("Description", "A label.")
    unit: str | None = _text("Unit", "What it is counted in, such as cases. A label.")


@table("attributes", "Attributes", "What changeover rules tell products apart by.", ("product", "attribute"), since=2)
class Attribute:
    product: str = _one_of("products", "Product", "The product that has it.")
    attribute: str = _name("Attribute", "Its name, such as Bottle.")
    value: str = _name("Value", "The product's own, such as PET 600.")


@table("stock", "Stock", "Opening stock, and the band within which stock must stay.", ("product", "site"))
class Stock:
    product: str = _one_of("products", "Product", "The product held.")
    site: str = _one_of("sites", "Site", "Where it is held.")
    opening: float = _amount("Opening", "In stock at the horizon's start.", "units")
    minimum: float = _amount("Minimum", "The least at each period's end.", "units")
    maximum: float | None = _number("Maximum", "The most at each period's end. Blank: no limit.", "units")
    holding_cost: float | None = _number("Holding cost", "At this site. Blank: the product's own.", _HELD)
    minimum_days: float = _amount("Minimum days", "The least, in days of average firm demand.", "days", since=2)
    maximum_days: float | None = _number(
        "Maximum days", "The most, in days of average firm demand. Blank: no limit.", "days", since=2
    )
    shortfall_cost: float | None = _number(
        "Shortfall cost", "For each unit below the minimum at a period's end. Blank: never below it.", _HELD, since=2
    )


@table("period_values", "Period values", "Costs and margins that differ in a period.", ("product", "period", "site"))
class PeriodValue:
    product: str = _one_of("products", "Product", "The product that they apply to.")
    period: str = _one_of("periods", "Period", "The period that they apply to.")
    site: str | None = _one_of("sites", "Site", "Blank: every site with no figure of its own.", required=False)
    holding_cost: float | None = _number("Holding cost", "Blank: the usual one.", _HELD)
    margin: float | None = _number("Margin", "Blank: the usual one.", _EACH)


@table("demand", "Demand", "Orders and forecasts. Rows add up.")
class Demand:
    product: str = _one_of("products", "Product", "The product wanted.")
    site: str = _one_of("sites", "Site", "Where it is wanted.")
    due: datetime = _moment("Due", "It counts in the period that contains this. On the clock it is the deadline.")
    quantity: float = _number("Quantity", "What must be delivered.", "units", required=True)
    max_quantity: float | None = _number("Most", "The most that could be sold. Blank: the quantity.", "units")
    order: str | None = _text("Order", "A label.")
    customer: str | None = _text("Customer", "A label.")
    weight: float = _number("Weight", "Multiplies its late cost on the clock. Blank: 1.", "", blank=1.0, **_ON_CLOCK)


@table(
    "flexibility",
    "Flexibility",
    "How far demand that lies well ahead may be missed or exceeded.",
    ("customer", "after_days"),
    since=2,
)
class Flexibility:
    customer: str | None = _text("Customer", "Blank: every customer with no rows of its own.")
    after_days: float = _number("After", "For demand due at least this far into the horizon.", "days", required=True)
    less_percent: float = _amount("Less", "The share of the quantity that need not be delivered.", "%")
    more_percent: float = _amount("More", "The share that could be sold on top of the quantity.", "%")


@table("receipts", "Receipts", "Goods already on their way.")
class Receipt:
    product: str = _one_of("products", "Product", "The product that arrives.")
    site: str = _one_of("sites", "Site", "Where it arrives.")
    due: datetime = _moment("Due", "It counts in the period that contains this moment.")
    quantity: float = _number("Quantity", "What arrives.", "units", required=True)


@table("lines", "Lines", "Fillers, presses, freezers and molding machines.", ("line",))
class Line:
    line: str = _name("Line", "Its name.")
    site: str = _one_of("sites", "Site", "Where it stands.")
    keeps_setup: bool = column(
        Kind.FLAG, "Keeps setup", "No: it is clean again at the start of every period. Blank: yes.", blank=True
    )
    starts_with: str | None = _one_of("products", "Starts with", "Set up now. Blank: clean.", required=False)
    max_changeovers: int | None = _count("Most changeovers", "In each period. Blank: no limit.")
    face_width: float | None = _number("Face width", "Given for a molding line only.", "width", positive=True)
    rotations_per_hour: float | None = _number(
        "Rotations", "Each mold forms one piece in a rotation.", "per hour", positive=True
    )
    stop_hours: float = _amount("Stop time", "Lost once in every molding changeover.", "h")
    stop_cost: float = _amount("Stop cost", "Paid once in every molding changeover.", "money")
    parts_overlap: bool = column(
        Kind.FLAG,
        "Parts overlap",
        "Yes: of the changeover rules that apply, only the longest takes time. Blank: no.",
        blank=False,
        since=2,
    )


@table("line_limits", "Line limits", "Limits on one line in one period.", ("line", "period"))
class LineLimit:
    line: str = _one_of("lines", "Line", "The line that is limited.")
    period: str = _one_of("periods", "Period", "The period in which it is limited.")
    hours: float | None = _number("Hours", "For runs and changeovers together. Blank: all its working time.", "h")
    max_changeovers: int | None = _count("Most changeovers", "Blank: the line's own.")


@table("shifts", "Shifts", "The working week. A line with no shift works all the time.")
class Shift:
    line: str | None = _one_of("lines", "Line", "Blank: all lines.", required=False)
    days: tuple[str, ...] = column(Kind.DAYS, "Days", "The days on which it starts, Mon to Sun.", required=True)
    start: str = column(Kind.TIME, "Start", "A clock time, such as 06:00.", required=True)
    end: str = column(Kind.TIME, "End", "On the next day, if it is not after the start.", required=True)


@table("overtime", "Overtime", "Working time added once, such as one Saturday.")
class Overtime:
    line: str | None = _one_of("lines", "Line", "Blank: all lines.", required=False)
    start: datetime = _moment("Start", "The moment at which it starts.")
    end: datetime = _moment("End", "The moment at which it ends.")
    reason: str | None = _text("Reason", "A label.")


@table("downtime", "Downtime", "Maintenance, holidays and breakdowns.")
class Downtime:
    line: str | None = _one_of("lines", "Line", "Blank: all lines.", required=False)
    start: datetime = _moment("Start", "The moment at which work stops.")
    end: datetime = _moment("End", "The moment at which work can go on.")
    reason: str | None = _text("Reason", "A label.")


@table("rates", "Rates", "What each product line can make, and how fast.", ("line", "product"))
class Rate:
    line: str = _one_of("lines", "Line", "A product line.")
    product: str = _one_of("products", "Product", "A product that it can make.")
    units_per_hour: float = _number("Rate", "Once ramp-up is over.", "units per hour", required=True, positive=True)
    unit_cost: float = _amount("Unit cost", "Of making it on this line.", _EACH)
    setup_hours: float = _amount("Setup time", "To change to it, where no changeover row says otherwise.", "h")
    setup_cost: float = _amount("Setup cost", "To change to it, where no changeover row says otherwise.", "money")
    min_lot: float = _amount("Minimum lot", "The least made between one changeover and the next.", "units")
    lot_multiple: float = _amount("Lot multiple", "Each run makes a whole number of these. Blank: any.", "units")
    ramp_hours: float = _amount("Ramp-up time", "How long the line runs slowly after a changeover.", "h")
    ramp_units: float = _amount("Ramp-up output", "What it makes in that time.", "units")


@table("changeovers", "Changeovers", "Times and costs that depend on what ran before.", ("line", "from", "to"))
class ProductChange:
    line: str | None = _one_of("lines", "Line", "Blank: all product lines.", required=False)
    from_: str | None = _one_of("products", "From", "The product before. Blank: a clean line.", required=False)
    to: str = _one_of("products", "To", "The product after.")
    hours: float | None = _number("Time", "Blank: the setup time of the product after.", "h")
    cost: float | None = _number("Cost", "Blank: the setup cost of the product after.", "money")


@table(
    "changeover_rules",
    "Changeover rules",
    "What a change of one attribute adds to the setup time and cost.",
    ("line", "attribute", "from", "to"),
    since=2,
)
class ChangeoverRule:
    line: str | None = _one_of("lines", "Line", "Blank: all product lines.", required=False)
    attribute: str = _name("Attribute", "One from Attributes, or syrup, tool or color.")
    from_: str | None = _text("From", "The value before. Blank: any, or none.")
    to: str | None = _text("To", "The value after. Blank: any, or none.")
    hours: float = _amount("Time", "Added to the changeover.", "h")
    cost: float = _amount("Cost", "Added to the changeover.", "money")


@table("tools", "Dies and tools", "Shared by all lines of all sites.", ("tool",))
class Tool:
    tool: str = _name("Tool", "Its name.")
    count: int = _count("Count", "How many there are.", required=True)


@table("syrups", "Syrups", "Made in batches, which the products of one syrup share.", ("syrup",))
class Syrup:
    syrup: str = _name("Syrup", "Its name.")
    min_batch: float = _amount("Minimum batch", "The least that can be mixed.", "litres")
    mix_hours: float = _amount("Mixing time", "From a batch's start until it is ready, on the clock.", "h", **_ON_CLOCK)
    keeps_hours: float | None = _number(
        "Keeps for", "How long a ready batch may be drawn, on the clock. Blank: no limit.", "h", **_ON_CLOCK
    )


@table("tanks", "Tanks", "Where syrup is mixed.", ("tank",))
class Tank:
    tank: str = _name("Tank", "Its name.")
    site: str = _one_of("sites", "Site", "Where it stands.")
    capacity: float = _number("Capacity", "The largest batch that it holds.", "litres", required=True)
    max_batches: int | None = _count("Most batches", "In each period. Blank: no limit.")
    clean_hours: float = _amount("Cleaning time", "Between two different syrups, on the clock.", "h", **_ON_CLOCK)
    starts_with: str | None = _one_of(
        "syrups", "Starts with", "The syrup that it holds or last held. Blank: clean.", required=False, **_ON_CLOCK
    )
    litres: float = _amount("Holds now", "Of that syrup, at the horizon's start.", "litres", **_ON_CLOCK)
    ready: datetime | None = column(
        Kind.MOMENT, "Ready", "When what it holds is ready, or else when it is free. Blank: at the start.", **_ON_CLOCK
    )


@table("tank_lines", "Lines by tank", "A tank with rows here feeds only these lines.", **_ON_CLOCK)
class TankLine:
    tank: str = _one_of("tanks", "Tank", "A tank.")
    line: str = _one_of("lines", "Line", "A line that it feeds.")


@table("molds", "Molds", "Shared by all molding lines.", ("mold",))
class Mold:
    mold: str = _name("Mold", "Its name.")
    width: float = _number("Width", "On a face and on a conveyor.", "width", required=True, positive=True)
    count: int = _count("Count", "How many there are.", required=True)
    change_hours: float = _amount("Change time", "To put one on, or to take one off.", "h")
    change_cost: float = _amount("Change cost", "To put one on, or to take one off.", "money")


@table("conveyors", "Conveyors", "The belts on which a molding machine drops its pieces.", ("line", "conveyor"))
class Conveyor:
    line: str = _one_of("lines", "Line", "A molding line.")
    conveyor: str = _name("Conveyor", "Its name on that line.")
    width: float = _number("Width", "Of the belt.", "width", required=True, positive=True)
    faces: tuple[int, ...] = column(Kind.WHOLES, "Faces", "The numbers of the faces that feed it.", required=True)


@table("arrangements", "Arrangements", "Ways to divide a conveyor into lanes.", ("arrangement",))
class Arrangement:
    arrangement: str = _name("Arrangement", "Its name.")
    lanes: tuple[float, ...] = column(
        Kind.NUMBERS, "Lanes", "The width of each lane.", "width", required=True, positive=True
    )


@table("arrangement_changes", "Arrangement changes", "What it takes to rearrange one conveyor.", ("from", "to"))
class ArrangementChange:
    from_: str = _one_of("arrangements", "From", "The arrangement before.")
    to: str = _one_of("arrangements", "To", "The arrangement after.")
    hours: float = _amount("Time", "Added to the changeover.", "h")
    cost: float = _amount("Cost", "Added to the changeover.", "money")


@table("incompatible", "Incompatible products", "Pairs that cannot be molded at the same time.")
class Incompatible:
    product: str = _one_of("products", "Product", "One of the pair.")
    other: str = _one_of("products", "Other", "The other of the pair.")


@table("mounted", "Mounted now", "The pattern on each molding line at the horizon's start.", ("line", "conveyor"))
class Mounted:
    line: str = _one_of("lines", "Line", "A molding line. With no rows it starts bare.")
    conveyor: str = _name("Conveyor", "One of that line's conveyors.")
    arrangement: str = _one_of("arrangements", "Arrangement", "How the conveyor is divided.")
    lanes: tuple[str, ...] = column(
        Kind.NAMES, "Lanes", "The product in each lane.", required=True, refers_to="products"
    )
    faces: tuple[tuple[str, ...], ...] | None = column(
        Kind.FACES, "Faces", "The molds on each face. Blank: as many as fit.", refers_to="molds"
    )


@table("line_molds", "Molds by line", "A line with rows here takes only these molds.")
class LineMold:
    line: str = _one_of("lines", "Line", "A molding line.")
    mold: str = _one_of("molds", "Mold", "A mold that it takes.")


@table("structures", "Approved structures", "A line with rows here runs only these mold counts.")
class Structure:
    line: str = _one_of("lines", "Line", "A molding line.")
    counts: tuple[int, ...] = column(
        Kind.WHOLES, "Counts", "Molds of each kind on the whole machine, such as 20 and 4.", required=True
    )


@table("routes", "Routes", "One-way transfers between sites.", ("from", "to", "product"))
class Route:
    from_: str = _one_of("sites", "From", "The site that sends.")
    to: str = _one_of("sites", "To", "The site that receives.")
    product: str | None = _one_of("products", "Product", "Blank: every product with no row of its own.", required=False)
    unit_cost: float = _amount("Unit cost", "Of sending it.", _EACH)
    lead_periods: int = _count("Lead time", "Periods on the way.", unit="periods", blank=0)


SETTINGS = DECLARED[Settings]
TABLES = {declared.name: declared for declared in DECLARED.values() if declared is not SETTINGS}
