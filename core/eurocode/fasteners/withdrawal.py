"""F_ax,Rk of one fastener in N: what holds it against a pull along its axis.

It gives the rope effect, and the strength of screws against splitting. Only characteristic
strengths enter, never k_mod. Lengths are in mm, strengths in MPa and densities in kg/m³.
"""

import math

from core.eurocode.fasteners.embedment import is_board
from core.eurocode.fasteners.shank import core_diameter, stressed_area, thread_in_timber
from core.eurocode.working import UNRECORDED, Working
from core.language import Text
from core.model import PLATE, Face, Fastener, Kind, Panel, Ply, Stack, Steel, Timber
from core.model.products.grades import material_label

Limits = dict[str, float]
"""Each way in which a fastener can let go: its symbol, and its capacity."""

# A screw's head in a panel (FCBA guide, 6.2).
_PANEL_DENSITY_LIMIT = 380.0
_THIN_PANEL = 12.0
_THIN_PANEL_PULL_THROUGH = 400.0


def _density(ply: Ply) -> float:
    return 0.0 if isinstance(ply.material, Steel) else ply.material.rho_k


def _smooth_shank_strength(w: Working, symbol: str, ply: Ply, d: float, density: str) -> float:
    """f_ax,k: (8.25), or the LVL Handbook's (5.20) in an edge face with ρ_k of 480 or more."""
    label = Text("Withdrawal strength in {material}", material=material_label(ply.material))
    if ply.face is Face.WIDE:
        formula = f"20 * 10^-6 * {{{density}}}^2"
        return w.derive(symbol, formula, 20e-6 * _density(ply) ** 2, "MPa", label, "(8.25)")
    if _density(ply) < 480:
        return w.given(symbol, 0.0, "MPa", label, "LVL Handbook (5.20)")
    return w.derive(symbol, "0.32 * {d} + 0.8", 0.32 * d + 0.8, "MPa", label, "LVL Handbook (5.20)")


def _nail_withdrawal(stack: Stack, w: Working) -> float:
    """(8.23a), (8.24a). By 8.3.2(7) it grows from 8d to 12d of grip, or 6d to 8d if profiled."""
    nail, point = stack.fastener, stack.pierced[-1]
    d, smooth = nail.d, nail.kind is not Kind.PROFILED_NAIL
    grip = point.thickness if smooth else thread_in_timber(stack)
    w.given("t_pen", grip, "mm", Text("Length that grips on the point side"))
    w.given("ρ_point", _density(point), "kg/m³", Text("Density on the point side"))
    if nail.fax is None or point.face is Face.EDGE:
        f_ax = _smooth_shank_strength(w, "f_ax,k", point, d, "ρ_point")
    else:
        f_ax = w.given("f_ax,k", nail.fax, "MPa", Text("Withdrawal strength, declared"))
    step, lost = (4, 2) if smooth else (2, 3)
    k_pen = w.derive(
        "k_pen",
        f"min(1, max(0, {{t_pen}} / ({step} * {{d}}) - {lost}))",
        min(1.0, max(0.0, grip / (step * d) - lost)),
        "",
        Text("Reduction for a short penetration"),
        "8.3.2(7)",
    )
    formula = "{k_pen} * {f_ax,k} * {d} * {t_pen}"
    clause = "(8.24)" if smooth else "(8.23)"
    return w.derive("F_point", formula, k_pen * f_ax * d * grip, "N", Text("Withdrawal"), clause)


def _nail_pull_through(stack: Stack, w: Working) -> float:
    """(8.23b), (8.24b), with f_head,k declared or from (8.26)."""
    nail, head = stack.fastener, stack.pierced[0]
    d_h = w.given("d_h", nail.head_diameter, "mm", Text("Head diameter"))
    rho = w.given("ρ_head", _density(head), "kg/m³", Text("Density under the head"))
    if nail.fhead is None:
        label = Text("Pull-through strength")
        f_head = w.derive(
            "f_head,k", "70 * 10^-6 * {ρ_head}^2", 70e-6 * rho**2, "MPa", label, "(8.26)"
        )
    else:
        f_head = w.given("f_head,k", nail.fhead, "MPa", Text("Pull-through strength, declared"))
    formula, value, clause = "{f_head,k} * {d_h}^2", f_head * d_h**2, "(8.23)"
    if nail.kind is not Kind.PROFILED_NAIL:
        w.given("t_head", head.thickness, "mm", Text("Thickness under the head"))
        friction = _smooth_shank_strength(w, "f_ax,head", head, nail.d, "ρ_head")
        formula += " + {f_ax,head} * {d} * {t_head}"
        value, clause = value + friction * nail.d * head.thickness, "(8.24)"
    return w.derive("F_head", formula, value, "N", Text("Head pull-through"), clause)


