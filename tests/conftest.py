import gc
import os
import tempfile

import pytest


def pytest_configure(config):
    """Set up this process. The workers start later, and inherit its environment, as do the tests' own processes."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="cadgen-test-")
        os.environ["CADGEN_TEST_BUILDS"] = folder.name
        config.add_cleanup(folder.cleanup)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Else each of a hundred processes compiles cadgen anew.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Idle threads of OpenBLAS would spin on the other worker's core.
    gc.set_threshold(50_000)  # As in the command's own process.


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    from tests.support import program

    flags = [
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]
    flags += ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]  # WebGL with no graphics card.
    path = os.environ.get("CHROMIUM") or program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=flags)
