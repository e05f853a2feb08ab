"""The calculation report and the bill of materials, read as files and opened in a browser."""

import math
import re

import pytest
from pypdf import PdfReader
from pytest import approx

from cadgen.core import maths
from cadgen.core.plot import Plan
from cadgen.couplings.rope.plots import plots
from cadgen.geometry.part import STEEL, Part
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Rod
from cadgen.solids.part import with_solids
from tests.support import TEMPLATES, built, cli, model, report, rows, size, sized, template


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_checker_who_works_the_printed_numbers_gets_the_printed_result(name):
    design = sized(f"{name}.yaml")
    worked = 0
    calculator = vars(math) | {name: getattr(maths, name) for name in ("sin", "cos", "tan", "acos", "atan")}
    for entry in [*design.values.values(), *design.checks.values()]:
        basis = entry.basis
        assert basis.source in ("paper", "standard", "assumption") and basis.text
        if basis.formula and (
            text := basis.formula.text(dict(zip(basis.formula.arguments, basis.inputs, strict=True)))
        ):
            assert eval(text, calculator) == approx(entry.value, rel=1e-3, abs=2e-3), text
            worked += 1
    assert worked > (10 if name == "catalogue" else 20)  # A maker answers for most of its coupling.


@pytest.mark.kernel
@pytest.mark.parametrize("name", TEMPLATES)
def test_the_bill_adds_up_and_says_what_to_order(name):
    bill = rows(built(name) / "bom.csv")
    data = report(built(name))
    assert [float(row["mass"]) for row in bill] == [float(f"{part['mass']:.4g}") for part in data["parts"].values()]
    assert sum(part["mass"] * part["quantity"] for part in data["parts"].values()) == approx(
        data["values"]["mass"]["value"]
    )
    assert [int(row["quantity"]) for row in bill] == [part["quantity"] for part in data["parts"].values()]
    assert [row["part"] for row in bill] == list(data["parts"])
    assert all((row["source"] != "made") == bool(row["designation"]) for row in bill)
    assert (built(name) / "report.html").stat().st_size < 8e6


@pytest.mark.kernel
def test_designations():
    ordered = {row["part"]: row["designation"] for row in rows(built("rope-mtu") / "bom.csv")}
    assert (
        ordered["driving_key"] == "Parallel key DIN 6885 A 36x20x200"
        and ordered["nut"] == "Locking nut DIN 980 V M18 8"
    )
    assert "7.6 mm" in ordered["rope"] and "308.6 mm long" in ordered["rope"]


@pytest.mark.kernel
def test_mass_and_inertia_meet_closed_forms():
    washer = model("threaded-washer").parts["washer"]
    v = model("threaded-washer").design.values
    outer = v["face_outer"].value / 2000
    inner = v["face_inner"].value / 2000
    mass = 1900 * math.pi * (outer**2 - inner**2) * 0.002
    assert (washer.mass, washer.inertia) == approx((mass, mass * (outer**2 + inner**2) / 2))
    pins = Part("pin", Rod(20, 0, 50), STEEL, [place(100j), place(-100, 5, 30, flip=True)])
    assert pins.inertia == approx(with_solids({"": [pins]})[""][0].inertia)
    assert pins.inertia == approx(2 * 7850 * math.pi * 0.01**2 * 0.05 * (0.01**2 / 2 + 0.1**2))


@pytest.mark.parametrize(("angle", "red"), [(50, False), (63.62, True)])
def test_the_contour_shades_what_passes_and_the_plan_marks_collisions(angle, red):
    design = size("rope-mtu.yaml", offset_angle=angle)
    contour, plan, *_ = plots(design.spec, design.dimensions)
    assert contour.allowed == [(37.3, 60.6)] and contour.at == angle and isinstance(plan, Plan)
    assert [collides for *_, collides in plan.discs] == [False] * 12 + [red] * 12


def opened(browser, path, width=1200):
    page = browser.new_page(viewport={"width": width, "height": 900})
    complaints = []
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("dialog", lambda dialog: (complaints.append("a script ran"), dialog.dismiss()))
    page.on("request", lambda request: request.url != path.as_uri() and complaints.append(request.url))
    page.goto(path.as_uri())
    return page, complaints


@pytest.mark.programs
@pytest.mark.parametrize("name", TEMPLATES)
def test_the_report_opens_offline_and_its_model_moves(name, browser):
    page, complaints = opened(browser, built(name) / "report.html")
    conditions = page.locator("#conditions").all_inner_texts()
    listed = page.locator(".check").count() + sum(text.count(";") + 1 for text in conditions)
    assert listed == len(report(built(name))["checks"])
    assert not re.search(r"fitting_rules|format 2|--set|float\(0\)|abs\((\S+) − \1\)", page.inner_text("body"))
    assert page.locator("figure svg").count() >= (name != "catalogue")
    view = page.locator("#view")

    def turn():
        view.hover()
        page.mouse.down()
        view.hover(position={"x": 100, "y": 100})
        page.mouse.up()

    pictures = []
    for act in (
        lambda: None,
        turn,
        lambda: page.fill("#explode", "1"),
        lambda: page.check("#cut"),
        lambda: page.locator("#parts input").first.uncheck(),
    ):
        act()
        pictures.append(view.evaluate("canvas => canvas.toDataURL()"))
    assert len(set(pictures)) == 5
    page.set_viewport_size({"width": 375, "height": 800})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert complaints == []
    page.close()


@pytest.mark.programs
def test_a_rejected_design_has_a_report_in_which_the_name_stays_text(browser, tmp_path):
    name = "</title><script>alert(1)</script>"
    result = cli(
        "size",
        template("rope-mtu"),
        "--set",
        "offset_angle=63.62",
        "--set",
        f"name={name}",
        "--report",
        tmp_path / "r.html",
    )
    page, complaints = opened(browser, tmp_path / "r.html")
    assert (result.returncode, page.inner_text("#verdict"), page.inner_text("h1"), complaints) == (
        1,
        "Rejected",
        name,
        [],
    )
    assert "216.896" in page.inner_text("#check-k4") and page.locator("script, canvas").count() == 0


@pytest.mark.programs
@pytest.mark.parametrize("name", ["threaded-washer", "rope-mtu", "cone-car", "centrifugal-separator"])
def test_the_first_page_is_a_whole_data_sheet(name, browser, tmp_path):
    page, _ = opened(browser, built(name) / "report.html")
    page.pdf(
        path=tmp_path / "first.pdf", format="A4", page_ranges="1-2", margin=dict.fromkeys(["top", "bottom"], "12mm")
    )
    first, second = (each.extract_text() for each in PdfReader(tmp_path / "first.pdf").pages)
    assert all(words in first for words in ("Sizes", "Ratings", "Governing checks", "Held by", "torque rating", "H7"))
    assert "H7" not in second and "Checks" not in first
    page.close()


@pytest.mark.programs
def test_a_printed_report_breaks_names_only_between_words(browser):
    page, _ = opened(browser, built("centrifugal-kart") / "report.html", 700)
    page.emulate_media(media="print")
    lines_of_each_word = """names => names.flatMap((name) => [...name.childNodes])
    .filter((node) => node.data).map((word) => {
      const range = document.createRange();
      range.selectNode(word);
      return range.getClientRects().length;
    })"""
    assert set(page.locator(".name").evaluate_all(lines_of_each_word)) == {1}
    assert page.locator(".name").evaluate_all("names => names.every((name) => name.scrollWidth <= name.clientWidth)")
    page.close()
