"""Two actions for an older plant: holding it to the clock, and letting orders use its minimum stock."""

from dataclasses import replace

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from app.drawing.plant_drawing import scrolling
from app.paper.order_words import count_behind
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.dialogs import DialogButtons, size_to_screen
from app.widgets.messages import confirm
from app.widgets.progress import run_with_progress
from app.widgets.text import Label
from solver.analysis.switching import Consequence, consequences, held_to_the_clock, with_timed_batches
from solver.plan.cover import cover
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.safety_stock import is_hard, softened
from solver.wording import number, tr

_MOST_LISTED = 8


class SwitchDialog(QDialog):
    def __init__(self, parent: QWidget, found: list[Consequence], outlook: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Plan on the clock"))
        findings = QWidget()
        column = QVBoxLayout(findings)
        for headline, details in found:
            lines = [f"• {detail}" for detail in details[:_MOST_LISTED]]
            if (more := len(details) - _MOST_LISTED) > 0:
                lines.append(tr("…and {count} more lines.").format(count=number(more)))
            column.addWidget(Label(headline, "heading", wrap=True))
            column.addWidget(Label("\n".join(lines), wrap=True))
            column.addSpacing(6)
        column.addStretch()
        meaning = tr(
            "On the clock an order is late once its day has passed, "
            "and crews and tanks are held to their limits at every moment."
        )
        buttons = DialogButtons(self, tr("Switch over"))
        self.go = buttons.go
        layout = QVBoxLayout(self)
        layout.addWidget(Label(meaning, wrap=True))
        layout.addWidget(area := scrolling(findings), 1)
        layout.addWidget(Label(outlook, wrap=True))
        layout.addWidget(buttons)
        area.setVisible(bool(found))
        size_to_screen(self, 720, 140 + (min(findings.heightForWidth(660), 420) if found else 0))


def switch_to_the_clock(window: MainWindow) -> None:
    window.commit_typing()
    window.solver.finish()
    document = window.document
    plant, before = document.plant, document.evaluation
    found: list[Consequence] = []
    outlook = tr("The plant still has errors, so what would break cannot be told yet.")
    if plant:
        found = run_with_progress(
            window,
            tr("Finding out what would break…"),
            lambda _: consequences(plant, held_to_the_clock(plant), before.plan if before else None),
            can_cancel=False,
        )
        outlook = tr("There is no plan yet that could break.")
        if before:
            outlook = tr("The plan is then mended for the clock, keeping its pins. One undo takes it all back.")
            outlook = outlook if found else f"{tr('Nothing would break.')} {outlook}"
    dialog = SwitchDialog(window, found, outlook)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    if accepted:
        _adopt(window, document.draft.with_settings(timing="clock"), tr("Plan on the clock"))


def soften_minimums(window: MainWindow) -> None:
    window.commit_typing()
    window.solver.finish()
    draft = window.document.draft
    count = number(sum(map(is_hard, draft.rows("stock"))))
    lines = [
        tr(
            "A hard minimum comes before customers. As a safety stock it may be used for orders, at a shortfall cost "
            "that starts between the holding cost and the lowest late cost."
        )
    ]
    if draft.settings.get("objective") == "output":
        lines.append(tr("This plant plans for most output, where no cost counts, so a safety stock is not defended."))
    if window.document.evaluation:
        lines.append(tr("The plan is then improved, keeping its pins. One undo takes it all back."))
    headline = tr("Turn the hard minimums into safety stock? Rows: {count}").format(count=count)
    if confirm(window, headline, "\n\n".join(lines), tr("Soften")):
        _adopt(window, softened(draft), tr("Soften minimums"))


def _adopt(window: MainWindow, draft: Draft, title: str) -> None:
    """The plant and the plan that suits it, as one step."""
    document = window.document
    if (before := document.evaluation) is None:
        document.change_draft(draft, title)
        return
    plant, plan = Plant(draft), before.plan
    after = run_with_progress(
        window,
        tr("Mending the plan…"),
        lambda task: brief_search(window, task)(plant, start_from=with_timed_batches(plant, plan)).evaluation,
    )
    if before.valid and not after.valid:
        faults = "\n".join(fault.text for fault in after.faults)
        if not confirm(window, tr("A short search found no plan that keeps every rule."), faults, tr("Keep it anyway")):
            return
    document.change_scenario(replace(document.scenario, draft=draft, plan=after.plan, out_of_date=False), title)
    window.say(tr("{orders}. Solve searches for longer.").format(orders=count_behind(cover(after).orders)))
