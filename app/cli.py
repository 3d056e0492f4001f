"""The `lotwright` command. Every worker process imports this module again, so it imports the rest late."""

import multiprocessing
import sys
import time
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence


def main(argv: Sequence[str] | None = None) -> int:
    multiprocessing.freeze_support()
    began = time.monotonic()
    from app.commands import terminal
    from app.commands.status import Status
    from solver.compiling.program import CompileError
    from solver.plant.problems import InputError

    terminal.prepare()
    try:
        args = _parse(list(sys.argv[1:] if argv is None else argv))
        args.began = began
        return int(args.run(args))
    except SystemExit as stop:  # How argparse ends --help and a usage error.
        return int(stop.code or 0)
    except InputError as error:
        terminal.warn(str(error))
        return Status.UNUSABLE
    except CompileError as error:
        terminal.warn(str(error))
        return Status.FAILED
    except KeyboardInterrupt:
        return Status.INTERRUPTED
    except Exception:
        terminal.warn(_logged())
        return Status.FAILED
    finally:
        terminal.finish()


def _logged() -> str:
    """Keeps the error that is being handled for whoever will mend it, and says where."""
    import tempfile
    import traceback

    from solver.wording import tr

    try:
        with tempfile.NamedTemporaryFile("wb", prefix="lotwright-", suffix=".log", delete=False) as log:
            log.write(traceback.format_exc().encode("utf-8", "backslashreplace"))
    except OSError:
        return traceback.format_exc()
    return tr("Something went wrong in Lotwright. The details are in {log}").format(log=log.name)


def _parse(words: list[str]) -> Namespace:
    from app.commands import (
        breakdown,
        check,
        compare,
        convert,
        days,
        export_mip,
        importing,
        orders,
        printing,
        promise,
        refresh,
        remedies,
        roll,
        scenarios,
        solve,
        sweep,
        what_if,
        window,
    )
    from app.version import VERSION
    from db.examples import EXAMPLES
    from solver.wording import tr

    commands = (
        solve,
        check,
        convert,
        importing,
        refresh,
        printing,
        orders,
        days,
        roll,
        breakdown,
        scenarios,
        what_if,
        compare,
        sweep,
        remedies,
        promise,
        export_mip,
    )
    parser = ArgumentParser(
        "lotwright",
        usage="lotwright [FILE]\n       lotwright COMMAND ...",
        description=tr("Plans production where changeovers are expensive. With no command, it opens the window."),
        epilog="\n".join(
            [
                tr("Examples, to give as PLANT or FILE:"),
                *(f"  {example.source:22}{tr(example.description)}" for example in EXAMPLES),
                tr("With -clock after its name, an example has dated orders and is planned on the clock."),
                "",
                tr("Exit status: 0 when all is well, 1 when the plan breaks a rule, 2 for input that cannot be used."),
            ]
        ),
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"lotwright {VERSION}")
    subparsers = parser.add_subparsers(title=tr("commands"), metavar="COMMAND", prog="lotwright", required=True)
    for command in commands:
        command.add_to(subparsers)
    if not words or (len(words) == 1 and words[0] not in subparsers.choices and not words[0].startswith("-")):
        return Namespace(run=window.run, file=words[0] if words else None, commands=list(subparsers.choices))
    if words[0] in subparsers.choices:
        # Plain parsing would take PLAN.json for left out as soon as a flag follows PLANT.
        return subparsers.choices[words[0]].parse_intermixed_args(words[1:])
    return parser.parse_args(words)
