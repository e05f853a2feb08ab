"""Sets up each process of a test run, and orders the files so that the workers finish together."""

import gc
import os
import sys
import tempfile

import pytest

# A worker takes one file at a time, so the longest go first. While one worker drives the page, the other builds the
# templates for the drawings; two that asked for the same template at once would wait for each other.
LONGEST_FIRST = [
    "test_page.py",
    "test_drawings.py",
    "test_promises.py",
    "test_verify.py",
    "test_properties.py",
    "test_choosing.py",
]
PATIENCE = 300_000  # Milliseconds that a browser may take for a step. Only a fault uses them up, on any machine.
CHROMIUM_FLAGS = [
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # WebGL with no graphics card. The rest of a page is drawn much faster without that emulation.
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--disable-gpu-compositing",
    # Each window would load two hidden pages for its address bar. This replaces Playwright's own list, so the
    # features that use the network or hold input back are named again.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    "HttpsUpgrades,LensOverlay,MediaRouter,OptimizationHints,PaintHolding,Translate",
]


def pytest_configure(config):
    """Set up this process. The workers start later, and inherit its environment, as do the tests' own processes."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="cadgen-test-")
        os.environ["CADGEN_TEST_BUILDS"] = folder.name
        config.add_cleanup(folder.cleanup)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Else each process that a test starts compiles cadgen anew.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Idle threads of OpenBLAS would spin on the other worker's core.
    gc.set_threshold(50_000)  # As in the command's own process.


def pytest_collection_modifyitems(items):
    """Put the longest files first, and last those that have only quick tests. A file's own order stays."""
    with_slow_tests = {item.path for item in items if any(map(item.get_closest_marker, ("kernel", "slow", "programs")))}

    def turn(item):
        if item.path.name in LONGEST_FIRST:
            return LONGEST_FIRST.index(item.path.name)
        return len(LONGEST_FIRST) if item.path in with_slow_tests else len(LONGEST_FIRST) + 1

    items.sort(key=turn)
    gc.freeze()  # All libraries are loaded now, and need not be searched for garbage again.


def pytest_sessionfinish():
    """Free the shared models. As Python exits, manifold3d reports each mesh that is still held as a leak."""
    if support := sys.modules.get("tests.support"):
        support.forget_shared_results()
    gc.collect()


class PatientBrowser:
    """Chromium, whose pages wait longer than Playwright's 30 s, which a slow machine can need."""

    def __init__(self, chromium):
        self._chromium = chromium

    def new_page(self, **options):
        page = self._chromium.new_page(**options)
        page.set_default_timeout(PATIENCE)
        return page


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    from tests.support import program

    path = os.environ.get("CHROMIUM") or program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield PatientBrowser(playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS, timeout=PATIENCE))
