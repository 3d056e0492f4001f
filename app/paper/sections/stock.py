"""The warehouse's sheets: transfers to send and receive, and the stock that the week leaves."""

from collections.abc import Sequence

from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.table import Band, Column, TableRow, blank, figures, names, write_table
from solver.analysis.transfer_times import Journey, journeys, when_moved
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.stock import StockLevel
from solver.wording import tr


def write_transfers(composer: Composer, edition: Edition) -> None:
    plant, periods = edition.plant, edition.week.periods(edition.plant)
    moving = journeys(edition.evaluation)

    def row(journey: Journey, other: str) -> TableRow:
        transfer = journey.transfer
        arrival = plant.periods[journey.arrives].period if journey.arrives < len(plant.periods) else ""
        units = round(transfer.quantity, edition.decimals(transfer.product)) or transfer.quantity
        times = [transfer.period, arrival]
        if journey.hours:
            ends = zip(times, (journey.leaves, journey.arrives), journey.hours, strict=True)
            times = [f"{name}, {when_moved(plant, period, clock)}" for name, period, clock in ends]
        return TableRow([transfer.product, figure(units), other, *times], bold=(0, 1))

    for site in edition.sites:
        sent = [row(j, j.route.to) for j in moving if j.route.from_ == site and j.leaves in periods]
        received = [row(j, j.route.from_) for j in moving if j.route.to == site and j.arrives in periods]
        if sent or received:
            composer.begin(tr("Transfers: {site}").format(site=site))
        for heading, other, rows in ((tr("To send"), tr("To"), sent), (tr("To receive"), tr("From"), received)):
            if rows:
                composer.heading(heading)
                columns = [names(tr("Product")), figures(tr("Quantity")), names(other)]
                columns += [names(tr("Leaves in")), names(tr("Arrives in")), blank(tr("Counted"))]
                write_table(composer, columns, rows)


def write_stock(composer: Composer, edition: Edition) -> None:
    plant, periods = edition.plant, edition.week.periods(edition.plant)
    rows: list[TableRow | Band] = []
    for site in edition.sites:
        own = [
            _stock_row(edition, product, site, levels, periods)
            for (product, place), levels in edition.evaluation.stock.items()
            if place == site
        ]
        rows += [Band(site), *own] if own and len(plant.sites) > 1 else own
    if not rows:
        return
    composer.begin(tr("Closing stock"))
    start, end = (edition.when(plant.edges[edge]) for edge in (periods.start, periods.stop))
    composer.paragraph(
        tr("Stock is counted as periods end. These figures run from {start} to {end}.").format(start=start, end=end)
    )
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
    write_table(composer, columns, rows)


def _stock_row(edition: Edition, product: str, site: str, levels: Sequence[StockLevel], periods: range) -> TableRow:
    plant, decimals = edition.plant, edition.decimals(product)

    def shown(units: float) -> str:
        return figure(round(units, decimals))

    def if_any(units: float) -> str:
        return shown(units) if round(units, decimals) > UNIT_TOLERANCE else ""

    band, within = plant.stock.get((product, site)), levels[periods.start : periods.stop]
    opening = levels[periods.start - 1].stock if periods.start else band.opening if band else 0.0
    flows = zip(
        *((level.made, level.arrived, level.sent, level.delivered + level.extra_sales) for level in within), strict=True
    )
    ending = [shown(within[-1].stock), if_any(plant.band((product, site))[0]), if_any(within[-1].late)]
    return TableRow([product, shown(opening), *(if_any(sum(flow)) for flow in flows), *ending], bold=(6, 8))
