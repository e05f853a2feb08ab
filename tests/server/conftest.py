"""A server and a browser's page on it, for the tests of the configurator."""

import re

import pytest

from tests.server.serving import serving


@pytest.fixture(scope="package")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as running:
        yield running


@pytest.fixture
def page(browser, server, request):
    page, complaints = browser.new_page(viewport={"width": 1300, "height": 900}), []
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("console", lambda message: "Content Security" in message.text and complaints.append(message.text))
    page.on("dialog", lambda dialog: (complaints.append("a script ran"), dialog.dismiss()))
    page.on("request", lambda request: server.address[:-1] in request.url or complaints.append(request.url))
    if not request.node.get_closest_marker("kernel"):  # Solids are slow to build, and to draw with no graphics card.
        page.route(re.compile("api/solids"), lambda route: None)
    page.goto(server.address)
    page.wait_for_selector(".card svg")
    yield page
    page.close()
    assert complaints == []
