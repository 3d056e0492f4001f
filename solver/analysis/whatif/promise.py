"""Can we take this order? The earliest moment at which it can be delivered with nothing else made later."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import accumulate
from math import ceil, inf

from solver.analysis.changes.market import Order, due_in
from solver.analysis.compare.orders import Fate, changed_orders, named_orders
from solver.analysis.delays import is_later
from solver.analysis.searching import Search
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.variants import Variant
from solver.plan.cover import MINUTE, cover
from solver.plan.difference import describe
from solver.plan.edits.pinning import freeze
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.rows import Summary
from solver.plant.draft import Row, edited
from solver.plant.orders import deadline_of, means_whole_day, period_due
from solver.plant.plant import Place, Plant
from solver.plant.problems import InputError
from solver.search.standing import standing
from solver.wording import day, ending, moment, number, tr

_NARROWINGS = 4  # Searches for an earlier hour within the period, on the clock,
_NEAR_ENOUGH = 1.0  # unless no more than these hours are left to gain.


@dataclass(frozen=True)
class Promise:
    order: Order  # Due when it is promised.
    period: int
    evaluation: Evaluation  # With the order.
    baseline: Evaluation  # The best plan found without it that makes nothing later, so that luck is not counted.
    given: Evaluation  # The plan that was asked about.

    @property
    def period_name(self) -> str:
        return self.evaluation.plant.periods[self.period].period

    @property
    def ready(self) -> datetime:
        return self.evaluation.plant.moment(cover(self.evaluation).orders[-1].deadline)

    @property
    def headline(self) -> str:
        is_a_day = day(self.order.due) == self.period_name
        text = tr("Yes, by {day}") if is_a_day else tr("Yes, in {period}: by {day}")
        return text.format(period=self.period_name, day=ending(self.ready))

    @property
    def surplus(self) -> dict[str, float]:
        """By product, how much more is left at the horizon's end than now, with no order or minimum to want it."""
        had, has = _left_over(self.given), _left_over(self.evaluation)
        more = ((product, round(units - had.get(product, 0.0))) for product, units in has.items())
        return dict(sorted(((product, units) for product, units in more if units > 0), key=lambda row: -row[1]))

    @property
    def remarks(self) -> list[str]:
        cost = f"{self.evaluation.plant.settings.currency} {number(abs(self.extra_cost))}".strip()
        # By periods, only each period's end is held.
        slipping = [c.now for c in changed_orders(self.given, self.evaluation) if c.fate in (Fate.HURT, Fate.LATER)]
        if slipping:
            text = tr("No other order misses its period for it, but these end up further past their due: {orders}.")
            others = text.format(orders=named_orders(self.evaluation.plant, slipping))
        else:
            others = tr("Nothing else is later than it is now.")
        # It costs less where it takes stock that would have been left over.
        text = tr("The plan even costs {cost} less.") if self.extra_cost < 0 else tr("The extra cost is {cost}.")
        remarks = [f"{others} {text.format(cost=cost)}", describe(self.baseline, self.evaluation)]
        if surplus := ", ".join(
            tr("{units} of {product}").format(units=number(units), product=self.evaluation.plant.title(product))
            for product, units in self.surplus.items()
        ):
            remarks.append(tr("It also leaves goods that no order needs: {surplus}.").format(surplus=surplus))
        if frozen := self.evaluation.plan.frozen_until:
            remarks.append(tr("Nothing changes before {now}.").format(now=moment(self.evaluation.plant.moment(frozen))))
        return remarks

    @property
    def extra_cost(self) -> float:
        """With the margin of any sales that the order pushes out, and without its own margin."""
        plant, order = self.evaluation.plant, self.order
        if plant.settings.objective != "profit":
            return round(self.evaluation.cost - self.baseline.cost, 2)
        earned = order.units * plant.margin(order.product, order.site_in(plant), self.period)
        return round(self.baseline.objective + earned - self.evaluation.objective, 2)


@dataclass(frozen=True)
class Refusal:
    reason: str

    @property
    def headline(self) -> str:
        return tr("No promise can be made")

    @property
    def remarks(self) -> list[str]:
        return [self.reason]


