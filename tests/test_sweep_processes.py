"""Sweeps on real processes. The reference is the same sweep, run to its end in one process."""

import json
import os
import pickle
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

import drivesel
from drivesel.sweeps import cluster, local
from drivesel.sweeps.folder import JOURNAL, TABLES
from drivesel.sweeps.running import load_cases
from drivesel.sweeps.solving import solve
from drivesel.trains.gearbox import _stage

POWERS_KW = [round(0.6 + 0.1 * step, 1) for step in range(12)]
SPEC = {
    "base": {"output": {"speed_rpm": 60}, "schemes": "worm"},
    "grid": {"power_kw": POWERS_KW, "catalog": ["air", "supplier.csv"], "life_h": [10000, 20000]},
    "top": 2,
}
CASES = 4 * len(POWERS_KW)
SUPPLIER = "designation,power_kw,rated_rpm\nS1,1.5,1400\nS2,3,1420\n"
PATIENCE_S = 120
# A sweep that holds still after its tenth case, so that it is midway however fast the machine is.
HELD = """
import signal, sys, time
from contextlib import nullcontext
from drivesel.cli import common, main
signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell starts background jobs deaf to Ctrl-C
def hold(done, total):
    if done >= 10:
        print("held", flush=True)
        for _ in range(1200):
            time.sleep(0.1)
common.progress_bar = lambda *_: nullcontext(hold)
main()
"""


def tables(folder):
    return [Path(folder, name).read_bytes() for name in TABLES]


def write_inputs(folder):
    (folder / "supplier.csv").write_text(SUPPLIER)
    (folder / "sweep.yaml").write_text(json.dumps(SPEC))
    return folder / "sweep.yaml"


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


@pytest.fixture
def spec(tmp_path):
    return write_inputs(tmp_path)


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reference")
    assert drivesel.sweep(write_inputs(folder), folder / "out", jobs=1).counts["ok"] > CASES / 2
    return tables(folder / "out")


