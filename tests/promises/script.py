"""A user's script, written against release 1.0. It must keep working, so it is never edited.

It runs in a folder that holds the saved files, and prints what it found as JSON.
"""

import dataclasses
import inspect
import json
from pathlib import Path

import ezdxf

import core

found = {}

apex = core.read_project(Path("apex.toml"))
result = core.check_joint(joint=apex.joints[0], basis=apex.basis)
row = max((c for c in result.checks if c.id == "row"), key=lambda c: c.utilisation)
found["apex"] = [result.passes, round(result.utilisation, 4), result.governing.id]
found["row"] = [row.part, row.clause, row.load, row.unit, row.group, len(row.fasteners)]
found["row figures"] = [round(row.demand), round(row.capacity), row.passes, bool(str(row.message))]
found["groups"] = [[g.count, round(g.fv_rk, 1), g.mode, g.xy.shape] for g in result.groups]
found["types"] = [
    isinstance(apex, core.Project),
    isinstance(apex.basis, core.Basis),
    isinstance(apex.joints[0], core.Joint),
    isinstance(result, core.JointResult),
    isinstance(row, core.Check),
    all(isinstance(str(text), str) for text in (*result.warnings, *result.notes)),
]

wetter = core.Basis(apex.basis.annex, 3)
found["wetter"] = round(core.check_joint(apex.joints[0], wetter).groups[0].utilisation, 4)
given = apex.joints[0]
rebuilt = core.Joint("Mine", given.members, given.plate, given.groups, given.loads)
found["eccentric"] = round(core.check_joint(rebuilt, core.Basis()).utilisation, 3)

heel = core.parse_project(Path("heel.toml").read_text(encoding="utf-8"))
sizing = core.size_joint(heel.joints[0], heel.basis)
simple = core.size_joint(heel.joints[0], heel.basis, method=core.Method.SIMPLIFIED, everything=True)
found["sized"] = [isinstance(sizing, core.Sizing), sizing.passes, sizing.result.passes]
found["counts"] = [sizing.joint.count, simple.joint.count, len(sizing.advice)]

project = core.Project((sizing.joint,), heel.basis, title="Shed")
core.write_project(project, "sized.toml")
found["saved"] = [core.read_project("sized.toml") == project, Path("sized.toml").read_text()[:10]]
plans = core.export_plan(project, "plan.dxf", paper="A4", joints=[0], progress=lambda *_: None)
core.export_plan(project, Path("holes.csv"))
notes = core.export_note(project, "note.html")
found["exports"] = [[each.passes for each in plans], [each.passes for each in notes]]
found["drill list"] = Path("holes.csv").read_text(encoding="utf-8-sig").splitlines()[0]
found["layers"] = sorted(layer.dxf.name for layer in ezdxf.readfile("plan.dxf").layers)

splice = core.read_project("dowelled-splice.toml")
response = core.simulate(splice.joints[0], splice.basis)
found["response"] = sorted(name for name in dir(response) if not name.startswith("_"))

try:
    core.parse_project("format = 1")
except core.InputError as error:
    found["refused"] = isinstance(error, ValueError) and bool(str(error))

for name in ("Basis", "Check", "Joint", "JointResult", "Project", "Sizing"):
    kind = getattr(core, name)
    found[f"fields of {name}"] = [field.name for field in dataclasses.fields(kind)]
    found[f"names in {name}"] = sorted(n for n in dir(kind) if not n.startswith("_"))
for name in ("check_joint", "size_joint", "simulate", "export_plan", "export_note"):
    parameters = inspect.signature(getattr(core, name)).parameters.values()
    found[f"fields of {name}"] = [p.name for p in parameters if p.kind is not p.KEYWORD_ONLY]
    found[f"names in {name}"] = sorted(p.name for p in parameters)

print(json.dumps(found, indent=1, ensure_ascii=False))
