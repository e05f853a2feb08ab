import gc
import importlib
import os
import tempfile

import pytest


def pytest_configure(config):
    """The workers start later, and so inherit the folder."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="cadgen-test-")
        os.environ["CADGEN_TEST_BUILDS"] = folder.name
        config.add_cleanup(folder.cleanup)
    # As in the command's own process. The commands that tests start must still see to this themselves.
    gc.set_threshold(50_000)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("OPENBLAS_NUM_THREADS", "1")
        importlib.import_module("numpy")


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
