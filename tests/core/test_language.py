import ast
import string

from core.language import Force, Moment, Text, catalogue, set_force_unit, speaking, system_language
from tests.catalogue import marked_arguments, marked_texts, source_files


def fields(template):
    return sorted({field[1:3] for field in string.Formatter().parse(template) if field[1]})


def test_every_text_has_its_french_and_no_other_is_kept():
    texts, french = marked_texts(), catalogue("fr")
    assert sorted(texts.keys() - french.keys()) == []
    assert sorted(french.keys() - texts.keys()) == []


def test_translations_keep_their_fields():
    assert [
        text for text, french in catalogue("fr").items() if fields(text) != fields(french)
    ] == []


def test_only_literals_are_marked():
    """Anything else would slip past the catalogue."""
    slips = [
        f"{path.name}:{argument.lineno}"
        for path in source_files()
        for argument in marked_arguments(ast.parse(path.read_text(encoding="utf-8")))
        if not isinstance(argument, ast.Constant)
    ]
    assert slips == []


def test_text_is_worded_when_it_is_shown():
    text = Text("{demand} against {capacity}", demand=Force(865.8), capacity=Force(12_340))
    assert str(text) == "0.866 kN against 12.34 kN"
    set_force_unit("daN")
    with speaking("fr"):
        assert str(text) == "86,6 daN pour 1234,0 daN"
        assert str(Moment(-1e-9)) == "0,0 daN·m"


def test_braces_in_a_name_stay_text():
    assert str(Text('member "{name}"', name="{0.x}")) == 'member "{0.x}"'


def test_the_system_language(monkeypatch):
    for name, code in (("fr_BE.UTF-8", "fr"), ("de_DE", "en"), ("French_France", "fr")):
        monkeypatch.setenv("LC_ALL", name)
        assert system_language() == code
