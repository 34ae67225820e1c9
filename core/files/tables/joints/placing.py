"""Which joint and which member each row of a load table belongs to."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from core.files.decoding import folded
from core.files.tables.cells import listed
from core.files.tables.columns import Role, plane_of
from core.files.tables.programs import GOUSSET, OTHER, Program
from core.files.tables.rows import LoadRow, LoadTable
from core.files.values import matching, name_form
from core.language import Text
from core.model import InputError, Joint
from core.model.settings.frame_link import BarLink, FrameLink

_BACK = re.compile(r"(.+?)\s*[:(]\s*(?:back|arri[èe]re)\)?", re.IGNORECASE)
_NODE_WORDS = ("node", "noeud", "nœud", "knoten")


def side_named(name: str) -> tuple[str, bool]:
    """The member in "tie" or "tie:back", and whether its −u side is meant."""
    back = _BACK.fullmatch(name[:200])
    return (back[1], True) if back else (name, False)


def known_as(name: str, names: Sequence[str]) -> str | None:
    """The same name, or the only one that is alike but for case and spaces."""
    alike = [name] if name in names else [n for n in names if name_form(n) == name_form(name)]
    return alike[0] if len(alike) == 1 else None


@dataclass
class JointRows:
    """The rows of one joint, bar by bar. `strays` are its bars that no member answers to."""

    bars: dict[BarLink, list[LoadRow]] = field(default_factory=dict)
    strays: dict[str, LoadRow] = field(default_factory=dict)


class Placing:
    """A row that names no joint goes to `joints[chosen]`, or else to the joint that has its member.

    The joints' frame links come before their names and their members' names.
    """

    def __init__(self, joints: Sequence[Joint], table: LoadTable, chosen: int | None) -> None:
        self._joints, self._table, self._chosen = joints, table, chosen
        self.mapping = table.mapping
        self._cases = {name: folded(name) for name in {row.combination for row in table.rows}}
        self._sheets = {
            name: i for i, name in enumerate(dict.fromkeys(r.sheet for r in table.rows))
        }
        self.of_bar: dict[str, list[LoadRow]] = defaultdict(list)
        self._at_node: dict[str, dict[str, list[LoadRow]]] = defaultdict(lambda: defaultdict(list))
        for row in table.rows:
            self.of_bar[row.member].append(row)
            self._at_node[row.joint][row.member].append(row)
        self.nodes = [node for node in self._at_node if node]

    def case_of(self, combination: str) -> str:
        """The form in which the names of combinations are compared."""
        return self._cases[combination]

    def order_of(self, row: LoadRow) -> tuple[int, int]:
        return self._sheets[row.sheet], row.number

    @cached_property
    def is_sorted_by_bar(self) -> bool:
        return sum(1 for _ in groupby(row.member for row in self._table.rows)) == len(self.of_bar)

    @cached_property
    def program(self) -> Program:
        """A table holds internal forces if it has stations, or both ends of bars at other nodes."""
        mapping = self.mapping
        if mapping.program:
            return mapping.program
        names = {name_form(joint.name) for joint in self._joints}
        has_both_ends = (
            mapping.word_of(Role.JOINT).startswith(_NODE_WORDS)
            and any(len({row.joint for row in rows}) == 2 for rows in self.of_bar.values())
            and not names.issuperset(map(name_form, self.nodes))
        )
        return OTHER if has_both_ends or mapping.has(Role.STATION) else GOUSSET

    @property
    def is_frame(self) -> bool:
        return self.program is not GOUSSET

    @cached_property
    def slope(self) -> int:
        """The sign of (dM/dx)/V: the program's, or what the bars all show. 0 if nothing tells."""
        shear, moment = (plane_of(self.mapping.word_of(role)) for role in (Role.V, Role.M))
        is_usual = not shear and not moment and self.program is not OTHER
        plane = self.program.plane if is_usual else shear if shear == moment else ""
        flips = [c.flipped for c in self.mapping.columns if c.role in (Role.V, Role.M)]
        if slope := self.program.slope(plane):
            return -slope if flips.count(True) == 1 else slope
        shown = {slope for rows in self.of_bar.values() for slope in _slopes(rows)}
        return shown.pop() if len(shown) == 1 else 0

    @cached_property
    def nodes_of(self) -> dict[int, list[str]]:
        """By the joint's index. A frame's node is spelt in one way; our own table's need not be."""
        spellings: dict[str, list[str]] = defaultdict(list)
        for node in self.nodes:
            spellings[name_form(node)].append(node)
        links = [joint.frame.node if joint.frame else "" for joint in self._joints]
        taken = {name_form(node) for node in links}
        names = {joint.name for joint in self._joints}
        found = {}
        for index, (joint, linked) in enumerate(zip(self._joints, links, strict=True)):
            own = spellings.get(name_form(linked), []) if linked else []
            if not (own or (linked and self.is_frame) or name_form(joint.name) in taken):
                alike = spellings.get(name_form(joint.name), [])
                own = [node for node in alike if node == joint.name or node not in names]
            if own:
                found[index] = own
        return found

    @property
    def other_nodes(self) -> list[str]:
        used = {node for nodes in self.nodes_of.values() for node in nodes}
        return [node for node in self.nodes if node not in used]

    def bars_at(self, index: int) -> dict[str, list[LoadRow]]:
        """Those that the joint may have."""
        if not self.nodes:
            return self.of_bar
        bars: dict[str, list[LoadRow]] = defaultdict(list)
        for node in self.nodes_of.get(index, ()):
            for bar, rows in self._at_node[node].items():
                bars[bar] += rows
        return bars

    @cached_property
    def placed(self) -> dict[int, JointRows]:
        if self.nodes:
            return {index: self._place(index, self.bars_at(index)) for index in self.nodes_of}
        by_form: dict[str, list[str]] = defaultdict(list)
        for bar in self.of_bar:
            by_form[name_form(side_named(bar)[0])].append(bar)
        placed = {}
        for index, joint in enumerate(self._joints):
            linked = [link.bar for link in joint.frame.bars] if joint.frame else []
            if index == self._chosen:
                placed[index] = self._place(index, self.of_bar)
            elif self._chosen is None or (linked and self.is_frame):
                names = (*linked, *(member.name for member in joint.members))
                likely = (bar for name in names for bar in by_form.get(name_form(name), ()))
                placed[index] = self._place(index, {bar: self.of_bar[bar] for bar in likely})
        return {i: own for i, own in placed.items() if own.bars or i == self._chosen}

    def _place(self, index: int, bars: dict[str, list[LoadRow]]) -> JointRows:
        joint, placed = self._joints[index], JointRows()
        frame = joint.frame or FrameLink()
        links = {name_form(link.bar): link for link in frame.bars}
        left_out = set(map(name_form, frame.left_out))
        # A frame's bar "2" is not the member "2" once that member is known to be another bar.
        taken = {link.side for link in frame.bars if self.is_frame or link.bar in bars}
        members = [member.name for member in joint.members]
        for bar, rows in bars.items():
            link = links.get(name_form(bar))
            if link is None and name_form(bar) not in left_out:
                name, back = (bar, False) if known_as(bar, members) else side_named(bar)
                member = known_as(name, members)
                if member is None or (member, back) in taken:
                    placed.strays[bar] = rows[0]
                else:
                    same = (other for other in placed.bars if other.side == (member, back))
                    link = next(same, BarLink(member, bar, back))
            if link:
                placed.bars.setdefault(link, []).extend(rows)
        return placed

    def require_all_placed(self) -> None:
        """Our own table has no row to spare. A frame's has many, but none at a joint's node."""
        if not self.is_frame and (others := self.other_nodes):
            row = next(iter(self._at_node[others[0]].values()))[0]
            raise _unknown(row, Role.JOINT, row.joint, (joint.name for joint in self._joints))
        for index, placed in self.placed.items():
            for row in placed.strays.values() if self.nodes or not self.is_frame else ():
                raise self._stray(self._joints[index], row)
        if not self.nodes:
            self._require_one_home_each()
        if not any(placed.bars for placed in self.placed.values()):
            raise self._none_placed()

    def _stray(self, joint: Joint, row: LoadRow) -> InputError:
        if not self.is_frame:
            return _unknown(row, Role.MEMBER, row.member, (each.name for each in joint.members))
        cause = Text(
            'bar "{bar}" meets the joint "{joint}": say which member it is (on the command line, '
            "--bar {bar}=MEMBER, or MEMBER:back for the −u side of a through member)",
            bar=row.member,
            joint=joint.name,
        )
        return InputError(cause, place=row.place)

    def _require_one_home_each(self) -> None:
        homes: dict[str, list[bool]] = defaultdict(list)
        for index, placed in self.placed.items():
            frame = self._joints[index].frame
            for link, rows in placed.bars.items():
                for bar in {row.member for row in rows}:
                    homes[bar].append(bool(frame and link in frame.bars))
        left_out = {bar for joint in self._joints if joint.frame for bar in joint.frame.left_out}
        for bar, rows in self.of_bar.items():
            are_linked = homes.get(bar, [])
            if len(are_linked) > 1 and not (self.is_frame and all(are_linked)):
                cause = Text(
                    'several joints have a member "{name}": add a column "joint"', name=bar
                )
                raise InputError(cause, Role.MEMBER.label, rows[0].place)
            if not (are_linked or self.is_frame or bar in left_out):
                names = (member.name for joint in self._joints for member in joint.members)
                raise _unknown(rows[0], Role.MEMBER, bar, names)

    def _none_placed(self) -> InputError:
        if self.nodes and not self.nodes_of:
            cause = Text(
                "none of its nodes ({nodes}) is a joint: say which is (on the command line, --node "
                "NODE=JOINT)",
                nodes=listed(self.nodes),
            )
        else:
            cause = Text(
                "none of its bars ({bars}) is a member: say which are (on the command line, --bar "
                "BAR=MEMBER)",
                bars=listed(list(self.of_bar)),
            )
        return InputError(cause)

    def notes(self) -> Iterator[Text]:
        if self.other_nodes:
            yield Text(
                "Nodes that are no joint are left out: {names}.", names=listed(self.other_nodes)
            )
        used = {
            row.member for own in self.placed.values() for rows in own.bars.values() for row in rows
        }
        if not self.nodes and (others := [bar for bar in self.of_bar if bar not in used]):
            yield Text("Bars that are no member are left out: {names}.", names=listed(others))


def _unknown(row: LoadRow, role: Role, name: str, known: Iterable[str]) -> InputError:
    try:
        same = matching(name, dict.fromkeys(known))
    except InputError as error:
        return InputError(error.cause, role.label, row.place)
    return InputError(
        Text('"{name}" is linked to another name in the table', name=same), role.label, row.place
    )


def _slopes(rows: Iterable[LoadRow]) -> Iterator[int]:
    """Between one station and the next, where V keeps its sign and M changes."""
    last: dict[str, LoadRow] = {}
    for row in rows:
        before = last.get(row.combination, row)
        last[row.combination] = row
        if row.station is not None and before.station not in (None, row.station):
            rise = (row.forces[2] - before.forces[2]) * row.forces[1]
            if rise and row.forces[1] * before.forces[1] > 0:
                yield 1 if (rise > 0) == (row.station > (before.station or 0)) else -1
