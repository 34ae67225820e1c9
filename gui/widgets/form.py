"""A form over one frozen object: each edit makes a new one and hands it on."""

import html
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QToolButton, QWidget

from core.model import InputError
from gui.widgets.controls import label, plain_tip, say
from gui.widgets.fields import ChoiceField, Field, Options, TextField
from gui.widgets.icons import icon

Subject = TypeVar("Subject")


@dataclass
class _Row(Generic[Subject]):
    widgets: tuple[QWidget, ...]
    fold: QToolButton | None
    applies: Callable[[Subject], object] | None
    show: Callable[[Subject, bool], None]


class Form(QWidget, Generic[Subject]):
    """`commit(name, new)` gets the field's name, for the undo step, and the edited object.

    It may raise InputError, which is then shown beside the field.
    """

    def __init__(self, commit: Callable[[str, Subject], object], label_width: int = 122) -> None:
        super().__init__()
        self.fields: dict[str, Field] = {}
        self._tips: dict[str, str] = {}
        self.commit = commit
        self._label_width = label_width
        self._subject: Subject | None = None
        self._identity: object = None
        self._rows: list[_Row[Subject]] = []
        self._fold: QToolButton | None = None
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)

    @property
    def subject(self) -> Subject:
        assert self._subject is not None, "a form is hidden until it has a subject"
        return self._subject

    @property
    def holds_refusal(self) -> bool:
        """Whether a field shows a value that was refused, which the subject therefore lacks."""
        return any(field.message.isVisible() for field in self.fields.values())

    def add(
        self,
        key: str,
        name: str,
        field: Field,
        tip: str = "",
        *,
        symbol: str = "",
        when: Callable[[Subject], object] | None = None,
        get: Callable[[Subject], Any] | None = None,
        put: Callable[[Subject, Any], Subject] | None = None,
        options: Callable[[Subject], Options] | None = None,
        default: Callable[[Subject], str] | None = None,
        wide: bool = False,
    ) -> None:
        """A field for the attribute `key`, unless `get` and `put` say otherwise.

        `symbol`, such as f_m,k, follows the name. `default` says what an empty field stands for.
        A `wide` field has no caption. Nor has a check box, which is given no `name`.
        """

        def apply(value: Any) -> None:
            old: Any = self.subject
            try:
                new = put(old, value) if put else replace(old, **{key: value})
                self.commit(field.accessibleName(), new)
            except InputError as error:
                raise self._in_own_words(error, field) from None
            if self._subject is not None:
                show(self._subject, True)

        def show(subject: Subject, afresh: bool) -> None:
            if options and isinstance(field, ChoiceField):
                field.set_options(options(subject))
            if default and isinstance(field, TextField):
                field.line.setPlaceholderText(default(subject))
            value = get(subject) if get else getattr(subject, key)
            (field.set_value if afresh else field.follow)(value)

        field.apply = apply
        field.setToolTip(plain_tip(tip))
        if name:
            for widget in (field, field.editor):
                widget.setAccessibleName(f"{name} {symbol.replace('_', '')}".strip())
        self.fields[key], self._tips[key] = field, tip
        self._place(
            (self._caption(name, symbol, tip), field) if name and not wide else (field,), when, show
        )

    def add_widget(self, widget: QWidget, when: Callable[[Subject], object] | None = None) -> None:
        self._place((widget,), when, lambda subject, afresh: None)

    def add_note(self, text: Callable[[Subject], str]) -> QLabel:
        """A line that is worked out from the subject."""
        note = label(role="muted")
        self._place((note,), None, lambda subject, afresh: say(note, text(subject)))
        return note

    def fold(self, title: str, when: Callable[[Subject], object] | None = None) -> QToolButton:
        """The rows that follow stay folded away until the user asks for them."""
        header = QToolButton()
        header.setText(title)
        header.setProperty("role", "fold")
        header.setCheckable(True)
        header.setIcon(icon("chevron-right", "muted"))
        header.setIconSize(QSize(14, 14))
        header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        header.toggled.connect(lambda is_open: self._unfold(header, is_open))
        self._fold = None
        self.add_widget(header, when)
        self._fold = header
        return header

    def present(self, subject: Subject | None, identity: object = None) -> None:
        """Show a subject. Typing that was refused is dropped when `identity` changes."""
        afresh, self._identity, self._subject = identity != self._identity, identity, subject
        if subject is not None:
            for line in self._rows:
                unfolded = line.fold is None or (line.fold.isChecked() and not line.fold.isHidden())
                shown = unfolded and (line.applies is None or bool(line.applies(subject)))
                for widget in line.widgets:
                    widget.setVisible(shown)
                if shown:
                    line.show(subject, afresh)
        self.setVisible(subject is not None)

    def lock(self, keys: Collection[str], reason: str) -> None:
        """Grey out those fields, with the reason as their tip, and free all the others."""
        for key, field in self.fields.items():
            field.setEnabled(key not in keys)
            field.setToolTip(plain_tip(reason if key in keys else self._tips[key]))

    def _in_own_words(self, error: InputError, edited: Field) -> InputError:
        """The model names a value by its key in the file; the user knows its caption."""
        at_fault = self.fields.get(error.key, edited)
        name = "" if at_fault is edited else at_fault.accessibleName()
        return InputError(error.cause, name, error.place)

    def _unfold(self, header: QToolButton, is_open: bool) -> None:
        header.setIcon(icon("chevron-down" if is_open else "chevron-right", "muted"))
        self.present(self._subject, self._identity)

    def _caption(self, name: str, symbol: str, tip: str) -> QLabel:
        caption = label(name)
        if symbol:
            letter, _, index = symbol.partition("_")
            caption.setTextFormat(Qt.TextFormat.RichText)
            caption.setText(f"{html.escape(name)} <i>{letter}</i><sub>{index}</sub>")
        caption.setFixedWidth(self._label_width)
        caption.setContentsMargins(0, 5, 0, 0)
        caption.setAlignment(Qt.AlignmentFlag.AlignTop)
        caption.setToolTip(plain_tip(tip))
        return caption

    def _place(
        self,
        widgets: tuple[QWidget, ...],
        when: Callable[[Subject], object] | None,
        show: Callable[[Subject, bool], None],
    ) -> None:
        for place, widget in enumerate(widgets):
            self._grid.addWidget(widget, len(self._rows), place, 1, 3 - len(widgets))
        self._rows.append(_Row(widgets, self._fold, when, show))
