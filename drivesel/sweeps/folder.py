"""A sweep's folder: whose it is, its lock, its manifest, and putting the results in place."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.storage.files import check_output, make_folder, rename, write_text
from drivesel.storage.locks import locked
from drivesel.sweeps.journal import is_journal
from drivesel.table import ColumnDict
from drivesel.version import __version__

# Folders of every earlier format must still open: tests/data holds one of each.
FORMAT_VERSION = 1
PRODUCT = "drivesel"
MANIFEST, JOURNAL, LOCK = "manifest.json", "cases.jsonl", ".drivesel.lock"
SUMMARY, SHORTLISTS, ORDER = TABLES = ("summary.csv", "shortlists.csv", "order.csv")
_DRAFTS = ".drivesel-" + "[0-9a-f]" * 12 + ".*"
_HEAD = b'{\n  "product": "drivesel"'  # how every manifest begins
_EMPTY = hashlib.sha256().hexdigest()
_BLOCK_BYTES = 2**20


def sha256_of(path: Path) -> str | None:
    """None if there is no such file to read."""
    with suppress(OSError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def _is_torn(content: bytes, whole: bytes) -> bool:
    """A power cut leaves a file empty, cut short, or with zeros in the place of its end."""
    return whole.startswith(content.rstrip(b"\0"))


def _format_of_torn(content: bytes, folder: Path) -> int:
    """The format of a manifest that is no JSON. Raises ValueError unless it was a sweep's."""
    if not _is_torn(content[: len(_HEAD)], _HEAD) and not is_journal(folder / JOURNAL):
        raise ValueError
    stated = re.search(rb'"format_version": (\d{1,9})', content)
    return int(stated[1]) if stated else FORMAT_VERSION


def read_manifest(folder: Path) -> ColumnDict | None:
    """None if there is none, and empty if it is torn. Raises InputError if the folder cannot be a sweep's."""
    path = folder / MANIFEST
    if not os.path.lexists(path):
        return None
    try:
        content = path.read_bytes()
        try:
            manifest = json.loads(content)
        except ValueError:
            manifest, version = {}, _format_of_torn(content, folder)
        else:
            version = manifest["format_version"]
            if manifest["product"] != PRODUCT or version < 1:
                raise ValueError
            if version <= FORMAT_VERSION and not isinstance(manifest["outputs"], dict):
                raise ValueError
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        raise InputError(Message("sweep.bad_manifest", path=str(path))) from None
    if version > FORMAT_VERSION:
        found = str(version)
        raise InputError(Message("sweep.newer_format", path=str(folder), found=found, known=FORMAT_VERSION))
    return manifest


def _own_manifest(folder: Path) -> ColumnDict | None:
    """Like `read_manifest`, but a folder with no manifest may hold nothing that a sweep would destroy."""
    manifest = read_manifest(folder)
    if manifest is None and is_journal(folder / JOURNAL):
        return {}
    for name in (JOURNAL, *TABLES) if manifest is None else ():
        if os.path.lexists(folder / name) and sha256_of(folder / name) != _EMPTY:
            raise InputError(Message("sweep.not_ours", path=str(folder / name)))
    return manifest


def _is_torn_copy(path: Path, whole: Path) -> bool:
    with suppress(OSError), path.open("rb") as file, whole.open("rb") as original:
        while block := file.read(_BLOCK_BYTES):
            if not _is_torn(block, original.read(_BLOCK_BYTES)):
                return False
        return True
    return False


class Folder:
    """A folder that this run has to itself."""

    def __init__(self, path: Path, inputs: Iterable[Path]) -> None:
        self.path = path
        earlier = _own_manifest(path)
        self.notes = [Message("sweep.restored", path=str(path / MANIFEST))] if earlier == {} else []
        self._outputs: dict[str, str | None] = earlier["outputs"] if earlier else {}
        for name in (MANIFEST, JOURNAL, *TABLES):
            check_output(path / name, inputs=inputs)
        if earlier is not None and not earlier.get("complete"):
            for draft in path.glob(_DRAFTS):  # left by a run that was killed as it wrote
                with suppress(OSError):
                    draft.unlink()

    def write_manifest(self, entries: Mapping[str, object]) -> None:
        head = {"product": PRODUCT, "format_version": FORMAT_VERSION, "product_version": __version__}
        text = json.dumps({**head, **entries, "outputs": self._outputs}, indent=2)
        write_text(self.path / MANIFEST, [text, "\n"])

    def make_way(self, name: str, draft: Path) -> None:
        """Before a draft becomes a table: if the user has changed the table, keep it under another name."""
        path, digest = self.path / name, sha256_of(draft)
        if os.path.lexists(path) and sha256_of(path) not in (digest, self._outputs.get(name, "")):
            if _is_torn_copy(path, draft):
                self.notes.append(Message("sweep.restored", path=str(path)))
            else:
                names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
                kept = next(other for other in names if not os.path.lexists(other))
                rename(path, kept)
                self.notes.append(Message("sweep.kept_edited", path=str(path), kept=kept.name))
        self._outputs[name] = digest


@contextmanager
def claim_folder(path: Path, inputs: list[Path]) -> Iterator[Folder]:
    """Create the folder if need be, and keep other sweeps out of it."""
    if os.path.exists(path) and not path.is_dir():
        raise InputError(Message("sweep.not_a_folder", path=str(path)))
    _own_manifest(path)  # before anything is created
    make_folder(path)
    with locked(path / LOCK, Message("sweep.in_use", path=str(path))) as held:
        folder = Folder(path, inputs)
        if not held:
            folder.notes.append(Message("sweep.no_lock", path=str(path)))
        yield folder
