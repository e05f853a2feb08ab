"""Input as people write it gives the clean file's result, or a message that names the cause."""

import json
import re
from functools import cache

import pytest
from pytest import approx

import cadgen
from cadgen.core.names import file_stem
from cadgen.inputs import bounds
from tests.support import cli, figures, size, values

CLEAN = (
    "coupling: threaded\nname: pump\nduty:\n  torque: 250\n  speed: 1450\nshafts:\n  driving: 40\nparameters:\n  "
    "thread: M72x4\n"
)


@pytest.fixture
def sized(tmp_path):
    def from_text(text, encoding="utf-8", name="design.yaml"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return cadgen.size(tmp_path / name)

    return from_text


@cache
def clean_figures(coupling, settings):
    return figures(size(coupling, settings))


# Conversion factors are from NIST SP 811.
@pytest.mark.parametrize(
    ("key", "written", "clean"),
    [
        *(
            ("torque", text, 250)
            for text in ("250 Nm", "250 N·m", "250N.m", "250 N-m", "0.25 kN m", "0,25 кН·м", "250 Н·м", "2.5e2")
        ),
        ("torque", "184 lbf ft", 184 * 1.355818),
        ("torque", "184 lb-ft", 184 * 1.355818),
        ("torque", "25 kgf·m", 245.16625),
        ("torque", "8 917", 8917),
        ("torque", "8\u00a0917", 8917),
        ("torque", "1e3", 1000),
        ("torque", "1,450.5", 1450.5),
        ("torque", "1.450,5", 1450.5),
        ("torque", "0,125", 0.125),
        ("torque", "1.450", 1.45),
        *(
            ("torque", f"6000 {unit}", 6000 * 7.061552e-3)
            for unit in ("oz-in", "oz.in", "in·ozf", "ounce-inches", "oz/in")
        ),
        *(
            ("torque", f"400 {unit}", 39.2266)
            for unit in ("kg·cm", "kgf-cm", "Kg.cm", "kg/cm", "kilogram-force centimetres")
        ),
        *(("torque", f"4 {unit}", 39.2266) for unit in ("kg·m", "kgm", "mkp")),
        *(("torque", f"40000 {unit}", 40) for unit in ("mNm", "mN·m", "мН·м", "millinewton metres")),
        *(("torque", f"400 {unit}", 400 * 0.1129848) for unit in ("inch-pounds", "pound inches", "in-lbs", "in. lb.")),
        ("torque", "40 foot-pounds", 40 * 1.355818),
        ("torque", "4000 N·cm", 40),
        ("torque", "40 newton meters", 40),
        ("torque", "0.001 MNm", 1000),
        ("power", "1/2 hp", 0.3728499),
        ("power", "7-1/2 HP", 5.592749),
        ("power", "1½ kW", 1.5),
        *(("driving", text, 55) for text in ("Ø55", "ø 55 mm", "55 m6", "55m6", "⌀55k6", "55 mm js6", "55 dia.")),
        ("power", "7.5kW", 7.5),
        ("power", "7,5 kW", 7.5),
        ("power", "7,5 кВт", 7.5),
        ("power", "10 hp", 7.456999),
        ("power", "10 PS", 7.354988),
        *(("speed", f"1450 {unit}", 1450) for unit in ("min-1", "1/min", "min⁻¹", "RPM", "об/хв", "об/мин")),
        ("speed", "1 450 1/min", 1450),
        ("speed", "157.08 rad/s", 1500.0035),
        ("driving", '1.5"', 38.1),
        ("driving", "1 1/2 in", 38.1),
        ("driving", "1½ in", 38.1),
        ("driving", "040", 40),
        ("driving", "40 мм", 40),
        ("offset_angle", "50°", 50),
        ("offset_angle", "50 deg", 50),
    ],
)
def test_numbers_and_units(key, written, clean, sized):
    section = {"driving": "shafts", "offset_angle": "parameters"}.get(key, "duty")
    rest = {"power": "duty.speed: 1450", "torque": ""}.get(key, "duty.torque: 100")
    rest += "\nshafts.driving_key: metric\nduty.life: 0"
    name = "rope" if key == "offset_angle" else "flange"
    expected = clean_figures(name, f"{rest.replace(': ', '=')} {section}.{key}={clean}")
    assert figures(sized(f"coupling: {name}\n{rest}\n{section}:\n  {key}: {written}\n")) == approx(
        expected, rel=1e-5, abs=1e-3
    )
    assert figures(size(name, rest.replace(": ", "="), **{key: written})) == approx(expected, rel=1e-5, abs=1e-3)


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.upper().replace("PUMP", "pump"),
        *(CLEAN.replace("M72x4", thread) for thread in ("m72 × 4", "М72х4", "M72X4")),
        CLEAN + "  Face-Friction:\n  thread model: ~\nlimits:\nprint: {}\n",
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace(": ", ":\t"),
        "---\n" + CLEAN + "...\n",
        CLEAN.replace("duty:\n  torque: 250\n  speed: 1450", "duty: {torque: 250, speed: 1450}"),
        json.dumps(
            {
                "$schema": "s.json",
                "coupling": "threaded",
                "name": "pump",
                "duty": {"torque": 250, "speed": 1.45e3},
                "shafts": {"driving": 40, "driven": None},
                "parameters": {"thread": "M72x4"},
            },
            indent="\t",
        ),
    ],
)
def test_spellings_give_the_clean_result(text, sized):
    assert sized(text) == sized(CLEAN)


