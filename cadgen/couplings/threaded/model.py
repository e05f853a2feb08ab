"""Solids of the threaded coupling. The male half's face is at z = 0."""

from cadquery import Solid

from cadgen.core.coupling import Fit
from cadgen.core.maths import circle_area, strip_area
from cadgen.couplings.threaded.dimensions import Threaded, flats_length
from cadgen.couplings.threaded.fits import spigot, washer_bore
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements.thread import engaged_share, mates
from cadgen.solids.body import Body, Point
from cadgen.solids.hub import Bore
from cadgen.solids.part import DRIVEN, DRIVING, FRICTION, Part, Positions, Shape, Stock, metal
from cadgen.solids.thread import Helix, threaded
from cadgen.solids.turning import ring, turned
from cadgen.standards.threads import find_thread


def positions(spec: CouplingSpec, d: Threaded, fit: Fit) -> Positions:
    male_form, female_form = mates(find_thread(d.form.thread), fit.gap)
    floor = d.face.face_gap
    groove = floor - d.engagement.groove_width
    mouth = groove - d.engagement.socket_thread_length
    male_thread = Helix(male_form, -d.engagement.thread_length, 0, d.load.hand)
    female_thread = Helix(female_form, mouth, groove, d.load.hand)
    male_hub, across = (
        min(d.hub_diameter, male_form.lead_in - 0.2),
        d.flats.wrench_size,
    )  # A printing gap lowers the root.
    male_bore = Bore(d.hubs.driving, fit, -d.male_length, d.face.spigot_length, male_hub, across)
    recess_bottom = max(floor + d.face.recess_depth, d.face.spigot_length + fit.gap)
    female_bore = Bore(d.hubs.driven, fit, mouth + d.female_length, recess_bottom, across=across)

    parts = [_male(spec, d, fit, male_thread, male_bore), _female(spec, d, fit, female_thread, female_bore)]
    if spec.parameters.washer:
        bore, outside = (
            fit.hole(washer_bore(d)),
            min(d.face.face_outer, female_form.crest - 2 * fit.gap),
        )
        walls = {"washer_thickness": floor, "thread": (outside - bore) / 2}
        stock = Stock("Friction material", spec.parameters.washer_density, FRICTION)
        parts.append(Part("washer", Shape(lambda: ring(bore, outside, 0, floor)), stock, walls=walls))
    parts += [*male_bore.parts(), *female_bore.parts()]
    tools = [*male_bore.hex_keys(d.outer_diameter), *female_bore.hex_keys(d.outer_diameter)]
    return {"closed": parts, "with hex keys": [*parts, *tools]}


def _flats(d: Threaded, bore: Bore) -> list[Body]:
    if not d.flats.wrench_flats or bore.across >= bore.outside - 0.05:
        return []
    length, size = flats_length(bore.hub), bore.outside
    volume = (circle_area(size) - strip_area(size, bore.across)) / 2 * length
    corners = ((-size, y, min(bore.back, bore.at(length))) for y in (bore.across / 2, -bore.across / 2 - size))
    return [Body(Solid.makeBox(2 * size, size, length, corner), volume) for corner in corners]


def _half(
    spec: CouplingSpec, d: Threaded, fit: Fit, helix: Helix, rest: list[Point], radii: dict[Point, float], bore: Bore
) -> Shape:
    """`rest` is the profile from the top of the thread round to its bottom."""

    def make() -> Body:
        helical = fit.purpose == "print" or (fit.purpose == "cad" and spec.parameters.thread_model == "helical")
        stretch = helix.blank() if helical else _plain(d, fit, helix)
        body = turned([*stretch, *rest], radii, [*bore.cuts(), *_flats(d, bore)])
        return threaded(body, helix) if helical else body

    return Shape(make)


def _plain(d: Threaded, fit: Fit, helix: Helix) -> list[Point]:
    """Drawings show a thread at its basic crest. In CAD, the pitch cylinder keeps the mass and overlaps nothing."""
    basic_crest = d.form.major_diameter if helix.form.external else d.form.minor_diameter
    crest = basic_crest if fit.purpose == "drawing" else helix.form.pitch_diameter
    return helix._replace(form=helix.form._replace(crest=crest)).turned()


def _male(spec: CouplingSpec, d: Threaded, fit: Fit, helix: Helix, bore: Bore) -> Part:
    hub, chamfer = bore.outside, d.face.spigot_chamfer
    rest = [
        (d.face.spigot_diameter, 0),
        (d.face.spigot_diameter, bore.front - chamfer),
        (d.face.spigot_diameter - 2 * chamfer, bore.front),
        *bore.profile(),
        (hub, bore.back),
        (hub, helix.bottom),
    ]
    walls = {
        "hub_diameter": bore.wall(hub),
        "spigot_diameter": bore.wall(d.face.spigot_diameter - chamfer),
        "thread": (helix.form.lead_in - d.face.spigot_diameter) / 2,
    }
    engaged = engaged_share(find_thread(d.form.thread), fit.gap)
    return Part(
        "male_half",
        _half(spec, d, fit, helix, rest, {(hub, helix.bottom): bore.corner}, bore),
        metal(spec.material, DRIVING),
        walls=walls,
        engaged_depth=engaged,
    )


def _female(spec: CouplingSpec, d: Threaded, fit: Fit, helix: Helix, bore: Bore) -> Part:
    groove = max(d.engagement.groove_diameter, helix.form.lead_in + 0.01)
    recess, shoulder = fit.hole(spigot(d)), helix.bottom + d.shell.shell_length
    rest = [
        (groove, helix.top),
        (groove, d.face.face_gap),
        (recess, d.face.face_gap),
        (recess, bore.front),
        *bore.profile(),
        (d.hub_diameter, bore.back),
        (d.hub_diameter, shoulder),
        (d.outer_diameter, shoulder),
        (d.outer_diameter, helix.bottom),
    ]
    walls = {
        "hub_diameter": bore.wall(d.hub_diameter),
        "outer_diameter": (d.outer_diameter - groove) / 2,
        "shell_length": shoulder - bore.front,
    }
    radii = {(d.hub_diameter, shoulder): bore.corner, (groove, d.face.face_gap): d.engagement.groove_radius}
    engaged = engaged_share(find_thread(d.form.thread), fit.gap)
    return Part(
        "female_half",
        _half(spec, d, fit, helix, rest, radii, bore),
        metal(spec.material, DRIVEN),
        walls=walls,
        engaged_depth=engaged,
    )
