"""The routes, what they refuse, and what a crash costs."""

import io
import json
import os
import signal
import socket
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from queue import SimpleQueue
from threading import Event
from urllib.parse import unquote

import pytest

import cadgen
from cadgen.inputs import bounds
from cadgen.server.answers import json_answer
from cadgen.server.request_queue import RequestQueue
from tests.server.serving import serving
from tests.support import cli, template

pytestmark = pytest.mark.kernel

SMALL = {"coupling": "threaded", "duty": {"torque": "5 N·m"}}
on_linux = pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="it reads /proc")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as running:
        yield running


def answer(response):
    return response.status, json.load(response)


def test_size_gives_the_report_for_a_rejected_design_too(server):
    assert answer(server.ask("/api/size", SMALL)) == (200, cadgen.size(SMALL).to_dict())
    status, report = answer(server.ask("/api/size", SMALL | {"shafts": {"driving": 6}, "duty": {"torque": 50}}))
    assert status == 200 and not report["ok"] and "N·m at most" in report["advice"]["text"]


def test_build_gives_the_folder_and_a_name_stays_text_in_the_header(server):
    name = 'a"; x=%0d%0a/../é 轴'
    response = server.ask("/api/build?formats=step,stl", SMALL | {"name": name})
    plain, encoded = response.headers["Content-Disposition"].removeprefix("attachment; ").split("; ")
    assert plain == 'filename="a___x__0d_0a_..____.zip"' and unquote(encoded).endswith("a_; x=%0d%0a_.._é 轴.zip")
    with zipfile.ZipFile(io.BytesIO(response.read())) as archive:
        assert set(archive.namelist()) == set(json.loads(archive.read("report.json"))["files"])
        assert "stl/male_half.stl" in archive.namelist()
    assert [path for path in server.temporary.rglob("*") if path.parent != server.temporary] == []


def test_kit_gives_its_folder_or_what_stops_it(server):
    jaw = {"coupling": "jaw", "duty": {"torque": 5}}
    with zipfile.ZipFile(io.BytesIO(server.ask("/api/kit", jaw).read())) as archive:
        plates = json.loads(archive.read("kit.json"))["plates"]
        assert set(archive.namelist()) > {"kit.html", "stl/crank.stl", *plates}
    status, refusal = answer(server.ask("/api/kit", jaw | {"print": {"bed": [50, 50, 50]}}))
    assert status == 422 and "larger than print.bed" in refusal["error"]


@pytest.mark.parametrize("route", ["size", "summary", "cards", "design", "build", "file", "kit"])
@pytest.mark.parametrize(
    ("body", "status", "said"),
    [
        (str(template("rope")), 422, "one JSON object"),
        ("rope", 422, "one JSON object"),
        ([SMALL], 422, "one JSON object"),
        (b"coupling: rope", 422, "one JSON object"),
        (b"\xff\x00", 422, "one JSON object"),
        (b"[" * 100_000, 422, "one JSON object"),
        (b'{"a":' * 20 + b"1" + b"}" * 20, 422, "nested deeper"),
        (b'{"coupling": "rope", "coupling": "cone"}', 422, "given twice"),
        (SMALL | {"name": "x" * bounds.DESIGN_FILE_BYTES}, 413, "larger than the limit"),
        (SMALL | {"duty": {"torqe": 5}}, 422, "Did you mean torque?"),
        (SMALL | {"duty": {"torque": "5 kg"}}, 422, "duty.torque"),
    ],
    ids=lambda each: str(each)[-16:],
)
def test_what_is_no_design_is_refused(server, route, body, status, said):
    found, content = answer(server.ask(f"/api/{route}", body))
    assert found == status and said in content["error"]


def test_too_many_keys_a_rejected_build_and_an_unknown_format_are_refused(server):
    for route, body, said in (
        ("size", {f"k{index}": 1 for index in range(bounds.ENTRIES + 1)}, "more than the limit"),
        ("build", SMALL | {"shafts": {"driving": 6}, "duty": {"torque": 50}}, "shaft_shear"),
        ("build?formats=../x", SMALL, "is not known"),
        ("file?formats=../x", SMALL, "give one of"),
    ):
        status, content = answer(server.ask(f"/api/{route}", body))
        assert status == 422 and said in content["error"]
    assert server.ask("/../pyproject.toml").status == server.ask("/app.py").status == 404


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.test"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://example.test"}, {"Origin": "null"}],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    assert server.ask("/", **headers).status == server.ask("/api/size", SMALL, **headers).status == 403
    own = f"localhost:{server.port}"
    assert server.ask("/api/size", SMALL, Host=own, Origin=f"http://{own}").status == 200


@on_linux
def test_it_listens_on_the_loopback_address_alone(server):
    tables = [path.read_text() for path in (Path("/proc/net/tcp"), Path("/proc/net/tcp6")) if path.exists()]
    rows = [line.split() for table in tables for line in table.splitlines()[1:]]
    listening = [row[1] for row in rows if row[3] == "0A" and row[1].endswith(f":{server.port:04X}")]
    assert listening == [f"0100007F:{server.port:04X}"]


def children(server):
    threads = Path(f"/proc/{server.process.pid}/task").glob("*/children")
    return [int(pid) for thread in threads for pid in thread.read_text().split()]


@on_linux
def test_a_worker_that_is_killed_in_mid_build_costs_that_request_alone(server):
    server.ask("/api/file?formats=step", SMALL).read()  # The builder has then loaded the kernel.
    (builder,) = (pid for pid in children(server) if "OCP" in Path(f"/proc/{pid}/maps").read_text())
    lines = server.ask("/api/solids", {"coupling": "cone", "duty": {"torque": 2000}})
    assert json.loads(lines.readline())["done"] == 1
    os.kill(builder, signal.SIGKILL)
    assert "worker process died" in json.loads(lines.readlines()[-1])["error"]
    assert [path for path in server.temporary.rglob("*") if path.parent != server.temporary] == []
    assert server.ask("/api/file?formats=step", SMALL).read().startswith(b"ISO-10303-21;")


def hang(task):
    task.advance(os.getpid(), 1)
    time.sleep(3600)


def echo(task):
    return json_answer(task.body.decode())


def test_the_queue_is_bounded_and_a_job_that_hangs_is_stopped(tmp_path):
    pool, told, never, gone = RequestQueue(1, 0, 600, None, tmp_path), SimpleQueue(), Event(), Event()
    try:
        with ThreadPoolExecutor(1) as threads:
            hung = threads.submit(pool.run, hang, b"", "", never, told.put)
            worker = told.get().done
            assert pool.run(echo, b"", "", never, print).status == 503
            os.kill(worker, signal.SIGTERM)
            assert hung.result().status == 500
        pool.seconds = 0.01
        assert b"took longer than 0.01 s" in pool.run(hang, b"", "", never, lambda progress: None).content
        pool.seconds = 600
        gone.set()
        assert pool.run(hang, b"", "", gone, print).status == 503
        assert pool.run(echo, b"next", "", never, print).content == b'"next"' and not list(tmp_path.iterdir())
    finally:
        pool.stop()


def test_a_port_that_is_taken_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert result.returncode == 3 and "Take another --port" in result.stderr


@on_linux
def test_ctrl_c_leaves_no_process_and_no_file(server):
    """The last of this file, since it stops the server."""
    workers = [pid for pid in children(server) if b"LokyProcess" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    server.process.send_signal(signal.SIGINT)
    assert (server.process.wait(), server.process.stderr.read()) == (130, "")
    assert len(workers) == 4 and not any(Path(f"/proc/{pid}").exists() for pid in workers)
    assert not list(server.temporary.iterdir())
