"""`lotwright refresh`: every table again, from the file that it was last imported from."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from app.commands import report
from app.commands.arguments import Commands, add_command
from app.commands.status import Status
from app.commands.terminal import say, warn
from db.errors import reading
from db.files import choose_scenario, is_store, load_project
from db.open_file import OpenFile
from db.paths import same_file
from db.project import Scenario
from solver.plant.problems import InputError
from solver.wording import number, tr

_MOST_CHANGES = 40


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "refresh", tr("Read every imported table again from its source."))
    add = parser.add_argument
    add("plant", metavar="FILE", type=Path, help=tr("A .lotwright file that sheets have been imported into."))
    help = tr("The scenario to read or write in a .lotwright file. Default: its current one.")
    add("--scenario", metavar="NAME", help=help)
    add("--dry-run", action="store_true", help=tr("List every change, and write nothing."))
    add("--forget", metavar="SHEET", action="append", default=[], help=tr("Stop reading this source. Its rows stay."))
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from db.refreshing.refresh import refreshed

    if not is_store(args.plant):
        raise InputError(tr("Only a .lotwright file remembers where its tables came from."), str(args.plant))
    with OpenFile(args.plant) as file, reading(args.plant):
        project = (not args.dry_run and args.plant.exists() and file.load_to_change()) or load_project(args.plant)
        before = choose_scenario(project, args.scenario)
        if not before.sources:
            raise InputError(tr("No table has been imported yet, so there is nothing to read again."))
        refresh = refreshed(_without(before, args.forget), args.plant.parent)
        if refresh.scenario != before and not args.dry_run:
            file.save(project.with_scenario(refresh.scenario))
    read = []
    for each in refresh.reports:
        name = f"{each.source.path} ({each.source.table})"
        if each.left_out:
            warn(tr("{source} was left out. {reason}").format(source=name, reason=each.text))
        else:
            read += [f"{name}: {each.text}", *(f"  {remark}" for remark in each.remarks)]
    say(*report.paragraphs(read, *_consequences(before, refresh.scenario, None if args.dry_run else _MOST_CHANGES)))
    if refresh.scenario.draft != before.draft:
        warn(
            tr("Nothing was written.") if args.dry_run else tr("The plant is saved in {file}.").format(file=args.plant)
        )
    return Status.UNUSABLE if any(each.left_out for each in refresh.reports) else Status.OK


def _without(scenario: Scenario, names: list[str]) -> Scenario:
    sources = list(scenario.sources)
    for name in names:
        kept = [
            each for each in sources if not (same_file(each.path, name) or name in (each.path, Path(each.path).name))
        ]
        if kept == sources:
            text = tr("“{name}” is not among the sources: {sources}.")
            raise InputError(text.format(name=name, sources=", ".join(each.path for each in sources)))
        sources = kept
    return replace(scenario, sources=tuple(sources))


def _consequences(before: Scenario, after: Scenario, most: int | None) -> list[list[str]]:
    from db.refreshing.effect import plan_effect
    from db.updating.changes import count_changes, row_changes

    if not (changes := row_changes(before.draft, after.draft)):
        return [[tr("Nothing has changed.")]]
    rows = [f"  {tr(c.fate.value):8} {tr(c.table.label)}: {c.subject}. {c.details}" for c in changes[:most]]
    if len(rows) < len(changes):
        rows.append("  " + tr("…and {count} more lines.").format(count=number(len(changes) - len(rows))))
    effect = plan_effect(before, after)
    figures = [f"{label}: {old} → {new}" for label, old, new in effect.figures]
    return [[*count_changes(changes), *rows], report.section(tr("What it does to the plan"), [*figures, *effect.notes])]
