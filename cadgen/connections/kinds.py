"""Which kind of connection each side gets, and whether the coupling takes it."""

from cadgen.connections.shaft.asked import given_diameter
from cadgen.connections.shaft.checks import CHOSEN_SHEAR, shaft_min_diameter
from cadgen.connections.shaft.sizing import is_smooth
from cadgen.core.errors import KeyProblem
from cadgen.inputs.sides import SIDES, Side, SpacerParameters
from cadgen.inputs.spec import Spec
from cadgen.standards.machines import Face, Pulley, Sprocket, find_pulley, find_sprocket, flywheels

_NAMES = {
    "keyed": "a hub with a key or set screws",
    "clamp": "a clamping hub",
    "face": "a bolted face such as a flywheel",
    "spacer": "a spacer",
    "drive": "a sprocket or a pulley",
}
_NO_SPACER_KEYS = SpacerParameters.model_construct()


def face_of(spec: Spec, side: Side) -> Face | None:
    shaft, face = spec.side(side).shaft, spec.side(side).face
    if face and shaft is not None:
        raise KeyProblem(f"shafts.{side}_face", f"a side has a shaft or a face. Leave out this or shafts.{side}.")
    return face or flywheels().get(str(shaft))


def drive_of(spec: Spec, side: Side = "driven") -> Sprocket | Pulley | None:
    shaft = spec.side(side).shaft
    return (find_sprocket(shaft) or find_pulley(shaft)) if isinstance(shaft, str) else None


def kind_at_machine(spec: Spec, side: Side, torque: float) -> str:
    """Return how a side meets its machine, whether or not a spacer stands between."""
    if face_of(spec, side):
        return "face"
    if drive_of(spec, side):
        return "drive"
    asked, can_clamp = spec.side(side).hub, side in spec.connections().get("clamp", ())
    by_default = asked is None and can_clamp and spec.material.is_plastic and is_smooth(spec, side, torque)
    return "clamp" if asked == "clamp" or by_default else "keyed"


def kinds_of(spec: Spec, torque: float) -> dict[Side, str]:
    """Return each side's kind. Raise for one that the coupling does not take, and for a key that it does not have."""
    kinds = {side: kind_at_machine(spec, side, torque) for side in SIDES}
    for side, kind in kinds.items():
        given = "_hub" if kind == "clamp" else "_face" if spec.side(side).face else ""
        _require_taken(spec, side, kind, f"shafts.{side}{given}")
        _require_own_keys(spec, side, kind)
    if spec.shafts.gap and kinds["driven"] == "drive":
        raise KeyProblem("shafts.gap", "a sprocket or a pulley has no second shaft. Leave this out.")
    if _needs_spacer(spec, kinds, torque):
        return kinds | {_spacer_side(spec, kinds): "spacer"}
    keys = _spacer_keys(spec)
    given_keys = {"side": keys.spacer_side, "screws": keys.spacer_screws, "screw_diameter": keys.spacer_screw_diameter}
    for name, value in given_keys.items():
        if value:
            raise KeyProblem(f"parameters.spacer_{name}", "there is no spacer. Give shafts.gap, or leave this out.")
    return kinds


def _spacer_keys(spec: Spec) -> SpacerParameters:
    return spec.parameters if isinstance(spec.parameters, SpacerParameters) else _NO_SPACER_KEYS


def _spacer_side(spec: Spec, kinds: dict[Side, str]) -> Side:
    """Return the side that is given for the spacer, or else the driven one, unless that has a bolted face."""
    given = _spacer_keys(spec).spacer_side
    side = given or ("driving" if kinds["driven"] == "face" else "driven")
    key = "parameters.spacer_side" if given else "shafts.gap"
    _require_taken(spec, side, "spacer", key)
    if kinds[side] == "face" and given:
        raise KeyProblem(key, f"a spacer needs a shaft, and the {side} side has a bolted face. Leave this out.")
    if kinds[side] == "face":
        raise KeyProblem(key, "so long a gap takes a spacer, which needs a shaft on one side, and not two faces.")
    return side


def with_spacer_on_driving_side(spec: Spec, torque: float) -> Spec | None:
    """Return the spec with its spacer moved to the driving side, or None if it has no spacer that is free to move."""
    if _spacer_keys(spec).spacer_side or "driving" not in spec.connections().get("spacer", ()):
        return None
    kinds = kinds_of(spec, torque)
    if kinds["driven"] != "spacer" or kinds["driving"] == "face":
        return None
    return spec.with_parameters(spacer_side="driving")


def _needs_spacer(spec: Spec, kinds: dict[Side, str], torque: float) -> bool:
    """Hubs bridge half a diameter each, and a coupling's own gap is under 0.7 of the thicker shaft and 5 mm."""
    given, gap = _spacer_keys(spec).spacer, spec.shafts.gap
    if given and not gap:
        raise KeyProblem("parameters.spacer", "a spacer needs shafts.gap too.")
    if given is not None or not gap:
        return bool(given)
    usual = shaft_min_diameter(torque, CHOSEN_SHEAR)
    shafts = [usual if kinds[side] == "face" else given_diameter(spec, side) or usual for side in SIDES]
    for_faces = sum(2 * usual + 60 for kind in kinds.values() if kind == "face")
    return gap > sum(shafts) / 2 + 0.7 * max(shafts) + 5 + for_faces


def _require_taken(spec: Spec, side: Side, kind: str, key: str) -> None:
    taken = [name for name, sides in spec.connections().items() if side in sides]
    if kind not in taken:
        raise KeyProblem(
            key,
            f"this asks for {_NAMES[kind]}, which the {spec.coupling} coupling does not take on its {side} side. "
            f"There it takes {', or '.join(_NAMES[name] for name in taken)}.",
        )


def _require_own_keys(spec: Spec, side: Side, kind: str) -> None:
    given = spec.side(side)
    foreign: list[tuple[str, str, object]] = []
    if kind not in ("keyed", "clamp"):
        foreign += [
            ("parameters", "key_length", given.key_length),
            ("parameters", "set_screws", given.set_screws),
            ("parameters", "set_screw_diameter", given.set_screw_diameter),
            ("shafts", "key", given.key),
            ("shafts", "flat", given.flat),
            ("shafts", "length", given.length),
            ("shafts", "hub", given.hub),
            ("shafts", "seat_start", given.seat_start),
            ("shafts", "seat_end", given.seat_end),
        ]
    if kind != "clamp":
        foreign.append(("parameters", "clamp_screw", given.clamp_screw))
    if kind != "face":
        foreign.append(("parameters", "disc_thickness", given.disc_thickness))
    for section, name, value in foreign:
        if value:
            raise KeyProblem(f"{section}.{side}_{name}", f"the {side} side has {_NAMES[kind]}, so leave this out.")
