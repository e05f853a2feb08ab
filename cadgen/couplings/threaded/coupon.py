"""A short pair of threaded rings, marked with notches."""

from math import pi

from cadgen.core.coupling import Fit
from cadgen.core.maths import around
from cadgen.couplings.threaded.dimensions import Threaded
from cadgen.couplings.threaded.spec import CouplingSpec
from cadgen.elements.thread import ThreadForm, engaged_share, mates
from cadgen.solids.body import Body, holes
from cadgen.solids.part import DRIVEN, DRIVING, Part, Positions, Shape, metal
from cadgen.solids.thread import Helix, threaded
from cadgen.solids.turning import revolved
from cadgen.standards.threads import find_thread

_TURNS = 2.5
_WALL, _NOTCH = 3.0, 2.0  # As printed.


def positions(spec: CouplingSpec, d: Threaded, marks: int, scale: float, fit: Fit) -> Positions:
    thread = find_thread(d.form.thread)
    forms = mates(thread, fit.gap)
    height = _TURNS * thread.pitch + 2 * max(form.chamfer for form in forms)

    def ring(name: str, form: ThreadForm, colour: str) -> Part:
        helix = Helix(form, 0, height, d.load.hand)
        plain = form.lead_in - helix.outward * 2 * min(_WALL / scale, 0.25 * form.lead_in)
        notch = min(_NOTCH / scale, abs(plain - form.lead_in) / 3, plain / 5)

        def make() -> Body:
            blank = revolved([*helix.blank(), (plain, height), (plain, 0)])
            notches = holes(notch, 0, height, plain, around(round(1.5 * plain / notch))[:marks])
            return threaded(
                blank.cut(notches, sum(tool.volume for tool in notches) * _share_in_metal(notch / plain, form)), helix
            )

        label = f"{name}_{marks}_gap_{fit.gap * scale:.2f}"
        return Part(label, Shape(make), metal(spec.material, colour), engaged_depth=engaged_share(thread, fit.gap))

    return {"screwed": [ring("male", forms[0], DRIVING), ring("female", forms[1], DRIVEN)]}


def _share_in_metal(size_ratio: float, form: ThreadForm) -> float:
    """Of a small drill centred on a curved wall: a half, and 1/(3π) of their ratio for the curve."""
    return 0.5 + (1 if form.external else -1) * size_ratio / (3 * pi)
