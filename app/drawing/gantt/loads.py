"""Rows for beneath the Gantt chart: how much of each line, crew, mold and die is used, and what is sent where."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

from app.drawing.gantt.layout import Bar, BarKind, ChartRow, RowKind
from solver import Evaluation, Plant
from solver.plan.equipment import Hold, in_use
from solver.plan.faults import PERIOD_HOURS_TOLERANCE
from solver.wording import duration, number, tr


@lru_cache(maxsize=2)  # For a large plant, a thread asks before the tab does.
def load_rows(evaluation: Evaluation) -> list[ChartRow]:
    plant = evaluation.plant
    groups = {
        tr("Lines"): [_line_row(evaluation, line) for line in plant.lines],
        tr("Setup crew"): [
            _crew_row(plant, site, hours) for site, hours in evaluation.crew_hours.items() if any(hours)
        ],
        tr("Molds"): list(_held_rows(plant, evaluation.molds, {name: m.count for name, m in plant.molds.items()})),
        tr("Dies and tools"): list(_held_rows(plant, evaluation.tools, {n: t.count for n, t in plant.tools.items()})),
    }
    return [row for title, rows in groups.items() if rows for row in (ChartRow(RowKind.HEADING, title), *rows)]


def _gauge(start: float, end: float, used: float, limit: float, label: str, detail: str = "") -> Bar:
    """As high as the share that is used."""
    over = used > limit + PERIOD_HOURS_TOLERANCE
    share = max(used / max(limit, used), 0.06)
    return Bar(
        BarKind.OVERLOAD if over else BarKind.LOAD, start, end, f"{label} !" if over else label, detail, top=1 - share
    )


def _hours_of(used: float, limit: float) -> str:
    return tr("{used} of {limit}").format(used=number(round(used, 1)), limit=duration(limit))


def _line_row(evaluation: Evaluation, line: str) -> ChartRow:
    plant, row = evaluation.plant, ChartRow(RowKind.MINOR, line)
    for period, ((start, end), load) in enumerate(zip(pairwise(plant.edges), evaluation.load[line], strict=True)):
        if load.hours > PERIOD_HOURS_TOLERANCE:
            limit = plant.available_hours(line, period)
            share = f"{number(100 * load.hours / limit, 0)}%" if limit else duration(load.hours)
            row.bars.append(_gauge(start, end, load.hours, limit, share, _hours_of(load.hours, limit)))
    return row


def _crew_row(plant: Plant, site: str, hours: Sequence[float]) -> ChartRow:
    row = ChartRow(RowKind.MINOR, site)
    for period, ((start, end), used) in enumerate(zip(pairwise(plant.edges), hours, strict=True)):
        if used > PERIOD_HOURS_TOLERANCE:
            limit = plant.crew_limit(site, period)
            label = duration(used) if limit is None else _hours_of(used, limit)
            row.bars.append(_gauge(start, end, used, max(hours) if limit is None else limit, label))
    return row


def _held_rows(plant: Plant, holds: Mapping[str, Sequence[Hold]], owned: Mapping[str, int]) -> Iterator[ChartRow]:
    for name in (name for name in owned if name in holds):
        steps: list[tuple[float, int]] = []
        for (clock, used), (until, _) in pairwise([*in_use(holds[name]), (plant.horizon, 0)]):
            if until - clock > PERIOD_HOURS_TOLERANCE and (not steps or steps[-1][1] != used):
                steps.append((clock, used))
        text = tr("{used} of {limit}")
        bars = [
            _gauge(start, end, used, owned[name], text.format(used=used, limit=owned[name]))
            for (start, used), (end, _) in pairwise([*steps, (plant.horizon, 0)])
            if used
        ]
        yield ChartRow(RowKind.MINOR, name, bars)


def transfer_rows(evaluation: Evaluation) -> list[ChartRow]:
    """For each route, a row for each product, with a bar in each period in which some leaves."""
    plant = evaluation.plant
    sent: defaultdict[tuple[str, str], dict[str, dict[int, float]]] = defaultdict(dict)
    for transfer in evaluation.plan.transfers:
        if (period := plant.period_index.get(transfer.period)) is not None:
            by_period = sent[transfer.source, transfer.target].setdefault(transfer.product, {})
            by_period[period] = by_period.get(period, 0.0) + transfer.quantity
    rows = []
    for (source, target), products in sorted(sent.items()):
        rows.append(ChartRow(RowKind.HEADING, f"{source} → {target}"))
        for product, by_period in sorted(products.items()):
            route = plant.route(source, target, product)
            lead = route.lead_periods if route else len(plant.periods)
            bars = [_transfer_bar(plant, product, period, period + lead, units) for period, units in by_period.items()]
            rows.append(ChartRow(RowKind.MINOR, plant.title(product), bars))
    return rows


def _transfer_bar(plant: Plant, product: str, leaves: int, arrives: int, units: float) -> Bar:
    known = arrives < len(plant.periods)
    detail = tr("arrives in {period}").format(period=plant.periods[arrives].period) if known else tr("never arrives")
    return Bar(
        BarKind.TRANSFER, plant.edges[leaves], plant.edges[leaves + 1], number(units, 0), detail, ((product, 1.0),)
    )
