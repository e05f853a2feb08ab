"""A kill at any step of a build's move into its folder leaves no false report.json, and loses nothing."""

import errno
import hashlib
import json
import os
import subprocess
import sys
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import pytest

from cadgen.writers.folder import staged
from cadgen.writers.rebuild import stale_note
from tests.support import ROOT, snapshot
from tests.writers.tiny_builds import FIRST, SECOND, USERS, texts, tiny_build, write

EDITED = {"step/half.step": "my half"}


@contextmanager
def at_each_step(folder, states):
    """Add to `states` what the folder holds before each move or removal. A kill there would leave just that."""

    def observed(real):
        def step(*arguments, **options):
            clears_the_work_folder = "dir_fd" in options  # By then its plan is gone, and the rest is never read.
            if not clears_the_work_folder and (state := snapshot(folder)) not in states:
                states.append(state)
            return real(*arguments, **options)

        return step

    with pytest.MonkeyPatch.context() as patch:
        for name in ("replace", "unlink"):
            patch.setattr(os, name, observed(getattr(os, name)))
        yield


@pytest.fixture
def restored(tmp_path):
    """Give a function that makes a new folder in a recorded state."""
    numbers = count()

    def restore(state):
        folder = tmp_path / f"killed-{next(numbers)}"
        for name, data in state.items():
            (folder / name if data is None else (folder / name).parent).mkdir(parents=True, exist_ok=True)
            if data is not None:
                (folder / name).write_bytes(data)
        return folder

    return restore


@pytest.fixture(params=["one disk", "step on another disk"])
def kills(request, tmp_path, monkeypatch):
    """Give each state in which a kill can leave the second build. The user has edited a file of the first."""
    real = Path.replace

    def within_one_disk(source, target):
        if any(path.parent.name == "step" and ".cadgen-work" not in path.parts for path in (source, target)):
            raise OSError(errno.EXDEV, "Invalid cross-device link")
        return real(source, target)

    if request.param != "one disk":
        monkeypatch.setattr(Path, "replace", within_one_disk)
    folder = tmp_path / "out"
    tiny_build(folder, FIRST)
    write(folder, USERS | EDITED)
    states = []
    with at_each_step(folder, states):
        tiny_build(folder, SECOND)
    assert len(states) > len(FIRST) + len(SECOND)
    return states


def clean_up_only(folder):
    with suppress(KeyboardInterrupt), staged(folder):
        raise KeyboardInterrupt


def assert_no_false_report(state):
    if "report.json" not in state:
        return
    checksums = json.loads(state["report.json"])["checksums"]
    is_first = checksums["design.yaml"] == hashlib.sha256(b"design 1").hexdigest()
    expected = FIRST | EDITED if is_first else SECOND | {"step/half.edited.step": "my half"}
    there = {name: data.decode() for name, data in state.items() if data and not name.startswith((".", "report"))}
    assert there == expected | USERS and set(checksums) == set(FIRST if is_first else SECOND)


def test_no_kill_leaves_a_false_report_and_the_next_build_knows_whose_each_file_is(kills, restored):
    states = list(kills)
    for state in kills:  # The next build may be killed too, while it undoes the first.
        folder = restored(state)
        with at_each_step(folder, states):
            clean_up_only(folder)
    for state in states:
        assert_no_false_report(state)
        folder = restored(state)
        assert stale_note(folder)
        tiny_build(folder, SECOND)
        assert texts(folder) == SECOND | USERS | {"step/half.edited.step": "my half"}


def test_what_the_user_writes_after_a_kill_is_kept(kills, restored):
    later = {"design.yaml": "my later design", "step/half.step": "my later half"}
    for state in kills:
        folder = restored(state)
        write(folder, later)
        tiny_build(folder, SECOND)
        found = texts(folder)
        assert found.items() >= (SECOND | USERS).items() and set(found.values()) >= set(later.values())
        overwritten_by_the_user = state.get("step/half.step") == b"my half"
        assert "my half" in found.values() or overwritten_by_the_user


def test_a_process_killed_while_moving_files_does_not_block_the_next_build(tmp_path):
    tiny_build(tmp_path, FIRST)
    write(tmp_path, USERS)
    script = f"""
import os, pathlib
from tests.writers.tiny_builds import SECOND, tiny_build
real = pathlib.Path.replace
pathlib.Path.replace = lambda source, target: os._exit(9) if source.match("new/report.json") else real(source, target)
tiny_build(pathlib.Path({str(tmp_path)!r}), SECOND)
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 9
    assert (tmp_path / "design.yaml").read_text() == "design 2" and not (tmp_path / "report.json").exists()
    tiny_build(tmp_path, {"design.yaml": "design 3"})
    assert set(snapshot(tmp_path)) == {"notes.txt", "step", "step/mine.step", "design.yaml", "report.json"}


def test_what_a_kill_of_an_earlier_release_left_is_undone(tmp_path):
    tiny_build(tmp_path / ".cadgen-work" / "old", FIRST)
    write(tmp_path / ".cadgen-work", {"plan": '["design.yaml", "report.json"]', "new/report.json": "{}"})
    write(tmp_path, {"design.yaml": "design 2"})
    clean_up_only(tmp_path)
    assert texts(tmp_path) == FIRST and (tmp_path / "report.json").exists()
