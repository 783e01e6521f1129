"""``drivesel init`` and ``drivesel schema``: help with writing a requirements file."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import common
from drivesel.cli.common import Lang
from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.storage.files import check_output, write_text

STARTERS = {Lang.en: "starter.yaml", Lang.ru: "starter.ru.yaml"}


def init(
    path: Annotated[Path, typer.Argument(metavar="[FILE]", help="The file to write.")] = Path("drive.yaml"),
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    lang: common.LangOption = Lang.en,
) -> None:
    """Write a commented requirements file to start from."""
    with common.reporting(lang):
        check_output(path)
        if path.exists() and not force:
            raise InputError(Message("file.exists", path=str(path)))
        write_text(
            path,
            [
                (Path(__file__).parents[1] / "inputs" / "requirements" / STARTERS[lang]).read_text(
                    encoding="utf-8"
                )
            ],
        )
    common.print_notes([Message("file.started", path=str(path))], lang)


def schema() -> None:
    """Print the JSON Schema of requirements and design files."""
    from drivesel.api.schema import json_schema

    typer.echo(json.dumps(json_schema(), indent=2))
