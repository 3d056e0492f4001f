"""What the compiled search works on: each line's runs in order, their times, and what they are worth."""

from __future__ import annotations

from solver.compiling.records import Array, Record
from solver.search.compiled.plant import Depot, Gauge, Recipe, Shipment, SyrupSpec, TankSpec, WorkLine

# The terms of a plan's worth. First what is given up where no plan is valid, the last of it first; in hours of output.
FLOOR, PINS, OVERFULL, SHORT, LATE, BELOW = range(6)
# Then money,
COST, LATE_COST = range(6, 8)
# and then wishes.
UNTIDY, CREW_CLASH, TANK_CLASH, AFTER_DUE, CHANGEOVER_HOURS, RUNS, SURPLUS = range(8, 15)
TERMS = 15

# How far a line has got with its run, in the simulation.
ASKING, CHANGING, RUNNING, DONE = range(4)


class Bond(Record):
    """What a starting plan binds a run to."""

    number: int
    earliest: float
    latest: float  # For its start.
    hours: float  # That it had.
    firmness: float  # What an hour after that weighs.
    may_join: bool  # It can become part of the run before it.
    is_pinned: bool
    is_settled: bool  # An edit has not disturbed it, so no move begins with it or holds it back afresh.
    is_frozen: bool


class Timing(Record):
    """When a run is made, and what follows from that."""

    free: float  # When the run before it ended.
    before: Recipe
    after: Recipe  # What the line is left set up for.
    changes: bool
    is_void: bool  # It found no room.
    period: int  # On a line that is cleaned.
    closes: float  # It cannot go on past this.
    begin: float  # Of its changeover,
    ready: float  # and the end of that.
    start: float
    end: float
    made: float  # Hours.
    wait: float  # For whatever lines share.
    stall: int  # The last of its waits for syrup, or 0.
    stall_sum: float  # Tells one list of them from another.
    owed: float  # Hours that its campaign still lacks.
    stretch: float  # Hours of work since the line last stood idle, up to one.
    lone: float
    strain: float
    emptied: float  # Litres drawn from batches that were begun in the frozen stretch.
    crew_clash: float
    tank_clash: float


class Task(Timing):
    """A run. The search chooses its place, `recipe`, `hours` and `release`."""

    number: int
    saved: int  # Its place in the journal, if the move at hand has changed it.
    is_alive: bool
    previous: Task
    next: Task
    rank: float
    lineup: TaskList
    recipe: Recipe
    hours: float
    release: float
    latest: float  # The last start that serves its own orders in time,
    due_start: float  # and those of the runs after it.
    at: float  # Its start on the clock.
    low: float  # Between these it can move with no effect on any count.
    high: float
    bond: Bond
    tank: int  # Where it would like its first batch.
    own_batch: bool
    keeps_rest: bool  # Its last batch is made larger, and stands for a later run or another line.
    is_impatient: bool  # It waits for neither crew nor tank, which only a plan by periods allows.


class TaskList(Record):
    """One line's runs, between two that stand for the horizon's ends."""

    line: WorkLine
    head: Task
    tail: Task
    order: Array[int]  # As they were before the move at hand.
    count: int
    is_changed: bool
    is_reordered: bool
    first_changed: Task
    last_changed: Task


class Stall(Record):
    """Hours after the run's start."""

    stop: float
    resume: float
    earlier: int


class SharedUnit(Record):
    """A tank, a crew, a die, or a site's count of batches. Those of one kind can stand in for each other."""

    kind: int
    free: float
    user: int  # The line that has it until further notice.
    syrup: int
    stock: float  # Litres that can still be drawn from the batch that stands in it,
    ready: float  # since when,
    owed: float  # and how many of them must be, for it to reach its minimum.
    must_empty: bool  # That batch was begun in the frozen stretch.
    filling: int  # The syrup that its user draws.
    share: float  # Of its user's draw.
    mixed: float  # When its batch is begun.
    period: int
    batches: int  # In that period.


