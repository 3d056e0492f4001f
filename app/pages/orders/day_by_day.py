"""The offer to plan a period day by day."""

from dataclasses import replace

from app.paper.order_words import count_behind
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.messages import confirm, tell
from app.widgets.progress import run_with_progress
from solver.analysis.days.planning import plan_day_by_day
from solver.analysis.days.splitting import caveats, refusal
from solver.plan.cover import cover
from solver.wording import tr


def offer_days(window: MainWindow, period: int) -> None:
    window.solver.finish()
    document = window.document
    if (before := document.evaluation) is None:
        return
    name = before.plant.periods[period].period
    if text := refusal(before.plant, period):
        tell(window, text, tr("Drag the run to an earlier day on the Schedule page instead."))
        return
    text = tr(
        "Each of its days becomes a period, so that every order counts on the day on which it is due. "
        "Holding and late costs are spread over the days, and the period's limits are shared among them."
    )
    title = tr("Plan {period} day by day").format(period=name)
    if not confirm(window, title, "\n".join([text, "", *caveats(before.plant, period)]).strip(), tr("Plan day by day")):
        return
    after = run_with_progress(
        window, tr("Planning day by day…"), lambda task: plan_day_by_day(before, period, brief_search(window, task))
    )
    if before.valid and not after.valid:
        faults = "\n".join(fault.text for fault in after.faults)
        if not confirm(
            window, tr("Day by day, no plan was found that keeps every rule."), faults, tr("Keep it anyway")
        ):
            return
    document.select(product=document.selected_product)
    document.change_scenario(
        replace(document.scenario, draft=after.plant.draft, plan=after.plan, out_of_date=False), title
    )
    window.say(
        tr("{period} is planned day by day. {tally}.").format(period=name, tally=count_behind(cover(after).orders))
    )
