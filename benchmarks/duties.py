"""Makes seeded random designs over each coupling's whole range."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from random import Random
from typing import Any

import cadgen
from cadgen import couplings
from cadgen.connections.shaft.sizing import least_diameter
from cadgen.core.trial import Trial
from cadgen.inputs.duty import PURPOSES
from cadgen.inputs.fields import Number, ScrewSize
from cadgen.inputs.spec import FORMAT, Spec
from cadgen.pipeline.reading import read
from cadgen.sizing.goals import GOALS
from cadgen.sizing.search import search
from cadgen.standards.frames import frames
from cadgen.standards.jaws import jaw_sizes
from cadgen.standards.materials import materials
from cadgen.standards.tapered_ends import listed_tapers
from cadgen.standards.threads import find_thread, threads

TORQUES = {
    "threaded": (1, 10_000),
    "rope": (20, 20_000),
    "cone": (10, 2_000),
    "jaw": (0.05, 3_000),
    "flange": (5, 50_000),
    "pin_bush": (20, 50_000),
}
MOTORS = (0.75, 75)


def _spread(random: Random, low: float, high: float) -> float:
    return float(f"{math.exp(random.uniform(math.log(low), math.log(high))):.3g}")


def random_duty(coupling: str, seed: int) -> dict[str, Any]:
    """Return the keys of a design that has a random duty and nothing else."""
    random = Random(f"duty {coupling} {seed}")
    duty: dict[str, Any] = {"power": _spread(random, *MOTORS), "speed": random.choice([1000, 1450, 2900])}
    if coupling in TORQUES:
        duty = {"torque": _spread(random, *TORQUES[coupling])}
    if coupling == "rope":
        duty["radial_misalignment"] = random.choice([0.05, 0.1, 0.1, 0.3])
    return {"coupling": coupling, "duty": duty}


def random_service(seed: int) -> dict[str, Any]:
    """Return random values for the duty's keys on which a coupling's life depends."""
    random = Random(f"service {seed}")
    return {
        "speed": random.choice([100, 750, 1450, 2900]),
        "life": random.choice([None, None, None, 500, 25_000]),
        "inertia": random.choice([None, _spread(random, 0.005, 3), _spread(random, 0.005, 3)]),
        "starts_per_hour": random.choice([0.1, 1, 6, 60]),
        "overrun_torque": 0,
    }


def random_facts(coupling: str, seed: int) -> dict[str, Any]:
    """Return a random duty with one or two facts of the drive that may be too much for the coupling."""
    random = Random(f"facts {coupling} {seed}")
    source = random_duty(coupling, seed)
    source["duty"] = {"speed": 1450} | source["duty"]
    facts = _facts(random, _torque_of(source["duty"]))
    return source | dict(random.sample(sorted(facts.items()), random.choice([1, 2])))


def _torque_of(duty: dict[str, Any]) -> float:
    return duty.get("torque") or 9549 * duty["power"] / duty["speed"]


def _facts(random: Random, torque: float) -> dict[str, Any]:
    return {
        "duty.reversing": True,
        "duty.angular_misalignment": _spread(random, 0.02, 1.5),
        "duty.axial_misalignment": _spread(random, 0.1, 2),
        "duty.peak_torque": round(torque * random.uniform(1, 6), 2),
        "duty.thrust": round(torque * random.uniform(2, 25), 1),
        "duty.ambient": random.choice([-40, 45, 80, 120, 180]),
        "duty.inertia": _spread(random, 0.01, 100),
        "duty.life": _spread(random, 100, 100_000),
        "duty.purpose": random.choice(list(PURPOSES)),
        "duty.cylinders": random.choice([1, 4, 6]),
        "shafts.driven": max(5, round(random.uniform(3.5, 6.5) * torque ** (1 / 3))),
        "limits.outer_diameter": round(random.uniform(12, 50) * torque ** (1 / 3)),
        "limits.length": round(random.uniform(12, 40) * torque ** (1 / 3)),
        "material": random.choice(["PETG", "6061-T6", "EN-GJL-250"]),
    }


def random_design(coupling: str, seed: int) -> dict[str, Any]:
    return next(random_designs(coupling, seed))[0]


def random_designs(coupling: str, seed: int) -> Iterator[tuple[dict[str, Any], bool]]:
    """Yield each of `random_sources` that is valid input, and whether it passes."""
    for source in random_sources(coupling, seed):
        try:
            trial = _first_found(source)
        except cadgen.InputError:  # Such as an inner circle outside the outer one: not a design at all.
            continue
        yield source, not trial.sheet.failed


def random_sources(coupling: str, seed: int) -> Iterator[dict[str, Any]]:
    """Yield one random duty without end, each time with other dimensions given, near their sized values or far off."""
    random = Random(f"{coupling} {seed}")
    duty: dict[str, Any] = {"rotation": random.choice(["cw", "ccw"])}
    if coupling in TORQUES:
        duty |= {"torque": _spread(random, *TORQUES[coupling]), "speed": random.choice([None, 300, 1450, 3000])}
    else:
        duty |= {"power": _spread(random, *MOTORS), "speed": random.choice([750, 1000, 1500, 3000])}
        duty["engage_speed"] = random.choice([None, round(duty["speed"] * random.uniform(0.3, 0.8))])
    if coupling in ("rope", "centrifugal"):
        duty["radial_misalignment"] = random.choice([None, None, 0, 0.3, 1])
    if coupling in ("cone", "centrifugal") and duty["speed"] and random.random() < 0.3:
        duty["inertia"] = _spread(random, 0.01, 3)
    options = {
        "threaded": {"washer": random.random() < 0.5, "thread_model": random.choice(["helical"] * 5 + ["plain"])},
        "rope": {"rope_type": random.choice([None, None, "gost2688", "6x19-fc", "7x19"])},
        "cone": {"faces": random.choice([1, 2, 2]), "cone_angle": random.choice([20, 30, 30, 45, 70])},
    }
    options["jaw"] = {"source": ("bought", "made")[seed % 2]}
    options["flange"] = {"bolting": ("tapped", "through", "fitted")[seed % 3]}
    printing = {
        "clearance": random.choice([0, 0.1, 0.2, 0.2, 0.35, 0.6]),
        "scale": random.choice([1, 1, "fit", "fit", 0.5, 0.25, 2]),
        "bed": random.choice([[220, 220, 250], [180, 180, 180], [250, 210, 210]]),
        "tolerance": random.choice([0.02, 0.02, 0.05, 0.2]),
    }
    material = random.choice(["C45"] * 6 + [name for name, each in materials().items() if each.family != "plastic"])
    source = {
        "coupling": coupling,
        "duty": duty,
        "material": material,
        "optimise": random.choice(["balanced", "diameter"] * 7 + list(GOALS)),
        "format": random.choice([FORMAT] * 5 + [3, 2, 1]),
        "parameters": options.get(coupling, {}),
        "print": printing,
        "drawing": {"projection": ("first", "third")[seed % 2]},
    }
    if random.random() < 0.5:
        least = _least_shaft(read(source).spec)
        source["shafts"] = {
            side: min(260, round(least * random.uniform(1, 1.4), random.choice([0, 0, 1])))
            for side in ("driving", "driven")
        }
        if random.random() < 0.4:
            source["shafts"] |= _real_shaft(random, least)
    source["shafts"] = source.get("shafts", {}) | {"retention": random.choice([None] * 6 + ["end_plate", "none"])}
    if source["format"] >= 3:
        source = _in_service(Random(f"drive {coupling} {seed}"), source)
    sized = cache(lambda: _first_found(source))
    while True:
        count = random.choice([0, 1, 1, 2, 3, 5])
        try:
            given = _given(random, coupling, sized(), count) if count else {}
        except cadgen.InputError:  # Such as an end plate on a clamp.
            source = source | {"shafts": {}}
            given = {}
        yield source | {"parameters": source["parameters"] | given}


def _in_service(random: Random, source: dict[str, Any]) -> dict[str, Any]:
    """Return the design with a connection and some more facts of its drive, if those make sense together."""
    torque = _torque_of(source["duty"])
    shafts = source["shafts"]
    facts = _facts(random, torque) | {
        "duty.driver": random.choice(["motor", "engine"]),
        "duty.load": random.choice(["uniform", "light", "medium", "heavy"]),
        "duty.backlash_free": True,
        "duty.service_factor": random.choice([1.25, 2]),
        "duty.driver_inertia": _spread(random, 0.005, 5),
        "duty.overrun_torque": round(torque * random.uniform(0, 0.5), 2),
        "duty.start_torque": round(torque * random.uniform(0, 0.8), 2),
        "duty.starts_per_hour": random.choice([0.1, 6, 60]),
        "duty.radial_misalignment": _spread(random, 0.005, 0.5),
    }
    for _ in range(5):
        design = source | {"duty": dict(source["duty"]), "limits": {}}
        design["shafts"] = (
            _connected(random, source["coupling"], shafts, torque) if random.random() < 0.5 else {**shafts}
        )
        for key, value in random.sample(sorted(facts.items()), random.choice([0, 0, 1, 1, 2, 3])):
            *section, name = key.split(".")
            (design[section[0]] if section else design)[name] = value
        with suppress(cadgen.InputError):  # Such as a face on a bought hub, or cylinders of a motor.
            _begun(design)
            return design
    return source


def _connected(random: Random, coupling: str, shafts: dict[str, Any], torque: float) -> dict[str, Any]:
    """Return the shafts with one side changed to another connection or an odd shaft, or with a gap."""
    side = random.choice(["driving", "driven"])
    size = max(5, 6.5 * torque ** (1 / 3))
    circle = round(size * random.uniform(2.5, 5) + 30)
    face = {
        "circle": circle,
        "holes": random.choice([4, 6, 8, 12]),
        "thread": f"M{min((5, 6, 8, 10, 12, 16, 20, 24), key=lambda bolt: abs(bolt - circle / 14))}",
        "pilot": round(circle * random.choice([0.55, 0.7, 1.25])),
    }
    flywheel = random.choice(["6.5", "7.5", "8", "10", "11.5", "14", "18", "21", "24"])
    sprocket = f"sprocket {random.choice(['35', '40', '50', '80', '08B', '12B'])} {random.randint(10, 30)}T"
    pulley = f"pulley {random.choice(['SPZ', 'SPA', '2xSPB', '3xSPC', 'A'])} {round(size * random.uniform(3, 7))}"
    thin = max(8, round(size * random.uniform(0.75, 1)))
    listed = min(listed_tapers().values(), key=lambda end: abs(end.cone.diameter - size)).name
    taper = {
        "diameter": thin + 4,
        "taper": random.choice([5, 8, 10]),
        "length": round(thin * random.uniform(0.9, 1.6)),
        "thread": f"M{max(4, 2 * round(thin * random.choice([0.17, 0.3])))}x{1 if thin < 40 else 2}",
    }
    bushes = {"driving_hub": "taper_bush", "driven_hub": "taper_bush"}
    kinds = {
        "taper_bush": [bushes, {side: thin, f"{side}_hub": "taper_bush", f"{side}_length": 2 * thin}],
        "tapered_end": [{side: listed}, {f"{side}_taper": taper, f"{side}_key": random.choice(["none", "metric"])}],
        "clamp": [{f"{side}_hub": "clamp"}, {"driving_hub": "clamp", "driven_hub": "clamp"}],
        "face": [{f"{side}_face": face}, {"driving": f"SAE {flywheel}"}],
        "spacer": [{"gap": random.choice([100, 140, 250, round(size * random.uniform(2, 12))])}] * 2,
        "drive": [{"driven": sprocket}, {"driven": pulley}] * 2,
    }
    taken = couplings.spec_model(coupling).connections()
    change = random.choice(
        [
            *(each for kind, changes in kinds.items() if kind in taken for each in changes),
            {"gap": round(size * random.uniform(0.1, 1.5), 1)},
            {side: thin, f"{side}_length": round(thin * random.uniform(1, 2)), f"{side}_keys": random.choice([1, 2])},
            {side: random.choice([f"{round(size)} hex", "M8" if size < 9 else f"{round(size)} hex", "T8"])},
            {"key_angle": random.choice([0, 90, 137]), f"{side}_length": round(size * random.uniform(1.2, 3))},
        ]
    )
    replaced = tuple(key.partition("_")[0] for key in change if key.endswith(("driving", "driven", "_face", "_taper")))
    return {key: value for key, value in shafts.items() if not key.startswith(replaced)} | change


def _first_found(source: dict[str, Any]) -> Trial[Any]:
    spec = read(source).spec
    met = search(spec, first_only=True)
    return (met if met.trials else search(spec)).result


def _begun(source: dict[str, Any]) -> Trial[Any]:
    return couplings.named(source["coupling"]).rules.begin(read(source).spec)


def _least_shaft(spec: Spec) -> float:
    """Return a shaft diameter, in mm, that just carries the torque: in a clutch, the torque at which it slips."""
    begun = couplings.named(spec.coupling).rules.begin(spec)
    reserve = getattr(spec.parameters, "reserve_factor", 1)
    return math.ceil(1.05 * least_diameter(spec, begun.sheet, reserve * begun.sheet.figure("design_torque")))


def _real_shaft(random: Random, least: float) -> dict[str, Any]:
    """Return the keys of a motor frame, an inch shaft or a shaft with a flat, as thin as a real motor's may be."""
    size = least * random.uniform(0.75, 1.1)
    frame = min(
        frames(), key=lambda name: abs(frames()[name][0].diameter - size) + (99 if len(frames()[name]) > 1 else 0)
    )
    inches = f"{max(4, min(120, round(size / 25.4 * 16))) / 16} in"
    flat = {"driving": round(max(6, size)), "driving_flat": round(0.9 * max(6, size) - 0.3, 1)}
    return random.choice([{"driving": frame if size > 8 else 6}, {"driving": inches}, flat if size < 20 else {}])


def _given(random: Random, coupling: str, sized: Trial[Any], count: int) -> dict[str, Any]:
    model = couplings.spec_model(coupling).inner("parameters")
    values = dict(sized.sheet.values(model.units()))
    names = [name for name in model.model_fields if name in values and values[name].origin == "sized"]
    given: dict[str, Any] = {}
    for name in random.sample(names, min(count, len(names))):
        value = values[name].value
        reader = model.reader(name)
        factor = random.choice([random.uniform(0.9, 1.3)] * 3 + [_spread(random, 0.4, 2.5)])
        if isinstance(reader, ScrewSize):
            given[name] = min(reader.sizes(), key=lambda size: abs(size - value * factor))
        elif isinstance(reader, Number):
            step = 1 if reader.whole else reader.multiple or random.choice([0.5, 0.01] if value > 2 else [0.01])
            given[name] = round(round(value * factor / step) * step, 2)
        elif isinstance(value, bool):
            given[name] = not value
        elif name == "size":
            given[name] = int(min(jaw_sizes(), key=lambda size: abs(size - value * factor)))
        elif name == "thread":
            near = sorted(threads(), key=lambda thread: abs(thread.diameter - find_thread(value).diameter * factor))
            given[name] = random.choice(near[:6]).name
    return given
