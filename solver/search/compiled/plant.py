"""The plant as the compiled search sees it. A line's times are working hours; all others are on the clock."""

from __future__ import annotations

from solver.compiling.records import Array, Record

NEVER = 1e15
INSTANT = 1e-7  # Hours.
DUST = 1e-4  # Units, or litres.
NOBODY = -1
UNLIMITED = 10**9


class WorkingSpan(Record):
    start: float
    end: float
    before: float  # Working hours up to its start,
    after: float  # and up to its end.


class WorkCalendar(Record):
    """Its last span begins with the horizon's end, and never ends."""

    spans: Array[WorkingSpan]
    by_clock: Array[int]  # For each tick of the clock, the first span that is not over.
    by_work: Array[int]  # The same for ticks of working time.
    ticks_per_hour: float
    edges: Array[float]  # Of the periods, in working hours.
    total: float


class Gauge(Record):
    """Something that is limited in one period: hours, changeovers, batches or storage. Or the litres of one syrup."""

    number: int
    used: float
    added: float
    listed: bool
    most: float
    weight: float  # Of one too many.
    term: int  # What that counts as.
    least_batch: float  # For a syrup by periods, whose `most` is the largest batch.
    batches: Gauge
    is_syrup: bool


class StockCount(Record):
    """A moment at which one product is counted at one site. Fields named `next_` hold the move that is being tried."""

    hour: float
    added: float  # By that move, since the count before.
    net: float
    next_net: float
    period: int  # The one that it ends, if any.
    late_price: float
    lost_margin: float
    due: float  # Units that fall due at it.
    orders: int  # How many of the place's orders are owed by then.
    is_wish: bool  # A deadline of a plant that is planned by periods.
    holding_price: float
    shortfall_price: float
    base: float  # The net, if nothing were made or sold on top.
    fixed_sent: float
    sent: float
    next_sent: float
    upside: float
    margin: float
    sold: float
    next_sold: float
    unsold: float  # The net, before extra sales.
    next_unsold: float


class OwedOrder(Record):
    units: float
    weight: float


class Need(Record):
    """What must have been made in all by this hour, and what could be sold."""

    hour: float
    units: float
    upside: float


class Depot(Record):
    """One product at one site."""

    number: int
    counts: Array[StockCount]
    by_tick: Array[int]  # The first count after each tick of the clock.
    orders: Array[OwedOrder]  # In the order in which they are served. None, if all weigh the same.
    needs: Array[Need]
    need_count: int
    makers: Array[Maker]
    lots: Array[int]  # The runs that supply it.
    lot_count: int
    inbound: Array[Shipment]
    storage: Array[Gauge]
    per_unit: float  # Hours of output.
    least: float
    most: float
    soft_minimum: bool
    never_late: bool
    sells: bool
    first_changed: int
    last_changed: int
    supplied: float  # While dispatching.
    next_need: int


class Shipment(Record):
    """A moment at which a product could be sent along a route."""

    number: int
    source: Depot
    target: Depot
    leaves: int  # Counts.
    arrives: int
    unit_cost: float
    units: float
    next_units: float


class Maker(Record):
    recipe: Recipe
    rate: float


class Yield(Record):
    """Units an hour. A component would be one with a negative rate."""

    depot: Depot
    rate: float


class SyrupSpec(Record):
    number: int
    least: float
    mix_hours: float
    keeps_hours: float


class SyrupDraw(Record):
    syrup: SyrupSpec
    rate: float
    litres: Array[Gauge]  # Where syrup is counted by periods.


class Switch(Record):
    hours: float  # The crew's part.
    cost: float


class Recipe(Record):
    """One setup of one line."""

    number: int  # Among the line's.
    twin: int  # The same on every line.
    hardware: int  # Setups with the same need no changeover.
    switches: Array[Switch]  # To each of the line's setups.
    ramp_hours: float
    line: WorkLine
    yields: Array[Yield]
    draws: Array[SyrupDraw]
    syrup: int  # Where it draws just one, so that it can share a batch.
    hourly_cost: float
    least_hours: float
    lot_hours: float
    batch_hours: float  # That the smallest batch lasts.
    waits: bool  # There is something to gain by making it later.
    first_tool: int  # Its dies, among the shared units.
    tools: int  # NOBODY, if it needs none that could run out.
    molds: Array[int]
    successors: Array[int]  # The setups that are cheapest to change to,
    predecessors: Array[int]  # and from.


class TankSpec(Record):
    capacity: float
    clean_hours: float
    most_batches: int


class WorkLine(Record):
    number: int
    calendar: WorkCalendar
    crewed: WorkCalendar  # When it works and its crew is there.
    recipes: Array[Recipe]
    twins: Array[int]  # Its own number for each setup of any line.
    clean: Recipe
    is_cleaned: bool  # In every period.
    opens: float  # The end of its frozen stretch.
    first_crew: int  # Among the shared units.
    crews: int  # NOBODY, if they could not run out.
    tanks: Array[int]
    times_batches: bool
    syrup_room: int  # The shared unit that counts its site's batches.
    most_batches: Array[int]
    is_limited: bool
    hours: Array[Gauge]
    changeovers: Array[Gauge]
    crew_hours: Array[Gauge]
