"""Collects the texts to translate. `python tasks.py translations` runs this file."""

import ast
from pathlib import Path
from xml.etree import ElementTree

from core.language import catalogue, catalogue_path

ROOT = Path(__file__).parent.parent
MARKERS = ("tr", "Text", "mark")


def source_files():
    packages = (path for name in ("core", "gui") for path in sorted((ROOT / name).rglob("*.py")))
    return [*ROOT.glob("main.py"), *packages]


def marked_arguments(tree):
    """The first argument of each marker, and the value of each option of a `Choice`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) in MARKERS:
            yield node.args[0]
        elif isinstance(node, ast.ClassDef) and "Choice" in map(ast.unparse, node.bases):
            yield from (line.value for line in node.body if isinstance(line, ast.Assign))


def marked_texts():
    """Each text, with the first file that holds it."""
    texts = {}
    for path in source_files():
        for argument in marked_arguments(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(argument, ast.Constant):
                texts.setdefault(argument.value, path.relative_to(ROOT).as_posix())
    return texts


def as_linguist_file(texts, translations, code):
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "gousset"
    for text, path in sorted(texts.items(), key=lambda item: item[::-1]):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{path}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    return head + ElementTree.tostring(root, encoding="unicode") + "\n"


if __name__ == "__main__":
    texts, known = marked_texts(), catalogue("fr")
    catalogue_path("fr").write_text(as_linguist_file(texts, known, "fr"), encoding="utf-8")
    print(f"{len(texts.keys() - known.keys())} of {len(texts)} texts await translation")
