"""The overview's Gantt charts in black and white, from the same bars as the screen's."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby

from app.drawing.gantt.layout import Bar, BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.families import Families, families_of
from app.paper.sections.strip import PaperStrip, StripRow
from app.paper.sections.swatches import legend
from app.paper.typesetting import SMALL, Keys
from app.paper.worklist import parts_of, totals, worklist
from solver.plan.timeline import TimedRun
from solver.plant.calendar import Calendar, Span
from solver.wording import number, tr

_FEW_LINES = 4
_KEY_WIDTH = 13.0
_LONGEST_PAUSE = 2.0  # Hours within one block.
_MOST_LETTERS, _MOST_KEYS = 16, 30  # Beyond these, a reader looks everything up and sees nothing.


def write_week(composer: Composer, edition: Edition) -> bool:
    """In one chart, and says whether that could name its runs. If not, it shows the blocks that they make."""
    strips, keys = _week_strips(composer, edition), Keys()
    rows = [{line: _named(edition, strip, keys, line) for line in edition.lines} for strip in strips]
    if len(keys.given) <= _MOST_LETTERS and len(keys.entries) <= _MOST_KEYS:
        for strip, by_line in zip(strips, rows, strict=True):
            strip.write(by_line.__getitem__)
        composer.legend(legend(edition, edition.lines))
        composer.keys(keys)
        return True
    if families := families_of(edition.evaluation):
        composer.heading(tr("The week by {attribute}").format(attribute=families.label))
        strip = PaperStrip(composer, edition, edition.stretch.frames, len(edition.stretch.frames), 3)
        strip.write(partial(_in_blocks, edition, strip, families))
        composer.legend(legend(edition, edition.lines))
        composer.paragraph(tr("A block is runs that follow one another, with the changeovers between them."), SMALL)
    composer.paragraph(tr("Every run is named under “Day by day”."), SMALL)
    return False


def write_days(composer: Composer, edition: Edition) -> Iterator[None]:
    """A strip for each day that has work, or for the shift."""
    families = families_of(edition.evaluation)
    for frame in edition.stretch.frames:
        yield
        strip = PaperStrip(composer, edition, [frame], 1, 1)
        if any(part.start < strip.end and part.end > strip.start for part in edition.parts(*BarKind)):
            strip.write(partial(_listed, edition, strip, families))
    composer.legend(legend(edition, edition.lines))
    composer.paragraph(tr("« began earlier, » goes on afterwards. Times and quantities are for the part shown."), SMALL)


def _week_strips(composer: Composer, edition: Edition) -> list[PaperStrip]:
    """A few lines with short runs get the week in several strips, so that more of the runs can bear their names."""
    days, few = edition.stretch.frames, len(edition.lines) <= _FEW_LINES
    across, rows = len(days), 3 if few else 1
    whole = PaperStrip(composer, edition, days, across, rows)
    if few and any(_named(edition, whole, Keys(), line).below for line in edition.lines):
        across = min(across, 2 if len(edition.lines) <= _FEW_LINES / 2 else 4)
    return [PaperStrip(composer, edition, days[at : at + across], across, rows) for at in range(0, len(days), across)]


def _run_pieces(edition: Edition, strip: PaperStrip, line: str) -> list[tuple[TimedRun, list[Span]]]:
    found, since = [], strip.start
    for timed in edition.evaluation.runs[line]:
        if pieces := strip.pieces(line, max(timed.run.start, since), timed.run.end):
            found.append((timed, pieces))
        since = max(since, timed.run.end)  # Runs overlap in a plan that breaks a rule, but their names must not.
    return found


def _named(edition: Edition, strip: PaperStrip, keys: Keys, line: str) -> StripRow:
    """Each piece of a run bears its name or its key. A run too narrow even for that has its key below the bars."""
    inside, below = [], []
    for timed, pieces in _run_pieces(edition, strip, line):
        setup = timed.run.setup
        least = min(_KEY_WIDTH, SMALL.width(edition.plant.describe(setup)))
        wide = [span for span in pieces if strip.room(span) >= least]
        inside += [(span, keys.setup(edition.plant, setup, SMALL, strip.room(span), strip.rows)) for span in wide]
        if not wide:
            below.append((sum(pieces[0]) / 2, keys.setup(edition.plant, setup, SMALL, 0, 0)[0]))
    return StripRow(edition.bars[line], inside, below)


def _spells(calendar: Calendar, runs: list[TimedRun]) -> list[list[TimedRun]]:
    """Cut wherever the line stands, which a block must not hide."""
    spells: list[list[TimedRun]] = []
    for timed in runs:
        gap = calendar.between(spells[-1][-1].run.end, timed.run.start) if spells else math.inf
        if gap - (timed.changeover.hours if timed.changeover else 0.0) > _LONGEST_PAUSE:
            spells.append([])
        spells[-1].append(timed)
    return spells


def _in_blocks(edition: Edition, strip: PaperStrip, families: Families, line: str) -> StripRow:
    """Only the changeovers from one block to the next are drawn."""
    spells = _spells(edition.plant.calendars[line], [timed for timed, _ in _run_pieces(edition, strip, line)])
    blocks = [block for spell in spells for block in families.blocks(spell)]
    inner = {timed.index for block in blocks for timed in block.runs[1:]}
    bars = [bar for bar in edition.bars[line] if bar.kind is not BarKind.RUN and bar.runs[0] not in inner]
    inside, since = [], strip.start
    for name, runs in blocks:
        start, since = max(runs[0].run.start, since), max(since, *(timed.run.end for timed in runs))
        bars.append(Bar(BarKind.RUN, start, since, name))
        for span in strip.pieces(line, start, since):
            lines, room = SMALL.wrap(name, max(strip.room(span), 1)), strip.room(span)
            if len(lines) <= strip.rows and " ".join(lines).split() == name.split():
                count = sum(timed.run.start < span[1] and timed.run.end > span[0] for timed in runs)
                text = tr("{count} runs").format(count=number(count))
                inside.append((span, [*lines, *[text] * (count > 1 and SMALL.fits(text, room))][: strip.rows]))
    return StripRow(bars, inside)


def _listed(edition: Edition, strip: PaperStrip, families: Families | None, line: str) -> StripRow:
    """Codes in the bars that have room, families above them, and every run in full beneath."""
    plant, runs = edition.plant, _run_pieces(edition, strip, line)
    inside = [
        (span, [name])
        for timed, pieces in runs
        for span in pieces
        if SMALL.width(name := plant.describe(timed.run.setup)) <= strip.room(span) and "\n" not in name
    ]
    listed = []
    making = parts_of(worklist(edition.evaluation, line, strip.start, strip.end), BarKind.RUN)
    for _, together in groupby(
        sorted(making, key=lambda p: (p.timed.run.start, p.timed.index)), lambda p: p.timed.index
    ):
        parts = list(together)
        times = edition.times(parts[0].start, parts[-1].end, parts[0].continued, parts[-1].continues)
        for product, units in totals(parts).items():
            listed.append((times, plant.title(product), figure(units)))
            times = ""
    row = StripRow(edition.bars[line], inside, listed=listed)
    if families is None:
        return row
    shown = {timed.index: pieces for timed, pieces in runs}
    blocks = families.blocks(timed for timed, _ in runs)
    above = [((shown[own[0].index][0][0], shown[own[-1].index][-1][1]), name) for name, own in blocks if name]
    return replace(row, above=[(span, " ".join(name.split())) for span, name in above])
