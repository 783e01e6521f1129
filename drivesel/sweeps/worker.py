"""A local worker: it reads pickled tasks on standard input, and writes their answers on standard output."""

from __future__ import annotations

import gc
import os
import pickle
import sys
import threading
from queue import SimpleQueue
from typing import IO

_LENGTH_BYTES = 8


def send(stream: IO[bytes], data: bytes) -> None:
    stream.write(len(data).to_bytes(_LENGTH_BYTES) + data)
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    """The next message. Raises EOFError if the other end is gone."""
    head = stream.read(_LENGTH_BYTES)
    data = stream.read(int.from_bytes(head))
    if len(head) < _LENGTH_BYTES or len(data) < int.from_bytes(head):
        raise EOFError
    return data


def _take_over(descriptor: int) -> int:
    """The pipe under a new number, so that no library prints into it or, on Windows, waits on it."""
    pipe, nothing = os.dup(descriptor), os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, descriptor)
    os.close(nothing)
    return pipe


def _listen(requests: IO[bytes], inbox: SimpleQueue[bytes]) -> None:
    """The pipe closes however the sweep ends, and the worker ends with it, even in the middle of a case."""
    try:
        while True:
            inbox.put(receive(requests))
    finally:
        os._exit(0)


def main() -> None:
    inbox: SimpleQueue[bytes] = SimpleQueue()
    requests = os.fdopen(_take_over(sys.stdin.fileno()), "rb")
    answers = os.fdopen(_take_over(sys.stdout.fileno()), "wb")
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()
    from drivesel.sweeps.solving import solve

    shared = pickle.loads(inbox.get())
    gc.freeze()  # the modules and the catalogs last, so the collector need not scan them in every case
    try:
        send(answers, b"ready")
        while True:
            send(answers, pickle.dumps(solve(shared, pickle.loads(inbox.get()))))
    except OSError:
        os._exit(0)
