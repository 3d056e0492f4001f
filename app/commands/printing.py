"""`lotwright print`: a week, a day or a shift as a PDF, or the whole plan as a workbook. It needs no screen."""

import re
import sys
from argparse import ArgumentTypeError, Namespace
from contextlib import closing, nullcontext, suppress
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import cache
from pathlib import Path

from app.commands.arguments import Commands, add_command, add_plan, add_plant, whole_number
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.targets import keep_apart
from app.commands.terminal import say, warn
from app.paper.choices import PAPERS, SECTIONS, Choices
from db.atomic import check_writable
from db.files import is_store
from db.project import Project
from solver.analysis.weeks import Week, week_numbered
from solver.plan.evaluation import Evaluation, evaluate
from solver.plant.problems import InputError
from solver.wording import speaking, tr

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "print", tr("Write a week's plan as a PDF, or the whole plan as a workbook."))
    add_plant(parser)
    add_plan(parser)
    add = parser.add_argument
    add("--out", required=True, metavar="FILE", help=tr("A .pdf or .xlsx file."))
    add("--week", type=int, metavar="N", help=tr("Counted from 1 at the horizon's start. Default: 1."))
    add("--day", type=_day, help=tr("Print this day only: a date such as 2027-01-05, or Mon to Sun in the week."))
    add("--shift", type=_shift, metavar="START", help=tr("Print this shift of the day only: 06:00, or 06:00-14:00."))
    add("--paper", type=str.capitalize, choices=PAPERS, default="A4", help=tr("Default: A4."))
    add("--language", metavar="CODE", help=tr("en or pt_BR. Default: the system's language."))
    add("--line", action="append", metavar="NAME", help=tr("Print this line only. Repeat it for more lines."))
    add("--section", action="append", choices=SECTIONS, help=tr("Print this section only. Repeat it for more."))
    issuing = parser.add_mutually_exclusive_group().add_argument
    issuing("--issue", action="store_true", help=tr("Keep the plan in the .lotwright file as the week's next issue."))
    issuing("--reprint", type=whole_number(1, 10**6), metavar="N", help=tr("Print issue N of the week again."))
    parser.set_defaults(run=run)


def _day(text: str) -> date | int:
    """A date, or a weekday counted from Monday. A script means the same in every locale."""
    for number, name in enumerate(_WEEKDAYS):
        if text.lower() in (name, name[:3]):
            return number
    with suppress(ValueError):
        return date.fromisoformat(text)
    raise ArgumentTypeError(tr("“{value}” is not a day, such as 2027-01-05 or Tue.").format(value=text))


def _shift(text: str) -> tuple[time, ...]:
    times = re.split("[-–]", text)
    if len(times) <= 2 and all(re.fullmatch("([01]?[0-9]|2[0-3]):[0-5][0-9]|24:00", each) for each in times):
        return tuple(time(int(each[:-3]) % 24, int(each[-2:])) for each in times)
    raise ArgumentTypeError(tr("“{value}” is not a shift, such as 06:00 or 06:00-14:00.").format(value=text))


def _week_and_day(args: Namespace, inputs: Inputs) -> tuple[Week, date | None]:
    """A date says by itself which week is meant."""
    from app.paper.stretch import week_with

    if args.week is None and isinstance(args.day, date):
        return week_with(inputs.plant, args.day), args.day
    week = week_numbered(inputs.plant, 1 if args.week is None else args.week)
    if isinstance(args.day, int):
        return week, week.key.date() + timedelta(days=(args.day - week.key.weekday()) % len(_WEEKDAYS))
    return week, args.day


