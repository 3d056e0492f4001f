"""Solve and Stop, and what the user is told when a search ends."""

from functools import partial

from app.shell.solving.controls import SolveControls
from app.shell.window import MainWindow
from app.widgets.messages import confirm, tell
from solver import Solution
from solver.wording import moment, number, tr


def install(window: MainWindow) -> None:
    solver, add = window.solver, partial(window.add_action, "plan")

    def idle(_: object) -> bool:
        return not solver.running

    solve = add(tr("&Solve"), partial(_solve, window), icon="play", shortcut="F5", order=0, enabled=idle)
    add(tr("Solve from s&cratch"), partial(_solve_afresh, window), shortcut="Ctrl+F5", order=1, enabled=idle)
    stop = add(tr("S&top"), solver.stop, icon="stop", shortcut="Shift+F5", order=2, enabled=lambda _: solver.running)
    past = add(tr("Plan before now too"), lambda: window.now.allow_past(not window.now.plans_past), order=24)
    past.setCheckable(True)
    window.menu("plan").aboutToShow.connect(lambda: past.setChecked(window.now.plans_past))
    window.add_tool(SolveControls(solver, solve, stop), 60)
    solver.started.connect(window.statusBar().clearMessage)
    solver.finished.connect(partial(_report, window))


def _solve(window: MainWindow) -> None:
    window.commit_typing()
    window.solver.start()


def _solve_afresh(window: MainWindow) -> None:
    window.commit_typing()
    plan = window.document.plan
    marked = plan and (plan.frozen_until or any(run.pin or run.note for run in plan.runs))
    text = tr("The new plan will not keep this one's pins, notes or frozen stretch. Undo brings them back.")
    if not marked or confirm(window, tr("Solve from scratch?"), text, tr("Solve")):
        window.solver.start(from_scratch=True)


def _report(window: MainWindow, solution: Solution | None) -> None:
    if solution is None:
        window.say(tr("The search has ended, because the plant or the plan has changed."))
        return
    if solution.evaluation.valid:
        text = tr("The best plan found in {seconds} s.").format(seconds=number(window.solver.seconds, 1))
    else:
        text = tr("No plan was found that keeps every rule. This is the best so far, and more time may help.")
        text = f"{text} {tr('Problems (F8) lists what it breaks.')}"
    if window.now.past(solution.evaluation.plant).binds(solution.plan):
        kept = tr("Nothing was planned before now, {now}. Plan > Plan before now too allows it.")
        text = f"{text} {kept.format(now=moment(window.now.moment))}"
    window.say(text)
    if solution.notes:
        tell(window, tr("About this plan"), "\n".join(solution.notes))
