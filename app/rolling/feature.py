"""Plan > Roll forward, and Plan > Breakdown."""

from app.document import Document
from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    def roll() -> None:
        from app.rolling.roll_dialog import RollDialog

        window.solver.finish()
        if evaluation := window.document.evaluation:
            RollDialog(window, evaluation).open()

    def break_down() -> None:
        from app.rolling.breakdown_dialog import BreakdownDialog

        window.solver.finish()
        if evaluation := window.document.evaluation:
            BreakdownDialog(window, evaluation).open()

    def planned(document: Document) -> bool:
        return document.plan is not None and document.plant is not None

    window.add_action("plan", tr("&Roll forward…"), roll, icon="calendar-arrow-right", order=70, enabled=planned)
    window.add_action("plan", tr("&Breakdown…"), break_down, icon="wrench-outline", order=71, enabled=planned)
