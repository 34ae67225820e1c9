"""The grips on whatever is selected. Each can be dragged, or double-clicked to type its value."""

from collections.abc import Iterator

from core.model import Circles, Grid
from gui.canvas.aids.stage import Stage
from gui.canvas.handles.handle import Glyph, Handle
from gui.canvas.handles.member import member_handles
from gui.canvas.handles.patterns import circle_handles, grid_handles
from gui.canvas.handles.plate import plate_handles
from gui.canvas.handles.supports import applied_handles, screw_handles, support_handles
from gui.edits.outline import rings_of


def _all_handles(stage: Stage) -> Iterator[Handle]:
    document, camera = stage.document, stage.camera
    joint, selection = document.joint, document.selection
    if selection.member is not None:
        in_truss = document.node is not None
        yield from member_handles(joint, selection.member, stage.drawn, camera, in_truss)
    elif selection.plate:
        outlines = [drawn.outline for drawn in stage.drawn.values()]
        yield from plate_handles(joint, rings_of(document.result), outlines, camera)
    elif selection.support and joint.support:
        yield from support_handles(document.result, joint.support, camera)
    elif selection.applied and selection.applied[0] == stage.case:
        yield from applied_handles(document.result, selection.applied, camera)
    elif selection.screws:
        yield from screw_handles(joint, selection.screws)
    elif (index := selection.group) is not None:
        pattern = joint.groups[index].pattern
        if isinstance(pattern, Grid):
            yield from grid_handles(joint, index, pattern, camera)
        elif isinstance(pattern, Circles):
            yield from circle_handles(joint, index, pattern, camera)


def handles_of(stage: Stage) -> list[Handle]:
    """Those that are drawn, for the joint on show, which during a gesture is the previewed one."""
    return [handle for handle in _all_handles(stage) if handle.glyph is not Glyph.BODY]


def body_of(stage: Stage) -> Handle | None:
    """What moves and deletes the selected support, load or line of screws."""
    first = next(_all_handles(stage), None)
    return first if first and first.glyph is Glyph.BODY else None
