"""The first sheet of a fixing plan, for docs/workshop.md. It needs pdftoppm."""

import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

from PIL import Image

from core import export_plan, read_project
from tests.figures.pencil import IMAGES

TEMPLATE = Path(__file__).parents[2] / "resources" / "templates" / "heel-step.toml"


def main():
    project = replace(read_project(TEMPLATE), title="Roof")
    with tempfile.TemporaryDirectory() as scratch:
        plan = Path(scratch) / "plan.pdf"
        export_plan(project, plan)
        first_sheet = ["-r", "90", "-png", "-singlefile"]
        subprocess.run(["pdftoppm", *first_sheet, plan, plan.with_suffix("")], check=True)
        picture = Image.open(plan.with_suffix(".png")).convert("RGB")
    picture.quantize(96).save(IMAGES / "plan.png", optimize=True)


if __name__ == "__main__":
    main()