def earliest_delivery(
    before: Evaluation, order: Order, search: Search, progress: Progress, now: datetime | None = None
) -> Promise | Refusal:
    """The order's own due plays no part, and the plan is frozen up to `now`. Raises `InputError`."""
    plant = before.plant
    replace(order, due=plant.origin).applied(plant)
    if order.units <= 0:
        raise InputError(tr("The quantity must be more than 0."))
    order = replace(order, site=order.site_in(plant))
    spare = _most_to_spare(before, order.product)
    since = max(plant.hours(now or plant.origin), before.plan.frozen_until or 0.0)
    periods = [n for n, most in enumerate(spare) if most >= order.units - UNIT_TOLERANCE and plant.edges[n + 1] > since]
    if not periods:
        return Refusal(_too_much(plant, order, spare[-1]))
    if since > (before.plan.frozen_until or 0.0):
        before = evaluate(plant, freeze(plant, before.plan, since))
    trials = _Trials(before, search, progress, len(periods))
    # Early periods are the likely answer, so the strides start short. Then the last stride is halved.
    failed, found = -1, len(periods)
    while found - failed > 1 and not progress.stop.is_set():
        place = (failed + found) // 2 if found < len(periods) else min(max(2 * failed, failed + 1), found - 1)
        succeeds = trials.succeeds(replace(order, due=due_in(plant, periods[place])))
        failed, found = (failed, place) if succeeds else (place, found)
    if found < len(periods):
        return trials.promise(trials.narrowed(replace(order, due=due_in(plant, periods[found]))))
    if progress.stop.is_set():
        return Refusal(tr("The search was stopped before it had found a way."))
    return Refusal(tr("No way was found to deliver it within the horizon without making something else later."))


class _Trials:
    """Each is for the order with another due."""

    def __init__(self, before: Evaluation, search: Search, progress: Progress, periods: int) -> None:
        self._before, self._plant, self._search, self._progress = before, before.plant, search, progress
        self._done, self._steps = 0, 2 + 2 * periods.bit_length() + _NARROWINGS * before.plant.on_clock
        self._found: dict[Order, Variant] = {}
        self._base = Variant(_strict(before), before)

    def _announce(self, text: str) -> bool:
        self._done += 1
        return self._progress.goes_on(min((self._done - 1) / self._steps, 1.0), text)

    def succeeds(self, order: Order) -> bool:
        self._announce(tr("Trying {period}").format(period=(day if means_whole_day(order.due) else moment)(order.due)))
        variant = Variant(_strict(self._before, order), self._before)
        for later in self._found.values():
            variant.learn_from(later)
        variant.improve(self._search)
        if self._keeps_all(variant, order):
            self._found[order] = variant
        return order in self._found

    def narrowed(self, order: Order) -> Order:
        """The earliest due in its period for which a way is found. By periods, a search cannot aim for an hour."""
        failed = self._earliest(order)
        for _ in range(_NARROWINGS * self._plant.on_clock):
            ready = cover(self._real(self._found[order], order)).orders[-1].covered_at or 0.0
            if ready - failed <= _NEAR_ENOUGH or self._progress.stop.is_set():
                break
            if self.succeeds(sooner := self._due_at(order, clock := (failed + ready) / 2)):
                order = sooner
            else:
                failed = clock
        return order

    def promise(self, order: Order) -> Promise:
        variant, base, pricing = self._found[order], self._base, tr("Working out the extra cost")
        best = self._real(variant, order)
        if self._announce(pricing):
            base.improve(self._search)
        if self._announce(pricing):
            variant.learn_from(base, self._search)
        base.learn_from(variant)
        if self._keeps_all(variant, order):
            best = min(best, self._real(variant, order), key=standing)
        baseline = min(self._before, self._real(base, None), key=standing)
        # By then the orders due before it are covered too, so this takes nothing from them.
        order = self._due_at(order, max(cover(best).orders[-1].covered_at or 0.0, self._earliest(order)))
        best = evaluate(order.applied(self._plant), best.plan)
        return Promise(order, _period_of(self._plant, order), best, baseline, self._before)

    def _earliest(self, order: Order) -> float:
        return max(self._plant.edges[_period_of(self._plant, order)], self._before.plan.frozen_until or 0.0)

    def _due_at(self, order: Order, clock: float) -> Order:
        """To the next quarter of an hour, and never later than it is due already."""
        due = self._plant.moment(ceil(4 * clock - HOUR_TOLERANCE) / 4)
        due += timedelta(minutes=15 * means_whole_day(due))
        end = min(deadline_of(order.due, self._plant.origin), self._plant.edges[_period_of(self._plant, order) + 1])
        return replace(order, due=due) if self._plant.hours(due) < end else order

    def _real(self, variant: Variant, order: Order | None) -> Evaluation:
        """The plan priced on the plant as the user has it."""
        plant = order.applied(self._plant) if order else self._plant
        return evaluate(plant, replace(variant.evaluation.plan, summary=Summary()))

    def _keeps_all(self, variant: Variant, order: Order) -> bool:
        before, after, period = self._before, self._real(variant, order), _period_of(self._plant, order)
        if not variant.pins_hold or (before.plant.on_clock and _any_order_later(before, after)):
            return False
        if not before.plant.on_clock and after.stock[order.product, order.site or ""][period].late > UNIT_TOLERANCE:
            return False
        for place, levels in after.stock.items():
            was = [level.late for level in before.stock[place]] if place in before.stock else [0.0] * len(levels)
            if any(level.late > late + UNIT_TOLERANCE for level, late in zip(levels, was, strict=True)):
                return False
        has, had = standing(after), standing(before)
        if has.below_minimum > had.below_minimum + 1:
            return False
        return all(now <= was for now, was in zip(has[:5], had[:5], strict=True))


