"""Which kind of connection each side gets, and whether the coupling takes it."""

from cadgen.connections.base import SIDES, Side
from cadgen.connections.shaft.asked import given_diameter
from cadgen.connections.shaft.checks import CHOSEN_SHEAR, shaft_min_diameter
from cadgen.connections.shaft.sizing import is_smooth
from cadgen.core.errors import KeyProblem
from cadgen.inputs.spec import Spec
from cadgen.standards.machines import Face, Pulley, Sprocket, find_pulley, find_sprocket, flywheels

_NAMES = {
    "keyed": "a hub with a key or set screws",
    "clamp": "a clamping hub",
    "face": "a bolted face such as a flywheel",
    "spacer": "a spacer",
    "drive": "a sprocket or a pulley",
}
_HUB_KEYS = ("key_length", "set_screws", "set_screw_diameter")
# The keys of a side that only some kinds have.
_OWN_KEYS = {"keyed": _HUB_KEYS, "clamp": (*_HUB_KEYS, "clamp_screw"), "face": ("disc_thickness",), "drive": ()}


def face_of(spec: Spec, side: Side) -> Face | None:
    shaft, face = getattr(spec.shafts, side), getattr(spec.shafts, f"{side}_face")
    if face and shaft is not None:
        raise KeyProblem(f"shafts.{side}_face", f"a side has a shaft or a face. Leave out this or shafts.{side}.")
    return face or flywheels().get(shaft)


def drive_of(spec: Spec, side: Side = "driven") -> Sprocket | Pulley | None:
    shaft = getattr(spec.shafts, side)
    return (find_sprocket(shaft) or find_pulley(shaft)) if isinstance(shaft, str) else None


def kind_at_machine(spec: Spec, side: Side, torque: float) -> str:
    """Return how a side meets its machine, whether or not a spacer stands between."""
    if face_of(spec, side):
        return "face"
    if drive_of(spec, side):
        return "drive"
    asked, can_clamp = getattr(spec.shafts, f"{side}_hub"), side in spec.connections.get("clamp", ())
    by_default = asked is None and can_clamp and spec.material.family == "plastic" and is_smooth(spec, side, torque)
    return "clamp" if asked == "clamp" or by_default else "keyed"


def kinds_of(spec: Spec, torque: float) -> dict[Side, str]:
    """Return each side's kind. Raise for one that the coupling does not take, and for a key that it does not have."""
    kinds = {side: kind_at_machine(spec, side, torque) for side in SIDES}
    for side, kind in kinds.items():
        given = "_hub" if kind == "clamp" else "_face" if getattr(spec.shafts, f"{side}_face") else ""
        _require_taken(spec, side, kind, f"shafts.{side}{given}")
        _require_own_keys(spec, side, kind)
    if spec.shafts.gap and kinds["driven"] == "drive":
        raise KeyProblem("shafts.gap", "a sprocket or a pulley has no second shaft. Leave this out.")
    if _needs_spacer(spec, kinds, torque):
        _require_taken(spec, "driven", "spacer", "shafts.gap")
        if kinds["driven"] == "face":
            raise KeyProblem("shafts.gap", "so long a gap takes a spacer, which needs a driven shaft and not a face.")
        return kinds | {"driven": "spacer"}
    for key in ("spacer_screws", "spacer_screw_diameter"):
        if getattr(spec.parameters, key, None):
            raise KeyProblem(f"parameters.{key}", "there is no spacer. Give shafts.gap, or leave this out.")
    return kinds


def _needs_spacer(spec: Spec, kinds: dict[Side, str], torque: float) -> bool:
    """Hubs bridge half a diameter each, and a coupling's own gap is under 0.7 of the thicker shaft and 5 mm."""
    given, gap = getattr(spec.parameters, "spacer", None), spec.shafts.gap
    if given and not gap:
        raise KeyProblem("parameters.spacer", "a spacer needs shafts.gap too.")
    if given is not None or not gap:
        return bool(given)
    usual = shaft_min_diameter(torque, CHOSEN_SHEAR)
    shafts = [usual if kinds[side] == "face" else given_diameter(spec, side) or usual for side in SIDES]
    for_faces = sum(2 * usual + 60 for kind in kinds.values() if kind == "face")
    return gap > sum(shafts) / 2 + 0.7 * max(shafts) + 5 + for_faces


def _require_taken(spec: Spec, side: Side, kind: str, key: str) -> None:
    taken = ["keyed", *(name for name, sides in spec.connections.items() if side in sides)]
    if kind not in taken:
        raise KeyProblem(
            key,
            f"this asks for {_NAMES[kind]}, which the {spec.coupling} coupling does not take on its {side} side. "
            f"There it takes {', or '.join(_NAMES[name] for name in taken)}.",
        )


def _require_own_keys(spec: Spec, side: Side, kind: str) -> None:
    foreign = [("parameters", name) for names in _OWN_KEYS.values() for name in names if name not in _OWN_KEYS[kind]]
    if kind in ("face", "drive"):
        foreign += [("shafts", name) for name in ("key", "flat", "length", "hub", "seat_start", "seat_end")]
    for section, name in foreign:
        if getattr(getattr(spec, section), f"{side}_{name}", None):
            raise KeyProblem(f"{section}.{side}_{name}", f"the {side} side has {_NAMES[kind]}, so leave this out.")
