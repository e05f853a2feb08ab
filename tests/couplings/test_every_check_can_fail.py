"""Tests that every check of every coupling can fail, and that its remedy points the right way."""

import re
from contextlib import suppress

import pytest

import cadgen
from cadgen.inputs.fields import ScrewSize
from cadgen.pipeline.sizing import size_spec
from cadgen.sizing.as_built import as_built
from tests.support import failed, size, spec_of

KEYS = {
    "shaft_shear": "driven=8",
    "key_crushing": "limits.key_crushing=5 driving=150 driving_key_length=38",
    "key_shear": "limits.key_shear=1 driving=150 driving_key_length=38",
    "set_screw_room": "driving_length=5 retention=set_screw",
    "set_screw_torque": "driving_key=none driving=8",
    "hub_stress": "limits.tension=1",
    "rim_stress": "speed=1500 limits.rim_stress=0.01",
    "ambient": "material=PLA ambient=60",
    "thrust": "thrust=100 retention=none",
    "outer_diameter": "limits.outer_diameter=20",
    "length": "limits.length=20",
}
HUBS = KEYS | {
    "hub_wall": "driving_hub_diameter=20",
    "set_screw_thread": "driving_hub_diameter=20 retention=set_screw",
    "key_fits": "driving_key_length=400 driving_hub_length=300",
    "hub_protrusion": "driven_hub_length=1",
}
ELSEWHERE = ("worst_fit", "shaft_length")  # In test_fits.py and test_connections.py.
PLAY = {
    "angular_misalignment": "angular_misalignment=5",
    "axial_misalignment": "axial_misalignment=5",
    "misalignment_share": "radial_misalignment=0.4 angular_misalignment=1",
}
ROPES = {
    "one_way": "reversing=true",
    "backlash": "backlash_free=true",
    "k3": "limits.k3=500",
    "k4": "limits.k4=100",
    "bush_gap": "bush_diameter=190",
    "rope_gap": "tail_length=150",
    "bush_spacing": "bush_diameter=80",
    "free_rotation": "bush_diameter=180",
    "rope_safety": "rope_diameter=1 limits.rope_safety=20",
    "clamp_slip": "clamp_force=10",
    "rope_crushing": "limits.rope_crushing=5 bush_diameter=32",
    "pin_stress": "limits.pin_stress=5 pin_diameter=6",
    "cross_hole_stress": "limits.pin_stress=5 pin_diameter=6",
    "pin_hole_share": "pin_diameter=4 rope_diameter=3",
    "bush_wall": "pin_diameter=12 bush_diameter=13",
    "wrench_room": "driving_hub_diameter=630",
}
SPRINGS = {
    "spring_stress": "spring_wire=0.4",
    "spring_index_min": "spring_wire=3 spring_diameter=9",
    "spring_index_max": "spring_wire=1 spring_diameter=20",
}
CASES = {
    "threaded.yaml": KEYS | {
        "one_way": "reversing=true",
        "hub_wall": "hub_diameter=50",
        "key_fits": "male_length=50 driving_key_length=56",
        "set_screw_thread": "hub_diameter=50 retention=set_screw",
        "misalignment": "radial_misalignment=0.5",
        "loosening": "overrun_torque=200",
        "wrench_room": "wrench_flats=true male_length=52 thread=M68x4",
        "flat_wall": "wrench_flats=true hub_diameter=47",
        "engaged_turns": "turns=8 thread_length=20",
        "thread_shear": "thread=M68x1.5 turns=1",
        "thread_bending": "thread=M68x4 limits.thread_bending=10",
        "thread_crushing": "thread=M68x4 limits.thread_crushing=10",
        "face_pressure": "thread=M68x4 washer=true spigot_diameter=58",
        "shell_stress": "thread=M68x4 outer_diameter=70.5",
        "shell_bending": "thread=M68x4 outer_diameter=71.5 shell_length=60 turns=5",
        "floor_bending": "thread=M68x4 limits.tension=10 shell_length=70 turns=5",
        "floor_shear": "thread=M68x4 limits.shear=10 shell_length=50 turns=5",
        "spigot_wall": "spigot_diameter=48",
        "spigot_entry": "washer=true washer_thickness=4 spigot_length=4.5",
        "spigot_end_gap": "spigot_length=5 recess_depth=5",
        "groove_relief": "thread=M68x4 groove_diameter=68",
        "shell_wall": "thread=M68x4 outer_diameter=69",
        "floor_thickness": "thread=M68x4 shell_length=40",
        "hub_protrusion": "thread_length=60 male_length=55",
        "face_width": "thread=M68x4 spigot_diameter=63",
        "thread_over_hub": "thread=M64x4",
    },
    "rope-mtu.yaml": HUBS | ROPES | {
        "misalignment": "radial_misalignment=1",
        "pin_fatigue": "radial_misalignment=1",
        "rope_life": "speed=1500 life=1e6",
        "setting_room": "setting_pin=50",
        "flange_bearing": "flange_thickness=8",
        "flange_shear": "flange_thickness=2",
        "flange_edge": "outer_flange_diameter=660",
        "pin_end_gap": "flange_gap=20",
        "lightening_room": "lightening_diameter=200",
        "spoke_stress": "lightening_holes=7 lightening_diameter=170",
        "spoke_bending": "lightening_holes=7 lightening_diameter=170",
    },
    "cone-car.yaml": HUBS | SPRINGS | {
        "hub_retention": "retention=none",
        "release": "cone_angle=10",
        "misalignment": "radial_misalignment=0.5",
        "torque_worn": "spring_coils=2 springs=24 spring_wire=4 torque=275",
        "start_reserve": "start_torque=500",
        "peak_temperature": "speed=1500 inertia=100",
        "lining_life": "speed=1500 inertia=1 life=1e6",
        "start_share": "speed=1500 inertia=5 starts_per_hour=3600",
        "bearing_load": "clamp_force=20000 bearing_bore=75",
        "bearing_speed": "speed=9000 bearing_bore=75",
        "trunnion_pressure": "clamp_force=90000 bearing_bore=75",
        "ring_stress": "clamp_force=900000 bearing_bore=75",
        "post_pressure": "limits.crushing=1 bolt_diameter=8",
        "post_floor": "cover_thickness=3",
        "rings_fit": "surfaces=9",
        "lining_over_hub": "lining_inner=62",
        "lining_base": "lining_thickness=0.6",
        "torque_capacity": "clamp_force=4000",
        "lining_pressure": "clamp_force=6000",
        "spring_solid_gap": "spring_length=10",
        "spring_slenderness": "spring_length=200",
        "spring_room": "spring_circle=240",
        "pressure_plate_stress": "pressure_plate_thickness=5",
        "bolt_stress": "bolt_diameter=4 bolts=4",
        "spacer_pressure": "bolt_diameter=4 bolts=3",
        "bolt_room": "bolt_diameter=24 bolts=48",
        "cover_stress": "cover_thickness=5",
        "back_plate_stress": "back_plate_thickness=7 limits.tension=20",
        "back_plate_pull": "back_plate_thickness=7",
        "back_plate_deflection": "back_plate_thickness=7",
        "cover_deflection": "cover_thickness=5",
        "pressure_plate_deflection": "pressure_plate_thickness=5",
        "tapped_shear": "back_plate_thickness=2",
        "plate_base": "cover_thickness=3",
        "collar_bending": "limits.tension=6 bearing_bore=0",
        "collar_stress": "limits.tension=2 driven_hub_diameter=64 bearing_bore=75",
        "disc_shear": "disc_thickness=0.5",
        "back_plate_shear": "back_plate_thickness=5",
    },
    "centrifugal-separator.yaml": HUBS | ROPES | SPRINGS | {
        "torque_capacity": "torque=15",
        "stop_torque": "overrun_torque=2",
        "stop_stress": "shoe_stops=true shoe_mass= shoe_width=250 torque=150",
        "start_reserve": "start_torque=500",
        "peak_temperature": "inertia=100",
        "lining_life": "inertia=0.1 life=1e6",
        "start_share": "inertia=1 starts_per_hour=3600",
        "lining_thickness": "lining_thickness=0.1",
        "radial_force": "limits.radial_force=10",
        "shoe_retention": "shoe_lips=true shoe_inner_diameter=123",
        "shoe_mass_error": "shoe_width=20 shoe_angle=50",
        "lining_pressure": "limits.lining_pressure=0.05 shoe_width=15",
        "shoe_tilt": "offset_angle=8 shoe_width=15",
        "shoe_gap": "shoe_angle=59",
        "drum_gap": "shoe_lift=0.5",
        "shoe_wall": "lining_thickness=4",
        "seat_wall": "inner_circle=110",
        "cheek_thickness": "shoe_width=9",
        "spring_hook_stress": "limits.spring_hook_stress=500 spring_wire=1",
        "spring_preload": "spring_coils=3",
        "spring_room": "spring_coils=40",
        "spring_gap": "offset_angle=60",
        "rest_gap": "offset_angle=1 shoe_lift=10",
        "hook_room": "anchor_diameter=6 spring_wire=1",
        "anchor_stress": "anchor_diameter=1",
        "cheek_bearing": "limits.crushing=1 shoe_width=15",
        "drum_stress": "limits.tension=1 drum_wall=4",
        "drum_bending": "limits.tension=1 drum_wall=4",
        "clamp_drum_gap": "tail_length=12",
        "drum_shear": "drum_web=0.2",
        "cheek_shear": "limits.shear=1",
    },
    "jaw.yaml": KEYS | PLAY | {
        "ambient": "ambient=100",
        "key_crushing": "limits.key_crushing=5 size=38",
        "key_shear": "limits.key_shear=1 size=38",
        "hub_stress": "limits.tension=1 size=38",
        "hub_wall": "driving_hub_diameter=48",
        "set_screw_thread": "driving_hub_diameter=50 retention=set_screw",
        "key_fits": "driven_key_length=50 size=38",
        "spider_torque": "size=14",
        "bore_size": "size=28",
        "jaw_bending": "source=made size=38 limits.tension=1",
        "jaw_disc_bending": "source=made size=48 driven_hub_diameter=80 limits.tension=4",
        "rim_speed": "speed=9000",
        "radial_force": "limits.radial_force=500",
        "purpose": "purpose=rigid",
        "misalignment": "radial_misalignment=1",
    },
    "flange.yaml": HUBS | PLAY | {
        "key_fits": "driving_key_length=80 driving_hub_length=75",
        "misalignment": "radial_misalignment=0.1",
        "flange_slip": "bolts=3 bolt_diameter=6 bolt_circle=100",
        "bolt_shear": "bolting=fitted limits.bolt_shear=1 bolt_circle=120",
        "flange_bearing": "bolting=fitted limits.crushing=1 flange_thickness=12 bolt_circle=120",
        "flange_shear": "limits.shear=1 flange_thickness=20",
        "flange_stress": "limits.tension=1 flange_thickness=20",
        "flange_bending": "thrust=5000 limits.tension=1 flange_thickness=20",
        "bolt_pull": "thrust=90000 bolts=3 bolt_diameter=10",
        "hub_retention": "thrust=5000 retention=none",
        "thread_engagement": "bolt_diameter=12 flange_thickness=14",
        "head_floor": "bolt_diameter=12 flange_thickness=14",
        "head_pressure": "limits.head_pressure=10",
        "bolt_edge": "flange_diameter=110 bolt_circle=100",
        "wrench_room": "bolt_circle=80",
        "spigot_wall": "spigot_diameter=55",
    },
    "pin_bush.yaml": HUBS | PLAY | {
        "key_fits": "driven_key_length=280 driven_hub_length=250",
        "axial_misalignment": "axial_misalignment=5 hub_gap=8",
        "bush_pressure": "pins=6 pin_diameter=20",
        "pin_bending": "pins=6 pin_diameter=20",
        "seat_pressure": "flange_thickness=10 pin_circle=400",
        "flange_shear": "flange_thickness=6 limits.shear=10",
        "flange_stress": "flange_thickness=6 limits.tension=10",
        "hole_stress": "pins=12 pin_diameter=45 pin_circle=360",
        "hole_wall": "pins=12 pin_diameter=45 pin_circle=360",
        "bush_wall": "pin_diameter=38 bush_diameter=50",
        "wrench_room": "pin_circle=230",
        "flange_gap": "hub_gap=1",
        "radial_force": "limits.radial_force=100",
        "rim_speed": "speed=1500",
        "misalignment": "radial_misalignment=3",
        "purpose": "purpose=rigid",
    },
    "catalogue.yaml": {
        "rated_torque": "power=2500",
        "peak_torque": "duty.peak_torque=20000",
        "bore_size": "size=D3",
        "least_bore": "min_bore=60",
        "max_speed": "speed=9000",
        "ambient": "max_temperature=90",
        "key_fits": "driving_key_length=140 driving_length=100 size=D4",
        "shaft_gap": "shafts.gap=20",
        "misalignment": "duty.radial_misalignment=2",
        "angular_misalignment": "duty.angular_misalignment=2",
        "axial_misalignment": "duty.axial_misalignment=4",
        "shaft_shear": "driven=12",
        "key_crushing": "limits.key_crushing=5",
        "key_shear": "limits.key_shear=1",
        "outer_diameter": "limits.outer_diameter=100",
        "length": "limits.length=100",
    },
}  # fmt: skip