@pytest.mark.kernel
def test_a_point_that_may_group_thousands_is_refused_among_decimal_commas(sized):
    text = "coupling: rope\nname: 1.450\nduty:\n  service_factor: 1,5\n  torque: 1.450 Nm\n"
    with pytest.raises(cadgen.InputError, match=r"line 5: duty.torque: '1.450' is ambiguous.*Write 1450 or 1.45"):
        sized(text)
    assert values(sized(text.replace("1.450 Nm", "1450")))["design_torque"] == 2175
    result = cli("size", "rope", "--power", "7,5", "--speed", "1.450")
    assert result.returncode == 2 and "--speed: duty.speed: '1.450' is ambiguous" in result.stderr


def test_a_crawling_speed_gets_a_warning():
    assert "only 1.45 rpm. If you meant 1450" in " ".join(size("threaded", "power=0.1 speed=1.450").warnings)
    assert not any("rpm" in warning for warning in size("threaded", "power=0.1 speed=14.5").warnings)


def test_keys_and_choices_take_hyphens_and_spaces(sized):
    clean = sized("coupling: rope\nduty:\n  torque: 9000\n  service_factor: 2\nparameters:\n  rope_type: 6x19-iwrc\n")
    assert (
        sized("Coupling: Rope\nDuty:\n  Torque: 9000\n  Service Factor: 2\nparameters:\n  rope-type: 6×19 IWRC\n")
        == clean
    )


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        *(
            ("Муфта насоса", CLEAN.replace("250", "250 Н·м"), encoding)
            for encoding in ("utf-16", "utf-16-le", "utf-16-be", "utf-8-sig", "cp1251")
        ),
        ("pump", CLEAN.replace("M72x4", "М72х4"), "cp1251"),
        ("Größe für Rührwerk", CLEAN.replace("250", "250 N·m").replace("x4", "×4"), "cp1252"),
        ("à côté", CLEAN, "cp1252"),
        ("ESTAÇÃO", CLEAN, "cp1252"),
        *((name, CLEAN, "cp1251") for name in ("Пуск", "Привод №1", "НАСОС", "Цех «Южный»")),
    ],
)
def test_encodings(name, text, encoding, sized):
    assert sized(text.replace("pump", name), encoding) == sized(CLEAN.replace("pump", name))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("torque", "torqe", "line 4: duty.torqe: unknown key. Did you mean torque?"),
        ("duty", "dutty", "line 4: dutty.torque: unknown key. Did you mean duty.torque?"),
        (
            "  torque: 250\n  speed: 1450",
            "  speed: 1450\ntorque: 250",
            "line 5: torque: unknown key. Did you mean duty.torque?",
        ),
        ("coupling:", "copling:", "line 1: copling: unknown key. Did you mean coupling?"),
        ("threaded", "thredded", "line 1: coupling: 'thredded' is not known. Did you mean threaded?"),
        ("250", "-250", "line 4: duty.torque: -250 is out of range"),
        ("250", "0", "line 4: duty.torque: 0 is out of range"),
        *(("250", text, "line 4: duty.torque: expected a finite number") for text in (".nan", ".inf", "NaN", "1e999")),
        ("250", "true", "line 4: duty.torque: expected a number"),
        ("250", "[1, 2]", "line 4: duty.torque: expected a number"),
        ("250", "250 kW", "line 4: duty.torque: 'kW' is a unit of power, but this is a torque"),
        ("250", "250 Nn", "'Nn' is not a known unit of torque"),
        ("250", "2 5", "'5' is not a known unit"),
        ("250", "4:10", "is not a known unit"),
        *(("250", f"250 {unit}", "is not a known unit") for unit in ("MNM", "mnm")),
        *(
            ("torque: 250", f"power: {text}", "looks like two values")
            for text in ("15/18 kW", "1/2 kW", "7.5/9", "4/5.5 kW", "10/15 hp", "2/3 hp", "15 kW / 20 hp", "15-18 kW")
        ),
        *(
            ("1450", text, "looks like two values")
            for text in ("1450/1750", "1750/1450 rpm", "1 450/1750", "720 or 960")
        ),
        ("torque: 250", "power: 1.100 W", "it may mean 1100 or 1.1"),
        ("driving: 40", "driving: 28/32 in", "looks like two values"),
        *(("M72x4", f"M72x4\n  groove_width: {text}", "looks like inches") for text in ("1-1/8", "6 1/2", "6½")),
        ("  speed: 1450", "  <<: 1450", "<< merges"),
        ("1450", "1,450", "line 5: duty.speed: '1,450' is ambiguous: it may mean 1450 or 1.45"),
        ("1450", "14501/min", "is ambiguous"),
        ("  speed: 1450", "  speed: 1450\n  Torque: 300", "duty.torque is given twice, on line 4 and line 6"),
        ("  speed: 1450", "  speed: 1450\nduty.torque: 300", "line 6"),
        ("  speed: 1450", "  speed: 1450\n  power: 7.5", "line 4: duty.torque: 250 N·m disagrees with power and speed"),
        ("  torque: 250\n  speed: 1450", "  power: 5", "line 4: duty.power: a power needs duty.speed"),
        ("  torque: 250\n", "", "duty.torque: missing"),
        ("  torque", "\ttorque", "line 4: indented with a tab"),
        ("torque: 250", "torque:250", "not valid YAML"),
        (
            "M72x4",
            "M72x5",
            "line 9: parameters.thread: 'M72x5' is not in the ISO 261 table, which holds M6 to M300. Nearest: M72x6",
        ),
        ("M72x4", "M72x4\n  turns: 5.5", "5.5 is not a whole number"),
        ("M72x4", "M72x4\n  turns: 100000", f"from 1 to {bounds.TURNS}"),
        ("M72x4", "M72x4\n  thread_length: 4000", f"limit of {bounds.TURNS} turns"),
        ("M72x4", "M72x4\n  washer: maybe", "expected true or false"),
        ("name: pump", "format: 5\nfuture: 1", "line 2: format: this file has format 5"),
        ("name: pump", "material: C54", "Did you mean C45?"),
        ("name: pump", "material: {density: 2700}", "needs both yield_strength and density"),
        ("name: pump", "limits: 5", "this is a section"),
        ("name: pump", "print: {bed: [220, 220]}", "expected width, depth and height"),
        ("name: pump", "a: " + "[" * 5000 + "]" * 5000, "nested deeper than"),
        ("name: pump", "a: &a {b: *a}", "nested deeper than"),
        ("name: pump", "a: &a [1]\nb: [" + "*a," * 60 + "]", "YAML aliases"),
        ("name: pump", "#" * bounds.DESIGN_FILE_BYTES, "larger than the limit"),
        ("M72x4", "M72x4\n---\ncoupling: rope", "holds 2 designs"),
        (CLEAN, "", "expected lines of `key: value`"),
    ],
    ids=lambda text: text[:24],
)
def test_bad_input_names_its_place_and_cause(old, new, message, sized):
    with pytest.raises(cadgen.InputError, match=re.escape(message)) as error:
        sized(CLEAN.replace(old, new))
    assert "design.yaml" in str(error.value) and "\n" not in str(error.value)