def _period_of(plant: Plant, order: Order) -> int:
    return period_due(order.due, plant.origin, plant.edges, on_clock=plant.on_clock)


def _left_over(evaluation: Evaluation) -> dict[str, float]:
    left: dict[str, float] = {}
    for place, levels in evaluation.stock.items():
        left[place[0]] = left.get(place[0], 0.0) + max(levels[-1].stock - evaluation.plant.band(place)[0], 0.0)
    return left


def _any_order_later(before: Evaluation, after: Evaluation) -> bool:
    """By the hour. The new order is the last row, and may not be behind at all."""
    *others, new = cover(after).orders
    pairs = zip(cover(before).orders, others, strict=True)
    return new.behind or any(is_later(was, now) for was, now in pairs)


def _strict(before: Evaluation, order: Order | None = None) -> Plant:
    """Nothing may be late, and everything is due when the plan now delivers it: any valid plan makes nothing later."""
    plant, draft, period = before.plant, before.plant.draft, _period_of(before.plant, order) if order else 0
    if plant.on_clock:
        rows = list(_demand_by_the_hour(before, order))
    else:
        rows = [row for place in _places(before, order) for row in _demand(before, place, order, period)]
    products = [edited(row, {"late_cost": None}) for row in draft.rows("products")]
    real = order.applied(plant) if order else plant
    draft = draft.with_rows("stock", [_band_kept(before, real, row) for row in draft.rows("stock")])
    return Plant(draft.with_rows("demand", rows).with_rows("products", products).with_rows("flexibility", ()))


def _band_kept(before: Evaluation, real: Plant, row: Row) -> Row:
    """In units, since days go by the real demand. A minimum that the plan misses anyway becomes dear to miss."""
    least, most = real.band(place := (row["product"], row["site"]))
    lowest = min(level.stock for level in before.stock[place])
    if lowest < before.plant.band(place)[0] and "shortfall_cost" not in row:
        row = edited(row, {"shortfall_cost": 1 + before.cost / 100})
    band = {"minimum": least or None, "maximum": most if most < inf else None}
    return edited(row, {**band, "minimum_days": None, "maximum_days": None})


