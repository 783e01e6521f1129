"""Cases on a Dask scheduler."""

from __future__ import annotations

import logging
import pickle
import time
import warnings
from collections.abc import Generator, Iterator
from concurrent.futures import CancelledError
from contextlib import suppress
from itertools import islice
from queue import Empty, SimpleQueue
from typing import TYPE_CHECKING

from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.sweeps.solving import Answer, Mishap, Shared, Task, solve
from drivesel.version import __version__

if TYPE_CHECKING:
    from distributed import Client, Future

CONNECT_TIMEOUT_S = 10
PATIENCE_S = 120  # with no worker at all
POLL_S = 1.0
FETCH_TIMEOUT_S = 5
# Submitted ahead: enough that no thread waits, and few enough that memory does not grow with the sweep.
TASKS_PER_THREAD = 8


def _unpack(version: str, shared: bytes) -> Shared | str:
    """Runs on a worker. Another version's results must not be stored as this one's: it gives its number."""
    return pickle.loads(shared) if version == __version__ else __version__


def _solve(shared: Shared | str, task: bytes) -> Answer | Mishap | str:
    """Runs on a worker, which need not be the one that unpacked."""
    if isinstance(shared, str):
        return shared
    return solve(shared, pickle.loads(task)) if shared.version == __version__ else __version__


def _connect(address: str) -> Client:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(Message("sweep.no_dask")) from None
    try:
        if not address.strip():
            raise ValueError("''")
        return Client(address, timeout=CONNECT_TIMEOUT_S, set_as_default=False)
    except Exception as error:  # A wrong address fails in the parser, the socket or the handshake.
        raise InputError(Message("sweep.no_scheduler", address=address, reason=str(error))) from None


def solve_on_dask(
    shared: Shared, tasks: Iterator[Task], address: str
) -> Generator[tuple[Task, Answer | Mishap], None, None]:
    """Each task with its answer, as they finish. Dask gives a dead worker's tasks to the others."""
    client = _connect(address)
    try:
        yield from _answers(client, shared, tasks, address)
    except InputError:
        raise
    except Exception as error:  # The scheduler is gone, or a worker lacks the package.
        reason = type(error).__name__ if isinstance(error, CancelledError) else repr(error)
        raise InputError(Message("sweep.cluster_failed", address=address, reason=reason)) from None
    finally:
        _close(client)


def _close(client: Client) -> None:
    """A client that has lost its scheduler would log a traceback as it closes."""
    logger = logging.getLogger("distributed.client")
    disabled, logger.disabled = logger.disabled, True
    try:
        with suppress(Exception):
            client.close()
    finally:
        logger.disabled = disabled


def _answers(
    client: Client, shared: Shared, tasks: Iterator[Task], address: str
) -> Iterator[tuple[Task, Answer | Mishap]]:
    from distributed import KilledWorker

    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        # A task and not scattered data, which could not be made again if its workers died.
        on_workers = client.submit(_unpack, shared.version, pickle.dumps(shared), pure=False)
    running: dict[Future, Task] = {}
    finished: SimpleQueue[Future] = SimpleQueue()
    threads, counted = 0, -POLL_S
    staffed = time.monotonic()
    while True:
        if (now := time.monotonic()) - counted >= POLL_S:
            threads, counted = sum(client.nthreads().values()), now
        if threads:
            staffed = now
        elif now - staffed > PATIENCE_S:
            raise InputError(Message("sweep.no_dask_worker", address=address, seconds=PATIENCE_S))
        for task in islice(tasks, max(0, TASKS_PER_THREAD * max(threads, 1) - len(running))):
            future = client.submit(_solve, on_workers, pickle.dumps(task), pure=False)
            running[future] = task
            future.add_done_callback(finished.put)
        if not running:
            return
        try:
            future = finished.get(timeout=POLL_S)
            answer = future.result(FETCH_TIMEOUT_S)
        except Empty:
            continue
        except TimeoutError:  # Its worker died with the answer, and another must make it again.
            future.add_done_callback(finished.put)
            continue
        except KilledWorker as error:
            answer = Mishap(Message("sweep.worker_died", count=error.allowed_failures + 1))
        if isinstance(answer, str):
            raise InputError(Message("sweep.other_version", theirs=answer, ours=shared.version))
        yield running.pop(future), answer
