"""How each kind of time is shaded in black and white."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Swatch
from app.paper.edition import Edition
from app.paper.page import BLACK, DARK, GREY, HAIRLINE, PALE, WHITE, Page
from solver.wording import tr


def draw_run(page: Page, rect: QRectF) -> None:
    page.box(rect, PALE, 0.7)


def draw_changeover(page: Page, rect: QRectF) -> None:
    page.box(rect, DARK, HAIRLINE)


def draw_ramp(page: Page, rect: QRectF) -> None:
    page.box(rect, GREY, HAIRLINE)


def draw_break(page: Page, rect: QRectF) -> None:
    page.hatch(rect, 6, GREY)


def draw_stop(page: Page, rect: QRectF) -> None:
    page.box(rect, WHITE, HAIRLINE)
    page.hatch(rect, 3, BLACK)


DRAW: dict[BarKind, Swatch] = {BarKind.RUN: draw_run, BarKind.CHANGEOVER: draw_changeover, BarKind.RAMP: draw_ramp}


def legend(edition: Edition, lines: Sequence[str]) -> list[tuple[Swatch, str]]:
    entries: list[tuple[Swatch, str]] = [(draw_run, tr("Run")), (draw_changeover, tr("Changeover"))]
    if any(part.kind is BarKind.RAMP for line in lines for shift in edition.work[line] for part in shift.parts):
        entries.append((draw_ramp, tr("Ramp-up")))
    return [*entries, (draw_break, tr("Not worked")), (draw_stop, tr("Line stopped"))]
