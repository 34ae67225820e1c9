"""What the window says while it sizes, and afterwards."""

from functools import partial

from PySide6.QtCore import QObject, Qt

from core.model import Truss
from core.sizing import Sizing
from gui.dialogs.messages import refuse
from gui.document.background import Task
from gui.document.sizer import Sized, outcome
from gui.shell.workbench import Workbench
from gui.widgets.text import capitalised, shortened, tr, typeset


def summary(sized: list[Sized]) -> str:
    failing = [each for each in sized if not each.passes]
    if failing and not sized[1:]:
        reason = next(iter(failing[0].remarks), tr("No layout passes."))
        return tr("Sizing failed. {reason}", reason=capitalised(str(reason)))
    if failing:
        names = shortened([each.before.name for each in failing])
        return tr("Sized, but these do not pass: {names}.", names=names)
    only_truss = not sized[1:] and isinstance(sized[0].after, Truss)
    text = (
        tr("Sized: the whole truss passes.") if only_truss else tr("Sized, and all of them pass.")
    )
    enlarged = [
        new.name
        for each in sized
        if isinstance(each.before, Truss) and isinstance(each.after, Truss)
        for old, new in zip(each.before.bars, each.after.bars, strict=True)
        if old != new
    ]
    if enlarged:
        text += " " + tr("These bars had to be enlarged: {names}.", names=shortened(enlarged))
    return text


class SizingMessages(QObject):
    def __init__(self, window: Workbench) -> None:
        super().__init__(window)
        self._window, self._toast, sizer = window, window.toast, window.sizer
        sizer.started.connect(self._show_waiting)
        sizer.started_many.connect(self._show_progress)
        sizer.sized.connect(self._announce)
        sizer.sized_many.connect(self._announce_many)
        sizer.overtaken.connect(self._offer_to_size_again)
        sizer.failed.connect(partial(refuse, window, tr("The joint could not be sized.")))

    def _show_waiting(self, task: Task) -> None:
        self._window.centre.put_tools_down()
        self._toast.post(tr("Sizing…"), "muted", [(tr("Cancel"), task.cancel)])
        if self._toast.notice:
            task.finished.connect(self._toast.notice.hide)

    def _show_progress(self, task: Task) -> None:
        """In the bar, which stays while the user looks at other joints."""
        self._window.centre.put_tools_down()
        self._toast.withdraw()
        notices = self._window.notices
        notice = notices.post("sizing", tr("Sizing…"), "muted", [(tr("Cancel"), task.cancel)])
        task.progressed.connect(notice.show_progress)
        task.finished.connect(notice.hide)

    def _announce(self, sizing: Sizing) -> None:
        window = self._window
        if window.sizer.was_bare:
            window.canvas.fit()
        text, passes = typeset(outcome(sizing)), sizing.passes
        if passes and not window.document.result.passes:
            passes = False
            text = tr(
                "The new layout changes the forces in the truss, and fails under them. Size it "
                "again, or size the whole truss."
            )
        elif passes and sizing.remarks:
            text = " ".join(map(str, (outcome(sizing), *sizing.remarks[:2])))
        self._post(text, passes, stays=bool(sizing.remarks))

    def _announce_many(self, sized: list[Sized]) -> None:
        passes = all(each.passes for each in sized)
        self._post(summary(sized), passes, stays=any(each.remarks for each in sized))

    def _post(self, text: str, passes: bool, stays: bool) -> None:
        more = tr("Working") if passes else tr("Advice")
        offers = [(more, partial(self._window.details.open, "sizing"))]
        self._toast.post(text, "passes" if passes else "fails", offers, stays)
        # "It passes" must not stay up over a drag that fails.
        once = Qt.ConnectionType.SingleShotConnection
        self._window.document.previewed.connect(self._toast.withdraw, once)

    def _offer_to_size_again(self) -> None:
        text = tr("The joint changed while it was being sized, so it is left as it is.")
        self._toast.post(text, "warning", [(tr("Size"), self._window.sizer.optimal.trigger)])
