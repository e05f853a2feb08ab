"""How a hub goes onto its shaft, and comes off."""

from cadgen.connections.keyed.fits import bore_fit
from cadgen.connections.keyed.hub import Hub
from cadgen.connections.keyed.sheets import shaft_name
from cadgen.core.fitting import From, Move, Step, from_front
from cadgen.core.maths import tidy
from cadgen.geometry.callouts import for_shop


def is_tight(hub: Hub) -> bool:
    """A transition fit does not slide."""
    return bore_fit(hub).tightest < 0


def onto_shaft(hub: Hub, half: str) -> list[Step]:
    """Return the steps that put the key in, and the half on its shaft."""
    side, machine = hub.side, hub.machine_name
    key = [Move([f"{side}_key"], From.OUTSIDE, machine)] if hub.shaft.keyed else []
    if hub.mount.special.slides:  # It lies among the other side's parts, and its shaft enters it.
        return [
            Step(f"Put the key into the {side} shaft, and grease both." if key else f"Grease the {side} shaft.", key)
        ]
    half_name, depth = half.replace("_", " "), f"{hub.engaged - min(0, hub.setback):.4g}"
    words = f"Slide the {half_name} onto the {side} shaft by {depth}."
    if is_tight(hub):
        push = (
            "Draw it on with a screw in the shaft's end"
            if hub.mount.special.closed_front or hub.mount.loads.carries_thrust
            else "Warm its hub to 80 °C"
        )
        words = f"Push the {half_name} onto the {side} shaft by {depth}. The fit is tight. {push}, and never hammer it."
    return [Step(f"Put the key in. {words}" if key else words, [*key, Move([half], from_front(side), machine)])]


def _plate_moves(hub: Hub, onto: str) -> list[Move]:
    return [Move([f"{hub.side}_{name}"], From.HEAD, onto) for name in ("end_plate", "end_screw")]


def laid_in(hub: Hub, half: str) -> list[Step]:
    words = (
        f"Lay the end plate and its screw into the recess of the {half.replace('_', ' ')}. They cannot be put in later."
    )
    return [Step(words, _plate_moves(hub, half))] if hub.plate else []


def fitting(hub: Hub, half: str) -> list[Step]:
    steps, screws, side = onto_shaft(hub, half), hub.screws, hub.side
    if plate := hub.plate:
        words = (
            f"Screw the end plate to the {side} shaft's end, which needs a tapped hole M{plate.screw_diameter:g}, with "
            f"{for_shop(plate.screw_torque, 'N·m')} and thread locker."
        )
        steps.append(Step(words, [] if hub.mount.special.closed_front else _plate_moves(hub, hub.machine_name)))
    if screws.set_screws:
        several = screws.set_screws > 1
        on_flat = "" if not hub.shaft.flat else ", the first on the flat" if several else " on the flat"
        words = (
            f"Tighten the {side} hub's set screw{'s' if several else ''}{on_flat} to"
            f" {for_shop(screws.set_screw_seating, 'N·m')}."
        )
        steps.append(Step(words, [Move([f"{side}_set_screw"], From.HEAD, hub.machine_name)]))
    elif not (plate or hub.mount.special.slides):
        steps.append(Step(f"The {side} shaft must locate its hub along the axis."))
    return steps


def removal(hub: Hub) -> str:
    if not is_tight(hub):
        return ""
    has_holes = hub.needs_puller and not (hub.mount.room.flange or hub.mount.room.covered)
    grip = "by the tapped holes in its face" if has_holes else "from behind"
    return f"Take the screws out of a half that sits tight, and grip it with a puller {grip}."


def installation(hub: Hub) -> dict[str, str]:
    shaft, inside = hub.shaft, hub.engaged - min(0, hub.setback)
    key = "none"
    if shaft.keyed:
        from_end = tidy(inside - hub.key_start - shaft.key_in_hub)
        sides = f"{shaft.key_width:.4g} × {shaft.key_height:.4g}"
        key = (
            f"{sides}, all through the hub"
            if shaft.through_hub
            else f"{sides} × {shaft.key_length:.4g}, {from_end:.4g} from the end"
        )
    return {
        "Machine": f"Shaft {shaft_name(hub)}",
        "Enters its half by": f"{inside:.4g}",
        "Free length that it needs": f"{hub.needed_shaft:.4g}",
        "Key": key,
    }
