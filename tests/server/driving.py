"""What the browser tests do on the configurator's page."""

from playwright.sync_api import expect

from cadgen import couplings
from tests.conftest import PATIENCE

PUMP = "duty.power=11&duty.speed=1465&shafts.driving=IEC 160M"
expect.set_options(timeout=PATIENCE)


def field(page, key):
    return page.locator(f'[id="{key}"]')


def row(page, name):
    return page.locator("#result tr", has=page.get_by_role("rowheader", name=name, exact=True)).locator("td").first


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).press("Enter")
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def visit(page, server, keys):
    page.goto(f"{server.address}#{keys}")
    settled(page)


def settled(page):
    expect(page.locator("#choice:not(.stale) .state").nth(len(couplings.NAMES) - 1)).to_be_attached()
    expect(page.locator("#result:not(.stale)")).to_be_visible()


def unfold(page, title):
    page.locator("summary", has_text=title).click()


def picture(page):
    return page.locator("#view").evaluate("canvas => canvas.toDataURL()")


def built(page):
    expect(page.locator("#parts input").first).to_be_attached()
    expect(page.locator("#building")).to_be_hidden()


def press_card(page, name):
    """Press a coupling's card, and first unfold the other couplings if it is among them."""
    expect(page.locator("#choice:not(.stale)")).to_be_attached()
    if not page.is_visible(f"#card-{name}"):
        page.click("#more summary")
    page.click(f"#card-{name}")