@pytest.mark.parametrize(
    "name",
    [
        "Größe Rührwerk".encode() + b"\xe9",
        *(name.encode("gbk") for name in ("联轴器 定扣举崩", "水泵", "输送机", "风机", "1号泵")),
        *(name.encode("cp949") for name in ("펌프", "모터 1", "컨베이어", "냉각수 펌프")),
    ],
)
def test_text_that_would_come_out_garbled_is_refused(name, tmp_path):
    (tmp_path / "design.yaml").write_bytes(CLEAN.encode().replace(b"pump", name))
    with pytest.raises(cadgen.InputError, match="Save it as UTF-8"):
        cadgen.size(tmp_path / "design.yaml")


def test_aliases_that_multiply_are_refused(sized):
    levels = ["l0: &l0 {a: 1, b: 1}"] + [
        f"l{i}: &l{i} {{{', '.join(f'k{j}: *l{i - 1}' for j in range(7))}}}" for i in range(1, 8)
    ]
    with pytest.raises(cadgen.InputError, match="limit of"):
        sized("\n".join(levels))


@pytest.mark.parametrize(("coupling", "key"), [("rope", "ropes"), ("cone", "surfaces")])
def test_counts_have_limits(coupling, key):
    with pytest.raises(cadgen.InputError, match="out of range"):
        size(coupling, torque=100, **{key: 10**6})


