import tomllib

import pytest
from hypothesis import given, strategies as st

from komposit_core.engine import plain_toml
from support import ROOT

FILES = [*ROOT.glob("clauses/*.toml"), *ROOT.glob("report_templates/phrases/*.toml")]
LINES = (
    *('a = "x"', 'a.b = "y"', 'b.en = "é"', 'b.id = "q \\" q"', "c = 1", "# d", ""),
    *("[t]", "[t.u]", "[ v ]", "[[w]]", 'e = [\n{ en = "z" },\n]', 'f = """\ng = "h"\n"""'),
)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_our_files_read_as_tomllib_reads_them(path):
    text = path.read_text("utf-8")
    ours, theirs = plain_toml.loads(text), tomllib.loads(text)
    assert ours == theirs
    assert list(ours.get("checks", ())) == list(theirs.get("checks", ()))


@given(st.lists(st.sampled_from(LINES), max_size=7, unique=True))
def test_any_valid_text_reads_as_tomllib_reads_it(lines):
    text = "\n".join(lines) + "\n"
    try:
        expected = tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        with pytest.raises(tomllib.TOMLDecodeError):
            plain_toml.loads(text)
    else:
        assert plain_toml.loads(text) == expected


def test_a_key_given_twice_is_refused_with_its_line():
    with pytest.raises(tomllib.TOMLDecodeError, match="line 3"):
        plain_toml.loads('[t]\na.en = "x"\na.en = "y"\n')
