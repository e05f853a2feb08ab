"""The configurator in Chromium, and once in Firefox."""

import json
import re
import socket
import sys
import zipfile
from pathlib import Path

import pytest
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette
from playwright.sync_api import expect

import cadgen
from cadgen import couplings
from cadgen.inputs.resolve import readers
from tests.conftest import PATIENCE
from tests.server.driving import PUMP, built, downloaded, field, picture, press_card, row, settled, unfold, visit
from tests.support import cli, missing, program, template, values

pytestmark = pytest.mark.programs


@pytest.mark.kernel
def test_from_an_empty_form_to_a_step_file_by_keyboard(page, server, tmp_path):
    field(page, "duty.power").focus()
    page.keyboard.type("10 hp")
    page.keyboard.press("Tab")
    expect(page.locator("#prompt")).to_have_text("Now give the speed.")
    assert page.locator("[aria-invalid=true]").count() == 0
    page.keyboard.type("1450")
    page.select_option("#driving-kind", "frame")
    page.get_by_label("Motor frame").select_option("IEC 132M")
    page.keyboard.press("Enter")
    expect(page.locator("#recommended")).to_contain_text("Recommended: the jaw coupling")
    expect(row(page, "Driving shaft")).to_have_text("Ø38 k6")
    page.keyboard.press("Tab")
    expect(page.locator("#card-jaw")).to_be_focused()
    built(page)
    expect(page.locator("#parts")).to_contain_text("driven shaft")
    pictures = [picture(page)]
    for control, key in (("#view", "ArrowLeft"), ("#cut", "Space"), ("#explode", "End"), ("#reset", "Enter")):
        page.locator(control).press(key)
        pictures.append(picture(page))
    assert len(set(pictures)) == 4 and pictures[-1] == pictures[0]
    step = downloaded(page, "STEP", tmp_path)
    assert re.fullmatch(r"jaw-\d+x\d+-\w{4}\.step", step.name) and step.read_text().count("MANIFOLD_SOLID_BREP") == 7

    asked = {"coupling": "jaw", "duty": {"power": "10 hp", "speed": 1450}, "shafts": {"driving": "IEC 132M"}}
    from_file = cli("size", downloaded(page, "Design file", tmp_path), "--json").stdout
    assert json.loads(from_file) == json.load(server.ask("/api/size", asked))
    page.reload()
    page.wait_for_selector(".card svg")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#outcome")).to_be_focused()


def test_each_example_gets_a_coupling(page):
    for example, coupling in {
        "Pump": "jaw",
        "Conveyor": "jaw",
        "Stepper axis": "jaw",
        "Engine": "jaw",
        "Kart": "centrifugal",
    }.items():
        page.get_by_role("button", name=example, exact=True).click()
        settled(page)
        expect(page.locator("#recommended")).to_contain_text(f"the {coupling} coupling")


def test_a_card_is_the_design_that_it_opens_and_nothing_is_lost_or_leaks(page, server):
    visit(page, server, "coupling=rope&duty.torque=40&duty.speed=1450&duty.inertia=1&duty.life=0&parameters.ropes=6")
    for name in ("centrifugal", "flange", "jaw"):
        said = page.text_content(f"#card-{name} .state")
        press_card(page, name)
        settled(page)
        size = f": Ø{row(page, 'Outer diameter').inner_text().removesuffix(' mm')} ×" if ":" in said else ""
        assert said.replace(" if aligned", "").startswith(page.inner_text("#verdict") + size)
        assert page.text_content(f"#card-{name} .state") == said
    page.reload()
    press_card(page, "rope")
    expect(page.locator("summary", has_text="Dimensions")).to_contain_text("Ropes: 6")
    visit(page, server, "coupling=jaw&duty.torque=10")
    press_card(page, "rope")
    expect(field(page, "parameters.ropes")).to_have_value("")


def test_every_step_can_be_undone_and_a_torque_keeps_the_power(page, server):
    visit(page, server, f"coupling=threaded&{PUMP}&duty.reversing=true")
    assert "one_way" not in page.inner_text("main") and "≤ 0" not in page.inner_text("#failures")
    page.get_by_role("button", name="Take the jaw coupling").click()
    expect(page.locator("#verdict")).to_have_text("Passes")
    expect(field(page, "shafts.driving")).to_have_value("IEC 160M")
    field(page, "duty.torque").press_sequentially("50")
    expect(row(page, "Design torque")).to_have_text("56.25 N·m")  # Half of the start's peak.
    expect(field(page, "duty.power")).to_have_value("11")
    expect(field(page, "note-duty.power")).to_contain_text("Not used")
    page.click("#clear")
    expect(field(page, "duty.speed")).to_have_value("")
    page.click("#undo")
    expect(field(page, "duty.torque")).to_have_value("50")
    page.go_back()
    expect(field(page, "duty.torque")).to_have_value("")
    page.go_back()
    expect(page.locator("#verdict")).to_have_text("Rejected")


