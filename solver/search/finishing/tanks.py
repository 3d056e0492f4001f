"""Cuts syrup into batches and gives them to tanks, so that no tank is needed for two at once."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.flow import Flow, Stream
from solver.plan.plan import Plan
from solver.plan.rows import Batch
from solver.plan.tanks import draws
from solver.plan.wishes import tank_clashes
from solver.plant.plant import Plant
from solver.plant.tables import Tank

Use = Stream[str]  # Litres of a syrup, from the first drawn to the last.


def with_free_tanks(evaluation: Evaluation) -> Plan:
    plant, plan = evaluation.plant, evaluation.plan
    clashing = (plan.batches[index] for wish in tank_clashes(evaluation) for index in wish.batches)
    rooms = dict.fromkeys((plant.tanks[batch.tank].site, batch.period) for batch in clashing)
    if not rooms:
        return plan
    mixed, drawn = defaultdict(list), draws(evaluation)
    for batch in plan.batches:
        mixed[plant.tanks[batch.tank].site, batch.period].append(batch)
    for site, period in rooms:
        streams = {batch.syrup: drawn[batch.syrup, site, plant.period_index[period]] for batch in mixed[site, period]}
        mixed[site, period] = _Room(plant, site, period, streams).best(mixed[site, period])
    return replace(plan, batches=tuple(batch for found in mixed.values() for batch in found))


class _Room:
    """One site's tanks over one period."""

    def __init__(self, plant: Plant, site: str, period: str, streams: dict[str, list[Stream[int]]]) -> None:
        self._plant, self._period, self._streams = plant, period, streams
        self._tanks = sorted((tank for tank in plant.tanks.values() if tank.site == site), key=lambda t: t.capacity)
        self._most = plant.batch_limit(site, plant.period_index[period])

    def best(self, given: list[Batch]) -> list[Batch]:
        """The batches as they are, the same in other tanks, or new ones that end where their syrup's runs do."""
        sizes = sorted({tank.capacity for tank in self._tanks if tank.capacity}, reverse=True)
        cuts = [[(batch.syrup, batch.litres) for batch in given], *(list(self._cut(size)) for size in sizes)]
        found = [batches for cut in cuts if (batches := self._in_tanks(cut))]
        return min([given, *found], key=lambda batches: (round(self._overlap(batches), 2), len(batches)))

    def _uses(self, cut: Sequence[tuple[str, float]]) -> list[Use]:
        flows, uses = defaultdict[str, Flow[int]](Flow), []
        for syrup, streams in self._streams.items():
            flows[syrup].add(streams)
        for syrup, litres in cut:
            drawn = [stream for stream in flows[syrup].take(litres) if stream.amount > UNIT_TOLERANCE]
            uses.append(Stream(drawn[0].start, drawn[-1].end, litres, syrup) if drawn else Stream(0, 0, litres, syrup))
        return uses

    def _overlap(self, batches: Sequence[Batch]) -> float:
        """The hours for which batches wait for their tank."""
        uses, free, hours = self._uses([(b.syrup, b.litres) for b in batches]), defaultdict[str, float](float), 0.0
        for use, tank in sorted(zip(uses, (batch.tank for batch in batches), strict=True)):
            hours += max(min(free[tank], use.end) - use.start, 0.0)
            free[tank] = max(free[tank], use.end)
        return hours

    def _cut(self, size: float) -> Iterator[tuple[str, float]]:
        for syrup in self._streams:
            least = self._plant.syrups[syrup].min_batch
            for litres in self._sittings(syrup, least):
                count = max(math.ceil(litres / size - 1e-9), 1)
                count = min(count, max(int(litres / least + 1e-9), 1)) if least else count
                yield from [(syrup, litres / count)] * count

    def _sittings(self, syrup: str, least: float) -> list[float]:
        """The syrup's litres, parted wherever it rests while another is drawn."""
        others = [stream for name, streams in self._streams.items() if name != syrup for stream in streams]
        sittings, until = [0.0], 0.0
        for stream in sorted(self._streams[syrup]):
            rests = stream.start >= until and any(s.start < stream.start and s.end > until for s in others)
            if rests and sittings[-1] >= max(least, UNIT_TOLERANCE):
                sittings.append(0.0)
            sittings[-1], until = sittings[-1] + stream.amount, max(until, stream.end)
        if len(sittings) > 1 and sittings[-1] < max(least, UNIT_TOLERANCE):
            sittings[-2:] = [sum(sittings[-2:])]
        return sittings

    def _in_tanks(self, cut: Sequence[tuple[str, float]]) -> list[Batch]:
        """Each in turn goes to the smallest tank that is free. None, if they break a limit."""
        if self._most is not None and len(cut) > self._most:
            return []
        batches, free, used = [], defaultdict[str, float](float), Counter[str]()
        for use in sorted(self._uses(cut), key=lambda use: use.start):
            usable = [tank for tank in self._tanks if _takes(tank, use.amount, used[tank.tank])]
            if not usable:
                return []
            waits = {tank: round(max(free[tank.tank] - use.start, 0.0), 3) for tank in usable}
            tank = min(usable, key=lambda tank: (waits[tank], tank.capacity, used[tank.tank])).tank
            free[tank], used[tank] = max(free[tank], use.end), used[tank] + 1
            batches.append(Batch(tank, self._period, use.source, use.amount))
        return batches


def _takes(tank: Tank, litres: float, mixed: int) -> bool:
    return litres <= tank.capacity + UNIT_TOLERANCE / 2 and (tank.max_batches is None or mixed < tank.max_batches)
