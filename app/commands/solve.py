"""`lotwright solve`: searches for a plan, stores it and prints it."""

import tempfile
import threading
import time
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from app.commands import report
from app.commands.arguments import Commands, add_command, add_effort, add_plant, seconds, whole_number
from app.commands.compiling import compile_search
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.targets import check_plan_file
from app.commands.terminal import StatusLine, say, warn
from db.errors import SaveError
from db.files import is_store, save_plan
from db.open_file import OpenFile
from db.paths import same_file
from db.scenarios import placed
from solver import InputError, Plan, Solution
from solver.plant.advice import advice
from solver.wording import number, tr

_USUAL_SECONDS = 10.0
_OVERHEAD_SECONDS = 1.2  # Starting and writing may take this much beyond the time limit; any more comes out of it.
_STORED = ""  # --start-from with no file.


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "solve", tr("Find a plan, and print its schedule and costs."))
    add_plant(parser)
    add = parser.add_argument
    add("--time-limit", metavar="S", type=seconds, help=tr("Seconds to search. Default: 10."))
    add("--out", metavar="PLAN.json", help=tr("Write the plan here, and not into the .lotwright file."))
    add("--seed", metavar="N", type=whole_number(0, 2**32 - 1), default=0, help=tr("Another seed, another search."))
    add_effort(parser)
    start = parser.add_mutually_exclusive_group()
    help = tr("Improve this plan and honour its pins. Default: the plan stored in the .lotwright file, if any.")
    start.add_argument("--start-from", dest="plan", metavar="PLAN.json", nargs="?", const=_STORED, help=help)
    start.add_argument("--fresh", action="store_true", help=tr("Leave aside the stored plan and its pins."))
    add("--keep-order", action="store_true", help=tr("Only re-size the runs of the starting plan."))
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    inputs = Inputs(args)
    target = args.out or (args.plant if is_store(args.plant) else None)
    with _destination(args, inputs, target) as store:
        solution = _search(args, inputs)
        try:
            store(solution.plan)
        except SaveError as error:
            _rescue(solution.plan, error)
            say(*report.solution_report(solution))
            return Status.UNUSABLE
    say(*report.solution_report(solution))
    if target:
        warn(tr("The plan is saved in {file}.").format(file=target))
    return Status.OK if solution.evaluation.valid else Status.BROKEN_RULE


def _search(args: Namespace, inputs: Inputs) -> Solution:
    from solver.search.pins import can_run
    from solver.search.pool import warm_up

    plant, start = inputs.plant, _starting_plan(args, inputs)
    compile_search(args)
    reading = time.monotonic() - args.began
    if args.workers is None:
        warm_up()  # The workers load OR-Tools while this process does.
    warn(*report.section(tr("Warnings"), [str(problem) for problem in advice(plant)]))
    if start and (unusable := sum(not can_run(plant, run) for run in start.runs)):
        text = tr("Runs of the starting plan that this plant cannot make are left out: {count} of {total}.")
        warn(text.format(count=number(unusable), total=number(len(start.runs))))
    from solver import solve

    limit = _USUAL_SECONDS if args.time_limit is None else args.time_limit
    # A plant that was slow to read will be about as slow to write.
    overhead = time.monotonic() - args.began + reading
    limit = max(limit - max(overhead - _OVERHEAD_SECONDS, 0.0), limit / 2)
    progress, stop = _Progress(), threading.Event()
    # The solver sets the clock aside for a work limit, but a user who gives both means both.
    alarm = threading.Timer(min(limit, threading.TIMEOUT_MAX), stop.set)
    if args.work_limit and args.time_limit is not None:
        alarm.start()
    try:
        return solve(
            plant,
            time_limit=limit,
            seed=args.seed,
            workers=args.workers,
            start_from=start,
            keep_order=args.keep_order,
            work_limit=args.work_limit,
            on_progress=progress.show,
            stop=stop,
        )
    finally:
        alarm.cancel()
        progress.line.clear()


def _starting_plan(args: Namespace, inputs: Inputs) -> Plan | None:
    has_stored = inputs.scenario.plan is not None and not args.fresh
    if args.keep_order and args.plan is None and not has_stored:
        raise InputError(tr("--keep-order needs a plan to start from. Give one with --start-from."))
    if has_stored and args.plan is None:
        warn(tr("Starting from the stored plan, with its pins. Use --fresh to start from nothing."))
    return inputs.plan if has_stored or args.plan is not None else None


class _Progress:
    def __init__(self) -> None:
        self.line = StatusLine()
        self._began, self._next = time.monotonic(), 0.0
        warn(tr("Solving. Ctrl+C keeps the best plan so far."))

    def show(self, solution: Solution) -> None:
        if (elapsed := time.monotonic() - self._began) >= self._next:
            self._next = 0.0 if self.line.live else elapsed + 0.5
            text = (
                tr("{seconds} s: {value}") if solution.evaluation.valid else tr("{seconds} s: {value}, not yet valid")
            )
            self.line.show(text.format(seconds=number(elapsed, 1), value=report.headline(solution.evaluation)))


@contextmanager
def _destination(args: Namespace, inputs: Inputs, target: str | None) -> Iterator[Callable[[Plan], None]]:
    """Gives the means to store the plan, having found out before the search whether that can be done."""
    if target is None:
        yield lambda plan: None
        return
    if not is_store(target):
        check_plan_file(target, args.plant)
        yield lambda plan: save_plan(plan, target)
        return
    with OpenFile(target) as file:
        project = file.load_to_change()
        if project and same_file(target, inputs.source):
            inputs.project = project
        scenario = replace(inputs.scenario, out_of_date=False)
        yield lambda plan: file.save(placed(replace(scenario, plan=plan), project, args.scenario))


def _rescue(plan: Plan, error: SaveError) -> None:
    warn(str(error))
    try:
        path = Path(tempfile.mkdtemp(prefix="lotwright-"), "plan.json")
        save_plan(plan, path)
    except (SaveError, OSError):
        warn(tr("The plan could not be saved anywhere else either. It is printed in full."))
    else:
        warn(tr("The plan is saved in {file} instead.").format(file=path))