def test_errors_stand_at_their_field_in_plain_words(page, server):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{server.address}#coupling=jaw&{PUMP}&duty.reversng=true")
    expect(page.locator("#error")).to_contain_text("Did you mean")
    page.get_by_role("button", name="Remove it").click()
    expect(page.locator("#verdict")).to_have_text("Passes")
    field(page, "shafts.driven").evaluate("input => input.scrollIntoView({ block: 'center' })")
    field(page, "shafts.driven").fill("9")
    expect(page.locator("#verdict-bar")).to_contain_text("rejected")
    expect(page.locator("#verdict-bar")).to_be_in_viewport()
    field(page, "shafts.driven").fill("thick")
    expect(field(page, "shafts.driven")).to_have_attribute("aria-invalid", "true")
    page.goto(f"{server.address}#coupling=jaw&duty.torque=100&shafts.driving=IEC 280M")
    expect(field(page, "note-shafts.driving")).to_contain_text("Give “Speed” too")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.kernel
def test_a_prints_warnings_are_shown_and_reach_the_report(page, server, tmp_path):
    visit(page, server, "coupling=flange&duty.torque=1&material=PETG&print.clearance=0.4&print.bed=20x20x20")
    expect(page.locator("#making")).to_have_value("PETG")
    expect(page.locator("#prints")).to_contain_text("bed")
    expect(page.locator("#prints")).to_contain_text("To buy: ")
    assert "Printed prototype" in downloaded(page, "Report", tmp_path).read_text(encoding="utf-8")
    unfold(page, "Print")
    field(page, "print.scale").fill("0.1")
    expect(page.locator("#prints")).to_contain_text("No STL or 3MF")


def test_files_say_which_design_they_are_and_come_once(page, server, tmp_path):
    page.set_input_files("#file", template("threaded"))
    settled(page)
    press_card(page, "jaw")
    settled(page)
    names = [downloaded(page, label, tmp_path).name for label in ("STL", "DXF")]
    assert [re.sub(r"\d+x\d+-\w+", "", name) for name in names] == ["jaw--stl.zip", "jaw--dxf.zip"]
    assert b"jaw-00" in zipfile.ZipFile(tmp_path / names[1]).read("drawings/assembly.dxf")

    held, saved = [], []
    page.on("download", lambda download: saved.append(download.suggested_filename))
    page.route(re.compile("api/(design|file)"), lambda route: held.append(route))
    with page.expect_request(re.compile("api/design")):
        page.get_by_role("button", name="Design file", exact=True).dblclick()
    with page.expect_request(re.compile("api/file")):
        page.get_by_role("button", name="STEP", exact=True).click()
    field(page, "duty.torque").fill("90")
    expect(row(page, "Design torque")).to_contain_text("90")
    design, step = held
    step.abort()
    expect(page.locator("#download-error")).to_be_visible()
    expect(page.locator("#fetching")).to_have_text(re.compile(r"Writing \S+\.yaml…"))
    with page.expect_download():
        design.continue_()
    expect(page.locator("#fetching")).to_contain_text("before your last change")
    page.unroute_all()
    assert downloaded(page, "Design file", tmp_path).name != saved[0] and len(saved) == 2
    expect(page.locator("#download-error")).to_be_hidden()


@pytest.mark.kernel
def test_the_view_marks_pinches_and_starts_afresh_and_the_sheets_can_be_seen(page, server):
    visit(page, server, "coupling=flange&duty.torque=50&shafts.driving=1 1/8 in")
    expect(row(page, "Driving shaft")).to_have_text("Ø1 1/8 in")
    expect(row(page, "Driving key")).to_contain_text("1/4 × 1/4")
    expect(row(page, "Service factor")).to_have_text("1")
    built(page)
    plain = picture(page)
    row(page, "Driving key").hover()
    assert picture(page) != plain
    page.hover("h1")
    assert picture(page) == plain

    page.locator("#view").scroll_into_view_if_needed()
    box, touch = page.locator("#view").bounding_box(), page.context.new_cdp_session(page)
    for kind, apart in (("touchStart", 20), ("touchMove", 50), ("touchMove", 80)):
        points = [{"x": box["x"] + 200 + way * apart, "y": box["y"] + 100, "id": way + 1} for way in (1, -1)]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    page.wait_for_function("plain => document.getElementById('view').toDataURL() !== plain", arg=plain)

    page.click("#look")
    expect(page.locator("#pages img")).to_have_count(4)
    assert page.locator("#pages img").first.evaluate("image => image.decode().then(() => image.height)") > 500
    page.keyboard.press("Escape")
    page.check("#cut")
    page.uncheck("#parts [value=driving_key]")
    press_card(page, "jaw")
    expect(page.locator("#parts [value=spider]")).to_be_attached()
    assert not page.is_checked("#cut") and page.is_checked("#parts [value=driving_key]")