@pytest.mark.parametrize("torque", [float("nan"), float("inf"), True, 10**400, object(), {"value": 1}])
def test_a_mapping_is_checked_like_a_file(torque):
    with pytest.raises(cadgen.InputError, match=r"duty\.torque"):
        cadgen.size({"coupling": "rope", "duty": {"torque": torque}})


def test_a_torque_on_the_command_line_replaces_the_files_power():
    assert values(size("threaded-washer.yaml", torque=100))["design_torque"] == 150


def test_materials():
    own = cadgen.size(
        {
            "coupling": "threaded",
            "duty": {"torque": 50},
            "material": {"yield_strength": "152.5 N/mm²", "density": "2.7 g/cm3"},
        }
    )
    assert (own.checks["key_crushing"].limit, own.checks["thread_shear"].limit, values(own)["density"]) == approx(
        (55, 30.5, 2700)
    )
    iron = size("threaded", torque=50, material="en-gjl-250")
    assert (iron.checks["key_crushing"].limit, iron.checks["shell_stress"].limit) == (55, 55)


def test_the_name_is_the_files_stem_or_the_coupling(sized):
    assert sized(CLEAN.replace("name: pump\n", ""), name="привід насоса.yaml").name == "привід насоса"
    assert size("rope", torque=100).name == "rope"


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("../../x", "_.._x"),
        ("..", "_"),
        ("C:\\a|b?", "C__a_b_"),
        ("NUL", "_NUL"),
        ("com1.txt", "_com1.txt"),
        ("pump. ", "pump"),
        ("Муфта 1", "Муфта 1"),
    ],
)
def test_names_are_safe_as_file_names(name, stem):
    assert file_stem(name) == stem


@pytest.mark.parametrize(
    ("coupling", "setting", "message"),
    [
        ("threaded", "thread_length=4000", "thread_length: far more than the limit of 60 turns"),
        ("threaded", "groove_width=900", "60 turns would fit .* Lower turns, groove_width"),
        (
            "threaded",
            "male_length=5000 wrench_flats=false",
            "female_length: this dimension would be sized to 50.., past its range",
        ),
        ("threaded", "material=GG20", "give material.yield_strength and material.density"),
        ("cone", "outer_diameter=220", "follows from the other dimensions"),
        ("rope", "springs=12", "lists the keys"),
        ("rope", "limitz=3", "Did you mean limits"),
        ("rope", "power=500mW", "Convert it to one of: kW"),
    ],
)
def test_a_setting_that_cannot_work_gets_advice_that_can(coupling, setting, message):
    with pytest.raises(cadgen.InputError, match=message):
        size(coupling, setting, torque=250)


def test_yaml_merges(sized):
    rest = CLEAN.replace("duty:\n  torque: 250\n  speed: 1450\n", "")
    motors = "small: &small {torque: 5, speed: 1450}\nlarge: &large {<<: *small, torque: 250}\n"
    assert sized(f"{rest}{motors}duty:\n  <<: [*large, *small]\n") == sized(CLEAN)
    assert sized(f"{rest}duty:\n  torque: 250\n  <<: {{torque: 5, speed: 1450}}\n") == sized(CLEAN)


def test_a_scale_may_be_a_fraction():
    assert cadgen.size({"coupling": "rope", "duty": {"torque": 50}, "print": {"scale": "1/4"}}).spec.print.scale == 0.25


def test_a_load_whose_point_may_group_thousands_gets_a_warning():
    assert "'1.500' is read as a decimal point" in size("threaded", torque="1.500").warnings[-1]
    assert not any("is read as" in warning for warning in size("threaded", torque="1.5").warnings)


# From EN 10025-2 and EN 10083-3.
@pytest.mark.parametrize(
    ("material", "thread", "strength"),
    [("S355", "M72x4", 325), ("S355", "M140x6", 295), ("42CrMo4", "M140x6", 550), ("42CrMo4", "M200x6", 500)],
)
def test_yield_strength_falls_with_the_section(material, thread, strength):
    design = size("threaded", torque=100, material=material, thread=thread)
    assert values(design)["yield_strength"] == strength and not any("table" in text for text in design.warnings)
    assert "ends at a section of 250 mm" in " ".join(
        size("threaded", torque=100, material=material, thread="M300x6").warnings
    )


def test_another_couplings_key_may_be_left_empty_but_a_misspelt_one_may_not(sized):
    assert sized("coupling: flange\nduty.torque: 50\nparameters:\n  rope_type:\n").ok
    assert size("flange", "torque=50 offset_angle=").ok
    with pytest.raises(cadgen.InputError, match="unknown key"):
        size("flange", "torque=50 ofset_angle=")
