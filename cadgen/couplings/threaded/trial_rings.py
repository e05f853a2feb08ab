"""Printable test pieces for the thread's fit: a pair of short threaded rings, marked with notches."""

from math import pi

from cadgen.core.maths import around, polar
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.geometry.part import DRIVEN, DRIVING, Part, Positions, Use, metal
from cadgen.geometry.place import place
from cadgen.geometry.shapes import Cut, Rod, turned
from cadgen.geometry.thread import Helix, ThreadForm, WithThread, engaged_share, mates
from cadgen.standards.threads import find_thread

_TURNS = 2.5
_WALL = 3.0  # Wall of a ring as printed, in mm.
_NOTCH = 2.0  # Diameter of a notch as printed, in mm.


def test_rings(spec: ThreadedSpec, d: ThreadedCoupling, marks: int, scale: float, use: Use) -> Positions:
    thread = find_thread(d.form.thread)
    forms = mates(thread, use.gap)
    height = _TURNS * thread.pitch + 2 * max(form.chamfer for form in forms)

    def ring(name: str, form: ThreadForm, colour: str) -> Part:
        helix = Helix(form, 0, height, d.load.hand)
        plain = form.lead_in - helix.outward * 2 * min(_WALL / scale, 0.25 * form.lead_in)
        notch = min(_NOTCH / scale, abs(plain - form.lead_in) / 3, plain / 5)

        spots = around(round(1.5 * plain / notch))[:marks]
        drills = [Rod(notch, 0, height).at(place(polar(plain / 2, angle))) for angle in spots]
        notches = (Cut(drill, drill.volume * _share_in_metal(notch / plain, form)) for drill in drills)
        shape = WithThread(turned([*helix.blank(), (plain, height), (plain, 0)]).cut(notches), helix)
        label = f"{name}_{marks}_gap_{use.gap * scale:.2f}"
        return Part(label, shape, metal(spec.material, colour), engaged_depth=engaged_share(thread, use.gap))

    return {"screwed": [ring("male", forms[0], DRIVING), ring("female", forms[1], DRIVEN)]}


def _share_in_metal(size_ratio: float, form: ThreadForm) -> float:
    """Return the share of a small drill's section that cuts metal, when it is centred on a ring's plain surface.

    That is a half, corrected for the surface's curve by 1/(3π) of the ratio of the two diameters.
    """
    return 0.5 + (1 if form.external else -1) * size_ratio / (3 * pi)
