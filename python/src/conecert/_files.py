"""A problem as a file: on its way to Java, and saved with its certificate."""

import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from conecert._errors import InputError
from conecert._model import Model

StrPath = str | os.PathLike[str]


@dataclass(frozen=True)
class ProblemFile:
    """The bytes are kept, so that a proof can be saved after its file has changed. The name tells the format."""

    name: str
    content: bytes
    path: Path | None = None

    @staticmethod
    def of(problem: Model | StrPath) -> "ProblemFile":
        if isinstance(problem, Model):
            return ProblemFile("problem.json", bytes(problem))
        if not isinstance(problem, (str, os.PathLike)):
            raise TypeError(f"a problem is a path or a conecert.Model, and not {type(problem).__name__}")
        path = Path(problem).absolute()
        try:
            return ProblemFile(path.name, path.read_bytes(), path)
        except OSError as error:
            raise InputError(f"{path}: cannot be read: {error.strerror}") from error

    def place(self, scratch: Path) -> Path:
        """Where Java finds it. A user's own file is read in place, so that errors name it."""
        if self.path is not None and self.path.is_file():
            return self.path
        (scratch / self.name).write_bytes(self.content)
        return scratch / self.name


@dataclass(frozen=True)
class Saved:
    """The files for a referee, and the command that checks them, in their folder."""

    problem: Path
    certificate: Path
    command: str


def save(folder: StrPath, problem: ProblemFile, certificate: bytes, flags: list[str], statement: str) -> Saved:
    """Writes nothing if that would replace a file with a different one."""
    home = Path(folder)
    certificate_name = problem.name.partition(".")[0] + ".cert.json"
    names = [name if name[0].isalnum() else f"./{name}" for name in (problem.name, certificate_name)]
    command = shlex.join(["conecert", "verify", *names, *flags])
    note = f"{statement}\n\nTo check the certificate in exact arithmetic, run in this folder:\n\n    {command}\n"
    files = {problem.name: problem.content, certificate_name: certificate, "README.txt": note.encode()}
    for name, content in files.items():
        if (home / name).exists() and (home / name).read_bytes() != content:
            raise FileExistsError(f"{home / name} exists and is different. Save in another folder, or remove it.")
    home.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        if not (home / name).exists():
            (home / name).write_bytes(content)
    return Saved(home / problem.name, home / certificate_name, command)
