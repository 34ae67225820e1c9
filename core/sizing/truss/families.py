"""Like nodes, sized as one joint under the load cases that govern any of them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from core.checks import JointResult, Nature
from core.language import Text
from core.model import Basis, Duration, Joint, Load, Particulars, Style, SupportKind, Truss
from core.progress import IsCancelled
from core.sizing.groups_to_size import groups_to_size, unsized
from core.sizing.joint import size_joint
from core.sizing.results import Method, Sizing
from core.sizing.workshop.rules import broken_rules
from core.truss.joint_loads import JointLoads, handling_loads, severities
from core.truss.nodes.editing import with_layout
from core.truss.nodes.joint import node_joint
from core.truss.nodes.likeness import LikeNode, likenesses, once_each

_NEARLY_GOVERNING = 0.9
"""The share of the target from which a check's worst case joins those that a joint is sized for."""
_NOTABLE = 0.2
"""The share of a member's greatest force from which an extreme is worth a load case."""


def _extreme_cases(loads: JointLoads, node: str) -> set[int]:
    """Those that most pull, push, shear or bend the fasteners of some member.

    The lasting cases have their own extremes, since they count again if they alternate (8.1.5).
    """
    analysis, found, raised = loads.analysis, set(), severities(loads.analysis)
    brief = (Duration.SHORT, Duration.INSTANTANEOUS)
    lasting = np.array(
        [analysis.combinations[row].duration not in brief for row in analysis.ultimate]
    )
    for bar in loads.truss.bars_at[node]:
        scaled = loads.net(bar, node) * raised[:, None] / (1, 1, 2 * bar.depth)
        least = _NOTABLE * np.abs(scaled).max()
        for column in (*scaled.T, *-scaled.T):
            if column.max() > least:
                found.add(int(column.argmax()))
            if (column * lasting).max() > least and (column * lasting).min() < 0:
                found.add(int((column * lasting).argmax()))
                found.add(int((column * lasting).argmin()))
    return found or {0}


def _distinct(loads: Iterable[Load]) -> Iterator[Load]:
    """Mirrored nodes under mirrored loads give the same case twice."""
    seen: set[object] = set()
    for load in loads:
        forces = sorted(
            (f.member, *(round(value, 0) for value in f.net[:2]), round(f.net[2], -3))
            for f in load.forces
        )
        if (key := (load.duration, load.accidental, tuple(forces))) not in seen:
            seen.add(key)
            yield load


