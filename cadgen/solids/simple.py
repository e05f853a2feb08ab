"""A model's parts at simple detail: with no helix, and with the same envelope, names, places and masses."""

from dataclasses import replace

from cadgen.geometry.features import half_chord, integral
from cadgen.geometry.part import Use
from cadgen.geometry.place import radial
from cadgen.geometry.shapes import Coil, Cut, Rod, Shape, ring
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart, BuiltShape


def simple_parts(model: GatedModel) -> list[BuiltPart]:
    """Return the parts with plain threads and springs. A part that the user has changed stays as it is."""
    plain = {part.name: part for part in next(iter(model.rebuild(Use("simple")).values()))}
    return [part if name in model.changes else _simple(part, plain[name]) for name, part in model.parts.items()]


def _simple(full: BuiltPart, plain: BuiltPart) -> BuiltPart:
    if not isinstance(full.shape, Coil):
        return full if plain.shape == full.shape else plain
    shape = _body_round(full.shape)
    lighter = full.stock._replace(density=full.stock.density * full.volume / shape.volume)
    return replace(full, shape=shape, built=BuiltShape(shape), stock=lighter)


def _body_round(coil: Coil) -> Shape:
    """Return a tube for a compression spring. An extension spring is a rod, with a hole for the pin in each hook."""
    outside, inside = coil.diameter + coil.wire, coil.diameter - coil.wire
    if coil.ends != "hooks":
        return ring(inside, outside, 0, coil.length)
    rod = Rod(outside, -coil.wire, coil.length + coil.wire)
    pins = [Rod(inside, -outside, outside).at(radial(90, z=z)) for z in (inside / 2, coil.length - inside / 2)]
    removed = integral(lambda x: 4 * half_chord(inside, x) * half_chord(outside, x), -inside / 2, inside / 2)
    return rod.cut(Cut(pin, removed) for pin in pins)
