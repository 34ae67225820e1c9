"""The section through the thickness at one group's fasteners."""

from collections.abc import Iterator

from core.checks import GroupResult, JointResult
from core.language import Text
from core.model import PLATE
from core.output.wording import fastener_name, material_of, part_name
from core.output.wording.typeset import Words, joined, tinted
from gui.document.open_project import Document
from gui.results.group_panel import GroupPanel
from gui.results.section_view import SectionView, ply_colours
from gui.widgets.theme import colours

_THROUGH_THE_THICKNESS = ("penetration", "overlap", "not-covered")


def _legend(result: JointResult, group: GroupResult) -> Iterator[Words]:
    joint, stack, shades = result.joint, group.stack, colours()
    for ply in {ply.part: ply for ply in stack.plies}.values():
        swatch = tinted("■", ply_colours(stack, ply)[0].name())
        part = joint.plate if joint.plate and ply.part == PLATE else joint.member(ply.part)
        yield joined(" ", (swatch, f"{part_name(joint, ply.part)} – {material_of(part)}"))
    yield fastener_name(stack)
    yield Text("Shear planes: {count}", count=stack.planes)
    for check in result.checks:
        if check.group == group.index and check.id in _THROUGH_THE_THICKNESS:
            yield tinted(check.message, (shades.muted if check.passes else shades.fails).name())


class SectionPanel(GroupPanel):
    def __init__(self, document: Document) -> None:
        view = SectionView()
        super().__init__(document, [view])
        self.view = view

    def draw(self, result: JointResult, group: GroupResult) -> tuple[int, Words]:
        self.view.stack = group.stack
        self.view.update()
        return 1, joined("<br>", _legend(result, group))
