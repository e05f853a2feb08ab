"""Describes what a machine offers to a coupling, as an enquiry to a maker states it."""

from math import inf

from cadgen.connections.drive.rules import drive_of
from cadgen.connections.face_bolts import face_of
from cadgen.connections.mount import HubLoads, Mount
from cadgen.connections.shaft.sizing import shaft_end
from cadgen.inputs.sides import Side
from cadgen.inputs.spec import Spec
from cadgen.standards.keys import in_inches


def machine_end_in_words(spec: Spec, side: Side, torque: float) -> str:
    """Return one side's face, wheel or shaft in words. A shaft that is not given is the usual one for the torque."""
    given = spec.side(side)
    if face := face_of(spec, side):
        name = f"{given.shaft} flywheel" if given.shaft else "bolted face"
        return f"{name}: {face.holes} × {face.thread} on Ø{face.circle:g}, pilot Ø{face.pilot:g} mm"
    if side == "driven" and drive_of(spec):
        return f"{given.shaft}, on the driving shaft"
    shaft = shaft_end(spec, spec.blank_sheet(), side, Mount(HubLoads(torque)))
    words = [given.shaft] if isinstance(given.shaft, str) else []
    if cone := shaft.cone:
        words.append(f"cone 1:{cone.taper:g} from Ø{cone.diameter:g} mm, {cone.length:g} long, thread {cone.thread}")
    else:
        words.append(f"Ø{in_inches(shaft.diameter)} in" if shaft.inch else f"Ø{shaft.diameter:g} mm")
        words.append(f"{shaft.length:g} mm long" if shaft.length < inf else "length not known")
    if shaft.keyed:
        usual = "" if given.key or shaft.own_key else " (the standard's)"
        words.append(f"{'two keys' if shaft.keys > 1 else 'key'} {shaft.key_width:.4g} × {shaft.key_height:.4g}{usual}")
    else:
        words.append(f"{shaft.flat:g} mm across a flat" if shaft.flat else "no key")
    if given.hub in ("clamp", "taper_bush"):
        words.append(f"for a {given.hub.replace('_', ' ')}")
    return ", ".join(words)
