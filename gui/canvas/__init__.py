"""The CAD canvas: `edits` change the model, `tools` and `handles` drive them, `painting` draws."""

from gui.canvas.canvas import Canvas

__all__ = ["Canvas"]
