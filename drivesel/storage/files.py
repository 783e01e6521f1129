"""Output files are written whole or not at all, and never over an input."""

from __future__ import annotations

import errno
import os
import secrets
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivesel.errors import InputError
from drivesel.messages import Message, harmless

# On Windows a virus scanner or an indexer holds a new file for a moment, and a rename then fails.
RENAME_WAITS_S = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6)
# How a file system says that it lacks a feature.
UNSUPPORTED = (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP)


def unwritable(path: Path, error: OSError) -> InputError:
    return InputError(Message("file.unwritable", path=str(path), reason=error.strerror or str(error)))


def _draft(path: Path) -> Path:
    return path.with_name(f".drivesel-{secrets.token_hex(6)}{path.suffix}")


def check_output(path: Path, suffixes: Collection[str] = (), inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, a path that could not be written or that is an input."""
    try:
        if path.is_dir():
            raise InputError(Message("file.is_folder", path=str(path)))
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError(Message("file.is_input", path=str(path)))
        if suffixes and path.suffix.lower() not in suffixes:
            raise InputError(Message("file.unknown_suffix", path=str(path), suffixes=list(suffixes)))
        if not path.parent.is_dir():
            raise InputError(Message("file.no_folder", path=str(path), folder=str(path.parent)))
        if path.is_file():
            path.open("ab").close()  # fails while Excel holds the file open
        probe = _draft(path.resolve())
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise unwritable(path, error) from None


def make_folder(path: Path) -> None:
    """Create a folder, with its parents, unless it is there."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(path, error) from None


def sync(descriptor: int) -> None:
    """Wait until an open file is on the disk, if the disk can tell."""
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in UNSUPPORTED:
            raise


def rename(old: Path, new: Path) -> None:
    """Give a file another name, which outlasts a power cut."""
    for wait_s in RENAME_WAITS_S:
        with suppress(PermissionError):
            os.replace(old, new)
            break
        time.sleep(wait_s)
    else:
        os.replace(old, new)
    with suppress(OSError):  # Windows cannot open a folder
        folder = os.open(new.parent, os.O_RDONLY)
        try:
            sync(folder)
        finally:
            os.close(folder)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of ``path`` only if the block ends well."""
    target = path.resolve()
    draft = _draft(target)
    try:
        yield draft
        # Otherwise a power cut could leave the new name on a file that is still empty.
        with draft.open("r+b") as file:
            sync(file.fileno())
        rename(draft, target)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def write_text(path: Path, chunks: Iterable[str], encoding: str = "utf-8") -> None:
    """Write a text file whole, with the line ends that the chunks have, and with no harmful character."""
    with replacing(path) as draft, draft.open("w", encoding=encoding, newline="") as file:
        # CSV may be gigabytes, and its few distinct texts are harmless already.
        file.writelines(chunks if path.suffix.lower() == ".csv" else map(harmless, chunks))