def _demand_by_the_hour(before: Evaluation, new: Order | None) -> Iterator[Row]:
    """What is on time keeps its due, and what is late is due when its last unit is there now."""
    plant, covers = before.plant, cover(before).orders
    for firm in plant.firm_orders:
        covered, cells = covers[firm.row], {"product": firm.place[0], "site": firm.place[1]}
        late = max(covered.late_units, covered.missing)
        on_time = max(firm.firm - late, 0.0)
        yield {
            **cells,
            "due": covered.order.due,
            "quantity": on_time,
            "max_quantity": on_time + (firm.most - firm.firm),
        }
        if late > covered.missing and covered.supplies:
            due = plant.moment(min(max(supply.end for supply in covered.supplies) + MINUTE, plant.horizon - MINUTE))
            yield {**cells, "due": due + timedelta(seconds=means_whole_day(due)), "quantity": late - covered.missing}
    if new:
        # Goods go to the order due first, so what is never delivered now would have to come ahead of the new one.
        place, deadline = (new.product, new.site), deadline_of(new.due, plant.origin)
        ahead = sum(covers[f.row].missing for f in plant.firm_orders if f.place == place and f.deadline <= deadline)
        yield {"product": new.product, "site": new.site, "due": new.due, "quantity": new.units + ahead}


def _places(before: Evaluation, order: Order | None) -> list[Place]:
    return list(dict.fromkeys([*before.stock, *([(order.product, order.site or "")] if order else [])]))


def _demand(before: Evaluation, place: Place, order: Order | None, period: int) -> Iterator[Row]:
    plant, none = before.plant, [0.0] * len(before.plant.periods)
    totals = list(accumulate([level.delivered for level in before.stock.get(place, ())] or none))
    if order and place == (order.product, order.site):
        # Goods go to the order due first, so all that is due by then must be delivered ahead of the new one.
        due = sum(plant.demand.get(place, none)[: period + 1])
        totals[period:] = [max(total, due) + order.units for total in totals[period:]]
    for row, total, earlier, upside in zip(
        plant.periods, totals, [0.0, *totals], plant.upside.get(place, none), strict=False
    ):
        if (units := max(round(total - earlier, 6), 0.0)) or upside:
            cells = {"product": place[0], "site": place[1], "due": row.start, "quantity": units}
            yield edited(cells, {"max_quantity": units + upside if upside else None})


def _most_to_spare(before: Evaluation, product: str) -> list[float]:
    """By each period's end, if every line made nothing else. No plan can beat this, so it spares hopeless searches."""
    plant, places = before.plant, [place for place in before.stock if place[0] == product]
    rates = {line: _fastest(plant, line, product) for line in plant.lines if product in plant.makes(line)}
    gains = (
        sum(rate * plant.available_hours(line, period) for line, rate in rates.items())
        + sum(plant.receipts[place][period] for place in places if place in plant.receipts)
        - sum(before.stock[place][period].delivered for place in places)
        for period in range(len(plant.periods))
    )
    opening = sum(plant.stock[place].opening for place in places if place in plant.stock)
    return list(accumulate(gains, initial=opening))[1:]


def _fastest(plant: Plant, line: str, product: str) -> float:
    if not (machine := plant.machines.get(line)):
        return plant.rates[line][product].units_per_hour
    mold, faces = plant.molds[machine.mold_of[product]], sum(len(belt.faces) for belt in machine.conveyors.values())
    return machine.rotations_per_hour * min(mold.count, faces * int(machine.face_width / mold.width + 1e-6))


def _too_much(plant: Plant, order: Order, spare: float) -> str:
    if spare >= order.units:
        return tr("The horizon has ended. Roll the plan forward first.")
    if not any(order.product in plant.makes(line) for line in plant.lines):
        return tr("No line can make {product}, and there is not enough in stock.").format(
            product=plant.title(order.product)
        )
    text = tr("Even if the lines made nothing else, at most {units} more of {product} would be there by {period}.")
    return text.format(
        units=number(max(spare, 0), 0), product=plant.title(order.product), period=plant.periods[-1].period
    )
