"""The warehouse's sheets: transfers to send and receive, and the stock that is left."""

from collections.abc import Iterator
from typing import NamedTuple

from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.table import Band, Column, TableRow, blank, figures, names, table_in_steps
from solver.analysis.stock_between import StockFlows, stock_between
from solver.analysis.transfer_times import Journey, journeys, moves_within, when_moved
from solver.plan.faults import UNIT_TOLERANCE
from solver.plant.plant import Place
from solver.wording import tr


class _Amounts(NamedTuple):
    opening: float
    made: float
    arrived: float
    sent: float
    delivered: float
    closing: float
    late: float

    @property
    def is_news(self) -> bool:
        return max(self.made, self.arrived, self.sent, self.delivered, self.late) > UNIT_TOLERANCE


def write_transfers(composer: Composer, edition: Edition) -> Iterator[None]:
    plant, periods = edition.plant, edition.stretch.periods(edition.plant)
    moving = journeys(edition.evaluation)

    def covered(journey: Journey, end: int) -> bool:
        period, stretch = (journey.leaves, journey.arrives)[end], edition.stretch
        if journey.hours and not stretch.is_week:
            return moves_within(plant, period, journey.hours[end], stretch.start, stretch.end)
        return period in periods

    def row(journey: Journey, other: str) -> TableRow:
        transfer = journey.transfer
        arrival = plant.periods[journey.arrives].period if journey.arrives < len(plant.periods) else ""
        units = round(transfer.quantity, edition.decimals(transfer.product)) or transfer.quantity
        times = [transfer.period, arrival]
        if journey.hours:
            ends = zip(times, (journey.leaves, journey.arrives), journey.hours, strict=True)
            times = [f"{name}, {when_moved(plant, period, clock)}" for name, period, clock in ends]
        return TableRow([plant.title(transfer.product), figure(units), other, *times], bold=(0, 1))

    for site in edition.sites:
        yield
        sent = [row(j, j.route.to) for j in moving if j.route.from_ == site and covered(j, 0)]
        received = [row(j, j.route.from_) for j in moving if j.route.to == site and covered(j, 1)]
        if sent or received:
            composer.begin(tr("Transfers: {site}").format(site=site))
        for heading, other, rows in ((tr("To send"), tr("To"), sent), (tr("To receive"), tr("From"), received)):
            if rows:
                composer.heading(heading)
                columns = [names(tr("Product")), figures(tr("Quantity")), names(other)]
                columns += [names(tr("Leaves in")), names(tr("Arrives in")), blank(tr("Counted"))]
                yield from table_in_steps(composer, columns, rows)


def write_stock(composer: Composer, edition: Edition) -> Iterator[None]:
    plant, stretch, periods = edition.plant, edition.stretch, edition.stretch.periods(edition.plant)
    if plant.on_clock and not stretch.is_week:
        text = tr("These figures run from {start} to {end}. Stock that neither moves nor is late is left out.")
        start, end = stretch.start, stretch.end
        flows = stock_between(edition.evaluation, start, end).items()
        stock = {place: row for place, own in flows if (row := _by_the_hour(own)).is_news}
    else:
        text = tr("Stock is counted as periods end. These figures run from {start} to {end}.")
        start, end = plant.edges[periods.start], plant.edges[periods.stop]
        stock = {place: _by_periods(edition, place, periods) for place in edition.evaluation.stock}
    rows: list[TableRow | Band] = []
    for site in edition.sites:
        yield
        at_site = [_stock_row(edition, place, amounts) for place, amounts in stock.items() if place[1] == site]
        rows += [Band(site), *at_site] if at_site and len(plant.sites) > 1 else at_site
    if not rows:
        return
    composer.begin(tr("Closing stock"))
    composer.paragraph(text.format(start=edition.when(start), end=edition.when(end)))
    titles = [
        tr("Opening"),
        tr("To make"),
        tr("Arriving"),
        tr("Sent on"),
        tr("Delivered"),
        tr("Closing"),
        tr("Minimum"),
        tr("Late"),
    ]
    columns: list[Column] = [names(tr("Product")), *map(figures, titles), blank(tr("Counted"), 40)]
    yield from table_in_steps(composer, columns, rows)


def _by_the_hour(flows: StockFlows) -> _Amounts:
    return _Amounts(flows.opening, flows.made, flows.arrived, flows.sent, flows.delivered, flows.closing, flows.late)


def _by_periods(edition: Edition, place: Place, periods: range) -> _Amounts:
    levels, band = edition.evaluation.stock[place], edition.plant.stock.get(place)
    within = levels[periods.start : periods.stop]
    opening = levels[periods.start - 1].stock if periods.start else band.opening if band else 0.0
    flows = ((level.made, level.arrived, level.sent, level.delivered + level.extra_sales) for level in within)
    made, arrived, sent, delivered = map(sum, zip(*flows, strict=True))
    return _Amounts(opening, made, arrived, sent, delivered, within[-1].stock, within[-1].late)


def _stock_row(edition: Edition, place: Place, amounts: _Amounts) -> TableRow:
    plant, decimals = edition.plant, edition.decimals(place[0])

    def shown(units: float) -> str:
        return figure(round(units, decimals))

    def if_any(units: float) -> str:
        return shown(units) if round(units, decimals) > UNIT_TOLERANCE else ""

    flows = map(if_any, (amounts.made, amounts.arrived, amounts.sent, amounts.delivered))
    ending = [shown(amounts.closing), if_any(plant.band(place)[0]), if_any(amounts.late)]
    return TableRow([plant.title(place[0]), shown(amounts.opening), *flows, *ending], bold=(6, 8))
