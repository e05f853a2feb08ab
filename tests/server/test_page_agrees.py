"""The configurator never contradicts itself: what it shows follows from what was typed, in any order of clicks."""

import json
import re
from random import Random
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import cadgen
from cadgen.core.design import show
from cadgen.server.design_details import details
from tests.scripting.shafts import machine, motor_and_pump, saved, with_seat
from tests.server.driving import PUMP, built, downloaded, field, picture, press_card, row, settled, unfold, visit
from tests.support import ROOT, cli, sized, template

pytestmark = pytest.mark.programs
TYPED = {
    "duty.torque": ["20", "60", "thirty"],
    "duty.speed": ["", "300", "1450"],
    "shafts.driven": ["", "9", "30"],
    "duty.radial_misalignment": ["", "0.01", "0.3"],
}
VERDICTS = {"passes": "Passes", "caution": "Passes with caution", "rejected": "Rejected"}
SHOWN = """() => ({
  texts: ["prompt", "error", "recommended", "buy", "cards", "other-cards", "verdict", "cautions", "failures", "sizes"]
    .map((id) => document.getElementById(id))
    .map((each) => (each.closest("[hidden]") ? "" : each.textContent)),
  fields: [...document.querySelectorAll(".field:not([hidden]) :is(input, select)")]
    .map((each) => [each.id, each.value, each.placeholder, each.ariaInvalid]),
})"""


def at_rest(page):
    """Return what the page shows once every answer has come."""
    expect(page.locator("#drive[aria-busy=false]")).to_be_attached()
    expect(page.locator("#choice:not(.stale)")).to_be_attached()
    ended = "#result:not(.stale, [hidden]), body:has(#result[hidden]) #verdict-bar.fail:not([hidden])"
    expect(page.locator(ended).first).to_be_attached()
    return page.evaluate(SHOWN)


def test_after_any_typing_switching_and_back_the_page_equals_a_fresh_load_and_the_command_line(page, server):
    fresh = page.context.browser.new_page()
    fresh.route(re.compile("api/solids"), lambda route: None)
    for seed in range(30):
        random = Random(seed)
        page.goto(f"{server.address}#duty.torque=40&duty.reversing=true&duty.radial_misalignment=0.{seed + 10}")
        page.locator("#drive summary", has_text="Life and alignment").evaluate(
            "each => { each.parentNode.open = true }"
        )
        start = page.url
        for _ in range(4):
            action = random.choice(["type", "type", "switch", "back"])
            if action == "type":
                key = random.choice(list(TYPED))
                field(page, key).fill(random.choice(TYPED[key]))
            elif action == "switch":
                press_card(page, random.choice(["jaw", "threaded", "flange", "pin_bush"]))
            elif page.url != start:
                page.go_back()
        shown = at_rest(page)
        fresh.goto("about:blank")
        fresh.goto(page.url)
        again = at_rest(fresh)
        assert again["texts"] == shown["texts"] and again["fields"] == shown["fields"], (seed, page.url)
        keys = {"coupling": "best"} | dict(parse_qsl(urlsplit(page.url).fragment))
        result = cli("size", keys.pop("coupling"), "--json", *(f"--set={key}={text}" for key, text in keys.items()))
        if page.is_hidden("#result"):
            assert result.returncode in (1, 2), seed
            continue
        answer = json.loads(result.stdout)
        assert page.inner_text("#verdict") == VERDICTS[answer["verdict"]], seed
        assert row(page, "Outer diameter").inner_text() == show(answer["values"]["outer_diameter"]["value"], "mm"), seed
    fresh.close()


def test_a_card_stores_no_offset_and_the_offset_that_it_asks_for_passes(page, server):
    visit(page, server, "duty.torque=20&duty.speed=1450")
    within = re.search(r"within ([\d.]+) mm", page.text_content("#card-threaded"))[1]
    press_card(page, "threaded")
    settled(page)
    assert "misalignment" not in page.url and page.inner_text("#verdict") == "Passes"
    unfold(page, "Life and alignment")
    field(page, "duty.radial_misalignment").fill(within)
    expect(page.locator("#recommended")).to_contain_text("the threaded coupling")
    settled(page)
    assert page.inner_text("#verdict") == "Passes" and page.inner_text("#card-threaded .state").startswith("Passes:")


def test_each_wrong_field_gets_its_own_message_before_the_drive_is_complete(page):
    wrong = {"duty.speed": "fast", "shafts.driven": "thick", "shafts.gap": "wide"}
    for key, text in wrong.items():
        field(page, key).fill(text)
    for key, text in wrong.items():
        expect(field(page, f"note-{key}")).to_contain_text(text)
    field(page, "duty.torque").fill("10")
    expect(page.locator("#error")).to_be_visible()
    expect(page.locator("[aria-invalid=true]")).to_have_count(3)
    expect(field(page, "note-duty.torque")).to_be_hidden()


