"""Finished cases, one line of JSON each, in a file that only grows."""

from __future__ import annotations

import json
import os
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from drivesel.storage.files import sync, unwritable
from drivesel.sweeps.solving import Answer

SYNC_EVERY_S = 1.0  # a power cut costs the cases since the last wait for the disk


def _line(key: bytes, answer: bytes) -> bytes:
    return b'["%s","%08x",%s]\n' % (key, zlib.crc32(key + answer), answer)


def _parts(line: bytes) -> tuple[bytes, bytes]:
    """The key and the answer."""
    key, _, rest = line[2:].partition(b'","')
    return key, rest.partition(b'",')[2][:-2]


def is_journal(path: Path) -> bool:
    """Whether the file has a line that a sweep wrote."""
    with suppress(OSError), path.open("rb") as file:
        return any(line == _line(*_parts(line)) for line in file)
    return False


class Journal:
    """Answers by key. Only their places in the file are held in memory.

    A line that a kill or a power cut has torn fails its checksum, and its case is simply done again.
    """

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets: dict[str, int] = {}
        file.seek(0)
        offset = 0
        for line in file:
            key, answer = _parts(line)
            if line == _line(key, answer):
                self._offsets[key.decode()] = offset
            if line.endswith(b"\n"):
                offset += len(line)
        if file.tell() > offset:
            file.truncate(offset)
        self._synced = time.monotonic()

    def __contains__(self, key: str) -> bool:
        return key in self._offsets

    def __iter__(self) -> Iterator[str]:
        return iter(self._offsets)

    def __getitem__(self, key: str) -> Answer:
        self._file.seek(self._offsets[key])
        return Answer(**json.loads(_parts(self._file.readline())[1]))

    def add(self, key: str, answer: Answer) -> None:
        """Store an answer at once."""
        text = json.dumps(vars(answer), ensure_ascii=False, separators=(",", ":"))
        try:
            offset = self._file.seek(0, os.SEEK_END)
            self._file.write(_line(key.encode(), text.encode()))
            self._file.flush()
        except OSError as error:
            raise unwritable(Path(self._file.name), error) from None
        self._offsets[key] = offset
        if time.monotonic() - self._synced >= SYNC_EVERY_S:
            self.sync()

    def sync(self) -> None:
        """Wait until the answers are on the disk."""
        try:
            sync(self._file.fileno())
        except OSError as error:
            raise unwritable(Path(self._file.name), error) from None
        self._synced = time.monotonic()


@contextmanager
def open_journal(path: Path) -> Iterator[Journal]:
    try:
        file = path.open("a+b")
    except OSError as error:
        raise unwritable(path, error) from None
    try:
        try:
            journal = Journal(file)
        except OSError as error:
            raise unwritable(path, error) from None
        yield journal
    finally:
        with suppress(OSError):  # On a full disk, `add` has already said so.
            file.close()