def _no_withdrawal(w: Working) -> float:
    return w.given("F_point", 0.0, "N", Text("Withdrawal: no value applies"))


def _nail(stack: Stack, w: Working) -> Limits:
    """No rule gives the grip of a point in a panel, so it has none."""
    if is_board(stack.pierced[-1]):
        return {"F_point": _no_withdrawal(w)}
    limits = {"F_point": _nail_withdrawal(stack, w)}
    if not stack.pierced[0].is_steel:
        limits["F_head"] = _nail_pull_through(stack, w)
    return limits


def screw_withdrawal(screw: Fastener, l_ef: float, rho_k: float, w: Working = UNRECORDED) -> float:
    """One screw square to the grain, with `l_ef` of thread in the timber (8.7.2).

    A declared f_ax,k takes (8.40a). Otherwise (8.38) and (8.39) hold for d from 6 to 12 mm and a
    core of 0.6d to 0.75d. Outside that range the result is zero.
    """
    d = w.given("d_nom", screw.d, "mm", Text("Nominal diameter"))
    w.given("l_ef", l_ef, "mm", Text("Thread on the point side"))
    w.given("ρ_point", rho_k, "kg/m³", Text("Density on the point side"))
    label = Text("Withdrawal")
    if screw.fax is not None:
        w.given("ρ_a", screw.rho_a, "kg/m³", Text("Density of the declared values"))
        w.given("f_ax,k", screw.fax, "MPa", Text("Withdrawal strength, declared"))
        value = screw.fax * d * l_ef * math.pow(rho_k / screw.rho_a, 0.8)
        formula = "{f_ax,k} * {d_nom} * {l_ef} * ({ρ_point} / {ρ_a})^0.8"
        return w.derive("F_point", formula, value, "N", label, "(8.40a)")
    if 6 <= d <= 12 and 0.6 <= round(core_diameter(screw) / d, 6) <= 0.75:
        value = 0.52 * math.sqrt(d) * math.pow(l_ef, 0.9) * math.pow(rho_k, 0.8) * min(d / 8, 1)
        formula = "0.52 * {d_nom}^0.5 * {l_ef}^0.9 * {ρ_point}^0.8 * min({d_nom} / 8, 1)"
        return w.derive("F_point", formula, value, "N", label, "(8.38), (8.39)")
    return _no_withdrawal(w)


def screws_pulled_together(n: float, w: Working = UNRECORDED) -> float:
    """(8.41): n_ef of `n` screws that share a pull along their axes. The step uses the symbol n."""
    return w.derive("n_ef", "{n}^0.9", math.pow(n, 0.9), "", Text("Effective number"), "(8.41)")


def _screw_pull_through(stack: Stack, w: Working) -> float:
    """(8.40b). It needs a declared f_head,k, and a panel must be at least 1.2d thick."""
    screw, head = stack.fastener, stack.pierced[0]
    in_panel = isinstance(head.material, Panel) or head.part == PLATE
    if screw.fhead is None or (in_panel and head.thickness < 1.2 * screw.d - 1e-9):
        return w.given("F_head", 0.0, "N", Text("Head pull-through: no value applies"))
    rho = min(_density(head), _PANEL_DENSITY_LIMIT) if in_panel else _density(head)
    w.given("ρ_a", screw.rho_a, "kg/m³", Text("Density of the declared values"))
    w.given("ρ_head", rho, "kg/m³", Text("Density under the head"))
    w.given("f_head,k", screw.fhead, "MPa", Text("Pull-through strength, declared"))
    d_h = w.given("d_h", screw.head_diameter, "mm", Text("Head diameter"))
    formula = "{f_head,k} * {d_h}^2 * ({ρ_head} / {ρ_a})^0.8"
    value = screw.fhead * d_h**2 * math.pow(rho / screw.rho_a, 0.8)
    if in_panel and head.thickness < _THIN_PANEL:
        formula = f"min({formula}, {_THIN_PANEL_PULL_THROUGH:g})"
        value = min(value, _THIN_PANEL_PULL_THROUGH)
    return w.derive("F_head", formula, value, "N", Text("Head pull-through"), "(8.40b)")


