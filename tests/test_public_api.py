import ast
import re

import komposit_core
from support import ROOT


def test_type_checkers_see_the_names_that_exist():
    tree = ast.parse((ROOT / "komposit_core/__init__.py").read_text("utf-8"))
    typed = {node.asname for node in ast.walk(tree) if isinstance(node, ast.alias) and node.asname}
    assert typed == set(komposit_core.__all__)
    assert all(getattr(komposit_core, name) is not None for name in typed)


def test_the_documented_lines_work(tmp_path, monkeypatch, capsys):
    [code] = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert "pass" in capsys.readouterr().out
    assert "<math>" in (tmp_path / "report.html").read_text("utf-8")
