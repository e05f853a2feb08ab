import os
import tempfile

import pytest


def pytest_configure(config):
    """The workers start later, and so inherit the folder."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="cadgen-test-")
        os.environ["CADGEN_TEST_BUILDS"] = folder.name
        config.add_cleanup(folder.cleanup)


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
