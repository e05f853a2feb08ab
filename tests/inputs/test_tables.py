"""Motor lists as their owners keep them give the right values, or a message that names the cause."""

import csv
import shlex

import openpyxl
import pytest
from pytest import approx

import cadgen
from cadgen.inputs import bounds
from cadgen.pipeline.batch_plan import plan_batch
from cadgen.writers.tables import write_csv
from tests.support import cli, report, rows

HEADER = ["name", "power", "speed"]
HP = 0.7456999  # NIST SP 811


def read(path, base="threaded", **options):
    """Each row's spec or problem by its name, and the notes."""
    plan = plan_batch(path, base, [], **options)
    return {job.name: job.reading.spec if job.reading else job.problem for job in plan.jobs}, " ".join(plan.notes)


def powers(path, **options):
    return {name: spec.duty.power for name, spec in read(path, **options)[0].items()}


@pytest.fixture
def text(tmp_path):
    def write(content):
        (tmp_path / "list.csv").write_text(content, encoding="utf-8")
        return tmp_path / "list.csv"

    return write


@pytest.fixture
def book(tmp_path):
    def write(*lines, merge=(), formats=(), hidden=(), **sheets):
        workbook = openpyxl.Workbook()
        first = workbook.active
        for sheet, content in [(first, lines), *((workbook.create_sheet(name), sheets[name]) for name in sheets)]:
            for line in content:
                sheet.append(line)
        for cells in merge:
            first.merge_cells(cells)
        for cell, number_format in dict(formats).items():
            first[cell].number_format = number_format
        for number in hidden:
            first.row_dimensions[number].hidden = True
        workbook.save(tmp_path / "list.xlsx")
        return tmp_path / "list.xlsx"

    return write


def test_a_merged_cell_gives_its_value_to_all_that_it_covers(book):
    lines = [[*HEADER, "service_factor", "driving", "driven"], ["Hall"], ["A", 15, 1450, 1.5, 42], ["B", 11, 970]]
    specs, notes = read(book(*lines, merge=["A2:F2", "D3:D4", "E3:F4"]))
    found = [(spec.duty.service_factor, spec.shafts.driving, spec.shafts.driven) for spec in specs.values()]
    assert found == [(1.5, 42, 42)] * 2 and "row 2: not built, since it is a heading" in notes
    assert "merged with that of another column" in read(book(HEADER, ["A", 15], merge=["B2:C2"]))[0]["A"]


@pytest.mark.parametrize(
    ("value", "number_format", "kilowatts"),
    [
        (750, '0" W"', 0.75),
        (750, r"#,##0\ \W;[Red]-0", 0.75),
        (10, 'General" hp"', 10 * HP),
        (750, "0 [$W-409]", 0.75),
        (7500, '0.0," kW"', 7.5),
        (7500, '[>=1000]0.0," kW";0" W"', 7.5),
        (750, '[>=1000]0.0," kW";0" W"', 0.75),
        (1.5, '# ?/?" hp"', 1.5 * HP),
        (7.55, "0.0", 7.55),
        (7.5, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_)', 7.5),
        (7.5, "0.00E+00", 7.5),
    ],
)
def test_a_unit_in_the_number_format_counts(value, number_format, kilowatts, book):
    assert powers(book(HEADER, ["A", value, 1450], formats={"B2": number_format})) == approx({"A": kilowatts})


@pytest.mark.parametrize(
    ("value", "number_format", "words"),
    [(15 / 18, "# ??/??", "two values"), (7500, "0.0,", "in thousands"), (9, '0" kVA"', "not a known unit")],
)
def test_a_format_that_shows_another_number_is_an_error(value, number_format, words, book):
    assert words in read(book(HEADER, ["A", value, 1450], formats={"B2": number_format}))[0]["A"]


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#REF!", "#NAME?", "#ЗНАЧ!", "#NV", "######"])
def test_error_cells_are_errors_and_no_remarks(error, book, text):
    for path in (book(["torque", "name"], [error, "a"], [5, error]), text(f"torque,name\n{error},a\n5,{error}\n")):
        problems = list(read(path)[0].values())
        assert len(problems) == 2 and all(f"holds the error {error}" in problem for problem in problems)


def test_every_sheet_of_designs_is_read_and_no_other(book):
    log = [["time", "power", "speed", "# " * 5], *([second, 3, 1450] for second in range(bounds.TABLE_ROWS + 5))]
    path = book(HEADER, ["A", 4, 1450], Fans=[["Tag", "HP", "RPM"], ["B", 10, 970], [None, 1, 970]], Log=log)
    assert powers(path) == approx({"A": 4, "B": 10 * HP, "Fans-row-3": HP})
    assert "Sheet Log is not read" in read(path)[1]
    assert list(powers(path, sheets=["Fans"])) == ["B", "row-3"]


def test_rows_that_are_not_built_are_named(book):
    lines = [HEADER, ["A", 4, 1450], ["B", 5, 1450], ["#1 fan", 6, 1450], ["# a remark"], ["Total", 15]]
    specs, notes = read(book(*lines, hidden=[3]))
    assert list(specs) == ["A"] and "row 5" not in notes
    for number, reason in ((3, "it is hidden"), (4, "it starts with #"), (6, "it is a total")):
        assert f"row {number}: not built, since {reason}" in notes