class Family:
    """Nodes that get one design. The first is the model, in whose axes and names it is sized."""

    def __init__(self, nodes: list[LikeNode], start: Joint) -> None:
        self.nodes, self.model = nodes, nodes[0].node
        self.awaited = [not group.count for group in start.groups]
        self._awaited_members = {group.member for group in start.groups if not group.count}
        self.cases: dict[str, set[int]] = {like.node: set() for like in nodes}
        self.earlier: list[Load] = []
        """Forces of earlier rounds, which a layout must go on carrying so that the rounds end."""
        self.sizing: Sizing | None = None
        self.has_layout = False
        self._at_its_best = self._has_rules = False

    def _broken_rules(self, results: Mapping[str, JointResult]) -> Iterator[Text]:
        """Those of the workshop that a node which passes breaks, under all its own load cases."""
        for like in once_each(self.nodes) if self._has_rules else ():
            result, names = results[like.node], dict(like.members)
            members = {names[member] for member in self._awaited_members}
            every = groups_to_size(result.joint, everything=True)
            yield from broken_rules(
                result, [each for each in every if each.group.member in members]
            )

    def needs_sizing(self, results: Mapping[str, JointResult], target: float | None) -> bool:
        """If a node fails or, given a target, falls short of it or of a rule and may do better."""
        own = [results[node] for node in self.cases]
        if not all(result.passes for result in own):
            return True
        if target is None or self._at_its_best:
            return False
        checks = (check for result in own for check in result.checks if check.group is not None)
        over = any(c.nature is Nature.STRENGTH and c.utilisation > target + 1e-9 for c in checks)
        return over or any(self._broken_rules(results))

    def remarks(self, results: Mapping[str, JointResult]) -> tuple[Text, ...]:
        """What sizing added, and the rules that are broken in the end."""
        if self.sizing is None or not all(results[node].passes for node in self.cases):
            return ()
        broken: dict[str, Text] = {}
        for text in self._broken_rules(results):
            broken.setdefault(str(text), text)
        return (*self.sizing.additions, *broken.values())

    def note_governing(self, results: Mapping[str, JointResult], count: int, target: float) -> None:
        """`count` is that of the ultimate combinations, which come before the handling cases."""
        for node, cases in self.cases.items():
            for check in results[node].checks:
                if check.by_load is not None and len(check.by_load) >= count:
                    worst = check.by_load[:count].max()
                    # The handling force, which has every direction, sets most distances.
                    usual = check.by_load[count:].max(initial=0.0) + 1e-9
                    matters = check.nature is Nature.STRENGTH or worst > usual
                    if matters and worst > _NEARLY_GOVERNING * target:
                        cases.add(int(check.by_load[:count].argmax()))

    def _loads(self, loads: JointLoads) -> Iterator[Load]:
        for node, cases in self.cases.items():
            cases |= _extreme_cases(loads, node)
        for like in self.nodes:
            own = tuple(loads.loads(like.node, sorted(self.cases[like.node])))
            joint = like.to_model(replace(node_joint(loads.truss, like.node), loads=own))
            side = "'" * like.mirrored
            yield from (
                replace(load, name=f"{load.name} ({like.node}{side})") for load in joint.loads
            )

    def _problem(self, loads: JointLoads, remember: bool) -> Joint:
        truss = loads.truss
        joint, present = node_joint(truss, self.model), list(self._loads(loads))
        cases = list(_distinct((*present, *self.earlier)))
        cases = [
            replace(load, name=load.name + "*" * sum(c.name == load.name for c in cases[:i]))
            for i, load in enumerate(cases)
        ]
        if remember:
            self.earlier = [*present, *self.earlier]
        support = joint.support
        kinds = {truss.node(node).support for node in self.cases}
        if support is not None:  # The one that holds most balances every node's forces.
            support = replace(support, kind=next(k for k in reversed(SupportKind) if k in kinds))
        groups = tuple(
            replace(group, locked=not awaited)
            for group, awaited in zip(joint.groups, self.awaited, strict=True)
        )
        cases += handling_loads(joint, truss.span)
        return replace(joint, groups=groups, support=support, loads=tuple(cases))

    def size(
        self,
        loads: JointLoads,
        basis: Basis,
        method: Method,
        grow: bool,
        cancelled: IsCancelled | None,
    ) -> list[Particulars]:
        """The nodes' new particulars, or none if no layout was found.

        With `grow`, no fastener is taken away, and the forces are remembered for later rounds.
        """
        truss, problem = loads.truss, self._problem(loads, remember=grow)
        self.sizing = size_joint(problem, basis, method, True, cancelled, keep=True, no_fewer=grow)
        self._at_its_best = grow and bool(self.sizing.relaxed)
        self._has_rules = method is Method.OPTIMAL and basis.sizing.style is Style.WORKSHOP
        if self.sizing.joint == problem:
            return []
        self.has_layout = True
        locks = (group.locked for group in node_joint(truss, self.model).groups)
        groups = (
            replace(g, locked=lock) for g, lock in zip(self.sizing.joint.groups, locks, strict=True)
        )
        design = replace(self.sizing.joint, groups=tuple(groups), loads=())
        return [
            with_layout(truss, like.node, _in_own_order(truss, like, design))
            for like in once_each(self.nodes)
        ]


def _in_own_order(truss: Truss, like: LikeNode, design: Joint) -> Joint:
    """The node's own joint, with the design's plate, groups and screws."""
    own, laid = node_joint(truss, like.node), like.from_model(design)
    order = {member.name: index for index, member in enumerate(own.members)}
    groups = (
        sorted(laid.groups, key=lambda group: order[group.member]) if like.mirrored else laid.groups
    )
    plate = own.plate
    if plate and laid.plate and (plate.outline is None or plate.sized):
        plate = replace(plate, outline=laid.plate.outline, sized=laid.plate.sized)
    return replace(own, plate=plate, groups=tuple(groups), reinforcements=laid.reinforcements)


def emptied(truss: Truss, nodes: Iterable[str]) -> list[Particulars]:
    return [with_layout(truss, node, unsized(node_joint(truss, node))) for node in nodes]


def families_to_size(truss: Truss, nodes: Iterable[str]) -> list[Family]:
    """Of those nodes, the ones with a group that awaits sizing."""
    joints = {node: node_joint(truss, node) for node in nodes}
    waiting = {
        n: joint
        for n, joint in joints.items()
        if any(not g.count and not g.locked for g in joint.groups)
    }
    return [Family(family, waiting[family[0].node]) for family in likenesses(waiting)]
