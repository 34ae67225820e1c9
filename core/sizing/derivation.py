"""The figures behind an optimal layout."""

from collections.abc import Iterator

import numpy as np

from core.checks import JointResult
from core.checks.guidance import usable_height
from core.eurocode.working import Step, Working
from core.language import Text
from core.model import Circles, Grid
from core.sizing.groups_to_size import GroupsToSize
from core.sizing.layouts.problem import LayoutProblem
from geometry.arrays import Floats


def _steps_between(values: Floats) -> Iterator[float]:
    yield from np.diff(np.unique(values.round(3))).tolist()


def _layout(result: JointResult, index: int, w: Working) -> None:
    group, found = result.joint.groups[index], result.groups[index]
    if isinstance(group.pattern, Circles):
        for number, circle in enumerate(group.pattern.circles, 1):
            w.given(f"D_{number}", circle.diameter, "mm", Text("Diameter of the circle"))
            w.given(f"n_{number}", circle.count, "", Text("Fasteners on the circle"))
        return
    w.given("h_u", usable_height(result.joint, result.basis, index), "mm", Text("Usable height"))
    u, v = group.points.T
    rows, per_row = found.row_count, found.per_row
    along = (step for row in range(rows) for step in _steps_between(u[found.rows == row]))
    a1, a2 = min(along, default=0.0), min(_steps_between(v), default=0.0)
    if isinstance(grid := group.pattern, Grid):
        rows, per_row, a1, a2 = grid.rows, grid.per_row, grid.a1, grid.a2
    w.given("m", rows, "", Text("Rows"))
    w.given("n", per_row, "", Text("Fasteners in the longest row"))
    if a1:
        w.given("a_1", a1, "mm", Text("Spacing along the grain"))
    if a2:
        w.given("a_2", a2, "mm", Text("Spacing across the grain"))


def optimal_steps(result: JointResult, groups: GroupsToSize, index: int) -> tuple[Step, ...]:
    """The count that the force alone calls for, the layout found, and its utilisation."""
    problem, w = LayoutProblem(result.joint, result.basis, groups), Working()
    forces, capacities = problem.sliding.sizes[:, 0], problem.capacities(problem.sliding)[:, 0]
    case = int((forces / capacities).argmax())
    w.given("F_d", forces[case], "N", Text("Governing force, without the moment"))
    w.given("F_v,Rd", capacities[case], "N", Text("Design capacity at one position"), "(2.17)")
    w.derive("n_min", "{F_d} / {F_v,Rd}", problem.demand, "", Text("No layout can have fewer"))
    w.given("n_tot", result.groups[index].count, "", Text("Fasteners per face"))
    _layout(result, index, w)
    w.given("η", result.groups[index].utilisation, "", Text("Utilisation"))
    return w.steps
