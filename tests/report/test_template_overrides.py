"""Templates of firms and plugins."""

import re

import attrs
import pytest

from komposit_core import InputError, Unchecked, check_project, read_project, render
from support import komposit
from support.firms import write_templates
from support.plugins import trial_registry
from support.reports import HOSTILE, SOUND, checked

PAGE = '{% extends "page.html.j2" %}\n'


def footer(words):
    return PAGE + "{% block footer %}" + words + " {{ super() }}{% endblock %}"


@pytest.mark.parametrize("format", ["html", "md"])
def test_the_sandbox_prints_the_built_in_templates_as_they_are(tmp_path, format):
    path = write_templates(tmp_path, {"unused.j2": ""}, [{"id": HOSTILE}], name=HOSTILE)
    result = checked(path)
    plain = result._replace(project=attrs.evolve(result.project, templates={}))
    assert render(result, format, detail="full") == render(plain, format, detail="full")
    assert "unused.j2: has the name of no template" in result.project.notices[0]


def test_the_firm_extends_a_plugin_which_extends_the_built_in(tmp_path):
    def unanswered(sheet, member):
        raise Unchecked("none")

    (folder := tmp_path / "theirs").mkdir()
    (folder / "page.html.j2").write_text(footer("Plugin"))
    registry = trial_registry(tmp_path, {"any": unanswered}, komposit_templates=folder)
    path = write_templates(tmp_path, {"page.html.j2": footer("Firm"), "report.css": "h1 { x: y }"})
    project = read_project(path, codes=["trial"], registry=registry)
    page = render(check_project(project, registry=registry), "html")
    assert "Firm Plugin Komposit " in page
    assert "own: page.html.j2, report.css, trial/page.html.j2." in page
    assert page.index(".badge") < page.index("h1 { x: y }")
    assert [source.path.name for source in project.sources[2:]] == ["page.html.j2", "report.css"]


def test_a_study_takes_them_too_and_no_other_project_does(tmp_path):
    path = write_templates(tmp_path, {"page.html.j2": footer("Ours")})
    assert "Ours Komposit" in komposit("rate", path, "--format", "html").stdout
    (tmp_path / "komposit.toml").write_text('project.codes = ["sdi-2017"]')
    assert "Ours Komposit" not in render(checked(path), "html")


@pytest.mark.parametrize("format", ["html", "md"])
@pytest.mark.parametrize(
    "text",
    [
        "{{ member.id }}",
        "{{ member.id | safe }}",
        "{% autoescape false %}{{ member.id }}{% endautoescape %}",
        "{% macro m(x) %}{{ x }}{% endmacro %}{{ m(member.id) ~ member.id }}",
    ],
)
def test_users_text_stays_text(tmp_path, format, text):
    path = write_templates(tmp_path, {f"member.{format}.j2": f"BEGIN {text}"}, [{"id": HOSTILE}])
    page = render(checked(path), format)
    assert "BEGIN &lt;script&gt;" in page
    assert "<script>x" not in page


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ member.nothing }}", "has no attribute 'nothing'"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ say.__class__ }}", "is unsafe"),
        ("{{ projects.clear() }}", "is unsafe"),
        ('{% include "../komposit.toml" %}', "is neither built in nor"),
        ('{% include "0/member.html.j2" %}', "is neither built in nor"),
        ("{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}", "without end"),
    ],
)
def test_a_broken_template_is_named_with_its_line(tmp_path, text, message):
    path = write_templates(tmp_path, {"member.html.j2": f"<p>\n{text}\n"})
    run = komposit("check", path, "-o", tmp_path / "r.html")
    assert run.exit_code == 2
    assert re.search(rf"member\.html\.j2:2: the template cannot be used: .*{message}", run.stderr)
    assert not (tmp_path / "r.html").exists()


def test_a_link_cannot_bring_in_another_file(tmp_path):
    path = write_templates(tmp_path, {})
    (tmp_path / "ours/report.css").symlink_to(tmp_path / "komposit.toml")
    with pytest.raises(InputError, match=r"komposit\.toml:3: .* leads out of its folder"):
        read_project(path)


def test_a_whole_new_page_still_loads_nothing_and_owns_up(tmp_path):
    path = write_templates(tmp_path, {"report.html.j2": '<iframe src="p.toml"></iframe>'})
    page = render(checked(path), "html")
    assert page.index("default-src 'none'") < page.index("<iframe")
    assert "own: report.html.j2." in page
    (tmp_path / "ours/report.html.j2").write_text('<META http-equiv="refresh" content="0;p.toml">')
    with pytest.raises(InputError, match="is not allowed"):
        render(checked(path), "html")


def test_one_report_has_one_set(tmp_path):
    results = []
    for name in "ab":
        (tmp_path / name).mkdir()
        results.append(checked(write_templates(tmp_path / name, {"report.css": name}, [SOUND])))
    with pytest.raises(InputError, match="different templates"):
        render(results, "html")