def test_advice_to_take_another_coupling_says_that_it_drops_that_ones_pins(page, server):
    visit(page, server, f"coupling=threaded&{PUMP}&duty.reversing=true&jaw:parameters.size=14")
    expect(page.locator("#recommended")).to_contain_text("jaw coupling, without your own values")
    page.get_by_role("button", name="Take the jaw coupling, without your own values for it").click()
    expect(page.locator("#verdict")).to_have_text("Passes")


@pytest.mark.parametrize("example", ["Pump", "Engine", "Kart"])
def test_the_verdict_the_view_and_the_downloads_are_in_sight(page, example):
    page.set_viewport_size({"width": 1280, "height": 720})
    page.get_by_role("button", name=example, exact=True).click()
    settled(page)
    for each in ("#recommended", "#verdict", "#downloads", "#view"):
        expect(page.locator(each)).to_be_in_viewport(ratio=1)
    page.set_viewport_size({"width": 390, "height": 750})
    page.click("#verdict-bar")
    for each in ("#verdict", "#downloads", "#view"):
        expect(page.locator(each)).to_be_in_viewport(ratio=1)


def test_a_file_that_is_not_opened_says_so_in_front_of_the_page(page, server, tmp_path):
    visit(page, server, PUMP)
    files = {"not valid YAML": "duty: [", "disagrees": "coupling: jaw\nduty: {torque: 10, power: 11, speed: 1465}"}
    for words, text in files.items():
        (tmp_path / "bad.yaml").write_text(text)
        page.set_input_files("#file", tmp_path / "bad.yaml")
        expect(page.locator("#refusal-words")).to_contain_text(words)
        expect(page.locator("#refusal")).to_be_in_viewport(ratio=1)
        page.keyboard.press("Escape")
    (tmp_path / "print.yaml").write_text("coupling: jaw\nmaterial: petg\nduty: {torque: 0.5}")
    page.set_input_files("#file", tmp_path / "print.yaml")
    expect(page.locator("#making")).to_have_value("PETG")


def test_no_press_is_dropped_and_nothing_outlives_its_design(page, server, tmp_path):
    visit(page, server, "coupling=flange&duty.torque=50")
    unfold(page, "Dimensions")
    type_and_press = """([torque, words]) => {
      const input = document.getElementById("duty.torque");
      input.value = torque;
      input.dispatchEvent(new Event("input"));
      [...document.querySelectorAll("#downloads button")].find((each) => each.textContent === words).click();
    }"""
    with page.expect_download() as download:
        page.evaluate(type_and_press, ["60", "Design file"])
    assert "60" in download.value.path().read_text()
    expect(page.locator("#fetching")).to_contain_text("Saved")
    field(page, "duty.speed").fill("300")
    expect(page.locator("#fetching")).to_be_empty()
    settled(page)
    page.click("#look")
    page.evaluate(type_and_press, ["400", "Look at the sheets"])
    expect(page.locator("#sheets")).to_be_visible()
    assert "400" in page.locator("#pages img").first.get_attribute("src")
    page.go_back()
    expect(page.locator("#sheets")).to_be_hidden()
    page.click("#undo")
    expect(field(page, "parameters.bolts")).to_be_visible()


def test_names_stay_and_no_key_of_a_design_file_leaks(page, server):
    visit(page, server, "coupling=jaw&duty.torque=50&name=jaw crusher")
    press_card(page, "flange")
    expect(page.locator("#design-name")).to_have_text("jaw crusher")
    unfold(page, "Name and goal")
    field(page, "accept").fill("everything")
    expect(field(page, "note-accept")).to_contain_text("_")
    field(page, "accept").fill(re.search(r"\w+_\w+", field(page, "note-accept").inner_text())[0])
    settled(page)
    for keys in (
        "coupling=rope&duty.torque=500&parameters.outer_circle=90",
        "duty.torque=50&shafts.driven_face.circle=90",
    ):
        page.goto(f"{server.address}#{keys}")
        at_rest(page)
        assert not re.search(r"\b(parameters|shafts|duty|limits)\.[a-z]|\{", page.text_content("#layout"))
    page.get_by_role("button", name="Kart", exact=True).click()
    assert "{" not in page.text_content("#layout")


def test_a_check_marks_its_own_part():
    marks = details(sized("jaw.yaml"))["marks"]
    assert marks["spider_torque"] == ["spider"] and marks["ambient"] == []
    assert len(marks["hub_stress"]) == 1 and marks["hub_stress"][0].endswith("_hub")
    assert len(marks["key_crushing"]) == 1 and marks["key_crushing"][0].endswith("_key")


