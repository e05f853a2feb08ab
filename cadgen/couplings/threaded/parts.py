"""The parts of the threaded coupling."""

from dataclasses import replace

from cadgen.connections.base import Web
from cadgen.couplings.threaded.corners import FemaleCorners, MaleCorners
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
    corners = MaleCorners.of(d)
    hub = min(d.hub_diameter, helix.form.lead_in - 0.2)  # A printing gap lowers the thread's root.
    outline = [
        corners.spigot_tip,
        corners.spigot_chamfer,
        corners.spigot_foot,
        *_thread_outline(spec, d, use, helix),
        (hub, corners.thread_start.z),
    ]
    walls = {
        "spigot_diameter": d.ends.driving.wall_within(d.face.spigot_diameter - d.face.spigot_chamfer, use),
        "thread": (helix.form.lead_in - d.face.spigot_diameter) / 2,
    }
    half = d.ends.driving.half(Web("male_half", spec.material, outline, walls=walls), use)
    return _threaded(spec, d, use, half, helix)


def _female(spec: ThreadedSpec, d: ThreadedCoupling, use: Use, helix: Helix) -> Part:
    corners = FemaleCorners.of(d)
    floor = corners.floor_edge.z
    # A printing gap can widen the groove and the recess, and deepen the recess.
    groove = max(corners.groove_start.diameter, helix.form.lead_in + 0.01)
    recess = use.hole(spigot(d))
    bottom = max(corners.recess_bottom.z, d.faces.tip + use.gap)
    inside = [(recess, bottom), (recess, floor), (groove, floor), (groove, corners.groove_start.z)]
    outside = [corners.mouth_edge, corners.shell_back, corners.hub_foot]
    web = Web(
        "female_half",
        spec.material,
        [*inside, *_thread_outline(spec, d, use, helix), *outside],
        walls={"outer_diameter": (d.outer_diameter - groove) / 2, "shell_length": corners.shell_back.z - bottom},
        radii={(groove, floor): d.engagement.groove_radius},
    )
    return _threaded(spec, d, use, d.ends.driven.half(web, use), helix)