def tensile_capacity(fastener: Fastener, w: Working = UNRECORDED) -> float:
    """f_tens,k of the steel: declared (8.40c), or 0.9 f_u A_s (EN 1993-1-8 table 3.4)."""
    if fastener.ftens is not None:
        return w.given("F_tens", fastener.ftens, "N", Text("Tensile capacity, declared"))
    f_u = w.given("f_u,k", fastener.tensile_strength, "MPa", Text("Tensile strength of the steel"))
    area = stressed_area(fastener, w)
    label = Text("Tensile capacity")
    return w.derive("F_tens", "0.9 * {f_u,k} * {A_s}", 0.9 * f_u * area, "N", label, "EN 1993-1-8")


def _screw(stack: Stack, w: Working) -> Limits:
    """No rule gives the grip of a thread in a panel or in the edge face of LVL."""
    screw, point = stack.fastener, stack.pierced[-1]
    if point.face is Face.EDGE or is_board(point):
        limits = {"F_point": _no_withdrawal(w)}
    else:
        limits = {"F_point": screw_withdrawal(screw, thread_in_timber(stack), _density(point), w)}
    if not stack.pierced[0].is_steel:
        limits["F_head"] = _screw_pull_through(stack, w)
    return limits | {"F_tens": tensile_capacity(screw, w)}


def _washer_bearing(bolt: Fastener, outer: Ply, inner: Ply, w: Working) -> float:
    """8.5.2(2) and (3): 3 f_c,90,k on the ring of a washer, or of a steel plate in its place.

    A panel has no flatwise strength in our tables, so that of the timber behind it counts.
    """
    if outer.is_steel:
        diameter, hole = min(12 * outer.thickness, 4 * bolt.d), bolt.d + 2
        w.given("D_#", diameter, "mm", Text("Plate as a washer: min(12t, 4d)"), "8.5.2(3)")
    else:
        diameter, hole = bolt.washer_size
        w.given("D_#", diameter, "mm", Text("Outer diameter of the washer"))
    w.given("d_w,#", hole, "mm", Text("Inner diameter of the washer"))
    bearer = outer if isinstance(outer.material, Timber) else inner
    assert isinstance(bearer.material, Timber)
    flat = bearer.material.fc90_flat if bearer.face is Face.WIDE else None
    strength = flat or bearer.material.fc90
    w.given("f_c,90,#", strength, "MPa", Text("Compressive strength under the washer"))
    return w.derive(
        "F_#",
        "3 * {f_c,90,#} * pi * max(0, {D_#}^2 - {d_w,#}^2) / 4",
        3 * strength * math.pi * max(0.0, diameter**2 - hole**2) / 4,
        "N",
        Text("Bearing under the washer"),
        "8.5.2(2)",
    )


def _bolt(stack: Stack, w: Working) -> Limits:
    bolt, plies = stack.fastener, stack.plies
    limits = {"F_head": _washer_bearing(bolt, plies[0], plies[1], w.of_part("head"))}
    if plies[0].part != plies[-1].part:
        limits["F_nut"] = _washer_bearing(bolt, plies[-1], plies[-2], w.of_part("nut"))
    return limits | {"F_tens": tensile_capacity(bolt, w)}


def axial_capacity(stack: Stack, w: Working = UNRECORDED) -> float:
    """F_ax,Rk for 8.2.2(2): the least of the ways in which the fastener can let go.

    A dowel holds nothing.
    """
    label = Text("Axial capacity")
    kind = stack.fastener.kind
    if kind is Kind.DOWEL:
        return w.given("F_ax,Rk", 0.0, "N", label)
    limits = {Kind.BOLT: _bolt, Kind.SCREW: _screw}.get(kind, _nail)(stack, w)
    terms = ", ".join(f"{{{symbol}}}" for symbol in limits)
    formula = f"min({terms})" if len(limits) > 1 else terms
    return w.derive("F_ax,Rk", formula, min(limits.values()), "N", label)
