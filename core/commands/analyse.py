"""gousset analyse"""

from argparse import ArgumentParser, Namespace

from core.commands.arguments.common import in_file, load_with_choice
from core.commands.printing.console import say, say_json, say_wrapped
from core.commands.printing.truss_json import analysis_data
from core.commands.printing.truss_text import say_analysis, say_loads
from core.files.values import matching
from core.language import Text, tr
from core.model import InputError, Joints
from core.truss import Analysis, analyse_truss, joint_places


def add_arguments(parser: ArgumentParser) -> None:
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--json", action="store_true", help=tr("print unrounded results as JSON"))
    form.add_argument("--verbose", action="store_true", help=tr("add how each load was worked out"))
    parser.add_argument(
        "--combination",
        action="append",
        default=[],
        metavar="NAME",
        help=tr("this combination only; may be repeated"),
    )


def _rows(analysis: Analysis, asked: list[str]) -> list[int]:
    """Those asked for, or the truss's own, or else all that were generated."""
    names = [combination.name for combination in analysis.combinations]
    try:
        chosen = [names.index(matching(name, names)) for name in asked]
    except InputError as error:
        raise InputError(error.cause, "--combination") from None
    return chosen or list(range(len(analysis.truss.combinations) or len(names)))


def _awaiting(analysis: Analysis) -> str:
    truss, sprung = analysis.truss, {spring.node for spring in analysis.springs}
    nodes = truss.joint_nodes if truss.analysis is Joints.FASTENED else ()
    return ", ".join(node for node in nodes if node not in sprung)


def run(arguments: Namespace) -> int:
    project, chosen = load_with_choice(arguments)
    places = joint_places(project)
    wanted = {place[0] for index in chosen if (place := places[index])}
    trusses = [t for i, t in enumerate(project.trusses) if i in wanted or not arguments.joint]
    with in_file(arguments):
        if not trusses:
            raise InputError(Text('holds no truss to analyse: "gousset new" writes one'))
        analyses = [analyse_truss(truss, project.basis) for truss in trusses]
        for analysis in analyses:
            if not analysis.combinations:
                cause = Text("has no load: give it a roof, or an action")
                raise InputError(cause).within(Text('truss "{name}"', name=analysis.truss.name))
    if arguments.json:
        say_json({"trusses": [analysis_data(a, _rows(a, arguments.combination)) for a in analyses]})
        return 0
    for analysis in analyses:
        rows = _rows(analysis, arguments.combination)
        say(tr("{where}: {cause}", where=analysis.truss.name, cause=analysis.truss.analysis))
        if hinges := _awaiting(analysis):
            words = tr(
                "These joints await sizing, so they have no springs yet: {nodes}", nodes=hinges
            )
            say_wrapped(words, "  ! ")
        say_loads(analysis, arguments.verbose)
        say_analysis(analysis, rows)
        say()
    return 0
