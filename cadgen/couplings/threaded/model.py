"""Solids of the threaded coupling. The male half's face is at z = 0."""

from types import SimpleNamespace

from cadgen.core.design import Design, numbers
from cadgen.elements.duty import hand
from cadgen.elements.thread import engaged_share, mates
from cadgen.solids.body import Body, Point, revolved, ring
from cadgen.solids.hub import KeyedBore
from cadgen.solids.model import DRIVEN, DRIVING, FRICTION, Fit, Part, Positions, Shape, Stock, metal
from cadgen.solids.thread import Helix, threaded
from cadgen.standards.threads import find_thread


def positions(design: Design, fit: Fit) -> Positions:
    n = numbers(design)
    male_form, female_form = mates(find_thread(n.thread), fit.gap)
    floor = n.face_gap
    groove = floor - n.groove_width
    mouth = groove - n.socket_thread_length
    male_thread = Helix(male_form, -n.thread_length, 0, hand(design._spec))
    female_thread = Helix(female_form, mouth, groove, hand(design._spec))
    male_bore = KeyedBore(n, "driving", fit, -n.male_length, n.spigot_length)
    recess_bottom = max(floor + n.recess_depth, n.spigot_length + fit.gap)
    female_bore = KeyedBore(n, "driven", fit, recess_bottom, mouth + n.female_length)

    parts = [_male(design, n, fit, male_thread, male_bore), _female(design, n, fit, female_thread, female_bore)]
    if n.washer:
        bore, outside = fit.hole(n.spigot_diameter, n.face_inner), min(n.face_outer, female_form.crest - 2 * fit.gap)
        walls = {"washer_thickness": floor, "thread": (outside - bore) / 2}
        stock = Stock("Friction material", n.washer_density, FRICTION)
        parts.append(Part("washer", Shape(lambda: ring(bore, outside, 0, floor)), stock, walls=walls))
    return {"closed": [*parts, male_bore.key(middle=-n.male_length / 2), female_bore.key()]}


def _half(n: SimpleNamespace, fit: Fit, helix: Helix, rest: list[Point], bore: KeyedBore) -> Shape:
    """`rest` is the profile from the top of the thread round to its bottom."""

    def make() -> Body:
        helical = fit.purpose == "print" or (fit.purpose == "cad" and n.thread_model == "helical")
        stretch = helix.blank() if helical else _plain(n, fit, helix)
        body = revolved([*stretch, *rest]).cut([bore.keyway()])
        return threaded(body, helix) if helical else body

    return Shape(make)


def _plain(n: SimpleNamespace, fit: Fit, helix: Helix) -> list[Point]:
    """Drawings show a thread at its basic crest. In CAD, the pitch cylinder keeps the mass and overlaps nothing."""
    basic_crest = n.major_diameter if helix.form.external else n.minor_diameter
    crest = basic_crest if fit.purpose == "drawing" else helix.form.pitch_diameter
    return helix._replace(form=helix.form._replace(crest=crest)).blank()


def _male(design: Design, n: SimpleNamespace, fit: Fit, helix: Helix, bore: KeyedBore) -> Part:
    hub = min(n.hub_diameter, helix.form.lead_in - 0.2)  # A printing gap lowers the thread's root.
    chamfer = n.spigot_chamfer
    rest = [
        (n.spigot_diameter, 0),
        (n.spigot_diameter, bore.top - chamfer),
        (n.spigot_diameter - 2 * chamfer, bore.top),
        (bore.diameter, bore.top),
        (bore.diameter, bore.bottom),
        (hub, bore.bottom),
        (hub, helix.bottom),
    ]
    walls = {
        "hub_diameter": bore.wall(hub),
        "spigot_diameter": bore.wall(n.spigot_diameter - chamfer),
        "thread": (helix.form.lead_in - n.spigot_diameter) / 2,
    }
    engaged = engaged_share(find_thread(n.thread), fit.gap)
    return Part(
        "male_half", _half(n, fit, helix, rest, bore), metal(design, DRIVING), walls=walls, engaged_depth=engaged
    )


def _female(design: Design, n: SimpleNamespace, fit: Fit, helix: Helix, bore: KeyedBore) -> Part:
    groove = max(n.groove_diameter, helix.form.lead_in + 0.01)
    recess, shoulder = fit.hole(n.spigot_diameter), helix.bottom + n.shell_length
    rest = [
        (groove, helix.top),
        (groove, n.face_gap),
        (recess, n.face_gap),
        (recess, bore.bottom),
        (bore.diameter, bore.bottom),
        (bore.diameter, bore.top),
        (n.hub_diameter, bore.top),
        (n.hub_diameter, shoulder),
        (n.outer_diameter, shoulder),
        (n.outer_diameter, helix.bottom),
    ]
    walls = {
        "hub_diameter": bore.wall(n.hub_diameter),
        "outer_diameter": (n.outer_diameter - groove) / 2,
        "shell_length": shoulder - bore.bottom,
    }
    engaged = engaged_share(find_thread(n.thread), fit.gap)
    return Part(
        "female_half", _half(n, fit, helix, rest, bore), metal(design, DRIVEN), walls=walls, engaged_depth=engaged
    )
