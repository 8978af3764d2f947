"""Runs one solver on problem after problem: worker.py SOLVER [NAME=VALUE]...

It first answers with a line that says "ready", or why not. Then each line of its input is a job in JSON, which it
answers with an exit code. It ends when its input does.
"""

import inspect
import json
import os
import pprint
import signal
import sys
import traceback
from pathlib import Path
from typing import Any

import calls

EASY = {"variables": 1, "cones": [{"cone": "nonneg", "size": 1}], "c": ["1"], "A": [[0, 0, "1"]], "b": ["-1"]}
LONGEST_INLINE = 20_000


def value(text: str) -> Any:
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            pass
    return text


def solve(solver: str, options: dict[str, Any], model: dict[str, Any]) -> dict[str, Any]:
    import forms

    try:
        translation = forms.Translation(model, forms.FORMS[solver])
        return translation.result(getattr(calls, "call_" + solver)(translation.data, options))
    except forms.Unsupported as obstacle:
        reason = str(obstacle)
    except ValueError as failure:
        if not str(failure).startswith("Rank("):
            raise
        reason = f"dependent equations or columns ({failure})"
    return {"format": "conic-result/1", "status": "unsupported", "rawStatus": reason}


def script(solver: str, options: dict[str, Any], problem: Path, heading: str) -> str:
    """A program that needs the solver alone."""
    text = f"{heading}from typing import Any\n\n\n{inspect.getsource(getattr(calls, 'call_' + solver))}\n\n"
    if solver == "highs":
        return text + f"call_highs({problem.name!r}, 'result.txt', {options!r})\n"
    import forms

    data = forms.Translation(json.loads(problem.read_text("utf-8")), forms.FORMS[solver]).data
    problem.unlink()
    text += "# Minimize x'Px/2 + c'x subject to Ax + s = b, s in the cones. A matrix is (entries, rows, columns).\n"
    if len(repr(data)) <= LONGEST_INLINE:
        text += f"data = {pprint.pformat(data, width=110, compact=True, sort_dicts=False)}\n"
    else:
        problem.with_name("data.json").write_text(json.dumps(data))
        text += "import json, pathlib\ndata = json.loads(pathlib.Path(__file__).with_name('data.json').read_text())\n"
    return (
        text + f"found = call_{solver}(data, {options!r})\n"
        "print(*(f'{name}: {found[name]}' for name in ('version', 'status', 'primal', 'dual')), sep='\\n')\n"
    )


def run(solver: str, options: dict[str, Any], job: dict[str, str]) -> None:
    problem, target = Path(job["problem"]), Path(job["target"])
    if "heading" in job:
        target.write_text(script(solver, options, problem, job["heading"]), "utf-8")
    elif solver == "highs":
        calls.call_highs(str(problem), str(target), options)
    else:
        target.write_text(json.dumps(solve(solver, options, json.loads(problem.read_text("utf-8")))))


def redirect(stream: int, path: str) -> None:
    file = os.open(path, os.O_WRONLY | os.O_CREAT | os.O_APPEND)
    os.dup2(file, stream)
    os.close(file)


def main() -> None:
    # What a solver prints, from C too, must stay out of the answers.
    answers = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")
    os.dup2(2, 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    solver = sys.argv[1]
    options = {name: value(text) for name, _, text in (word.partition("=") for word in sys.argv[2:])}
    try:
        if solver == "highs":
            calls.call_highs("", "", options)
        else:
            solve(solver, options, EASY)
    except Exception as failure:
        print(*f"{type(failure).__name__}: {failure}".split(), file=answers)
        return
    print("ready", file=answers)
    for line in sys.stdin.buffer:
        job = json.loads(line)
        redirect(1, job["output"])
        redirect(2, job["errors"])
        code = 0
        try:
            run(solver, options, job)
        except BaseException:  # A panic in Rust is not an Exception.
            traceback.print_exc()
            code = 1
        sys.stdout.flush()
        sys.stderr.flush()
        print(code, file=answers)


if __name__ == "__main__":
    main()
