"""gousset export"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.commands.arguments.common import (
    add_output,
    load_with_choice,
    require_not_input,
    say_written,
)
from core.commands.printing.console import say, show_progress
from core.commands.printing.result_text import say_outcomes
from core.language import Text, tr
from core.model import InputError
from core.output import PAPERS, Delivery, export_cut_files, export_plan, export_template


def add_arguments(parser: ArgumentParser) -> None:
    add_output(parser, tr("the plan (.dxf, .pdf, .svg) or the drill list (.csv)"), required=False)
    parser.add_argument(
        "--paper", type=str.upper, choices=PAPERS, help=tr("the size of the sheets")
    )
    parser.add_argument(
        "--template",
        action="store_true",
        help=tr("write the 1:1 paper template (.pdf) instead of the plan"),
    )
    parser.add_argument(
        "--cut-files", type=Path, metavar="DIR", help=tr("write one bare DXF per part in DIR")
    )
    parser.add_argument("--r12", action="store_true", help=tr("write the cut files as DXF R12"))


def _require_sound_options(arguments: Namespace) -> None:
    if arguments.output is not None:
        require_not_input(arguments.output, arguments.file, arguments.loads)
    elif arguments.cut_files is None or arguments.template:
        raise InputError(Text("name the file to write, as in -o plan.pdf"))
    if arguments.r12 and arguments.cut_files is None:
        raise InputError(Text("--r12 goes with --cut-files"))


def say_delivery(folder: Path, delivery: Delivery) -> None:
    say_written(folder)
    for path in delivery.removed:
        say(tr("Removed {path}, which was out of date", path=str(path)))
    for remark in delivery.remarks:
        say(remark)


def concluded(delivery: Delivery) -> int:
    """Say each verdict, and return the exit status."""
    say_outcomes(delivery)
    if delivery.trusses:
        from core.commands.printing.truss_text import say_truss_outcome

        for truss in delivery.trusses:
            say_truss_outcome(truss)
    return 0 if delivery.passes else 1


def run(arguments: Namespace) -> int:
    _require_sound_options(arguments)
    project, chosen = load_with_choice(arguments)
    joints = chosen if arguments.joint else None
    if arguments.output is not None:
        export = export_template if arguments.template else export_plan
        paper = arguments.paper or ("A4" if arguments.template else "A3")
        results = export(
            project, arguments.output, paper=paper, joints=joints, progress=show_progress
        )
        say_written(arguments.output)
    if arguments.cut_files is not None:
        results = export_cut_files(
            project,
            arguments.cut_files,
            r12=arguments.r12,
            joints=joints,
            progress=show_progress,
            source=arguments.file,
        )
        say_delivery(arguments.cut_files, results)
    return concluded(results)
