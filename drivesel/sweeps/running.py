"""Run a sweep: find what is left to do, do it, and write the tables."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import astuple, dataclass
from pathlib import Path

from drivesel.api.problem import CatalogSource
from drivesel.api.selecting import usable_cores
from drivesel.inputs.catalogs.catalog import Catalog, load_catalog
from drivesel.inputs.requirements.validation import at_key, not_a_choice
from drivesel.messages import LANGUAGES, Message
from drivesel.search.running import Progress
from drivesel.storage.csv_text import DIALECTS
from drivesel.sweeps.cases import Case, Cases
from drivesel.sweeps.cluster import solve_on_dask
from drivesel.sweeps.folder import JOURNAL, claim_folder, sha256_of
from drivesel.sweeps.journal import Journal, open_journal
from drivesel.sweeps.local import solve_locally
from drivesel.sweeps.result import SweepResult
from drivesel.sweeps.solving import Answer, Mishap, Task, in_all_languages
from drivesel.sweeps.spec import load_spec
from drivesel.sweeps.tables import record_columns, write_tables

MAX_JOBS = 256
# What the stages depend on. Cases that agree in it run together, to share them.
_SETTING = {"schemes", "service", "materials", "losses", "search"}
_NOT_SETTING = {"service": {"ambient_c", "duty_cycle_pct"}}


@dataclass(frozen=True)
class Options:
    """Where the cases run, and how the tables are written."""

    jobs: int | None
    scheduler: str | None
    lang: str
    csv_dialect: str

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs not in range(1, MAX_JOBS + 1):
            raise at_key("jobs", "", Message("sweep.bad_jobs", limit=MAX_JOBS))
        for name, choices in (("lang", LANGUAGES), ("csv_dialect", tuple(DIALECTS))):
            if getattr(self, name) not in choices:
                raise at_key(name, "", not_a_choice(getattr(self, name), choices))


def sweep(
    spec: str | os.PathLike[str] | Mapping[str, object],
    output: str | os.PathLike[str],
    *,
    catalog: CatalogSource = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    lang: str = "en",
    csv_dialect: str = "excel",
    progress: Progress | None = None,
) -> SweepResult:
    """Select drives for every case of a sweep, and write the tables into the folder ``output``.

    ``spec`` is a sweep file, or its keys as a dict. Cases that the folder already holds are not done again.
    ``jobs`` is the number of local processes, by default one for each core; with the address of a Dask
    ``scheduler`` the cases run there instead. Neither changes the result. ``progress`` is called with the
    cases done and their total. Bad input raises InputError, but a bad duty is only a case with an error.
    """
    cases = load_cases(spec, catalog)
    result = run_cases(cases, Path(output), Options(jobs, scheduler, lang, csv_dialect), progress)
    result.notes[:0] = cases.notes
    return result


def load_cases(spec: str | os.PathLike[str] | Mapping[str, object], catalog: CatalogSource = None) -> Cases:
    """Read everything that a sweep names. Raises InputError."""
    if not isinstance(catalog, Catalog):
        catalog = load_catalog(None if catalog is None else Path(catalog))
    return Cases(load_spec(spec), catalog)


def run_cases(cases: Cases, output: Path, options: Options, progress: Progress | None = None) -> SweepResult:
    """`sweep`, for inputs that are already loaded."""
    jobs, scheduler, lang, csv_dialect = astuple(options)
    with claim_folder(output, cases.files) as folder:
        manifest = {
            "complete": False,
            "lang": lang,
            "csv_dialect": csv_dialect,
            "inputs": {_named_from(cases.spec.folder, path): sha256_of(path) for path in cases.files},
            "catalog_sha256": cases.catalog.digest,
        }
        folder.write_manifest(manifest)
        with open_journal(folder.path / JOURNAL) as journal:
            run = _Run(cases, journal)
            run.solve_the_rest(int(jobs or usable_cores()), scheduler, progress or (lambda done, total: None))
            journal.sync()
            columns = record_columns(journal[key] for key in run.keys if key in journal)
            tally = write_tables(folder, cases, run.answer_of, columns, lang, csv_dialect)
        folder.write_manifest(manifest | {"complete": True, "counts": tally.counts})
        result = SweepResult(output)
    result.computed_count, result.errors, result.notes = run.computed_count, tally.errors, folder.notes
    return result


def _named_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return str(path)


class _Run:
    """Cases with the same key are one search. ``keys`` counts the cases of each."""

    def __init__(self, cases: Cases, journal: Journal) -> None:
        self._cases, self._journal = cases, journal
        self._mishaps: dict[str, Message] = {}
        self.keys: dict[str, int] = {}
        by_setting: dict[str, list[int]] = {}
        for case in cases:
            if task := case.task:
                if task.key not in self.keys:
                    setting = task.requirements.model_dump_json(include=_SETTING, exclude=_NOT_SETTING)
                    # Finished cases keep their setting's place, so that a resumed run has the same order.
                    left = by_setting.setdefault(setting, [])
                    if task.key not in journal:
                        left.append(case.number)
                self.keys[task.key] = self.keys.get(task.key, 0) + 1
        self._left = [number for numbers in by_setting.values() for number in numbers]
        self.computed_count = len(self._left)

    def solve_the_rest(self, jobs: int, scheduler: str | None, progress: Progress) -> None:
        total = len(self._cases)
        done = total - sum(count for key, count in self.keys.items() if key not in self._journal)
        progress(done, total)
        if not self._left:
            return
        if scheduler is None:
            answers = solve_locally(self._cases.shared, self._tasks(), min(jobs, len(self._left)))
        else:
            answers = solve_on_dask(self._cases.shared, self._tasks(), scheduler)
        with closing(answers):
            for task, answer in answers:
                if isinstance(answer, Mishap):
                    self._mishaps[task.key] = answer.message
                else:
                    self._journal.add(task.key, answer)
                done += self.keys[task.key]
                progress(done, total)

    def _tasks(self) -> Iterator[Task]:
        return (task for number in self._left if (task := self._cases.case(number).task))

    def answer_of(self, case: Case) -> Answer:
        key = case.task.key if case.task else ""
        error = case.error or self._mishaps.get(key)
        return Answer("error", message=in_all_languages([error])) if error else self._journal[key]