@pytest.mark.parametrize(
    "content",
    [
        'name,power,speed,# note\nA,4,1450,"spare\nB,5,1450,ok\n',
        'name,power,speed,# note\nA,4,1450,"spare\nB,5,1450,shaft 2"\nC,6,1450,ok\n',
        'name;power;speed\nA;4;"1450',
    ],
)
def test_a_stray_quote_swallows_no_rows(content, text):
    with pytest.raises(cadgen.InputError, match="a quote is opened and not closed"):
        read(text(content))


def test_a_remark_may_have_several_lines(text):
    assert powers(text('name,power,speed,# note\nA,4,1450,"spare,\nin store"\nB,5,970,\n')) == {"A": 4, "B": 5}


@pytest.mark.parametrize(
    "content",
    [
        "name,power,speed\n,W,rpm\nA,750,1450\n",
        "name,power,speed\nUnit,[W],(1/min)\nA,750,1450\n",
        "name,power,speed\n# units,W,\nA,750,1450\n",
        ",W,rpm\nname,power,speed\nA,750,1450\n",
        "name,power,speed\nB,4,970\n,W,\nA,750,1450\n",
        "name,power [kW],speed\nB,4,970\nname,speed,power [W]\nA,1450,750\n",
    ],
)
def test_a_row_of_units_or_a_second_header_holds_for_the_rows_under_it(content, text):
    assert powers(text(content))["A"] == 0.75


def test_units_that_are_unknown_or_disagree_are_errors(text):
    assert "'kVA' is not a known unit" in read(text("name,power,speed\n,kVA,\nA,9,1450\n"))[0]["A"]
    with pytest.raises(cadgen.InputError, match="'hp' disagrees with the header"):
        read(text("name,power [kW],speed\n,hp,\nA,9,1450\n"))


@pytest.mark.parametrize(
    "content",
    [
        "name,speed,power,# note\nA,1450,7,5,\n",
        "name,speed,power,service_factor\nA,1450,7,5,\n",
        "name,power,speed,# note\nA,11,1,450,\n",
        "name,speed,power,# note\nA,1450,7,5\nB,1450,11\n",
    ],
)
def test_a_comma_in_an_unquoted_number_is_an_error(content, text):
    assert "may be one number" in read(text(content))[0]["A"]


def test_a_trailing_comma_is_harmless(text):
    assert powers(text("name,power,speed\nA,22,970,\n")) == {"A": 22}


@pytest.mark.parametrize(
    ("header", "kilowatts"),
    [
        *((header, 10) for header in ("Tag,kW,RPM", "asset_id,rated_kw,rated_rpm", "Name,Power in kW,Speed 1/min")),
        *(
            (header, 10 * HP)
            for header in ("name,Power HP,Speed RPM", "Tag No.,HP,FL RPM", "ID,Motor power (hp),r/min")
        ),
        ("name,Power/W,speed/rpm", 0.01),
    ],
)
def test_usual_headers(header, kilowatts, text):
    (spec,) = read(text(f"{header}\nP-1,10,1450\n"))[0].values()
    assert (spec.name, spec.duty.power, spec.duty.speed) == ("P-1", approx(kilowatts), 1450)


@pytest.mark.parametrize("header", ["input_kw", "Load kW", "max rpm", "load_factor", "SF", "Power factor", "#REF!"])
def test_a_header_that_means_something_else_is_not_guessed(header, text):
    with pytest.raises(cadgen.InputError, match=f"unknown column:\n  {header}"):
        read(text(f"name,torque,{header}\nA,5,1\n"))


@pytest.mark.kernel
@pytest.mark.parametrize(
    ("content", "words", "expected"),
    [
        (
            "asset_id,name,rated_kw,load_factor,criticality\nM-7,P,5.5,0.8,B\n",
            ["asset_id\n", "load_factor\n", "criticality\n", "an example"],
            {"power": 5.5, "service_factor": 1},
        ),
        (
            "Tag,HP,RPM,Volts,Shaft\nP,5,1750,460,1-1/8\n",
            ["looks like inches"],
            {"power": 5 * HP, "driving_shaft": 28.575},
        ),
        ("name,kW,HP,sped\nP,4,5.5,1450\n", ["Did you mean duty.speed"], {"power": 4, "speed": 1450}),
    ],
    ids=["plant", "inches", "both powers"],
)
def test_the_first_try_shows_the_command_that_builds(content, words, expected, text, tmp_path):
    first = cli("batch", text(content), "--formats", "step", "-o", tmp_path / "out")
    assert first.returncode == 2 and all(word in first.stderr for word in words)
    second = cli(*shlex.split(first.stderr.splitlines()[-1])[1:])
    assert second.returncode == 0, second.stdout + second.stderr
    found = report(tmp_path / "out" / "P")["values"]
    assert {name: found[name]["value"] for name in expected} == approx(expected)


