"""The one Java process that runs every command. `org.conecert.cli.Worker` describes the protocol."""

import atexit
import contextlib
import itertools
import json
import os
import queue
import subprocess
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any, cast

from conecert import _java
from conecert._errors import ConecertError, InputError, JavaError

Json = dict[str, Any]

_BAD_INPUT = 2
_SECONDS_TO_STOP = 2
# On Windows, Ctrl-C does not end a wait that has no timeout.
_SECONDS_PER_WAIT = 0.5


@dataclass(frozen=True)
class Outcome:
    """A command's exit code, what it prints, and what it prints with --json."""

    exit: int
    lines: list[str]
    json: Json


class Worker:
    """Any number of threads may call `run`. A thread of its own sorts the replies, so Ctrl-C cannot tear one."""

    def __init__(self) -> None:
        command = _java.command("org.conecert.cli.Worker")
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        try:
            # Unbuffered files have no locks that a fork could copy while held. A session of its own keeps the
            # terminal's Ctrl-C from Java.
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                env=_java.environment(),
                start_new_session=True,
            )
        except OSError as error:
            self._errors.close()
            raise _java.start_failure(str(error)) from error
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = cast(IO[bytes], self._process.stdout)
        self._writing = threading.Lock()
        self._ids = itertools.count()
        self._waiting: dict[str, queue.SimpleQueue[Json]] = {}
        self._failure: JavaError | None = None
        self._stopped = False
        threading.Thread(target=self._sort_replies, name="conecert", daemon=True).start()

    @property
    def pid(self) -> int:
        return self._process.pid

    def alive(self) -> bool:
        return not self._stopped and self._failure is None and self._process.poll() is None

    def run(self, arguments: Sequence[str], on_remark: Callable[[str], None] | None) -> Outcome:
        name = str(next(self._ids))
        replies = self._waiting[name] = queue.SimpleQueue()
        remark = ""
        try:
            self._send([name, *arguments])
            while "remark" in (reply := self._next(replies)):
                remark = reply["remark"]
                if on_remark:
                    on_remark(remark)
        except JavaError:
            raise
        except BaseException:
            self._cancel(name)
            raise
        finally:
            del self._waiting[name]
        if "json" not in reply:
            raise (InputError if reply["exit"] == _BAD_INPUT else ConecertError)(remark.removeprefix("conecert: "))
        return Outcome(reply["exit"], reply["lines"], reply["json"])

    def _send(self, words: list[str]) -> None:
        rest = (json.dumps(words) + "\n").encode()
        # If Java has ended, the wait for its reply says why.
        with self._writing, contextlib.suppress(OSError, ValueError):
            while rest:
                rest = rest[self._requests.write(rest) :]

    def _next(self, replies: "queue.SimpleQueue[Json]") -> Json:
        while self._failure is None or not replies.empty():
            with contextlib.suppress(queue.Empty):
                return replies.get(timeout=_SECONDS_PER_WAIT)
        raise JavaError(*self._failure.args)

    def _cancel(self, name: str) -> None:
        """A command that does not stop when asked is ended with its Java, unless other threads are using that."""
        self._send([name])
        try:
            while "exit" not in self._waiting[name].get(timeout=_SECONDS_TO_STOP):
                pass
        except queue.Empty:
            if len(self._waiting) == 1:
                self.stop()

    def _sort_replies(self) -> None:
        started = False
        for line in self._lines():
            try:
                reply = json.loads(line)
            except ValueError:
                # Java itself writes a fatal error here.
                self._errors.write(line + b"\n")
                continue
            started = True
            if (replies := self._waiting.get(reply.get("id"))) is not None:
                replies.put(reply)
        code = self._process.wait()
        self._errors.seek(0)
        said = self._errors.read()[-2000:].decode(errors="replace").strip()
        ended = f"Java ended with code {code} in the middle of a call; the next call starts another. {said}"
        self._failure = JavaError(ended.strip()) if started else _java.start_failure(said)
        with self._writing:
            self._close_files()

    def _lines(self) -> Iterator[bytes]:
        pending = bytearray()
        while chunk := self._replies.read(1 << 16):
            *whole, rest = chunk.split(b"\n")
            for piece in whole:
                yield bytes(pending + piece)
                pending.clear()
            pending += rest

    def stop(self) -> None:
        """Java ends at the end of its input, and first ends any other solver that it runs."""
        self._stopped = True
        self._requests.close()
        try:
            self._process.wait(_SECONDS_TO_STOP)
        except subprocess.TimeoutExpired:
            self._process.kill()

    def disown(self) -> None:
        """For a forked child, whose copies of the pipes would keep Java alive after the parent."""
        self._process.returncode = 0
        self._close_files()

    def _close_files(self) -> None:
        for file in (self._requests, self._replies, self._errors):
            file.close()


_starting = threading.Lock()
_worker: Worker | None = None


def shared() -> Worker:
    """The running worker, or a new one."""
    global _worker
    with _starting:
        if _worker is None or not _worker.alive():
            _worker = Worker()
        return _worker


@atexit.register
def _stop() -> None:
    if _worker is not None:
        _worker.stop()


def _forget() -> None:
    global _worker
    _starting.release()
    if _worker is not None:
        _worker.disown()
    _worker = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_forget)
