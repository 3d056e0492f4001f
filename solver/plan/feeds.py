"""What the lines draw from each batch on the clock, and that they draw nothing else."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate

from solver.plan.faults import HOUR_TOLERANCE, SYRUP_TOLERANCE, Fault, Rule
from solver.plan.rows import Batch, Feed
from solver.plan.timeline import TimedRun
from solver.plant.plant import Plant
from solver.wording import moment, number, tr


class Taps:
    """The syrup that each line draws, between any two clock hours."""

    def __init__(self, plant: Plant, runs: Mapping[str, Sequence[TimedRun]]) -> None:
        self._plant = plant
        self._runs: defaultdict[tuple[str, str], list[tuple[TimedRun, float]]] = defaultdict(list)
        for line, timed_runs in runs.items():
            for timed in sorted(timed_runs, key=lambda timed: timed.run.start):
                for product, rate in timed.rates.items():
                    if (row := plant.products[product]).syrup and row.syrup_per_unit and timed.hours:
                        self._runs[line, row.syrup].append((timed, rate * row.syrup_per_unit))
        # In a plan that is being mended runs may overlap, and then their ends are not in order.
        self._ended = {key: [*accumulate((t.run.end for t, _ in rows), max)] for key, rows in self._runs.items()}

    @property
    def in_use(self) -> Iterable[tuple[str, str]]:
        """Each line with each syrup that it draws."""
        return self._ended

    def drawn(self, syrup: str, feeds: Iterable[Feed]) -> dict[int, float]:
        """Litres by index into the plan's runs."""
        litres: dict[int, float] = {}
        for feed in feeds:
            rows = self._runs.get(key := (feed.line, syrup), ())
            for position in range(bisect_right(self._ended.get(key, ()), feed.start), len(rows)):
                timed, per_hour = rows[position]
                if timed.run.start >= feed.end:
                    break
                start, end = max(timed.run.start, feed.start), min(timed.run.end, feed.end)
                if (hours := self._plant.calendars[feed.line].between(start, end)) > 0:
                    litres[timed.index] = litres.get(timed.index, 0.0) + hours * per_hour
        return litres

    def first_drawn(self, syrup: str, feeds: Sequence[Feed], run: int) -> float:
        """The clock hour from which a run draws the most that it does in any of one line's feeds."""
        feed = max(feeds, key=lambda feed: self.drawn(syrup, [feed]).get(run, 0.0))
        return max(feed.start, next(t.run.start for t, _ in self._runs[feed.line, syrup] if t.index == run))


def line_feed_faults(plant: Plant, taps: Taps, batches: Sequence[Batch]) -> Iterator[Fault]:
    """Each litre that a line draws comes from one batch, and no more than one."""
    fed: dict[tuple[str, str], list[tuple[float, float]]] = {key: [] for key in taps.in_use}
    for batch in batches:
        for feed in batch.feeds:
            if feed.line in plant.lines:
                fed.setdefault((feed.line, batch.syrup), []).append((feed.start, feed.end))
    for (line, syrup), spans in fed.items():
        site, until, unfed = plant.lines[line].site, 0.0, []
        for start, end in sorted(spans):
            if start > until:
                unfed.append(Feed(line, until, start))
            elif (hours := min(until, end) - max(start, 0.0)) > HOUR_TOLERANCE:
                text = tr("From {start}, {line} would draw {syrup} from two batches at once.")
                text = text.format(start=moment(plant.moment(start)), line=line, syrup=syrup)
                runs = tuple(taps.drawn(syrup, [Feed(line, start, start + hours)]))
                yield Fault(Rule.FEED, text, runs, line, site, plant.period_at(start), hours)
            until = max(until, end)
        unfed.append(Feed(line, until, plant.horizon))
        if (litres := sum((drawn := taps.drawn(syrup, unfed)).values())) > SYRUP_TOLERANCE:
            # Crumbs of rounding would point at runs that are not at fault.
            runs = tuple(run for run, part in drawn.items() if part > SYRUP_TOLERANCE / len(drawn))
            since = taps.first_drawn(syrup, unfed, runs[0])
            text = tr("From {start}, {line} draws {litres} litres of {syrup} that no batch supplies.")
            text = text.format(start=moment(plant.moment(since)), line=line, litres=number(litres, 1), syrup=syrup)
            yield Fault(Rule.SYRUP_BALANCE, text, runs, syrup, site, plant.period_at(since), litres)