def test_columns_are_assigned_by_header(text):
    path = text("name,P2 (hp),n,Bore\nA,10,1450,1.5\n")
    for unit in ("in", "[in]"):
        spec = read(path, columns=["p2=power", "n=duty.speed", f"Bore=driven {unit}"])[0]["A"]
        assert (spec.duty.power, spec.shafts.driven) == approx((10 * HP, 38.1))
    for wrong, words in (("P3=power", "no column has the header"), ("n=sped", "Did you mean"), ("n", "expected")):
        with pytest.raises(cadgen.InputError, match=words):
            read(path, columns=[wrong])


def test_excel_and_plain_utf_8_readers_both_find_the_first_column(tmp_path):
    path = tmp_path / "out.csv"
    write_csv(path, ["name", "mass"], [["pump", 1.5]])
    assert path.read_bytes() == b"name,mass\r\npump,1.5\r\n"
    write_csv(path, ["name", "mass"], [["Насос", 1.5]])
    assert path.read_bytes().startswith(b"\xef\xbb\xbfname,") and rows(path) == [{"name": "Насос", "mass": "1.5"}]
    assert next(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))["name"] == "Насос"


@pytest.mark.parametrize("separator", ",;\t")
def test_no_cell_becomes_a_formula_at_any_list_separator(separator, tmp_path):
    name = "x;=1+1;\t@A1"
    write_csv(tmp_path / "out.csv", ["name", "reason"], [[name, f"{name} is bad"]])
    lines = (tmp_path / "out.csv").read_text().splitlines()
    assert lines[1].startswith('"x;')
    assert not any(cell.startswith(("=", "@")) for line in csv.reader(lines, delimiter=separator) for cell in line)


def test_an_inertia_in_a_list_of_motors_is_not_taken_for_the_loads(text):
    path = text("name,kW,RPM,Inertia [kgm2]\nm1,7.5,1450,0.03\n")
    with pytest.raises(cadgen.InputError, match="likely the rotor's") as error:
        read(path, "cone")
    duty = read(path, "cone", columns=error.value.flags[1:])[0]["m1"].duty
    assert (duty.driver_inertia, duty.inertia) == (0.03, None)
    duty = read(text("name,kW,RPM,Rotor inertia,Load inertia\nm1,7.5,1450,0.03,2\n"), "cone")[0]["m1"].duty
    assert (duty.driver_inertia, duty.inertia) == (0.03, 2)


def test_units_in_a_title_are_asked_about(text):
    path = text("All powers in HP; shafts in inches\nname,power,speed,shaft\nP1,100,1750,3.375\n")
    with pytest.raises(cadgen.InputError, match="the title speaks of HP") as error:
        read(path)
    spec = read(path, columns=error.value.flags[1::2])[0]["P1"]
    assert (spec.duty.power, spec.shafts.driving) == approx((100 * HP, 85.725))


def test_two_powers_that_agree_and_a_dash_for_none_are_read(text):
    specs = read(text("name,kW,HP,rpm,service_factor\nP1,7.5,10,1450,1.5\nP2,11,15,1460,-\nP3,11,25,1460,\n"))[0]
    assert [(specs[name].duty.power, specs[name].duty.service_factor) for name in ("P1", "P2")] == [
        (7.5, 1.5),
        (11, None),
    ]
    assert "11 kW and 25 HP disagree" in specs["P3"]


def test_ditto_marks_repeat_the_cell_above(text):
    specs = read(text('name,kW,rpm,#maker\nfan 1,3,1420,Acme\nfan 2,4,","\nfan 3,5.5,1440,"\nfan 4,1,900,"\n'))[0]
    assert [(spec.duty.power, spec.duty.speed) for spec in specs.values()] == [
        (3, 1420),
        (4, 1420),
        (5.5, 1440),
        (1, 900),
    ]


def test_headers_that_only_their_units_explain_are_found(text):
    specs = read(text("Тип;Р, кВт;N об/мин\nM1;0,55;1360\n"))[0]
    assert (specs["M1"].duty.power, specs["M1"].duty.speed) == (0.55, 1360)
    with pytest.raises(cadgen.InputError, match=r"by its unit it may be duty\.power"):
        read(text("Teho (kW);Nopeus (rpm)\n3;1400\n"))


def test_hidden_columns_and_struck_rows_are_noted_and_escapes_decoded(book):
    path = book(HEADER, ["A", 15, 1450], ["A_x000D_", 11, 970])
    workbook = openpyxl.load_workbook(path)
    workbook.active.column_dimensions["C"].hidden = True
    for cell in workbook.active[2]:
        cell.font = openpyxl.styles.Font(strike=True)
    workbook.save(path)
    specs, notes = read(path)
    assert {name: spec.duty.power for name, spec in specs.items()} == {"A": 11}
    assert "row 2: not built, since it is struck out" in notes and "column speed is hidden" in notes


def test_an_unknown_column_gets_no_key_that_only_looks_like_it(text):
    with pytest.raises(cadgen.InputError) as error:
        read(text("name,kW,rpm,Weight,ratio\nA,3,1420,20,5\n"))
    assert "cone_height" not in str(error.value) and "rotation" not in str(error.value)
