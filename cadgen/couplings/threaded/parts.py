"""The parts of the threaded coupling."""

from dataclasses import replace

from cadgen.connections.base import Web
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.fits import spigot, washer_bore
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.geometry.part import FRICTION, Part, Positions, Stock, Use
from cadgen.geometry.profile import Point
from cadgen.geometry.shapes import ring
from cadgen.geometry.thread import Helix, WithThread, engaged_share, mates
from cadgen.standards.threads import find_thread


def positions(spec: ThreadedSpec, d: ThreadedCoupling, use: Use) -> Positions:
    external, internal = mates(find_thread(d.form.thread), use.gap)
    parts = [
        _male(spec, d, use, Helix(external, d.faces.run_out, 0, d.load.hand)),
        _female(spec, d, use, Helix(internal, d.faces.mouth, d.faces.groove, d.load.hand)),
    ]
    if spec.parameters.washer:
        bore = use.hole(washer_bore(d))
        outside = min(d.face.face_outer, internal.crest - 2 * use.gap)
        walls = {"washer_thickness": d.faces.floor, "thread": (outside - bore) / 2}
        stock = Stock("Friction material", spec.parameters.washer_density, FRICTION)
        parts.append(Part("washer", ring(bore, outside, 0, d.faces.floor), stock, walls=walls))
    parts += d.ends.parts(use)
    return {"closed": parts, "with hex keys": [*parts, *d.ends.tools(d.outer_diameter)]}


def _is_helical(spec: ThreadedSpec, use: Use) -> bool:
    return use.purpose == "print" or (use.purpose == "cad" and spec.parameters.thread_model == "helical")


def _thread_outline(spec: ThreadedSpec, d: ThreadedCoupling, use: Use, helix: Helix) -> list[Point]:
    """Return the points of a half's outline that belong to its thread, from the top down.

    Drawings show the basic crest. In CAD, a plain cylinder at the pitch diameter keeps the mass and overlaps nothing.
    """
    if _is_helical(spec, use):
        return helix.blank()[::-1]
    basic_crest = d.form.major_diameter if helix.form.external else d.form.minor_diameter
    crest = basic_crest if use.purpose == "drawing" else helix.form.pitch_diameter
    return helix._replace(form=helix.form._replace(crest=crest)).turned()[::-1]


def _threaded(spec: ThreadedSpec, d: ThreadedCoupling, use: Use, half: Part, helix: Helix) -> Part:
    shape = WithThread(half.shape, helix) if _is_helical(spec, use) else half.shape
    return replace(half, shape=shape, engaged_depth=engaged_share(find_thread(d.form.thread), use.gap))


def _male(spec: ThreadedSpec, d: ThreadedCoupling, use: Use, helix: Helix) -> Part:
    size = d.face.spigot_diameter
    chamfer = d.face.spigot_chamfer
    tip = d.faces.tip
    hub = min(d.hub_diameter, helix.form.lead_in - 0.2)  # A printing gap lowers the thread's root.
    outline = [
        (size - 2 * chamfer, tip),
        (size, tip - chamfer),
        (size, 0),
        *_thread_outline(spec, d, use, helix),
        (hub, d.faces.run_out),
    ]
    walls = {
        "spigot_diameter": d.ends.driving.wall_within(size - chamfer, use),
        "thread": (helix.form.lead_in - size) / 2,
    }
    return _threaded(
        spec, d, use, d.ends.driving.half(Web("male_half", spec.material, outline, walls=walls), use), helix
    )


def _female(spec: ThreadedSpec, d: ThreadedCoupling, use: Use, helix: Helix) -> Part:
    z = d.faces
    groove = max(d.engagement.groove_diameter, helix.form.lead_in + 0.01)
    recess = use.hole(spigot(d))
    bottom = max(z.recess, z.tip + use.gap)
    inside = [(recess, bottom), (recess, z.floor), (groove, z.floor), (groove, z.groove)]
    outside = [(d.outer_diameter, z.mouth), (d.outer_diameter, z.shoulder), (d.hub_diameter, z.shoulder)]
    web = Web(
        "female_half",
        spec.material,
        [*inside, *_thread_outline(spec, d, use, helix), *outside],
        walls={"outer_diameter": (d.outer_diameter - groove) / 2, "shell_length": z.shoulder - bottom},
        radii={(groove, z.floor): d.engagement.groove_radius},
    )
    return _threaded(spec, d, use, d.ends.driven.half(web, use), helix)
