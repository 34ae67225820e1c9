"""A truss's analysis as plain data for `analyse --json`: unrounded, in N and mm."""

from collections.abc import Sequence

from core.commands.printing.result_json import Data
from core.truss import Analysis


def analysis_data(analysis: Analysis, rows: Sequence[int]) -> Data:
    truss = analysis.truss
    reactions = {node: forces[rows].tolist() for node, forces in analysis.reactions.items()}
    moved = {node.name: analysis.displacement(node.name)[rows].tolist() for node in truss.nodes}
    # From (combinations, spans, ends, N V M) to a pair of ends for each of N, V and M.
    spans = {b.name: analysis.span_forces(b.name, rows).swapaxes(2, 3).tolist() for b in truss.bars}

    def combination(case: int, row: int) -> Data:
        own = analysis.combinations[row]
        return {
            "name": own.name,
            "state": own.state.value,
            "duration": own.duration and own.duration.value,
            "factors": dict(own.factors),
            "reactions": {node: by_case[case] for node, by_case in reactions.items()},
            "displacements": {node: by_case[case] for node, by_case in moved.items()},
            "bars": {
                name: [dict(zip("NVM", span, strict=True)) for span in by_case[case]]
                for name, by_case in spans.items()
            },
        }

    return {
        "name": truss.name,
        "analysis": truss.analysis.value,
        "actions": [
            {"name": case.name, "kind": case.action.kind.value, "title": str(case.title)}
            for case in analysis.actions
        ],
        "combinations": [combination(case, row) for case, row in enumerate(rows)],
    }
