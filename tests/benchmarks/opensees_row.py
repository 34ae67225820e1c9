"""The row of ten dowels in OpenSees, made as lean as we know how.

Half the joint by symmetry, springs 0.4d apart, one fibre beam with two Gauss points between
springs, and bars for the members: the two-dimensional model of Lemaître's section 3.1.
"""

import math
import os

import numpy as np
import openseespy.opensees as ops

COUNT, D, PLY, SLIP = 10, 16.0, 48.0, 15.0
F_H = 0.082 * (1 - 0.01 * D) * 420
SPRINGS = math.ceil(PLY / (0.4 * D))
STRIPS = 12
ALGORITHMS = ("NewtonLineSearch", "Newton")
LEAST_HARDENING = 1e-4
"""Stands for none, and adds 0.2 % to the load. With 1e-5 no algorithm converged."""
STEEL, WOOD, BAR = 1, 2, 3
OUTER, INNER = 1000, 2000


def _section():
    """Strips of the round section, each with its exact area and static moment."""
    ops.section("Fiber", 1)
    y = np.sin(np.linspace(-math.pi / 2, math.pi / 2, STRIPS + 1))
    areas = np.diff(y * np.sqrt(1 - y * y) + np.arcsin(y))
    moments = np.diff(-2 / 3 * (1 - y * y) ** 1.5)
    for area, moment in zip(areas.tolist(), moments.tolist(), strict=True):
        ops.fiber(moment / area * D / 2, 0.0, area * D * D / 4, STEEL)
    ops.beamIntegration("Legendre", 1, 1, 2)
    ops.geomTransf("Linear", 1)


def _bars():
    for first, shift in ((OUTER, 0), (INNER, -1)):
        for i in range(COUNT + 1):
            ops.node(first + i, 7 * D * (i + shift), 0.0)
            ops.fix(first + i, int(first + i == INNER), 1, 1)
        for i in range(COUNT):
            ops.element("Truss", first + i, first + i, first + i + 1, 6 * D * PLY, BAR)


def _dowel(index):
    first, last = 10_000 + 100 * index, 2 * SPRINGS
    for i in range(last + 1):
        ops.node(first + i, 7 * D * index, min(i + 0.5, last) * PLY / SPRINGS)
        ops.fix(first + i, 0, 1, int(i == last))
    for i in range(last):
        hole = OUTER + index if i < SPRINGS else INNER + index + 1
        ops.element("dispBeamColumn", first + i, first + i, first + i + 1, 1, 1)
        ops.element("zeroLength", first + 50 + i, hole, first + i, "-mat", WOOD, "-dir", 1)


def curve(steps, algorithm, hardening):
    """Slips and forces in equal steps, or None if a step does not converge."""
    ops.wipe()
    ops.logFile(os.devnull, "-noEcho")  # It warns of each spring whose ends do not coincide.
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    strength = F_H * D * PLY / SPRINGS
    ops.uniaxialMaterial("Steel01", STEEL, 240.0, 210_000.0, hardening)
    ops.uniaxialMaterial("Steel01", WOOD, strength, strength, hardening)
    ops.uniaxialMaterial("Elastic", BAR, 11_500.0)
    _section()
    _bars()
    for index in range(COUNT):
        _dowel(index)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(OUTER + COUNT, 0.5, 0.0, 0.0)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("ProfileSPD")
    ops.test("EnergyIncr", 1.0, 40)  # N·mm: about a millionth of the work done.
    ops.algorithm(algorithm)
    ops.integrator("DisplacementControl", OUTER + COUNT, 1, SLIP / steps)
    ops.analysis("Static")
    forces = [0.0]
    for _ in range(steps):
        if ops.analyze(1):
            return None
        forces.append(ops.getLoadFactor(1))
    return np.linspace(0, SLIP, steps + 1), np.array(forces)
