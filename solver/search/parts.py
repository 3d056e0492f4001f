"""Splits a plant into parts that do not interact, so that each can be solved alone."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

from solver.mip.stock import places_of
from solver.plan.plan import Plan
from solver.plant.draft import Draft, Row
from solver.plant.patterns import products_of
from solver.plant.plant import Plant
from solver.plant.tables import TABLES


@dataclass(frozen=True)
class Part:
    plant: Plant
    start: Plan
    runs: tuple[int, ...]  # Where the runs of `start` stand in the whole starting plan.


def split(plant: Plant, start: Plan) -> list[Part]:
    groups = _groups(plant)
    if len(groups) < 2:
        return [Part(plant, start, tuple(range(len(start.runs))))]
    parts = []
    for number, names in enumerate(groups):
        own = Plant(_draft_of(plant.draft, names))
        # A run on a line that is gone goes with the first part, which will name its pin.
        runs = [
            n for n, r in enumerate(start.runs) if r.line in own.lines or (r.line not in plant.lines and not number)
        ]
        rooms = {site for site in plant.sites if ("syrup room", site) in names}
        plan = replace(
            start,
            runs=tuple(start.runs[n] for n in runs),
            batches=tuple(b for b in start.batches if b.tank in own.tanks and own.tanks[b.tank].site in rooms),
            transfers=tuple(row for row in start.transfers if row.product in own.products),
            extra_sales=tuple(row for row in start.extra_sales if row.product in own.products),
        )
        parts.append(Part(own, plan, tuple(runs)))
    return parts


def joined(plant: Plant, start: Plan, plans: Sequence[Plan]) -> Plan:
    order = {line: n for n, line in enumerate(plant.lines)}
    return Plan(
        tuple(sorted((run for plan in plans for run in plan.runs), key=lambda run: order.get(run.line, 0))),
        tuple(batch for plan in plans for batch in plan.batches),
        tuple(transfer for plan in plans for transfer in plan.transfers),
        tuple(sale for plan in plans for sale in plan.extra_sales),
        plant.origin,
        start.frozen_until,
        more=start.more,
    )


def _links(plant: Plant) -> Iterator[tuple[Hashable, Hashable]]:
    periods = range(len(plant.periods))
    crewed = {site for site, row in plant.sites.items() if any(plant.crew_limit(site, n) is not None for n in periods)}
    crewed |= {site for site, row in plant.sites.items() if plant.on_clock and row.crews is not None}
    for line, row in plant.lines.items():
        first = plant.first_setup(line)
        for product in (*plant.makes(line), *(products_of(first) if first else ())):
            yield ("lines", line), ("products", product)
            if plant.products[product].syrup:
                yield ("lines", line), ("syrup room", row.site)
        if row.site in crewed:
            yield ("lines", line), ("crew", row.site)
    for product, found in plant.products.items():
        yield from (
            (("products", product), (kind, name)) for kind, name in (("tool", found.tool), ("mold", found.mold)) if name
        )
    for product, site in places_of(plant):
        if plant.sites[site].storage_capacity is not None:
            yield ("products", product), ("store", site)


def _groups(plant: Plant) -> list[set[Hashable]]:
    """The lines and products of each part. Whatever touches no line goes with the first."""
    group_of: dict[Hashable, set[Hashable]] = {("lines", line): {("lines", line)} for line in plant.lines}
    for one, other in _links(plant):
        small, large = sorted((group_of.setdefault(one, {one}), group_of.setdefault(other, {other})), key=len)
        if small is not large:
            large |= small
            group_of.update(dict.fromkeys(small, large))
    groups = list({id(group): group for line in plant.lines for group in [group_of["lines", line]]}.values())
    if groups:
        groups[0] |= {("products", product) for product in plant.products}.difference(*groups)
    return groups


def _draft_of(draft: Draft, names: set[Hashable]) -> Draft:
    for table in TABLES.values():
        kinds = {
            name: column.refers_to
            for name, column in table.columns.items()
            if column.refers_to in ("lines", "products")
        }
        if table.name in ("lines", "products"):
            kinds = {table.key[0]: table.name}

        def belongs(row: Row, kinds: dict[str, str] = kinds) -> bool:
            cells = ((kind, row[name]) for name, kind in kinds.items() if name in row)
            return all(
                (kind, value) in names
                for kind, cell in cells
                for value in (cell if isinstance(cell, tuple) else [cell])
            )

        if kinds and table.name != "tank_lines":
            draft = draft.with_rows(table.name, filter(belongs, draft.rows(table.name)))
    # A tank whose lines are all in other parts must not seem to feed every line.
    piped = [row for row in draft.rows("tank_lines") if ("lines", row["line"]) in names]
    elsewhere = {row["tank"] for row in draft.rows("tank_lines")} - {row["tank"] for row in piped}
    tanks = (
        row for row in draft.rows("tanks") if row["tank"] not in elsewhere or draft.settings.get("timing") != "clock"
    )
    return draft.with_rows("tank_lines", piped).with_rows("tanks", tanks)
