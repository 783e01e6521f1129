"""A lock that the system holds for the process, so that it goes however the process ends."""

from __future__ import annotations

import errno
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryFile

from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.storage.files import UNSUPPORTED, unwritable


def _has_locks(folder: Path) -> bool:
    """Tried on a file that nobody else has: filelock may report a lack of locks as a lock that is held."""
    with TemporaryFile(dir=folder) as probe:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(probe.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(probe.fileno(), fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            return False
    return True


@contextmanager
def locked(path: Path, if_held: Message) -> Iterator[bool]:
    """Hold the lock of this file. Gives False on a disk that has no locks, such as some network shares."""
    from filelock import FileLock, Timeout

    with ExitStack() as stack:
        try:
            if held := _has_locks(path.parent):
                stack.enter_context(FileLock(path, timeout=0))
        except Timeout:
            raise InputError(if_held) from None
        except NotImplementedError:
            held = False
        except OSError as error:
            if error.errno not in (errno.ENOLCK, *UNSUPPORTED):
                raise unwritable(path.parent, error) from None
            held = False
        yield held