def run(args: Namespace) -> int:
    from app.qt_libraries import what_to_install

    out, inputs = Path(args.out), Inputs(args)
    if out.suffix.lower() not in (".pdf", ".xlsx"):
        raise InputError(tr("Give the file a name that ends in .pdf or .xlsx."), args.out)
    if (args.issue or args.reprint) and (args.plan or not is_store(args.plant) or out.suffix.lower() != ".pdf"):
        raise InputError(tr("Issues are kept in a .lotwright file, from its own plan, and are printed as PDF."))
    if text := what_to_install(window=False):
        raise InputError(text)
    keep_apart(out, args.plant, args.plan)
    check_writable(out)
    evaluation = (_write_pack if out.suffix.lower() == ".pdf" else _write_workbook)(args, inputs, out)
    if evaluation.valid:
        return Status.OK
    faults = evaluate(evaluation.plant, evaluation.plan).faults  # In the console's language, and not the pack's.
    warn(tr("The plan breaks these rules:"), *(f"  {fault}" for fault in faults))
    return Status.BROKEN_RULE


def _language(args: Namespace) -> str:
    from app.look.language import known_language, system_language

    return known_language(args.language) if args.language else system_language()


def _project(args: Namespace, inputs: Inputs) -> Project:
    """With the chosen scenario as its current one, and the plan that is to be printed."""
    project, plant = replace(inputs.project, current=inputs.scenario.name), inputs.plant
    if args.reprint:
        return project
    plan = inputs.plan
    if not args.plan:
        return project
    # A plan file has no flag for it, but its own figures tell if the horizon, a rate or a shift has changed since.
    runs = [timed for runs in evaluate(plant, plan).runs.values() for timed in runs]
    resized = any(t.run.quantity is not None and abs(t.run.quantity - t.quantity) > 0.5 for t in runs)
    stale = resized or plan.origin not in (None, plant.origin)
    return project.with_scenario(replace(inputs.scenario, plan=replace(plan, origin=plant.origin), out_of_date=stale))


def _write_workbook(args: Namespace, inputs: Inputs, out: Path) -> Evaluation:
    from app.look.language import voice_for
    from app.paper.workbook import write_workbook

    if args.week not in (None, 1) or args.line or args.section or args.day is not None or args.shift:
        warn(tr("A workbook holds the whole plan: --week, --day, --shift, --line and --section are for a PDF."))
    out_of_date = _project(args, inputs).scenario.out_of_date
    with speaking(voice_for(_language(args))):
        evaluation = evaluate(inputs.plant, inputs.plan)
        write_workbook(evaluation, out, out_of_date=out_of_date)
    say(tr("Wrote {file}.").format(file=out))
    return evaluation


def _write_pack(args: Namespace, inputs: Inputs, out: Path) -> Evaluation:
    from app.paper.pack import make_pack
    from db.issues import issued
    from db.open_file import OpenFile

    project, now = _project(args, inputs), datetime.now()
    lines, sections = args.line and tuple(args.line), tuple(args.section or SECTIONS)
    week, day = _week_and_day(args, inputs)
    choices = Choices(week.number, lines, sections, args.paper, _language(args), args.reprint, day, args.shift)
    _start_qt()
    with closing(OpenFile(Path(args.plant))) if args.issue else nullcontext() as store:
        if store:
            stored = store.load()
            project = issued(replace(stored, current=project.current), week, now)
        pack = make_pack(project, choices, now)
        if store:  # Before the PDF, so that no paper bears a number that the file does not know.
            store.save(replace(project, current=stored.current))
    pack.write_pdf(out)
    if pack.edition.is_empty:
        warn(tr("No runs are planned {within}.").format(within=pack.edition.stretch.within))
    if args.issue and day:
        warn(tr("The whole week is issued, though only a part of it is printed."))
    if pack.edition.out_of_date:
        warn(tr("The plant has been edited since this plan was solved."))
    say(tr("Wrote {file}. Pages: {count}.").format(file=out, count=len(pack.pages)))
    return pack.edition.evaluation


@cache  # Which also keeps it alive, as fonts need.
def _start_qt() -> object:
    from PySide6.QtGui import QGuiApplication

    # Windows and macOS can paint without a screen as they are.
    platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
    return QGuiApplication.instance() or QGuiApplication(["lotwright", *platform])
