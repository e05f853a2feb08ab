"""A symbolic link, a named pipe or a device is written through, or refused. It is never replaced."""

import os
import stat
import subprocess
import sys

import pytest

import cadgen
from tests.support import cli, cli_in_new_process
from tests.writers.tiny_builds import FIRST, SECOND, tiny_build

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="makes links and named pipes")
REPORT = ("size", "flange", "--torque", 5, "--report")


@pytest.fixture
def design():
    return cadgen.size("flange", torque=5)


@pytest.mark.parametrize("content", [None, "mine"])
def test_save_writes_through_a_link(content, design, tmp_path):
    link = tmp_path / "link.yaml"
    target = tmp_path / "shared" / "pump.yaml"
    target.parent.mkdir()
    link.symlink_to("shared/pump.yaml")
    if content:
        target.write_text(content)
        with pytest.warns(UserWarning, match="pump.edited.yaml"):
            design.save(link)
    design.save(link)
    assert link.is_symlink() and cadgen.size(target)["mass"] == design["mass"]
    assert [path.read_text() for path in tmp_path.rglob("*.edited*")] == ([content] if content else [])


@pytest.mark.parametrize(
    ("target", "words"), [("unmounted/pump.yaml", "does not exist"), ("link.yaml", "Cannot write")]
)
def test_a_link_that_leads_nowhere_is_refused(target, words, design, tmp_path):
    (tmp_path / "link.yaml").symlink_to(target)
    with pytest.raises(cadgen.BuildError, match=words):
        design.save(tmp_path / "link.yaml")
    assert os.listdir(tmp_path) == ["link.yaml"] and os.readlink(tmp_path / "link.yaml") == target


def test_save_writes_through_a_pipe_that_is_read_and_refuses_one_that_is_not(design, tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with pytest.raises(cadgen.BuildError, match="Nothing reads the named pipe"):
        design.save(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        design.save(pipe)
        assert b"\ncoupling: flange\n" in reader.read()
    assert os.listdir(tmp_path) == ["pipe"] and pipe.is_fifo()


def test_save_writes_through_a_terminal(design):
    screen, terminal = os.openpty()
    design.save(os.ttyname(terminal))
    assert os.read(screen, 100).startswith(b"# Every sized value") and stat.S_ISCHR(os.fstat(terminal).st_mode)
    os.close(screen)
    os.close(terminal)


def test_a_report_goes_through_a_link(tmp_path):
    (tmp_path / "link.html").symlink_to("page.html")
    assert cli(*REPORT, tmp_path / "link.html").returncode == 0
    assert (tmp_path / "link.html").is_symlink() and "</html>" in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.kernel
@pytest.mark.parametrize("into_a_file", [False, True])
def test_a_report_goes_to_standard_output(into_a_file, tmp_path):
    (tmp_path / "stdout").symlink_to("/dev/fd/1")  # As /dev/stdout, which a faulty run as root would replace.
    log = tmp_path / "log"
    log.write_text("earlier lines\n")
    with log.open("a") as file:
        result = cli_in_new_process(*REPORT, tmp_path / "stdout", stdout=file if into_a_file else subprocess.PIPE)
    printed = log.read_text(encoding="utf-8") + (result.stdout or "")
    assert result.returncode == 0 and printed.startswith("earlier lines") and "</html>" in printed
    assert sorted(os.listdir(tmp_path)) == ["log", "stdout"] and (tmp_path / "stdout").is_symlink()


def put_in_the_way(path, kind, elsewhere):
    """Replace the file by a pipe, by a link that leads nowhere, or by a link to the same file in another place."""
    if kind == "link":
        elsewhere.write_bytes(path.read_bytes())
    path.unlink()
    if kind == "pipe":
        os.mkfifo(path)
    else:
        path.symlink_to(elsewhere)


def inodes(folder):
    return {path: path.lstat().st_ino for path in folder.rglob("*")}


KINDS = pytest.mark.parametrize("kind", ["link", "dangling link", "pipe"])


@KINDS
@pytest.mark.parametrize("name", ["report.json", "design.yaml", "step/half.step"])
def test_a_build_refuses_what_is_no_plain_file(name, kind, tmp_path):
    tiny_build(tmp_path / "out", FIRST)
    put_in_the_way(tmp_path / "out" / name, kind, tmp_path / "elsewhere")
    before = inodes(tmp_path)
    with pytest.raises(cadgen.BuildError, match=f"{name} is a (symbolic link|named pipe)"):
        tiny_build(tmp_path / "out", SECOND)
    assert inodes(tmp_path) == before


@KINDS
def test_a_build_leaves_what_stands_in_a_stale_files_place(kind, tmp_path):
    washer = tmp_path / "out/step/washer.step"
    tiny_build(tmp_path / "out", FIRST)
    put_in_the_way(washer, kind, tmp_path / "elsewhere")
    assert "step/washer.step" not in tiny_build(tmp_path / "out", SECOND)["files"]
    assert washer.is_symlink() or washer.is_fifo()


@KINDS
@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("sweep threaded --torque 5 --vary speed=100:100:100", "sweep.csv"),
        ("sweep threaded --torque 5 --vary speed=100:100:100", ".cadgen-written.json"),
        ("batch list.csv --base threaded", "summary.csv"),
    ],
)
def test_a_sweep_and_a_batch_refuse_what_is_no_plain_file(command, name, kind, tmp_path):
    (tmp_path / "list.csv").write_text("torque\n5\n")
    (tmp_path / name).write_text("mine")
    put_in_the_way(tmp_path / name, kind, tmp_path / "elsewhere")
    before = inodes(tmp_path)
    result = cli(*command.split(), "-o", ".", cwd=tmp_path)
    assert result.returncode == 3 and f"{name} is a " in result.stderr and inodes(tmp_path) == before
