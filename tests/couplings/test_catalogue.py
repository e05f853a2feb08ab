"""A coupling from a maker's table: the size that is picked, the ways in which people save a table, and the model."""

import csv

import openpyxl
import pytest
import yaml
from pytest import approx

import cadgen
from cadgen.writers.records import design_yaml
from tests.support import ROOT, built, failed, figures, model, placed, size, sized

TITLE, HEADER, *SIZES = csv.reader((ROOT / "templates/disc-couplings.csv").read_text(encoding="utf-8").splitlines())
QUOTED = "torque=100 speed=1450 size=Q rated_torque=300 max_bore=40 outer_diameter=100 length=120"


def saved(path, lines, delimiter=",", encoding="utf-8"):
    with path.open("w", newline="", encoding=encoding) as file:
        csv.writer(file, delimiter=delimiter).writerows(lines)
    return path


def test_the_smallest_size_that_passes_is_taken():
    design = sized("catalogue.yaml")
    assert design.ok and design["size"] == "D4"
    # 250 kW at 2980 rpm are 801 N·m. D3 is too small for the shaft of 65, whatever its rating.
    assert design["torque"] == approx(801, abs=0.5)
    assert "bore_size" in failed(size("catalogue.yaml", size="D3"))
    assert size("catalogue.yaml", "driving=55 driving_length=110 power=100")["size"] == "D3"


def plain(folder):
    """Bare headers, in cadgen's own names and units."""
    names = [header.partition(" [")[0].lower().replace(" ", "_") for header in HEADER]
    column = names.index("stiffness")
    lines = [[*line[:column], f"{line[column]}000", *line[column + 1 :]] for line in SIZES]
    return saved(folder / "plain.csv", [names, *lines])


def decimal_commas(folder):
    lines = [[cell.replace(".", ",") for cell in line] for line in SIZES]
    return saved(folder / "commas.csv", [["Lamellenkupplungen"], [], HEADER, *lines], ";", "cp1252")


def other_words_and_order(folder):
    words = {
        "Size": "Type",
        "Rated torque [N·m]": "TKN (Nm)",
        "Mass [kg]": "Weight kg",
        "Max bore [mm]": "Maximum bore",
    }
    lines = [[*(words.get(header, header) for header in HEADER), "Price"], *([*line, "9"] for line in SIZES[::-1])]
    return saved(folder / "words.csv", [line[::-1] for line in lines], "\t", "utf-16")


def workbook(folder):
    book = openpyxl.Workbook()
    for line in (TITLE, HEADER, *([name, *map(float, cells)] for name, *cells in SIZES)):
        book.active.append(line)
    book.save(folder / "table.xlsx")
    return folder / "table.xlsx"


@pytest.mark.parametrize("way", [plain, decimal_commas, other_words_and_order, workbook])
def test_a_table_gives_the_same_however_it_is_saved(way, tmp_path):
    design = size("catalogue.yaml", table=way(tmp_path))
    assert figures(design) == approx(figures(sized("catalogue.yaml"))) and design["size"] == "D4"
    assert design.checks == sized("catalogue.yaml").checks


@pytest.mark.parametrize(
    "lines, message",
    [
        ([HEADER[:4] + HEADER[5:], *(line[:4] + line[5:] for line in SIZES)], "the column max_bore is missing"),
        ([HEADER, SIZES[0], SIZES[0]], "the size D1 is listed twice"),
        ([HEADER, ["D1", "", *SIZES[0][2:]]], "row 2: rated_torque is empty"),
        ([HEADER, ["D1", "much", *SIZES[0][2:]]], "row 2: rated_torque"),
        ([HEADER, [*SIZES[0][:4], "380", *SIZES[0][5:]]], "do not fit together"),
        ([HEADER], "no row under the header"),
        ([["a", "b"], ["1", "2"]], "no header row found"),
    ],
)
def test_a_faulty_table_is_refused_with_its_place(lines, message, tmp_path):
    with pytest.raises(cadgen.InputError, match=message):
        size("catalogue.yaml", table=saved(tmp_path / "table.csv", lines))


def test_design_yaml_needs_no_table():
    design = sized("catalogue.yaml")
    stored = yaml.safe_load(design_yaml(design))
    assert "table" not in stored["parameters"] and figures(cadgen.size(stored)) == figures(design)


@pytest.mark.parametrize(
    "fact, column",
    [
        ("", "max_speed"),
        ("peak_torque=500", "peak_torque"),
        ("radial_misalignment=0.2", "radial_misalignment"),
        ("angular_misalignment=0.2", "angular_misalignment"),
        ("axial_misalignment=0.2", "axial_misalignment"),
        ("ambient=80", "max_temperature"),
        ("driver=engine", "stiffness"),
    ],
)
def test_a_fact_that_the_table_cannot_answer_gets_a_caution_with_its_column(fact, column):
    settings = " ".join(f"duty.{each}" for each in fact.split())
    assert any(f"has no {column}." in caution for caution in size("catalogue", f"{QUOTED} {settings}").cautions)


@pytest.mark.kernel
def test_the_model_stands_between_the_shafts_and_is_not_printed():
    parts = model("catalogue").parts
    driving, driven = (placed(parts[f"{side}_hub"])[0].BoundingBox() for side in ("driving", "driven"))
    assert driven.zmin - driving.zmax == approx(180) and driving.zlen == driven.zlen == approx(75)
    assert placed(parts["body"])[0].BoundingBox().xlen == approx(168)
    assert {path.suffix for path in built("catalogue").rglob("*")}.isdisjoint({".stl", ".3mf"})
