"""The grips on whatever is selected. Each can be dragged, or double-clicked to type its value."""

from core.model import Circles, Grid
from gui.canvas.aids.stage import Stage
from gui.canvas.handles.handle import Handle
from gui.canvas.handles.member import member_handles
from gui.canvas.handles.patterns import circle_handles, grid_handles
from gui.canvas.handles.plate import plate_handles
from gui.edits.outline import corners_of


def handles_of(stage: Stage) -> list[Handle]:
    """For the joint on show, which during a gesture is the previewed one."""
    joint, camera = stage.document.joint, stage.camera
    selection = stage.document.selection
    if selection.member is not None:
        return list(member_handles(joint, selection.member, stage.drawn[selection.member], camera))
    if selection.plate:
        outlines = [drawn.outline for drawn in stage.drawn.values()]
        return list(plate_handles(joint, corners_of(stage.document.result), outlines, camera))
    if (index := selection.group) is not None:
        pattern = joint.groups[index].pattern
        if isinstance(pattern, Grid):
            return list(grid_handles(joint, index, pattern, camera))
        if isinstance(pattern, Circles):
            return list(circle_handles(joint, index, pattern, camera))
    return []
