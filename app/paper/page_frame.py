"""The head and foot that every page carries, so that a sheet found alone says what it is."""

from datetime import datetime

from PySide6.QtCore import QRectF, QSizeF

from app.paper.edition import Edition
from app.paper.page import BLACK, WHITE, Page
from app.paper.typesetting import BODY, BOLD, Style
from solver.wording import date, number, time_of_day, tr

MARGIN = 34.0  # 12 mm, which office printers can reach.
_FOOT = Style(8)


class PageFrame:
    def __init__(self, edition: Edition, paper: QSizeF, now: datetime) -> None:
        self._sheet = QRectF(MARGIN, MARGIN, paper.width() - 2 * MARGIN, paper.height() - 2 * MARGIN)
        self._printed = tr("Printed {date} {time}").format(date=date(now), time=time_of_day(now))
        self._head = Page()
        top = self._write_warnings(edition, self._write_names(edition))
        self.area = QRectF(MARGIN, top + 6, self._sheet.width(), self._sheet.bottom() - _FOOT.leading - top - 14)

    def add_to(self, page: Page, index: int, count: int) -> None:
        page.marks[:0] = self._head.marks
        foot = self._sheet.adjusted(0, self._sheet.height() - _FOOT.leading, 0, 0)
        page.rule(foot.left(), foot.top() - 2, foot.right(), foot.top() - 2)
        page.write(foot, [self._printed], _FOOT)
        page.write(foot, [tr("Page {page} of {pages}").format(page=index + 1, pages=count)], _FOOT, "right")

    def _write_names(self, edition: Edition) -> float:
        issue = tr("Issue {number}").format(number=edition.issue) if edition.issue else tr("Not issued")
        week, plant = edition.stretch.title, edition.plant.settings.name or tr("Unnamed plant")
        scenario = tr("Scenario: {name}").format(name=edition.scenario)
        rect = QRectF(self._sheet)
        for left, right, style in ((plant, week, BOLD), (scenario, issue, BODY)):
            lines = style.wrap_heading(left, rect.width() - BOLD.width(right) - 12)
            self._head.write(rect, lines, style)
            self._head.write(rect, [right], BOLD, "right")
            rect.setTop(rect.top() + len(lines) * style.leading)
        self._head.rule(rect.left(), rect.top() + 2, rect.right(), rect.top() + 2, 0.9)
        return rect.top() + 2

    def _write_warnings(self, edition: Edition, top: float) -> float:
        for warning in _warnings(edition):
            lines = BOLD.wrap(warning, self._sheet.width() - 12)
            banner = QRectF(MARGIN, top + 3, self._sheet.width(), len(lines) * BOLD.leading + 4)
            self._head.box(banner, BLACK)
            self._head.centre(banner, lines, BOLD, WHITE)
            top = banner.bottom()
        return top


def _warnings(edition: Edition) -> list[str]:
    warnings = []
    if broken := len(edition.evaluation.faults):
        text = tr("THIS PLAN BREAKS A RULE.") if broken == 1 else tr("THIS PLAN BREAKS {count} RULES.")
        warnings.append(text.format(count=number(broken)) + " " + tr("Check with the scheduler before you run it."))
    if edition.out_of_date:
        warnings.append(tr("THIS PLAN IS OUT OF DATE: the plant's data have changed since it was made."))
    if edition.replaced_by:
        warnings.append(tr("THIS PLAN IS OUT OF DATE: issue {number} replaces it.").format(number=edition.replaced_by))
    return warnings