@pytest.mark.kernel
def test_axe_finds_nothing_serious(page, server):
    if not (axe := Path(sys.prefix, "node_modules", "axe-core", "axe.min.js")).exists():
        missing("axe-core (npm install --prefix .venv axe-core)")
    page.evaluate(axe.read_text(encoding="utf-8") + ";0")
    for keys in (PUMP, f"coupling=threaded&{PUMP}&duty.reversing=true&duty.life=10"):
        visit(page, server, keys)
        unfold(page, "Dimensions")
        page.wait_for_function("() => !document.getAnimations().some((each) => each instanceof CSSTransition)")
        found = page.evaluate("axe.run()")["violations"]
        assert [
            (each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")
        ] == []


def test_one_pass_in_firefox(server, tmp_path):
    """Playwright cannot drive Debian's Firefox, so Mozilla's own driver does."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    firefox = Marionette(bin=program("firefox-esr", "firefox"), port=port, headless=True, gecko_log=str(tmp_path))

    def wait_for(selector, words=""):
        script = "return document.querySelector(arguments[0])?.textContent.includes(arguments[1])"
        Wait(firefox, PATIENCE / 1000).until(
            lambda _: firefox.execute_script(script, [selector, words]), message=selector
        )

    try:
        firefox.start_session()
        firefox.navigate(server.address)
        wait_for(".card svg")
        firefox.find_element(By.XPATH, "//button[.='Pump']").click()
        wait_for("#sizes", "Ø42 k6")
        firefox.find_element(By.ID, "duty.power").send_keys("0")
        wait_for("#recommended", "None of")
        firefox.find_element(By.ID, "undo").click()
        wait_for("#recommended", "the jaw coupling")
        wait_for("#result:not(.stale, [hidden]) #verdict", "Passes")
        firefox.find_element(By.ID, "look").click()
        wait_for("#pages img")
    finally:
        firefox.cleanup()


def test_pin_change_be_rejected_follow_the_advice_reload_and_free(page, server):
    page.goto(f"{server.address}#coupling=rope&duty.torque=500")
    angle, sized = field(page, "parameters.offset_angle"), values(cadgen.size({"coupling": "rope", "duty.torque": 500}))
    expect(angle).to_be_hidden()
    unfold(page, "Dimensions")
    for name in ("outer circle", "inner circle", "ropes", "offset angle"):
        page.get_by_role("button", name=f"Pin {name}", exact=True).click()
    expect(angle).to_have_value(f"{sized['offset_angle']:g}")
    angle.fill("100")
    expect(page.locator("#verdict")).to_have_text("Rejected")
    assert page.locator("#clash .red").count() >= sized["ropes"]
    expect(page.get_by_role("button", name="STEP", exact=True)).to_be_disabled()
    page.locator("#advice button").click()
    expect(page.locator("#verdict")).to_have_text("Passes")
    expect(page.locator("#result")).not_to_have_class("stale")
    advised, table = angle.input_value(), page.inner_text("#sizes")
    page.reload()
    expect(angle).to_have_value(advised)
    expect(page.locator("#sizes")).to_have_text(table, use_inner_text=True)
    unfold(page, "Dimensions")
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
    expect(row(page, "Design torque")).to_have_text("200 N·m")
    page.evaluate("() => { held(); return new Promise((done) => setTimeout(done)); }")
    assert row(page, "Design torque").inner_text() == "200 N·m"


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
    assert page.locator("main img").count() == 0


def test_every_key_of_every_coupling_has_a_field(page):
    for name in couplings.ALL_NAMES:
        press_card(page, name)
        found = page.locator(".field [name]").evaluate_all("fields => fields.map((each) => each.name)")
        assert sorted(found) == sorted(set(readers(couplings.spec_model(name))) - {"coupling"})
