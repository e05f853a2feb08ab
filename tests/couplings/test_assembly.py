"""Tests of the order of assembly: each part is moved into place, and must not hit a part that is already fitted."""

from dataclasses import replace

import pytest

import cadgen
from cadgen import couplings
from cadgen.core.fitting import DRIVEN_MACHINE, DRIVING_MACHINE, From, Move, Step
from cadgen.geometry.place import place
from cadgen.solids.gate import inspect
from tests.support import TEMPLATES, model, size

pytestmark = pytest.mark.kernel
ALONG_SHAFTS = {From.DRIVING_SIDE: -1, From.DRIVEN_SIDE: 1}
OWN_WAYS = {From.HEAD: (0, 1), From.FOOT: (0, -1), From.OUTSIDE: (1, 0), From.END: (-1, 0)}
# Shares of a part's travel at which it is tested. Most obstacles are near its place.
SHARES = (0.01, 0.03, 0.07, 0.13, 0.22, 0.35, 0.55, 1)


def steps_of(built):
    return couplings.named(built.design.coupling).all_drawings(built.design.spec, built.design.dimensions).steps


def on_its_way(part, move, distance):
    if move.way in ALONG_SHAFTS:
        z = ALONG_SHAFTS[move.way] * distance
        return part.shifted(place(z=z, turn=360 * z / move.lead if move.lead else 0))
    x, z = OWN_WAYS[move.way]
    return replace(part, placements=[copy @ place(x * distance, z * distance) for copy in part.placements])


def obstacles(built, steps):
    """Follow the steps. Return the collisions on the way, in words, and the names of all pieces that were fitted."""
    d, everything = built.design.dimensions, {part.name: part for part in built.positions["between the machines"]}
    units = {DRIVING_MACHINE: [], DRIVEN_MACHINE: []}
    for end in d.ends:
        machine = end.machine_name if end.has_machine else DRIVING_MACHINE
        units[machine] += [everything[part.name] for part in end.machine(d.outer_diameter)]
    positions = {}
    for number, move in ((number, move) for number, step in enumerate(steps, 1) for move in step.moves):
        moving = []
        for name in move.what:
            moving += units.pop(name, None) or [
                replace(everything[name], placements=everything[name].placements[move.copies])
            ]
        there = units.setdefault(move.onto, [everything.get(move.onto)])
        if move.way is From.SPRUNG:
            assert all("circlip" in part.name or "hooks" in part.designation for part in moving)
        else:
            way = min(move.distance, d.length if move.way in ALONG_SHAFTS else 0.6 * max(d.outer_diameter, d.length))
            for share in SHARES:
                positions[f"step {number}, {move.what[0]}, {share}"] = [
                    *there,
                    *(on_its_way(part, move, share * way) for part in moving),
                ]
        there += moving
    arrived = [part.name for part in units[DRIVING_MACHINE] for _ in part.placements if part.name in built.parts]
    return inspect(positions)["interference"].mend, sorted(arrived)


def assert_it_goes_together(built):
    found, arrived = obstacles(built, steps_of(built))
    assert found == "" and arrived == sorted(part.name for part in built.parts.values() for _ in part.placements)


@pytest.mark.parametrize("name", TEMPLATES)
def test_each_template_goes_together_in_its_order(name):
    assert_it_goes_together(model(name))


@pytest.mark.parametrize(
    "source",
    [
        "flange torque=100 bolting=through thrust=1000",
        "flange torque=100 driving=SAE6.5 driven_hub=clamp gap=260",
        "cone torque=60 faces=1 driving=SAE7.5",
    ],
)
def test_so_do_other_constructions(source):
    assert_it_goes_together(cadgen.build(size(*source.split(" ", 1))))


def test_a_wrong_order_is_found():
    steps = steps_of(model("jaw"))
    spider = next(step for step in steps if step.moves and "spider" in step.moves[0].what)
    late = [
        *(step for step in steps if step is not spider),
        Step("", [Move(["spider"], From.DRIVEN_SIDE, DRIVING_MACHINE)]),
    ]
    assert "spider" in obstacles(model("jaw"), late)[0]
