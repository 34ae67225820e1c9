"""Places fasteners one by one."""

from gui.canvas.aids.placing_guide import PlacingGuide
from gui.canvas.aids.stage import Pointer, Stage
from gui.canvas.painting.fasteners import radius_of, stamp
from gui.canvas.painting.sheet import Sheet
from gui.canvas.tools.carry import AddFastener, Carried
from gui.canvas.tools.tool import Gesture, Tool
from gui.widgets.text import tr


class FastenerTool(Tool):
    """Before the press it already shows the permitted area, and where the fastener would land."""

    def __init__(self, stage: Stage) -> None:
        super().__init__(stage)
        self._next: AddFastener | None = None
        self._carried: Carried | None = None

    def hint(self) -> str:
        return tr(
            "Click a member to place a fastener {name}; the green area is legal. Esc when done.",
            name=self.stage.fastener.name,
        )

    def _prepared(self) -> AddFastener:
        ready, stage = self._next, self.stage
        if ready is None or ready.origin is not stage.joint or ready.fastener != stage.fastener:
            ready = self._next = AddFastener(stage)
        return ready

    def hover(self) -> None:
        self._carried = None
        if self.pointer:
            self._carried = self._prepared().carried_to(self.pointer.at)

    def begin(self, pointer: Pointer) -> Gesture:
        gesture, self._next = self._prepared(), None
        return gesture

    def cancel(self) -> bool:
        self._next = self._carried = None
        return super().cancel()

    def guide(self) -> PlacingGuide | None:
        return (
            super().guide()
            if self.gesture or not self._carried
            else self._carried.coming.if_found()
        )

    def paint(self, sheet: Sheet) -> None:
        super().paint(sheet)
        if self.pointer and not (self.gesture and self.gesture.carried):
            at = self.pointer.at
            if self._carried and not self.gesture and self.guide():
                at = self._carried.place(at, self.pointer).point
            radius = radius_of(self.stage.fastener.d, sheet.camera)
            stamp(sheet, "disc", sheet.camera.to_screen([at]), radius, sheet.colours.accent)
