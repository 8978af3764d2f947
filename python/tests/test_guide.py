"""Each example of the guide prints what the guide shows."""

import re
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[2] / "docs/python.md"


@pytest.mark.filterwarnings("ignore::conecert.RoundingWarning")
def test_the_examples(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    text = GUIDE.read_text(encoding="utf-8")
    examples = re.findall(r"```python\n([^`]*)```\n\n```text\n([^`]*)```", text)
    assert len(examples) == text.count("```python") > 0
    names = {}
    for code, shown in examples:
        exec(code, names)
        assert capsys.readouterr().out == shown, code
