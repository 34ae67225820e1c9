"""The sections of one joint's note, in order."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from core.checks import JointResult
from core.language import Text
from core.model import Project
from core.output.note.sections import (
    assumptions,
    inputs,
    limits,
    load_cases,
    materials,
    positions,
    summary,
)
from core.output.note.sections.derivations import Derivations, check_blocks, stiffness_blocks
from core.output.note.structure import Block, Bullets, Chapter, Heading, PageBreak, Paragraph
from core.output.wording import verdict

if TYPE_CHECKING:
    from core.simulation import Response


def _sections(
    result: JointResult, response: "Response | None"
) -> Iterator[tuple[Text, Iterable[Block]]]:
    listed, derivations = load_cases.listed_cases(result), Derivations()
    yield Text("Inputs"), inputs.input_blocks(result, listed)
    yield Text("Assumptions"), assumptions.assumption_blocks(result)
    yield Text("Materials"), materials.material_blocks(result)
    yield Text("Positions of the fasteners"), positions.position_blocks(result)
    yield Text("Checks"), check_blocks(result, derivations, section=5)
    yield Text("Results by load case"), load_cases.case_blocks(result, listed)
    yield Text("Stiffness for the frame model"), stiffness_blocks(result, derivations, section=7)
    warnings = Bullets(result.warnings) if result.warnings else Paragraph(Text("No warning."))
    yield Text("Warnings"), [warnings]
    yield Text("What was not checked"), limits.limit_blocks(result)
    if response is not None:
        from core.output.note.sections.simulation import simulation_section

        yield Text("Nonlinear response"), simulation_section(response, result)


def joint_chapter(
    project: Project, result: JointResult, response: "Response | None" = None
) -> Chapter:
    blocks = [*summary.summary_blocks(project, result), PageBreak()]
    for number, (title, body) in enumerate(_sections(result, response), 1):
        blocks.append(Heading(2, f"{number}\u00a0 {title}"))
        blocks += list(body) or [Paragraph(Text("Nothing to show yet."))]
    return Chapter(result.joint.name, result.passes, verdict(result), tuple(blocks))
