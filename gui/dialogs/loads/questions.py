"""What a load table leaves to the user: its names, its durations and its signs."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import Any

from PySide6.QtWidgets import QWidget

from core.files.tables.joints.bars import SignChoice
from core.files.tables.joints.placing import known_as, side_named
from core.model import Duration, Joint
from gui.dialogs.loads.draft import Draft
from gui.widgets.controls import column, label, restyle
from gui.widgets.fields import ChoiceField, Field, Options, options_of
from gui.widgets.form import Form
from gui.widgets.text import tr

LEFT_OUT = ""
_MOST_NAMES = 40
_MOST_DURATIONS = 200

Side = tuple[str, bool]


@dataclass(frozen=True)
class Question:
    """`value` is None while there is no answer. `answered` gives the draft with one."""

    key: str
    caption: str
    options: Options
    value: Any
    answered: Callable[[Any], Draft]


class QuestionList(QWidget):
    """A list of choices under a title. It takes no room while it has none."""

    def __init__(self, commit: Callable[[Draft], None], caption_width: int = 122) -> None:
        super().__init__()
        self._commit, self._caption_width = commit, caption_width
        self._questions: dict[str, Question] = {}
        self._title = label(role="section")
        self._form = Form[dict[str, Question]](lambda name, questions: None)
        self._box = column(self._title, self._form)
        self.setLayout(self._box)

    @property
    def fields(self) -> dict[str, Field]:
        return self._form.fields

    @property
    def is_open(self) -> bool:
        return any(question.value is None for question in self._questions.values())

    def present(self, title: str, questions: list[Question]) -> None:
        before, self._questions = list(self._questions), {each.key: each for each in questions}
        if list(self._questions) != before:
            old = self._form
            self._form = Form(lambda name, questions: None, self._caption_width)
            for question in questions:
                self._add(question)
            self._box.replaceWidget(old, self._form)
            old.hide()
            old.deleteLater()
        self._title.setText(title)
        self._form.present(self._questions)
        for key, question in self._questions.items():
            restyle(self.fields[key].editor, "awaited", question.value is None)
        self.setVisible(bool(questions))

    def _add(self, question: Question) -> None:
        key, field = question.key, ChoiceField()
        field.combo.setPlaceholderText(tr("choose…"))
        self._form.add(
            key,
            question.caption,
            field,
            get=lambda questions: questions[key].value,
            options=lambda questions: questions[key].options,
        )
        field.apply = lambda value: self._commit(self._questions[key].answered(value))


def _sides(joint: Joint) -> list[tuple[str, Side]]:
    sides = []
    for member in joint.members:
        sides.append((member.name, (member.name, False)))
        if member.through:
            sides.append((tr("{name}, −u side", name=member.name), (member.name, True)))
    return sides


def own_names(draft: Draft) -> list[Question]:
    """Of a table in our own layout: the names that the project does not have."""
    joints = [joint.name for joint in draft.project.joints]
    written = dict.fromkeys(row.joint for row in draft.source.table.rows if row.joint)
    strange = (name for name in written if not known_as(name, joints))
    questions = [_joint_question(draft, name) for name in islice(strange, _MOST_NAMES)]
    homes: dict[str, list[int]] = {}
    for index in draft.placing.placed:
        members = [member.name for member in draft.project.joints[index].members]
        linked = {link.bar for link in draft.link_of(index).bars} | {*draft.link_of(index).left_out}
        for bar in draft.placing.bars_at(index):
            is_known = known_as(bar, members) or known_as(side_named(bar)[0], members)
            if not is_known or bar in linked or bar in draft.placing.placed[index].strays:
                homes.setdefault(bar, []).append(index)
    asked = islice(homes.items(), _MOST_NAMES)
    return questions + [_bar_question(draft, bar, bar, indices) for bar, indices in asked]


def _joint_question(draft: Draft, name: str) -> Question:
    joints = draft.project.joints
    linked = [index for index in range(len(joints)) if draft.link_of(index).node == name]

    def answered(choice: int | str) -> Draft:
        new = replace(draft, left_out=draft.left_out - {name})
        for index in linked:
            new = new.linked(index, replace(new.link_of(index), node=""))
        if isinstance(choice, str):
            return replace(new, left_out=new.left_out | {name})
        return new.linked(choice, replace(new.link_of(choice), node=name))

    options = [*((joint.name, i) for i, joint in enumerate(joints)), (tr("leave out"), LEFT_OUT)]
    value = LEFT_OUT if name in draft.left_out else next(iter(linked), None)
    return Question(f"joints/{name}", name, options, value, answered)


def _bar_question(draft: Draft, bar: str, caption: str, indices: list[int]) -> Question:
    sides = {index: _sides(draft.project.joints[index]) for index in indices}

    def answered(side: Side | str) -> Draft:
        new = draft
        for index, own in sides.items():
            if isinstance(side, str):
                new = new.linked(index, new.link_of(index).with_bar(bar, None))
            elif any(side == each for _, each in own):
                new = new.linked(index, new.link_of(index).with_bar(bar, *side))
        return new

    placed = draft.placing.placed[indices[0]]
    links = (link for link, rows in placed.bars.items() if any(r.member == bar for r in rows))
    value = None if bar in placed.strays else next((link.side for link in links), LEFT_OUT)
    options = [*dict.fromkeys(side for own in sides.values() for side in own)]
    return Question(
        f"members/{bar}", caption, [*options, (tr("leave out"), LEFT_OUT)], value, answered
    )


def frame_names(draft: Draft) -> list[Question]:
    """Of a frame program's table: the node and the bars of one joint at a time."""
    index, placing = draft.index, draft.placing
    joints, link = draft.project.joints, draft.link_of(index)
    questions = []
    if len(joints) > 1:
        options = [(joint.name, place) for place, joint in enumerate(joints)]
        questions.append(
            Question("joint", tr("Joint"), options, index, lambda i: replace(draft, index=i))
        )
    if not placing.nodes:
        return questions + [_side_question(draft, *side) for side in _sides(joints[index])]

    def at_node(node: str) -> Draft:
        return draft.linked(index, replace(link, node=node, bars=(), left_out=()))

    node = placing.nodes_of.get(index, [None])[0]
    questions.append(Question("node", tr("Node"), [(n, n) for n in placing.nodes], node, at_node))
    bars = islice(placing.bars_at(index), _MOST_NAMES)
    return questions + [_bar_question(draft, b, tr("Bar {name}", name=b), [index]) for b in bars]


