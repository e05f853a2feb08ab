"""The kinds of connection, which of them each side gets, and whether the coupling takes it there."""

from cadgen.connections.base import Connection, ConnectionKind
from cadgen.connections.drive.rules import DRIVE
from cadgen.connections.drive.rules import drive_of as drive_of
from cadgen.connections.face import BOLTED_FACE
from cadgen.connections.hub.clamp.holder import CLAMPING_HUB
from cadgen.connections.hub.set_screws.holder import SET_SCREW_HUB
from cadgen.connections.hub.taper_bush.holder import TAPER_BUSH
from cadgen.connections.hub.tapered_end.holder import TAPERED_END
from cadgen.connections.mount import Mount
from cadgen.connections.shaft.checks import CHOSEN_SHEAR, shaft_min_diameter
from cadgen.connections.shaft.given import given_diameter
from cadgen.connections.spacer.rules import SpacerChecks, size_spacer
from cadgen.core.errors import KeyProblem
from cadgen.core.sheet import Sheet
from cadgen.inputs.sides import SIDES, Side, SpacerParameters
from cadgen.inputs.spec import Spec

# A side gets the first kind that its keys ask for. The last is the default.
AT_MACHINE = (TAPERED_END, BOLTED_FACE, DRIVE, TAPER_BUSH, CLAMPING_HUB, SET_SCREW_HUB)


def _size_spacer_with_its_hub(spec: Spec, sheet: Sheet, side: Side, mount: Mount) -> Connection:
    hub, _ = _kind_at_machine(spec, side, mount.loads.torque)
    return size_spacer(spec, sheet, side, mount, hub.size)


# A spacer does not meet the machine itself: it stands between the web and a hub of any kind.
SPACER = ConnectionKind(name="spacer", words="a spacer", size=_size_spacer_with_its_hub, checks=[SpacerChecks])
KINDS = {kind.name: kind for kind in (*AT_MACHINE, SPACER)}

_NO_SPACER_KEYS = SpacerParameters.model_construct()


def kinds_of(spec: Spec, torque: float) -> dict[Side, str]:
    """Return the name of each side's kind of connection.

    Raise `KeyProblem` for a kind that the coupling does not take, and for a key that belongs to another kind.
    """
    kinds: dict[Side, ConnectionKind] = {}
    for side in SIDES:
        kinds[side], key = _kind_at_machine(spec, side, torque)
        _require_taken(spec, side, kinds[side], key)
        _refuse_keys_of_other_kinds(spec, side, kinds[side])
    for side, kind in kinds.items():
        if spec.shafts.gap and not kind.has_machine:
            raise KeyProblem("shafts.gap", f"the {side} side has {kind.words}, and no shaft. Leave this out.")
    if not spec.parameters.lengthens_to_any_gap and _needs_spacer(spec, kinds, torque):
        kinds[_spacer_side(spec, kinds)] = SPACER
    else:
        _refuse_spacer_keys(spec)
    return {side: kind.name for side, kind in kinds.items()}


def needs_spacer(spec: Spec, torque: float) -> bool:
    """Return whether the gap between the shafts is so long that a coupling needs a spacer for it."""
    return _needs_spacer(spec, {side: _kind_at_machine(spec, side, torque)[0] for side in SIDES}, torque)


def with_spacer_on_driving_side(spec: Spec, torque: float) -> Spec | None:
    """Return the spec with its spacer moved to the driving side, or None if it has no spacer that is free to move."""
    if _spacer_keys(spec).spacer_side or "driving" not in spec.connections().get(SPACER.name, ()):
        return None
    kinds = kinds_of(spec, torque)
    if kinds["driven"] != SPACER.name or not KINDS[kinds["driving"]].is_hub:
        return None
    return spec.with_parameters(spacer_side="driving")


def _kind_at_machine(spec: Spec, side: Side, torque: float) -> tuple[ConnectionKind, str]:
    """Return how a side meets its machine, whether or not a spacer stands between, and the key that asks for that."""
    for kind in AT_MACHINE:
        if key := kind.asked_by(spec, side, torque):
            return kind, key
    return AT_MACHINE[-1], f"shafts.{side}"


def _require_taken(spec: Spec, side: Side, kind: ConnectionKind, key: str) -> None:
    if side in spec.connections().get(kind.name, ()):
        return
    taken = [KINDS[name].words for name, sides in spec.connections().items() if side in sides]
    raise KeyProblem(
        key,
        f"this asks for {kind.words}, which the {spec.coupling} coupling does not take on its {side} side. "
        f"There it takes {', or '.join(taken)}.",
    )


def _refuse_keys_of_other_kinds(spec: Spec, side: Side, kind: ConnectionKind) -> None:
    given = spec.side(side)
    own = kind.own_keys(given)
    for other in AT_MACHINE:
        for key, value in other.own_keys(given).items():
            if value and key not in own:
                problem = f"the {side} side has {kind.words}, which has no use for this key, so leave this out."
                raise KeyProblem(key.format(side=side), problem)


def _spacer_keys(spec: Spec) -> SpacerParameters:
    return spec.parameters if isinstance(spec.parameters, SpacerParameters) else _NO_SPACER_KEYS


def _needs_spacer(spec: Spec, kinds: dict[Side, ConnectionKind], torque: float) -> bool:
    """Return whether the user asks for a spacer, or gives a gap that is too long without one."""
    given = _spacer_keys(spec).spacer
    gap = spec.shafts.gap
    if given and not gap:
        raise KeyProblem("parameters.spacer", "a spacer needs shafts.gap too.")
    if given is not None or not gap:
        return bool(given)
    usual = shaft_min_diameter(torque, CHOSEN_SHEAR)
    shafts = [(given_diameter(spec, side) or usual) if kinds[side].is_hub else usual for side in SIDES]
    overhangs = sum(shafts) / 2  # Each hub may overhang its shaft by half a diameter.
    own_gap = 0.7 * max(shafts) + 5  # No coupling's own gap is longer.
    necks = sum(2 * usual + 60 for kind in kinds.values() if not kind.is_hub)  # A bolted face stands on a neck.
    return gap > overhangs + own_gap + necks


def _spacer_side(spec: Spec, kinds: dict[Side, ConnectionKind]) -> Side:
    """Return the side that is given for the spacer, or else the driven side, unless that has no hub to carry it."""
    given = _spacer_keys(spec).spacer_side
    side = given or ("driven" if kinds["driven"].is_hub else "driving")
    key = "parameters.spacer_side" if given else "shafts.gap"
    _require_taken(spec, side, SPACER, key)
    if kinds[side].is_hub:
        return side
    if given:
        raise KeyProblem(key, f"a spacer needs a shaft, and the {side} side has {kinds[side].words}. Leave this out.")
    raise KeyProblem(key, "so long a gap takes a spacer, which needs a shaft on one side, and not two faces.")


def _refuse_spacer_keys(spec: Spec) -> None:
    given = _spacer_keys(spec)
    values = {
        "parameters.spacer_side": given.spacer_side,
        "parameters.spacer_screws": given.spacer_screws,
        "parameters.spacer_screw_diameter": given.spacer_screw_diameter,
    }
    for key, value in values.items():
        if value:
            raise KeyProblem(key, "there is no spacer. Give a longer shafts.gap, or leave this out.")
