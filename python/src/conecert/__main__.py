"""The `conecert` command, on the jars that this package holds."""

import os
import subprocess
import sys

from conecert import _java
from conecert._errors import JavaError


def main() -> int:
    try:
        command = _java.command("org.conecert.cli.Main")
        # Java's own failure to start is exit code 1, which here would mean "invalid".
        _java.require_start(command)
    except JavaError as error:
        print(f"conecert: {error}", file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execve(command[0], command + sys.argv[1:], _java.environment())
    return subprocess.call(command + sys.argv[1:], env=_java.environment())


if __name__ == "__main__":
    sys.exit(main())