def test_each_side_and_each_machine_is_picked_and_then_shows_its_fields(page, server):
    visit(page, server, "duty.torque=12&duty.speed=3600&duty.life=0")
    expect(field(page, "duty.cylinders")).to_be_hidden()
    field(page, "duty.driver").select_option("petrol_engine")
    expect(field(page, "duty.cylinders")).to_be_visible()
    expect(field(page, "duty.starter")).to_be_hidden()
    page.select_option("#driven-kind", "sprocket")
    page.get_by_label("Chain", exact=True).select_option("35")
    page.get_by_label("Teeth").press_sequentially("12")
    expect(field(page, "shafts.driven")).to_have_value("sprocket 35 12T")
    expect(page.locator("#recommended")).to_contain_text("centrifugal")
    expect(page.locator("#buy")).to_contain_text("stock centrifugal clutch")
    page.select_option("#driven-kind", "face")
    page.reload()
    expect(field(page, "shafts.driven_face.circle")).to_be_visible()
    expect(field(page, "shafts.driven")).to_be_hidden()
    page.select_option("#driven-kind", "taper")
    page.locator("#driven-taper-0").select_option("1:10 28")
    page.select_option("#driving-kind", "bush")
    expect(row(page, "Driven shaft")).to_contain_text("1:10")
    expect(field(page, "shafts.driving_hub")).to_have_value("taper_bush")
    page.select_option("#driving-kind", "flywheel")
    expect(field(page, "shafts.driving_hub")).to_have_value("")


def test_a_drive_that_needs_a_bought_coupling_gets_its_enquiry_and_a_table_is_checked(page, server, tmp_path):
    pump = "duty.power=250&duty.speed=2980&duty.ambient=100&shafts.driving=65&shafts.driven=55&shafts.gap=180"
    page.goto(f"{server.address}#{pump}")
    expect(page.locator("#buy")).to_contain_text("buy a disc coupling")
    assert "Disc coupling" in downloaded(page, "Save an enquiry", tmp_path).read_text(encoding="utf-8")
    page.click("#check-offer")
    expect(field(page, "note-parameters.table")).to_contain_text("missing")
    field(page, "file-parameters.table").set_input_files(ROOT / "templates/disc-couplings.csv")
    expect(row(page, "Size")).to_have_text("D4")
    expect(page.get_by_role("button", name="STL", exact=True)).to_be_hidden()
    assert cadgen.size(downloaded(page, "Design file", tmp_path))["size"] == "D4"
    for key in ("parameters.table", "shafts.driving", "shafts.machines"):
        named = str(template("catalogue").with_name("disc-couplings.csv" if "table" in key else "motor.step"))
        answer = server.ask("/api/size", {"coupling": "catalogue", "duty.torque": 10, key: named})
        assert answer.status == 422 and "cannot name a file" in json.load(answer)["error"]


@pytest.mark.parametrize("drive", [
    {"power": 250, "speed": 2980, "gap": 180, "ambient": 100, "driving": 65, "driven": 55},
    {"power": 250, "speed": 1500, "driver": "diesel engine", "load": "generator", "driving": "SAE 14"},
])  # fmt: skip
def test_an_enquiry_prints_on_one_a4_page(browser, drive, tmp_path):
    cli("choose", *(f"--set={key}={value}" for key, value in drive.items()), "--enquiry", tmp_path / "enquiry.html")
    page = browser.new_page()
    page.goto((tmp_path / "enquiry.html").as_uri())
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="A4"))) == 1
    page.close()


def drop(page, *paths):
    page.evaluate(
        """(files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }""",
        [[path.name, path.read_text()] for path in paths],
    )


@pytest.mark.kernel
def test_two_dropped_machines_get_a_coupling_between_them(page, server, tmp_path):
    motor, pump = motor_and_pump()
    page.goto(f"{server.address}#duty.power=11&duty.speed=1465")
    built(page)
    alone = picture(page)
    (tmp_path / "cut.step").write_text(saved(motor, tmp_path / "motor.step").read_text()[:9000])
    drop(page, tmp_path / "cut.step")
    expect(page.locator("#refusal-words")).to_contain_text("cut.step was not read. The file is cut short")
    page.keyboard.press("Escape")
    drop(
        page, tmp_path / "motor.step", saved(machine(with_seat(35, 80, 10, 5, 5, 75), 80, 200), tmp_path / "pump.step")
    )
    expect(page.locator(".mark")).to_have_count(2)
    page.get_by_role("button", name="motor.step, end 1: Ø42 × 110, key 12x8").click()
    expect(row(page, "Driven shaft")).to_contain_text("Ø35")
    expect(page.locator("#parts")).to_contain_text("driven machine")
    expect(page.locator("#parts")).to_contain_text("driving machine")
    assert picture(page) != alone
    from_files = cadgen.size(
        "best", power=11, speed=1465, driving=tmp_path / "motor.step", driven=tmp_path / "pump.step"
    )
    assert cadgen.size(downloaded(page, "Design file", tmp_path))["mass"] == from_files["mass"]

    page.click("#clear")
    drop(page, saved([*motor, *pump], tmp_path / "set.step"))
    page.get_by_role("button", name="set.step, end 1").click()
    expect(field(page, "shafts.gap")).to_have_value("20")
    expect(field(page, "shafts.driven")).to_have_value("35")
