"""A user's program, written against the release of format 3. It must keep working: never edit it."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import cadquery as cq

import cadgen

STORED = Path(__file__).parent

steps = []
pump = {"power": "11 kW", "speed": 1465, "driving": "IEC 160M", "driven": 35}
choice = cadgen.choose(**pump, progress=lambda done, total: steps.append((done, total)))
assert isinstance(choice, cadgen.Choice) and choice.best == choice.designs[0].coupling == "jaw"
assert {"jaw", "rope", "flange", "threaded", "cone", "centrifugal"} <= set(choice.reasons)
assert steps[-1][0] == steps[-1][1]
best = choice.designs[0]
assert (best.verdict, best.cautions, best["outer_diameter"], best["length"]) == ("passes", (), 80, 114)
saved = best.replace(reversing=True).save("pump.yaml")
assert cadgen.size(saved)["outer_diameter"] == 80
assert cadgen.size("jaw", torque=20, source="made")["source"] == "made"
assert cadgen.size(source=STORED / "jaw.yaml").ok


def machine(location, diameter, length, key_width, key_depth):
    shaft = cq.Workplane().circle(diameter / 2).extrude(-length)
    seat = cq.Workplane("YZ", origin=(diameter / 2 - key_depth, 0, -length / 2)).slot2D(length - 10, key_width, 90)
    body = shaft.cut(seat.extrude(10)).union(cq.Workplane(origin=(0, 0, -length)).circle(60).extrude(-40))
    return cadgen.shaft(body.faces(">Z").val().moved(location), body.val().moved(location))


axis = cq.Location((300, 50, 120), (1, 1, 0), 35)
motor = machine(axis, 28, 60, 8, 4)
fan = machine(axis * cq.Location((0, 0, 20), (1, 0, 0), 180), 24, 50, 8, 4)
assert isinstance(motor, cadgen.ShaftEnd)
assert (motor.diameter, motor.length, motor.key, motor.flat) == (28, 60, "8x7", None)
design = cadgen.size("jaw", power=3, speed=1440, driving=motor, driven=fan)
model = cadgen.build(design)
assert isinstance(model, cadgen.Model) and abs(design["shaft_gap"] - 20) < 0.01
between = cq.Vector((axis * cq.Location((0, 0, 10))).toTuple()[0])
for assembly in (model.placed(), model.placed(driving=motor, driven=fan)):
    assert (assembly.toCompound().BoundingBox().center - between).Length < 10
assert set(model.ends) == {"driving", "driven"} and model.placed(driving=cq.Location()).children

collar = cq.Workplane(origin=(0, 0, -3)).circle(design["outer_diameter"] / 2 + 4)
collar = collar.circle(design["outer_diameter"] / 2 + 1).extrude(6).val()
guarded = model.with_part("collar", collar, material="6061-T6")
assert guarded.design.verdict == "caution" and guarded.parts["collar"].material == "6061-T6"
assert guarded.design["mass"] > model.design["mass"]
assert Path("guarded/step/collar.step") in cadgen.export(guarded, "guarded", formats=["step"])

serve = [sys.executable, "-m", "cadgen", "serve", "--port", "0", "--no-browser"]
with subprocess.Popen(serve, stdout=subprocess.PIPE, encoding="utf-8") as server:
    try:
        address = server.stdout.readline().split()[-1]
        duty = {"duty": {"power": 11, "speed": 1465}, "shafts": {"driving": "IEC 160M", "driven": 35}}
        answer = json.load(build_opener(ProxyHandler({})).open(address + "api/choose", json.dumps(duty).encode()))
        assert answer["best"] == answer["designs"][0]["coupling"] == "jaw" and answer["reasons"]["rope"]
        assert answer["designs"][0]["values"]["outer_diameter"]["value"] == 80
    finally:
        server.terminate()