class LineProgress(Timing):
    """How far the simulation has got on one line."""

    task: Task
    stage: int
    time: float  # Of its next step.
    alone: float  # When its run would have started with no other line.
    tool: bool
    mounted: Recipe
    dismounted: Recipe  # Its molds are still held
    dismounted_by: float  # until then.
    has_batch: bool
    room: float  # Litres that the batch could still give.
    least: float
    drawn: float
    first_draw: float
    last_draw: float
    fresh: float  # When the batch is ready,
    keeps: float  # and for how long.
    usable: float
    can_slide: bool  # It is mixed just in time for its first draw, whenever that is.
    takes_standing: bool
    must_empty: bool


class Snapshot(Record):
    lines: Array[LineProgress]
    units: Array[SharedUnit]


class TimedBatch(Record):
    tank: int
    syrup: int
    line: int
    mixed: float
    was_standing: bool
    first_draw: float
    last_draw: float
    litres: float


class Simulation(Record):
    now: float
    opens: float  # No batch is begun before this.
    is_afresh: bool  # The snapshots are of another plan.
    largest_tank: float
    state: Snapshot
    opening: Array[SharedUnit]
    snapshots: Array[Snapshot]  # At even steps of the clock.
    next_snapshots: Array[Snapshot]
    spacing: float
    first_new: int
    last_new: int
    tanks: Array[TankSpec]  # The first of the shared units.
    syrups: Array[SyrupSpec]
    molds: Array[int]
    memory: float  # Hours after which it no longer matters what a tank held, or since when it is free.
    is_rationed: bool  # Batches are counted.
    stalls: Array[Stall]
    stall_count: int
    next_stall_count: int
    is_recording: bool
    batches: Array[TimedBatch]
    batch_count: int


class SavedPlan(Record):
    tasks: Array[Task]  # Line by line, in order.
    count: int
    shipped: Array[float]
    worth: Array[float]


class MoveKind(Record):
    number: int
    retimes: bool
    tries: int
    work: int
    reward: float
    gain: float  # The most that such a move has lately won back of what it added in changeovers.


class Shop(Record):
    """The whole of one search."""

    lineups: Array[TaskList]
    depots: Array[Depot]
    shipments: Array[Shipment]
    gauges: Array[Gauge]
    edges: Array[float]
    period_by_tick: Array[int]
    ticks_per_hour: float
    horizon: float
    sent_until: float
    on_clock: bool
    is_coupled: bool  # Lines can have to wait for each other.
    simulation: Simulation

    tasks: Array[Task]
    spare: Array[int]
    spare_count: int
    next_spare_count: int
    task_count: int
    unbound: Bond
    scratch: Timing
    lots: Array[int]
    block: Array[int]

    # The move at hand
    journal: Array[Task]
    journal_count: int
    changed_depots: Array[int]
    depot_count: int
    changed_gauges: Array[int]
    gauge_count: int
    changed_shipments: Array[int]
    shipment_count: int
    rise: float  # In the cost of changeovers.
    allowed: float  # The most of that which it could win back.
    threshold: float
    is_spoilt: bool
    merges: bool
    focus: float
    eagerness: float  # The share of the upside that it goes for.

    worth: Array[float]
    next_worth: Array[float]
    empty_worth: Array[float]
    prices: Array[float]
    toll: float  # For breaking any rule at all.
    money: float  # A usual changeover.
    hour_price: float
    holds_value: bool  # Only wishes may be traded.
    keeps_order: bool
    keeps_runs: bool
    changeover_weight: float
    resizing_price: float  # For each hour by which a bound run grows or shrinks.
    chaining: float  # The chance of one more move before they are priced.
    best: SavedPlan
    spare_plan: SavedPlan
    kinds: Array[MoveKind]
    deck: Array[int]  # Kinds, each as often as it should be drawn.
    dice: int
    work: int
    valid_moves: int
