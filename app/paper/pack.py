"""Puts a week's pack together, and paints it on a PDF or a printer."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import cast

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF, Qt
from PySide6.QtGui import QPagedPaintDevice, QPageSize, QPaintEngine, QPainter, QPdfWriter

from app.look.language import voice_for
from app.paper.choices import Choices
from app.paper.composer import Composer
from app.paper.edition import Edition, edition_of
from app.paper.page import Page
from app.paper.page_frame import PageFrame
from app.paper.sections import changes, crew, dies, grid, lines, molds, overview, stock, syrup
from app.paper.steps import Job, Steps, aside, at_once
from db.atomic import replacing
from db.project import Project
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import speaking, tr

_Writer = Callable[[Composer, Edition], Iterator[Job | None] | None]
# Each line's sheets come together, between these two groups, so that they can be handed out as they lie.
_OPENING = {"changes": changes.write, "overview": overview.write}
_BY_LINE = {"lines": lines.write, "grids": grid.write, "molds": molds.write}
_CLOSING: dict[str, _Writer] = {
    "crew": crew.write,
    "dies": dies.write,
    "syrup": syrup.write,
    "transfers": stock.write_transfers,
    "stock": stock.write_stock,
}
_NEEDS: dict[str, Callable[[Plant], object]] = {
    "molds": lambda plant: plant.machines,
    "crew": lambda plant: plant.on_clock or any(site.crews for site in plant.sites.values()),
    "dies": lambda plant: plant.tools,
    "syrup": lambda plant: plant.tanks,
    "transfers": lambda plant: plant.routes,
}


@dataclass(frozen=True)
class Pack:
    edition: Edition
    title: str
    paper: QPageSize
    pages: Sequence[Page]

    def paint_in_steps(self, device: QPagedPaintDevice, pages: Sequence[Page]) -> Steps[None]:
        """On a device whose origin is the sheet's corner."""
        painter = QPainter()
        if not painter.begin(device):
            raise InputError(tr("The printer did not take the pages. Check that it is on and connected."))
        # Windows' print engine asks for a font by name, so an installed one may get our glyphs' numbers, and it puts
        # each letter on a whole point. Outlines need no font, and are placed to the printer's dot.
        outlines = painter.paintEngine().type() != QPaintEngine.Type.Pdf
        try:
            for index, page in enumerate(pages):
                if index:
                    device.newPage()
                painter.save()
                painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
                painter.scale(device.logicalDpiX() / 72, device.logicalDpiY() / 72)
                page.paint(painter, outlines=outlines)
                painter.restore()
                yield (index + 1) / len(pages)
        finally:
            painter.end()

    def write_pdf(self, path: Path) -> None:
        at_once(self.write_pdf_in_steps(path))

    def write_pdf_in_steps(self, path: Path) -> Steps[Path]:
        """Only the last step touches the file."""
        # In memory first: Qt does not say when a disk is full.
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(self.title)
        writer.setCreator("Lotwright")
        writer.setPageSize(self.paper)
        writer.setPageMargins(QMarginsF())
        yield from self.paint_in_steps(writer, self.pages)
        with replacing(path) as part:
            part.write_bytes(buffer.data().data())
        return path


def uses(plant: Plant, section: str) -> bool:
    return section not in _NEEDS or bool(_NEEDS[section](plant))


def make_pack(project: Project, choices: Choices, now: datetime) -> Pack:
    return at_once(pack_in_steps(project, choices, now))


def pack_in_steps(
    project: Project, choices: Choices, now: datetime, paper: QPageSize | None = None, known: Evaluation | None = None
) -> Steps[Pack]:
    """`paper` is for a printer that has been set to something other than the choice. `known` is the window's own."""
    steps = _assemble(project, choices, now, paper or QPageSize(QPageSize.PageSizeId[choices.paper]), known)
    while True:
        # For one step at a time: between them, the window speaks its own language.
        with speaking(voice_for(choices.language)) if choices.language else nullcontext():
            try:
                share = next(steps)
            except StopIteration as end:
                return cast(Pack, end.value)
        yield share


def _assemble(
    project: Project, choices: Choices, now: datetime, paper: QPageSize, known: Evaluation | None
) -> Steps[Pack]:
    edition = yield from aside(partial(edition_of, project, choices, known))
    frame = PageFrame(edition, QSizeF(paper.size(QPageSize.Unit.Point)), now)
    composer = Composer(frame.area)
    yield from _compose(composer, edition, {name for name in choices.sections if uses(edition.plant, name)})
    for index, page in enumerate(composer.pages):
        frame.add_to(page, index, len(composer.pages))
    title = " · ".join(filter(None, (edition.plant.settings.name, edition.stretch.title)))
    return Pack(edition, title, paper, composer.pages)


def _compose(composer: Composer, edition: Edition, sections: set[str]) -> Steps[None]:
    """A section that may take long is a generator, which pauses wherever it yields."""
    lines = () if edition.is_empty else edition.lines
    writers: list[_Writer] = [
        *(write for name, write in _OPENING.items() if name in sections),
        *(partial(write, line=line) for line in lines for name, write in _BY_LINE.items() if name in sections),
        *(write for name, write in _CLOSING.items() if name in sections),
    ]
    for done, write in enumerate(writers):
        yield done / len(writers)
        for job in write(composer, edition) or ():
            yield job or done / len(writers)
    if not composer.pages:
        composer.begin(tr("Nothing to print"))
        text = tr("Nothing is planned {within} for the chosen lines and sections.")
        composer.paragraph(text.format(within=edition.stretch.within))
