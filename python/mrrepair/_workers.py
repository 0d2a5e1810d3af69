"""Runs the shards of a search in forked processes.

Threads would wait for each other's GIL, and a lambda cannot be pickled for a new interpreter. The
caller's process is the first shard, and passes the messages of the others on.
"""
import os
import signal
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, Pipe, wait
from typing import NoReturn, TypeVar

from ._core import Error

Result = TypeVar("Result")
Exchange = Callable[[str], list[str]]
# Takes its number from 0, the exchange, and a function to call every now and then.
Shard = Callable[[int, Exchange, Callable[[], None]], Result]


@dataclass
class WorkerFailed(Exception):
    """A worker raised an exception. `text` is the one that the user's function was given."""

    report: str
    text: str | None


def _flush() -> None:
    for stream in sys.stdout, sys.stderr:
        with suppress(Exception):
            stream.flush()


def _work(shard: Shard[Result], number: int, caller: Connection, caller_id: int) -> NoReturn:
    def exchange(message: str) -> list[str]:
        _flush()
        caller.send(message)
        messages: list[str] = caller.recv()
        return messages

    def end_with_the_caller() -> None:
        if os.getppid() != caller_id:
            os._exit(1)

    try:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        shard(number, exchange, end_with_the_caller)
        caller.poll(None)  # The caller ends it. To the caller, any other end is a failure.
    except BaseException as error:
        _flush()
        caller.send((traceback.format_exc(), getattr(error, "mrrepair_text", None)))
    finally:
        os._exit(0)


def run_shards(count: int, shard: Shard[Result]) -> Result:
    """The result of the first shard. No worker outlives the call."""
    workers: dict[int, Connection] = {}
    heard: dict[object, str] = {}

    def listen(timeout: float | None = 0) -> None:
        silent = [line for line in workers.values() if line not in heard]
        ready = wait(silent, timeout)
        for line in (line for line in silent if line in ready):
            try:
                message = line.recv()
            except (EOFError, ConnectionError):
                raise Error("a worker process died; try again with jobs=1") from None
            if not isinstance(message, str):
                raise WorkerFailed(*message)
            heard[line] = message

    def exchange(message: str) -> list[str]:
        while len(heard) < len(workers):
            listen(None)
        messages = [message, *(heard.pop(line) for line in workers.values())]
        for line in workers.values():
            line.send(messages)
        return messages

    caller_id = os.getpid()
    _flush()
    try:
        for number in range(1, count):
            ours, theirs = Pipe()
            with theirs:
                if (worker := os.fork()) == 0:
                    for line in ours, *workers.values():
                        line.close()
                    _work(shard, number, theirs, caller_id)
                workers[worker] = ours
        return shard(0, exchange, listen)
    finally:
        for worker, line in workers.items():
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(worker, signal.SIGKILL)
                os.waitpid(worker, 0)
            line.close()
