"""What holds for all commands: usage errors, output that cannot be written, and text that stays text."""

import base64
import csv
import errno
import io
import json
import os
import re
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path

import pytest

from drivesel.api import problem
from drivesel.cli import app

ROOT = Path(__file__).parents[1]
WORM = "output: {power_kw: 1.1, speed_rpm: 70}\nschemes: worm\n"
COMMANDS = [
    ["--help"],
    ["--version"],
    ["schema"],
    ["catalog", "list"],
    ["split", "--ratio", "30"],
    ["check", str(ROOT / "configs" / "worm-design.yaml")],
    ["select", "worm.yaml"],
    ["select", "worm.yaml", "--format", "csv"],
    ["explain", "worm.yaml", "--format", "yaml"],
    ["sweep", "sweep.yaml", "-o", "out", "--jobs", "1"],
]
HARMFUL = re.compile("[\x1b\x9b\u202e\u2066]")
NAME, SHOWN = "M\x9b2J\u202e\u2066x", r"M\u009b2J\u202e\u2066x"


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_duty(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("worm.yaml").write_text(WORM)
    Path("sweep.yaml").write_text("base: worm.yaml\ntop: 1")


class Failing(io.RawIOBase):
    def __init__(self, code):
        self.code = code

    def writable(self):
        return True

    def write(self, data):
        if self.code:
            raise OSError(self.code, os.strerror(self.code))
        return len(data)


@pytest.mark.parametrize("command", ["check", "sweep"])
def test_a_missing_argument_is_named(cli, command):
    assert "Missing argument" in cli(command, status=2).stderr


def test_a_missing_option_is_named(cli):
    assert "Missing option '--ratio'" in cli("split", status=2).stderr


@pytest.mark.parametrize("arguments", COMMANDS, ids=lambda arguments: arguments[0])
def test_output_that_cannot_be_written(arguments, monkeypatch, capsys):
    for code, status in ((errno.ENOSPC, 2), (errno.EPIPE, 141), (errno.EINVAL, 141)):
        disk = Failing(code)
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as ended:
            patch.setattr(sys, "stdout", io.TextIOWrapper(io.BufferedWriter(disk), encoding="utf-8"))
            try:
                app(arguments)
            finally:
                disk.code = 0
        assert ended.value.code == status
        assert ("Standard output cannot be written" in capsys.readouterr().err) == (status == 2)


def run(*arguments, stdout):
    command = [sys.executable, "-m", "drivesel", *arguments]
    return subprocess.run(command, cwd=ROOT, stdout=stdout, stderr=subprocess.PIPE, encoding="utf-8")


def test_a_real_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        done = run("--version", stdout=pipe)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_real_full_disk_gives_one_line():
    with open("/dev/full", "wb") as full:
        done = run("--version", stdout=full)
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)


def test_a_lack_of_memory_is_no_traceback(cli, monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    monkeypatch.setattr(problem, "load_problem", exhausted)
    assert "Недостаточно памяти" in cli("select", "worm.yaml", "--lang", "ru", status=2).stderr


def texts_of(path):
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as book:
            return "".join(book.read(name).decode() for name in book.namelist() if name.endswith(".xml"))
    text = path.read_text(encoding="utf-8")
    packed = re.findall(r'"json", ?"([\w+/=]+)"', text)  # what the report's script shows
    return text + "".join("".join(json.loads(zlib.decompress(base64.b64decode(each)))) for each in packed)


def test_control_and_direction_characters_are_spelt_out_everywhere(cli):
    with open("m.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("designation", "power_kw", "rated_rpm"), (NAME, 1.5, 1410)])
    Path("worm.yaml").write_text(WORM + "motors: {catalog: m.csv}")
    Path("out").mkdir()
    runs = [
        cli("select", "worm.yaml", *(f"-oout/r.{end}" for end in ("csv", "json", "xlsx", "html"))),
        cli("explain", "worm.yaml", *(f"-oout/n.{end}" for end in ("md", "html", "yaml"))),
        *(cli("select", "worm.yaml", "--format", form) for form in ("csv", "json")),
        *(cli("explain", "worm.yaml", "--format", form) for form in ("markdown", "yaml")),
        cli("check", "out/n.yaml"),  # the design file still names the motor
        cli("catalog", "validate", "m.csv"),
    ]
    cli("sweep", "sweep.yaml", "-o", "out", "--jobs", 1)
    written = [texts_of(path) for path in Path("out").glob("[!.]*") if path.stem not in ("cases", "manifest")]
    assert len(written) == 10
    for text in [*(each.stdout + each.stderr for each in runs), *written]:
        assert not HARMFUL.search(text) and ("u202e" in text.lower() or "M 2J x" in text)  # a note has spaces
    assert json.loads(Path("out/r.json").read_text(encoding="utf-8"))[0]["motor"] == NAME
    assert SHOWN in Path("out/r.csv").read_text(encoding="utf-8")


def test_an_error_quotes_harmlessly(cli):
    assert r"\u001b[2J\u202e.yaml" in cli("select", "\x1b[2J\u202e.yaml", status=2).stderr
