"""The configurator in Chromium."""

import json

import pytest
from playwright.sync_api import expect

import cadgen
from cadgen import couplings
from cadgen.inputs.resolve import readers
from tests.server.serving import serving
from tests.support import cli, template, values

pytestmark = pytest.mark.programs

expect.set_options(timeout=120_000)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as running:
        yield running


@pytest.fixture
def page(browser, server):
    page, complaints = browser.new_page(viewport={"width": 1300, "height": 900}), []
    page.set_default_timeout(120_000)
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("console", lambda message: "Content Security" in message.text and complaints.append(message.text))
    page.on("dialog", lambda dialog: (complaints.append("a script ran"), dialog.dismiss()))
    page.on("request", lambda request: server.address[:-1] in request.url or complaints.append(request.url))
    page.goto(server.address)
    yield page
    page.close()
    assert complaints == []


def field(page, key):
    return page.locator(f'[id="{key}"]')


def row(page, name):
    return page.locator("#result tr", has=page.get_by_role("rowheader", name=name, exact=True)).locator("td").first


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).press("Enter")
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_an_empty_form_to_a_step_file_by_keyboard(page, server, tmp_path):
    field(page, "duty.power").focus()
    for text in ("10 hp", "", "1450", "", "", "IEC 132M"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator("#cards:not(.stale) .card.pass")).to_have_count(4)
    page.locator("#card-threaded").press("Enter")
    expect(row(page, "driving shaft")).to_have_text("38 mm")
    expect(page.locator("#parts input")).to_have_count(6)
    pictures = {page.locator("#view").evaluate("canvas => canvas.toDataURL()")}
    for control, key in (("#view", "ArrowLeft"), ("#cut", "Space"), ("#explode", "End")):
        page.locator(control).press(key)
        pictures.add(page.locator("#view").evaluate("canvas => canvas.toDataURL()"))
    assert len(pictures) == 4
    step = downloaded(page, "STEP", tmp_path)
    assert step.name == "threaded.step" and step.read_text().count("MANIFOLD_SOLID_BREP") == 6

    asked = {"coupling": "threaded", "duty": {"power": "10 hp", "speed": 1450}, "shafts": {"driving": "IEC 132M"}}
    from_file = cli("size", downloaded(page, "Design file", tmp_path), "--json").stdout
    assert json.loads(from_file) == json.load(server.ask("/api/size", asked))
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_pin_change_be_rejected_follow_the_advice_reload_and_free(page, server):
    page.goto(f"{server.address}#coupling=rope&duty.torque=500")
    angle, sized = field(page, "parameters.offset_angle"), values(cadgen.size({"coupling": "rope", "duty.torque": 500}))
    for name in ("outer circle", "inner circle", "ropes", "offset angle"):
        page.get_by_role("button", name=f"Pin {name}", exact=True).click()
    expect(angle).to_have_value(f"{sized['offset_angle']:g}")
    angle.fill("100")
    expect(page.locator("#verdict")).to_have_text("Rejected")
    assert "k4" in page.inner_text("#failures") and page.locator("#clash .red").count() >= sized["ropes"]
    expect(page.get_by_role("button", name="STEP")).to_be_disabled()
    page.locator("#advice button").click()
    expect(page.locator("#verdict")).to_have_text("Passes")
    expect(page.locator("#result")).not_to_have_class("stale")
    advised, table = angle.input_value(), page.inner_text("#sizes")
    page.reload()
    expect(angle).to_have_value(advised)
    expect(page.locator("#sizes")).to_have_text(table, use_inner_text=True)
    page.get_by_role("button", name="Free offset angle").click()
    expect(angle).to_have_attribute("placeholder", f"{sized['offset_angle']:g}")
    assert "offset_angle" not in page.url


def test_a_stale_answer_never_replaces_a_newer_one(page, server):
    page.goto(f"{server.address}#coupling=threaded")
    # The first answer is held back, in a browser that would not give its request up.
    page.evaluate("""() => {
      const real = fetch;
      window.fetch = async (url, options) => {
        if (!url.includes("summary") || window.held) return real(url, options);
        const answer = await (await real(url, { ...options, signal: null })).json();
        return { ok: true, json: () => new Promise((release) => { window.held = () => release(answer); }) };
      };
    }""")
    field(page, "duty.torque").fill("100")
    page.wait_for_function("() => Boolean(window.held)")
    field(page, "duty.torque").fill("200")
    expect(row(page, "design torque")).to_have_text("200 N·m")
    page.evaluate("() => { held(); return new Promise((done) => setTimeout(done)); }")
    assert row(page, "design torque").inner_text() == "200 N·m"


def test_a_file_opens_its_text_stays_text_and_bad_input_marks_its_field(page, tmp_path):
    name, text = "<img src=x onerror=alert(1)>", template("threaded-washer").read_text(encoding="utf-8")
    (tmp_path / "pump.yaml").write_text(f'{text}\nname: "{name}"\n', encoding="utf-16")
    page.set_input_files("#file", tmp_path / "pump.yaml")
    expect(page.locator("#design-name")).to_have_text(name)
    expect(field(page, "parameters.washer")).to_have_value("true")
    again = cadgen.size(downloaded(page, "Design file", tmp_path))
    assert values(again) == values(cadgen.size(tmp_path / "pump.yaml")) and again.name == name
    field(page, "duty.speed").fill(name)
    expect(page.locator("#error")).to_contain_text(name)
    expect(field(page, "duty.speed")).to_have_attribute("aria-invalid", "true")
    assert page.locator("img").count() == 0


def test_every_key_of_every_coupling_has_a_field(page):
    for name in couplings.NAMES:
        page.click(f"#card-{name}")
        found = page.locator(".field [name]").evaluate_all("fields => fields.map((each) => each.name)")
        assert sorted(found) == sorted(set(readers(couplings.spec_model(name))) - {"coupling"})
