"""The Java process: one for all calls, and never left behind."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import conecert
from conecert import _worker

PRELUDE = """
import os, sys, conecert
from conecert import _worker
def optimum(k):
    return conecert.solve(conecert.Model(c=[1], A=[[1]], b=[-k], cones=[("nonneg", 1)])).upper
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork, signals or named pipes")


def optimum(k):
    return conecert.solve(conecert.Model(c=[1], A=[[1]], b=[-k], cones=[("nonneg", 1)])).upper


def python(script, **environment):
    return subprocess.run(
        [sys.executable, "-c", PRELUDE + script], env={**os.environ, **environment}, capture_output=True, text=True
    )


def test_one_worker_serves_many_threads_and_survives_a_failure():
    pid = _worker.shared().pid
    with pytest.raises(conecert.InputError, match=r"^threads must be at least 1$"):
        conecert.solve(conecert.Model(c=[1], A=[], b=[], cones=[]), threads=0)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(optimum, range(1, 25))) == list(range(1, 25))
    assert _worker.shared().pid == pid


def blocked_call(tmp_path, meanwhile):
    """Runs `meanwhile` while Java waits, in the middle of a call, for a certificate that never comes."""
    os.mkfifo(tmp_path / "pipe")

    def when_java_reads():
        pipe = os.open(tmp_path / "pipe", os.O_WRONLY)
        meanwhile()
        return pipe

    with ThreadPoolExecutor(1) as pool:
        opened = pool.submit(when_java_reads)
        try:
            conecert.verify(conecert.Model(c=[1], A=[], b=[], cones=[]), tmp_path / "pipe")
        finally:
            os.close(opened.result())


@posix
def test_a_worker_that_dies_is_reported_and_replaced(tmp_path):
    pid = _worker.shared().pid
    with pytest.raises(conecert.JavaError, match="in the middle of a call"):
        blocked_call(tmp_path, lambda: os.kill(pid, signal.SIGKILL))
    assert optimum(2) == 2


@posix
def test_ctrl_c_is_raised_and_the_next_call_works(tmp_path):
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            blocked_call(tmp_path, lambda: os.kill(os.getpid(), signal.SIGINT))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert optimum(3) == 3


def has_ended(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] == "Z"
    except OSError:
        return True


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
def test_a_forked_child_has_its_own_worker_and_a_killed_parent_leaves_none():
    script = """
assert optimum(1) == 1
parents = _worker.shared().pid
if os.fork() == 0:
    sys.exit(optimum(2) != 2 or _worker.shared().pid == parents)
assert os.wait()[1] == 0 and optimum(3) == 3 and _worker.shared().pid == parents
if os.fork() != 0:
    print(parents, flush=True)
sys.stdin.read()
"""
    command = [sys.executable, "-W", "ignore", "-c", PRELUDE + script]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as parent:
        java = int(parent.stdout.readline())
        assert not has_ended(java)
        # The second child lives on until its input is closed.
        parent.kill()
        for _ in range(2400):
            if has_ended(java):
                return
            time.sleep(0.05)
        pytest.fail("Java outlived its parent")


def test_without_java_it_says_what_to_install(tmp_path):
    assert "Java 17 or later" in python("optimum(1)", PATH=str(tmp_path), JAVA_HOME="").stderr


@posix
def test_a_java_that_does_not_start_is_quoted(tmp_path):
    (tmp_path / "java").write_text("#!/bin/sh\necho UnsupportedClassVersionError >&2\nexit 1\n")
    (tmp_path / "java").chmod(0o755)
    said = python("optimum(1)", PATH=str(tmp_path), JAVA_HOME="").stderr
    assert "Java 17 or later" in said
    assert "UnsupportedClassVersionError" in said


def test_it_works_without_numpy_scipy_or_cvxpy_and_ends_cleanly():
    script = "sys.modules.update(numpy=None, scipy=None, cvxpy=None); print(optimum(4)); conecert.CONECERT"
    result = python(script, PYTHONDEVMODE="1")
    assert result.stdout == "4\n"
    assert result.stderr.endswith("needs CVXPY 1.9 or later: pip install 'cvxpy>=1.9'\n")


def test_the_command_is_the_jars_own_and_of_the_same_version():
    result = subprocess.run([sys.executable, "-m", "conecert", "--version"], capture_output=True, text=True)
    assert result.stdout == f"conecert {conecert.__version__}\n"