def test_two_jobs_from_a_script_with_no_main_guard(spec, reference):
    (spec.parent / "script.py").write_text(
        "import drivesel\nprint(drivesel.sweep('sweep.yaml', 'out', jobs=2).computed_count)"
    )
    done = subprocess.run([sys.executable, "script.py"], cwd=spec.parent, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == (f"{CASES}\n", "")
    assert tables(spec.parent / "out") == reference


@pytest.mark.parametrize("ending", ["kill", "ctrl-c"])
def test_a_sweep_stopped_midway_resumes(spec, reference, ending):
    if ending == "ctrl-c" and os.name == "nt":
        pytest.skip("Windows cannot send Ctrl-C to one process")
    out = spec.parent / "out"
    command = [sys.executable, "-c", HELD, "sweep", spec, "-o", out, "--jobs", "2"]
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as running:
        try:
            assert running.stdout.readline() == "held\n"
            workers = running.children(recursive=True)
            with pytest.raises(drivesel.InputError, match="in use"):
                drivesel.sweep(spec, out, jobs=1)
        finally:
            running.kill() if ending == "kill" else running.send_signal(signal.SIGINT)
        errors = running.communicate(timeout=PATIENCE_S)[1]
    assert len(workers) >= 2
    wait_until(lambda: all(map(has_ended, workers)))
    assert "Traceback" not in errors
    assert ending == "kill" or (running.returncode == 130 and "Interrupted" in errors)
    assert len((out / JOURNAL).read_bytes().splitlines()) == 10 and not (out / TABLES[0]).exists()
    moved = out.rename(spec.parent / "moved")
    assert drivesel.sweep(spec, moved, jobs=1).computed_count == CASES - 10
    assert tables(moved) == reference


def test_a_killed_local_worker_loses_no_case(spec, reference, monkeypatch):
    started = []
    start = local._start_process
    monkeypatch.setattr(local, "_start_process", lambda: started.append(start()) or started[-1])

    def kill_the_workers(done, total):
        for worker in started[:] if done == 10 else ():
            worker.kill()

    drivesel.sweep(spec, spec.parent / "out", jobs=2, progress=kill_the_workers)
    assert tables(spec.parent / "out") == reference
    assert len(started) > 2 and all(worker.returncode is not None for worker in started)


def test_workers_that_cannot_start(spec, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(spec.parent / "no-python"))
    with pytest.raises(drivesel.InputError, match="--jobs 1"):
        drivesel.sweep(spec, spec.parent / "out", jobs=2)


def test_stages_are_built_once_for_each_setting(tmp_path):
    lives_h = list(range(1000, 1001 + _stage.cache_info().maxsize))  # more than the cache holds
    base = SPEC["base"] | {"method": "course-book", "motors": {"poles": 4}}
    spec = {"base": base, "grid": {"power_kw": [1, 1.5], "life_h": lives_h}, "top": 1}
    _stage.cache_clear()
    assert drivesel.sweep(spec, tmp_path, jobs=1).counts["ok"] == 2 * len(lives_h)
    assert _stage.cache_info().misses == len(lives_h)


def test_a_worker_needs_no_file_and_shares_its_stages(spec):
    cases = load_cases(spec)
    shared = pickle.loads(pickle.dumps(cases.shared))
    tasks = [pickle.loads(pickle.dumps(cases.case(number).task)) for number in (21, 23, 27)]
    (spec.parent / "supplier.csv").unlink()
    _stage.cache_clear()
    assert [solve(shared, task).status for task in tasks] == ["ok"] * 3
    assert _stage.cache_info().misses == 1


@pytest.fixture
def dask(tmp_path_factory):
    """A client of a scheduler and two worker processes, all on the loopback address."""
    distributed = pytest.importorskip("distributed")
    folder = tmp_path_factory.mktemp("dask")
    loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    processes = []

    def start(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, *loopback, "--scheduler-file", "scheduler.json"]
        processes.append(psutil.Popen(command, cwd=folder, stderr=subprocess.DEVNULL))

    try:
        start("scheduler", "--port", "0")
        for _ in range(2):
            start("worker", "--nthreads", "1", "--no-nanny", "--local-directory", ".")
        file = folder / "scheduler.json"
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        with distributed.Client(json.loads(file.read_text())["address"], set_as_default=False) as client:
            client.wait_for_workers(2, PATIENCE_S)
            yield client
    finally:
        for process in processes:
            with suppress(psutil.NoSuchProcess):
                for member in (*process.children(), process):
                    member.kill()
            process.wait()


def test_dask_gives_the_same_bytes_even_if_a_worker_is_killed(spec, reference, dask, monkeypatch):
    address, folder = dask.scheduler.address, spec.parent

    def stages_built():
        from drivesel.trains.gearbox import _stage

        return _stage.cache_info().misses

    def remove_the_motor_list(done, total):
        (folder / "supplier.csv").unlink(missing_ok=True)

    drivesel.sweep(spec, folder / "whole", scheduler=address, progress=remove_the_motor_list)
    assert tables(folder / "whole") == reference
    # Two lives, and so two settings of the one stage; the other misses are the research schemes' advice.
    assert 0 < sum(dask.run(stages_built).values()) < CASES / 3

    def kill_a_worker(done, total):
        if done == 10:
            psutil.Process(min(dask.run(os.getpid).values())).kill()

    drivesel.sweep(write_inputs(folder), folder / "hurt", scheduler=address, progress=kill_a_worker)
    assert tables(folder / "hurt") == reference
    wait_until(lambda: len(dask.nthreads()) == 1)

    monkeypatch.setattr("drivesel.sweeps.cases.__version__", "99.0")
    with pytest.raises(drivesel.InputError, match="same version"):
        drivesel.sweep(spec, folder / "other", scheduler=address)

    monkeypatch.setattr(cluster, "PATIENCE_S", 0)
    psutil.Process(min(dask.run(os.getpid).values())).kill()
    with pytest.raises(drivesel.InputError, match="has had no worker"):
        drivesel.sweep(spec, folder / "other", scheduler=address)


def test_an_address_that_is_none(spec):
    pytest.importorskip("distributed")
    for address in ("", "nonsense://"):
        with pytest.raises(drivesel.InputError, match="No Dask scheduler answers"):
            drivesel.sweep(spec, spec.parent / "out", scheduler=address)
