"""Standard output and error: what goes to them is harmless, and a failure to write has its own status."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import IO, AnyStr, Generic, TextIO, cast

from drivesel.errors import InputError
from drivesel.messages import Message, harmless

BAD_INPUT = 2
PIPE_CLOSED = 141  # as shells report SIGPIPE
_READER_GONE = (errno.EPIPE, errno.EINVAL)  # the second is Windows' word for it


class _UnwritableError(Exception):
    """Not an OSError: Typer and Rich would take a closed pipe for theirs, and exit with 1."""

    def __init__(self, cause: OSError, stream: IO[str] | IO[bytes]) -> None:
        self.cause, self.stream = cause, stream


class _Guarded(Generic[AnyStr]):
    def __init__(self, stream: IO[AnyStr], *, styled: bool = False) -> None:
        self.stream: IO[AnyStr] = stream
        self._styled = styled

    def __getattr__(self, name: str) -> object:
        found = getattr(self.stream, name)
        return _Guarded(found) if name == "buffer" else found

    def _watched(self, action: Callable[[], int | None]) -> int:
        try:
            return action() or 0
        except OSError as error:
            raise _UnwritableError(error, self.stream) from None

    def write(self, data: AnyStr) -> int:
        if isinstance(data, str) and not self._styled:
            data = harmless(data)
        return self._watched(lambda: self.stream.write(data))

    def writelines(self, chunks: Iterable[AnyStr]) -> None:
        for chunk in chunks:
            self.write(chunk)

    def flush(self) -> None:
        self._watched(self.stream.flush)


def styled(stream: TextIO) -> TextIO:
    """The same stream, for a writer that sends escape codes of its own."""
    inner = stream.stream if isinstance(stream, _Guarded) else stream
    return cast(TextIO, _Guarded(inner, styled=True))


def _silence(stream: IO[str] | IO[bytes]) -> None:
    """At exit Python flushes what is left, and would fail again, aloud."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nothing:
        os.dup2(nothing.fileno(), stream.fileno())


def _say(message: Message, lang: str) -> None:
    try:
        if sys.stderr:
            print(message.text(lang), file=sys.stderr, flush=True)
    except OSError:
        _silence(sys.stderr)


def _or_null(stream: TextIO | None, mode: int) -> TextIO:
    """A stream that was closed before the start is None."""
    return cast(TextIO, _Guarded(stream or os.fdopen(os.open(os.devnull, mode), "w", encoding="utf-8")))


@contextmanager
def guarded(lang: str) -> Iterator[None]:
    """End a command that cannot write, or has no memory left, with a status that does not mean "no drive"."""
    # Results that have nowhere to go are a failure, so their stand-in refuses to be written.
    results, messages = _or_null(sys.stdout, os.O_RDONLY), _or_null(sys.stderr, os.O_WRONLY)
    try:
        with redirect_stdout(results), redirect_stderr(messages):
            try:
                yield
            finally:
                results.flush()
    except _UnwritableError as failure:
        _silence(failure.stream)
        if failure.cause.errno in _READER_GONE:
            raise SystemExit(PIPE_CLOSED) from None
        problem = Message("file.no_output", reason=failure.cause.strerror or str(failure.cause))
    except MemoryError:
        problem = Message("file.no_memory")
    except InputError as error:
        problem = error.message
    else:
        return
    _say(problem, lang)
    raise SystemExit(BAD_INPUT)
