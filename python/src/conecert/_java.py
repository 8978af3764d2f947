"""Finds Java and the jars."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from conecert._errors import JavaError

_BUNDLE = Path(__file__).resolve().parent / "java"
_ADVICE = (
    "Conecert needs Java 17 or later, on PATH or in JAVA_HOME. Install it with, for example,"
    " 'apt install default-jre-headless', 'brew install openjdk' or 'conda install -c conda-forge openjdk'."
)


def command(main_class: str) -> list[str]:
    """The command line that runs a class, with the same options as the launcher's."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise JavaError((f"There is no Java in JAVA_HOME, {home}. " if home else "Java was not found. ") + _ADVICE)
    options, classes = _jars()
    return [os.path.abspath(java), f"@{options}", "-XX:-ShrinkHeapInSteps", *_heap(), "-cp", classes, main_class]


def _jars() -> tuple[Path, str]:
    """Java's options and class path. CONECERT_CLASSPATH lets a source tree's tests run on its own classes."""
    classes = os.environ.get("CONECERT_CLASSPATH")
    in_tree = _BUNDLE.parents[2].parent / "cli/src/dist/java.options"
    if classes and in_tree.is_file():
        return in_tree, classes
    options = _BUNDLE / "lib/java.options"
    if not options.is_file():
        raise JavaError(f"Conecert's jars are missing from {_BUNDLE}. Install the package with pip, which builds them.")
    return options, str(_BUNDLE / "lib" / "*")


def _heap() -> list[str]:
    size = os.environ.get("CONECERT_MEMORY")
    if not size:
        return ["-XX:MaxRAMPercentage=80"]
    if not re.fullmatch(r"[1-9]\d{0,3}[gG]|[1-9]\d{1,6}[mM]", size):
        raise JavaError(f"CONECERT_MEMORY is {size!r}, and must be megabytes or gigabytes, such as 800m or 12g.")
    return [f"-Xmx{size}"]


def environment() -> dict[str, str]:
    """Python reads file names as UTF-8 even in the C locale, where Java could not open them."""
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        return {**os.environ, "LC_ALL": "C.UTF-8"}
    return dict(os.environ)


def require_start(java_command: list[str]) -> None:
    """Loads the main class without running it."""
    trial = subprocess.run(
        [java_command[0], "--dry-run", *java_command[1:]],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        env=environment(),
        check=False,
    )
    if trial.returncode != 0:
        raise start_failure((trial.stdout + trial.stderr).decode(errors="replace"))


def start_failure(said: str) -> JavaError:
    return JavaError(f"Java is too old, or does not start. {_ADVICE}\nIt said: {said.strip()}")