def _side_question(draft: Draft, caption: str, side: Side) -> Question:
    """With no nodes in the table, any of its bars may be this member."""
    link = draft.link_of(draft.index)
    placed = draft.placing.placed[draft.index]
    bar = next((rows[0].member for own, rows in placed.bars.items() if own.side == side), None)

    def answered(choice: str) -> Draft:
        if choice == LEFT_OUT:
            return draft.linked(draft.index, link.with_bar(bar, None)) if bar else draft
        return draft.linked(draft.index, link.with_bar(choice, *side))

    options = [(tr("no bar"), LEFT_OUT), *((name, name) for name in draft.placing.of_bar)]
    return Question(f"bars/{caption}", caption, options, bar or LEFT_OUT, answered)


def durations(draft: Draft) -> list[Question]:
    """Of the combinations that the table gives none."""
    placed = draft.placing.placed
    rows = [row for own in placed.values() for rows in own.bars.values() for row in rows]
    case_of = draft.placing.case_of
    stated = {case_of(row.combination) for row in rows if row.duration}
    names = {case_of(row.combination): row.combination for row in rows}
    kept = {
        load.name: load.duration
        for index in placed
        if draft.link_of(index).headings == draft.mapping.signature != ""
        for load in draft.project.joints[index].loads
    }

    def answered(name: str, duration: Duration) -> Draft:
        answers = replace(draft.answers, durations=draft.answers.durations | {name: duration})
        return replace(draft, answers=answers)

    return [
        Question(
            f"durations/{name}",
            name,
            options_of(Duration),
            draft.answers.durations.get(name) or draft.mapping.duration or kept.get(name),
            partial(answered, name),
        )
        for name in islice((n for case, n in names.items() if case not in stated), _MOST_DURATIONS)
    ]


def signs(draft: Draft, choices: tuple[SignChoice, ...]) -> list[Question]:
    """Those of the joint that is open, then those that still await an answer or were given one."""

    def answered(joint: str, number: int) -> Draft:
        answers = replace(draft.answers, signs=draft.answers.signs | {joint: number})
        return replace(draft, answers=answers)

    own = draft.project.joints[draft.index].name
    waiting = [each for each in choices if each.chosen is None][:3]
    return [
        Question(
            f"signs/{each.joint}",
            each.joint,
            [(words, number) for number, words in enumerate(each.options)],
            each.chosen,
            partial(answered, each.joint),
        )
        for each in choices
        if each in waiting or each.joint in (own, *list(draft.answers.signs)[-1:])
    ]