@pytest.mark.parametrize("template", CASES)
def test_no_check_is_left_out(template):
    design = size(template, speed={"pin_bush.yaml": 30, "catalogue.yaml": 2980}.get(template, 1500))
    assert design.ok and set(design.checks) <= {*CASES[template], *ELSEWHERE}


@pytest.mark.parametrize(
    ("template", "check"), [(template, check) for template, cases in CASES.items() for check in cases]
)
def test_the_check_fails_and_says_how_to_mend_it(template, check):
    design = size_spec(spec_of(template, CASES[template][check]))  # Without the advice, which is slow.
    assert check in failed(design)
    assert design.checks[check].explain(check).startswith(f"{check} = ") and design.checks[check].mend.endswith(".")


HINTS = re.compile(
    r"\b([Rr]aise|[Ll]ower|[Tt]ake a thicker|[Tt]ake more|more) \{(\w+)\}(?:, \{(\w+)\})?(?: or \{(\w+)\})?"
)


@pytest.mark.parametrize("template", CASES)
@pytest.mark.slow
def test_each_hint_points_the_right_way(template):
    """Changing a key as a remedy says, with all else held, must not make that remedy's check worse."""
    wrong, tried = [], 0
    for check, settings in CASES[template].items():
        declared = spec_of(template).checks.declared()[check]
        if not (hints := HINTS.findall(declared.remedy)):
            continue
        spec = as_built(size_spec(spec_of(template, settings)))
        before = size_spec(spec).checks.get(check)
        for verb, *keys in hints:
            for key in (key for key in keys if before and isinstance(getattr(spec.parameters, key, None), int | float)):
                moved = _a_step(spec.parameters, key, -1 if verb.lower() == "lower" else 1)
                with suppress(cadgen.InputError):
                    after, tried = size_spec(spec.with_parameters(**{key: moved})).checks.get(check), tried + 1
                    wrong += [(check, key)] if after and after.margin < before.margin - 1e-9 else []
    assert wrong == [] and (tried > 10 or template in ("jaw.yaml", "catalogue.yaml"))


def _a_step(parameters, key, way):
    reader, value = parameters.reader(key), getattr(parameters, key)
    if isinstance(reader, ScrewSize):
        return min(
            (size for size in reader.sizes() if way * size > way * value), key=lambda size: way * size, default=value
        )
    return value + way if isinstance(value, int) else value * (1 + 0.05 * way)
