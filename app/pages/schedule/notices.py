"""The strips at the foot of the page: what an edit did, what the search offers, and what is broken."""

from PySide6.QtWidgets import QVBoxLayout

from app.document.document import Document
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.offers import Offers
from app.pages.schedule.preferences import set_accepts_offers
from app.widgets.strip import Strip
from app.widgets.text import Label, tooltip
from solver import Evaluation
from solver.plan.difference import describe, describe_made_late, made_late
from solver.plan.wishes import describe_order
from solver.wording import number, tr

_MOST_LISTED = 25  # A longer tip would not fit a small screen.


class EffectStrip(Strip):
    """It is always there, so that the chart does not jump at a drop."""

    def __init__(self, document: Document, editor: PlanEditor) -> None:
        super().__init__("swap-horizontal", "muted", "stripe")
        self._offers, self._document = editor.offers, document
        self._about: object = None
        self.late, self.search, aside = Label(role="error"), Label(role="muted"), QVBoxLayout()
        aside.setSpacing(0)
        aside.addWidget(self.late)
        aside.addWidget(self.search)
        self.row.addLayout(aside)
        editor.stated.connect(self._state)
        editor.delayed.connect(self._show_late)
        editor.offers.changed.connect(self._show_search)
        document.changed.connect(self._forget)
        self._forget()

    def _state(self, text: str, refused: bool) -> None:
        self._about = self._document.plan
        self.text.setText(text)
        self.text.set_role("warning" if refused else "heading")
        self._show_late([])

    def _show_late(self, orders: list[str]) -> None:
        self.late.setText(tr("Orders made late: {count}").format(count=number(len(orders))))
        self.late.setToolTip(_listed(orders))
        self.late.setVisible(bool(orders))

    def _forget(self) -> None:
        if self._about is None or self._about is not self._document.plan:
            self.text.setText(tr("Drag a run to move it, or its edge to change its quantity. Right-click for more."))
            self.text.set_role("muted")
            self._show_late([])

    def _show_search(self) -> None:
        offers = self._offers
        fruitless = tr("No better plan found") if offers.base and not offers.offer else ""
        self.search.setText(tr("Looking for a better plan…") if offers.searching else fruitless)


class OfferStrip(Strip):
    def __init__(self, offers: Offers) -> None:
        super().__init__("lightbulb-on-outline", "accent", "selection")
        self._offers = offers
        self.preview = self.add_button(tr("Pre&view"), lambda: offers.preview(not offers.previewing))
        self.preview.setCheckable(True)
        self.accept = self.add_button(tr("&Accept"), offers.accept, primary=True)
        self.always = self.add_button(tr("Always"), self._accept_always)
        self.always.setToolTip(
            tr("Accept this, and later offers that make no order late. The Plan menu switches it off.")
        )
        self.dismiss = self.add_button(tr("&Dismiss"), offers.drop)
        offers.changed.connect(self._show)
        self.hide()

    def _accept_always(self) -> None:
        set_accepts_offers(True)
        self._offers.accept()

    def _show(self) -> None:
        base, offer = self._offers.base, self._offers.offer
        self.setVisible(offer is not None)
        self.preview.setChecked(self._offers.previewing)
        if base and offer:
            late = made_late(base, offer)
            text = tr("A better plan keeps your pins. {effect}").format(effect=describe(base, offer))
            self.text.setText(f"{text}. {describe_made_late(late, base.plant)}")
            self.text.set_role("warning" if late else "")
            self.text.setToolTip(_listed([describe_order(order, base.plant) for order in late]))


class FaultStrip(Strip):
    def __init__(self, document: Document, editor: PlanEditor) -> None:
        super().__init__("alert-octagon", "error", "error_fill")
        self.all = self.add_button(tr("Show all"), document.problems_requested.emit)
        self.repair = self.add_button(tr("&Repair"), editor.repair, primary=True)
        self.hide()

    def show_faults(self, shown: Evaluation | None, selected: tuple[int, ...]) -> None:
        """A fault of the selected run comes first, since that is most likely the one just edited."""
        faults = shown.faults if shown else ()
        self.setVisible(bool(faults))
        self.all.setVisible(len(faults) > 1)
        if faults:
            chosen = set(selected)
            first = min(faults, key=lambda fault: chosen.isdisjoint(fault.runs)).text
            text = tr("{fault} ({count} broken rules in all)") if len(faults) > 1 else "{fault}"
            self.text.setText(text.format(fault=first, count=number(len(faults))))


def _listed(orders: list[str]) -> str:
    more = len(orders) - _MOST_LISTED
    rest = [tr("…and {count} more").format(count=number(more))] if more > 0 else []
    return tooltip("\n".join(orders[:_MOST_LISTED] + rest))
