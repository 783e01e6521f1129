"""Cases on this computer's cores.

The workers are plain child processes, not `multiprocessing`'s: those run the user's script again if it has
no main guard, outlive a killed parent, and take the whole pool down when one of them dies.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import suppress

from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.sweeps.solving import Answer, Mishap, Shared, Task, solve
from drivesel.sweeps.worker import receive, send

ATTEMPTS = 3  # as on Dask
POLL_S = 0.2  # on Windows, Ctrl-C does not end a wait that has no timeout
# With -P, a file of the user's such as random.py cannot pass for a module.
_ARGUMENTS = ("-P", "-c", "from drivesel.sweeps.worker import main; main()")
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS"), "1")


def _start_process() -> subprocess.Popen[bytes]:
    """A worker that imports what this process does. Ctrl-C does not reach it: the sweep stops it."""
    return subprocess.Popen(
        [sys.executable, *_ARGUMENTS],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, **_ONE_THREAD, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


class _Worker:
    """One process, started again if it dies."""

    def __init__(self, shared: bytes) -> None:
        self._shared = shared
        self._process: subprocess.Popen[bytes] | None = None
        self._starting = threading.Lock()
        self._stopped = self._ever_ready = False

    def solve(self, task: Task) -> Answer | Mishap:
        for _ in range(ATTEMPTS):
            try:
                if self._process is None:
                    self._start()
                return pickle.loads(self._ask(pickle.dumps(task)))
            except (EOFError, OSError):
                self.release()
        if not self._ever_ready:
            raise InputError(Message("sweep.no_worker"))
        return Mishap(Message("sweep.worker_died", count=ATTEMPTS))

    def _start(self) -> None:
        with self._starting:
            if self._stopped:
                raise EOFError
            self._process = _start_process()
        self._ask(self._shared)
        self._ever_ready = True

    def _ask(self, data: bytes) -> bytes:
        process = self._process
        if not (process and process.stdin and process.stdout):
            raise EOFError
        send(process.stdin, data)
        return receive(process.stdout)

    def stop(self) -> None:
        """End the process for good. Any thread may call this."""
        with self._starting:
            self._stopped = True
            if process := self._process:
                process.kill()

    def release(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(OSError), process:  # closes the pipes, and waits
                process.kill()


def solve_locally(
    shared: Shared, tasks: Iterator[Task], jobs: int
) -> Generator[tuple[Task, Answer | Mishap], None, None]:
    """Each task with its answer, as they finish. One job runs in this process."""
    if jobs == 1:
        yield from ((task, solve(shared, task)) for task in tasks)
        return
    pickled = pickle.dumps(shared)
    workers = [_Worker(pickled) for _ in range(jobs)]
    threads = ThreadPoolExecutor(jobs)
    try:
        running = {threads.submit(w.solve, task): (w, task) for w, task in zip(workers, tasks, strict=False)}
        while running:
            for future in wait(running, POLL_S, FIRST_COMPLETED).done:
                worker, task = running.pop(future)
                if following := next(tasks, None):
                    running[threads.submit(worker.solve, following)] = worker, following
                yield task, future.result()
    finally:
        for worker in workers:
            worker.stop()
        threads.shutdown()
        for worker in workers:
            worker.release()
