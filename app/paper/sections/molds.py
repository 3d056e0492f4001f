"""A sheet for each molding changeover: the machine before and after, and the molds to move face by face."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping
from copy import copy

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind
from app.drawing.molding.pattern_drawing import ConveyorLayout, lay_out
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.page import GREY, HAIRLINE, WHITE, Page
from app.paper.sections.dies import describe_origin
from app.paper.table import Column, TableRow, blank, figures, names, write_table
from app.paper.task_words import length
from app.paper.typesetting import BOLD, SMALL, SMALL_BOLD, Keys, Style
from app.paper.worklist import crew_done, parts_of
from solver.analysis.tooling_origins import mold_origins
from solver.plan.refits import Refit, refits
from solver.plant.machine import Machine
from solver.plant.patterns import Pattern
from solver.plant.plant import Plant
from solver.wording import number, tr

_ACROSS = 3  # Conveyors side by side. More go on another row, rather than shrink.
_FACE_HEIGHT, _OTHER_ROWS = 17.0, 3.1


def write(composer: Composer, edition: Edition, line: str) -> None:
    if line not in edition.plant.machines:
        return
    changing = {part.timed.index for part in parts_of(edition.work[line], BarKind.CHANGEOVER)}
    for refit in refits(edition.evaluation, line):
        begins = edition.stretch.start <= refit.timed.run.start < edition.stretch.end
        if refit.timed.index in changing or (begins and refit.shifted and not refit.timed.changeover):
            _write_sheet(composer, edition, refit)


def _write_task(composer: Composer, edition: Edition, refit: Refit) -> None:
    timed = refit.timed
    if timed.changeover:
        start, end = edition.when(timed.changeover_start), edition.when(crew_done(edition.plant, timed))
        text = tr("From {start} to {end}: {hours} of work. Molds to take off: {off}. Molds to put on: {on}.")
        counts = {"off": number(refit.off), "on": number(refit.on)}
        composer.paragraph(text.format(start=start, end=end, hours=length(timed.changeover.hours), **counts), BOLD)
    else:
        composer.paragraph(
            tr("Before the run that starts on {start}.").format(start=edition.when(timed.run.start)), BOLD
        )
    if shifted := refit.shifted:
        text = tr("To keep the lanes apart, molds that stay must change places: {molds}. No time is planned for this.")
        composer.paragraph(text.format(molds=", ".join(_molds(n, mold) for mold, n in sorted(shifted.items()))), BOLD)
    for misfit in edition.plant.machines[timed.run.line].mixed_lanes(refit.after):
        composer.paragraph(misfit.text, BOLD)
    if timed.run.note:
        composer.paragraph(tr("Note: {note}").format(note=timed.run.note))


def _write_sheet(composer: Composer, edition: Edition, refit: Refit) -> None:
    line, keys = refit.timed.run.line, Keys()
    composer.begin(tr("{line}: mold change").format(line=line))
    _write_task(composer, edition, refit)
    for title, pattern, moving in (
        (tr("Before: {pattern}"), refit.before, {change.face: change.off for change in refit.faces}),
        (tr("After: {pattern}"), refit.after, {change.face: change.on for change in refit.faces}),
    ):
        composer.heading(title.format(pattern=edition.plant.describe(pattern) or tr("bare machine")), 110)
        _draw_machine(composer, edition.plant, edition.plant.machines[line], pattern, moving, keys)
    composer.end_heading()
    composer.legend([(_draw_moving, tr("Mold to take off or put on")), (_draw_staying, tr("Mold that stays"))])
    composer.keys(keys)
    composer.heading(tr("Face by face"))
    columns = [figures(tr("Face")), names(tr("Conveyor")), names(tr("Take off")), names(tr("Put on"))]
    columns += [names(tr("Comes from")), names(tr("Then, from the left")), blank(tr("Done"), 24)]
    write_table(composer, columns, list(_face_rows(edition, refit)))
    if rows := list(_lane_rows(refit)):
        composer.heading(tr("Conveyors"))
        columns = [names(tr("Conveyor")), names(tr("Rearrange")), names(tr("Lanes, from the left"))]
        write_table(composer, [*columns, Column(tr("Done"), least=24)], rows)


def _draw_moving(page: Page, rect: QRectF) -> None:
    page.box(rect, GREY, 1.2)


def _draw_staying(page: Page, rect: QRectF) -> None:
    page.box(rect, WHITE, HAIRLINE)


def _draw_machine(
    composer: Composer,
    plant: Plant,
    machine: Machine,
    pattern: Pattern,
    moving: Mapping[int, Container[int]],
    keys: Keys,
) -> None:
    conveyors = list(machine.conveyors.items())
    for first in range(0, len(conveyors), _ACROSS):
        part = copy(machine)
        part.conveyors = dict(conveyors[first : first + _ACROSS])
        rows = max(len(conveyor.faces) for conveyor in part.conveyors.values()) + _OTHER_ROWS
        rect = composer.take(min(rows * _FACE_HEIGHT, composer.area.height() - 80))
        rect.setWidth(rect.width() * len(part.conveyors) / min(len(conveyors), _ACROSS))
        for layout in lay_out(rect, part, pattern):
            numbers = machine.conveyors[layout.loading.conveyor].faces
            _draw_conveyor(composer.page, plant, layout, [(face, moving[face]) for face in numbers], keys)


def _draw_conveyor(
    page: Page, plant: Plant, layout: ConveyorLayout, faces: list[tuple[int, Container[int]]], keys: Keys
) -> None:
    def label(rect: QRectF, name: str, style: Style) -> None:
        lines = keys.label(name, style, rect.width() - 2, max(int(rect.height() / style.leading), 1))
        if all(style.width(line) <= rect.width() for line in lines):
            page.centre(rect, lines, style)

    label(layout.heading, ": ".join(filter(None, layout.loading[:2])), SMALL_BOLD)
    for frame, molds, (face, moving) in zip(layout.faces, layout.molds, faces, strict=True):
        page.centre(QRectF(frame.left() - 12, frame.top(), 11, frame.height()), [str(face)], SMALL_BOLD)
        page.box(frame, None, 0.7)
        for place, (rect, mold) in enumerate(molds):
            (_draw_moving if place in moving else _draw_staying)(page, rect.adjusted(1.5, 1.5, -1.5, -1.5))
            label(rect.adjusted(2, 0, -2, 0), mold, SMALL_BOLD if place in moving else SMALL)
    page.arrow_down(layout.belt.center().x(), layout.belt.top() - 1.5)
    page.box(layout.belt, None, 0.7)
    for rect, product in layout.lanes:
        page.box(rect, None, HAIRLINE)
        lines = (
            keys.setup(plant, product, SMALL, rect.width() - 2, max(int(rect.height() / SMALL.leading), 1))
            if product
            else []
        )
        if all(SMALL.width(line) <= rect.width() for line in lines):
            page.centre(rect, lines, SMALL)


def _face_rows(edition: Edition, refit: Refit) -> Iterator[TableRow]:
    sources: defaultdict[str, list[str]] = defaultdict(list)
    reused = {c.face: Counter(c.off.values()) & Counter(c.on.values()) for c in refit.faces}
    for change in refit.faces:
        for mold in (Counter(change.off.values()) - reused[change.face]).elements():
            sources[mold].append(tr("Face {number}").format(number=change.face))
    for mold, origins in mold_origins(edition.evaluation).get(refit.timed.index, {}).items():
        sources[mold] += [describe_origin(edition, origin) for origin in origins]
    for change in refit.faces:
        fetched = Counter({(mold, tr("This face")): count for mold, count in reused[change.face].items()})
        coming = Counter(change.on.values()) - reused[change.face]
        fetched.update((mold, sources[mold].pop(0)) for mold in coming.elements())
        on = [_molds(count, mold) for (mold, _), count in fetched.items()]
        off = [_molds(count, mold) for mold, count in Counter(change.off.values()).items()]
        # With several kinds on one face, each source says which it is for.
        origin = [
            f"{molds}: {source}" if len(on) > 1 else source for molds, (_, source) in zip(on, fetched, strict=True)
        ]
        cells = ["\n".join(lines) or "–" for lines in (off, on, origin)]
        yield TableRow([str(change.face), change.conveyor, *cells, " | ".join(change.molds)], bold=(0, 2, 3))


def _molds(count: int, mold: str) -> str:
    return f"{count} × {mold}"


def _lane_rows(refit: Refit) -> Iterator[TableRow]:
    before = {loading.conveyor: loading for loading in refit.before}
    for loading in refit.after:
        was = before.get(loading.conveyor)
        if was is None or (was.arrangement, was.lanes) != (loading.arrangement, loading.lanes):
            change = "" if was else loading.arrangement
            if was and was.arrangement != loading.arrangement:
                change = tr("from {before} to {after}").format(before=was.arrangement, after=loading.arrangement)
            yield TableRow([loading.conveyor, change, " | ".join(loading.lanes)], bold=(1,))
