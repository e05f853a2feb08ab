"""The fits between the threaded coupling's parts."""

from cadgen.core.mates import Mate, Size
from cadgen.core.maths import tidy
from cadgen.couplings.threaded.dimensions import ThreadedCoupling
from cadgen.couplings.threaded.spec import ThreadedSpec
from cadgen.standards.threads import find_thread, flank_fit
from cadgen.standards.tolerances import iso

# Upper deviation of the washer's thickness. It has no lower one, which would let the spigot bottom.
WASHER_THICKNESS = 0.1


def spigot(d: ThreadedCoupling) -> Mate:
    return Mate("the spigot in its recess", iso(d.face.spigot_diameter, "H7"), iso(d.face.spigot_diameter, "h6"))


def spigot_end(d: ThreadedCoupling) -> Mate:
    entry = Size(tidy(d.face.spigot_length - d.face.face_gap), 0, -0.2 - (WASHER_THICKNESS if d.face.face_gap else 0))
    return Mate("the spigot's end, short of the recess's bottom", Size(d.face.recess_depth, 0.2), entry)


def washer_bore(d: ThreadedCoupling) -> Mate:
    return Mate("the washer on the spigot", Size(d.face.face_inner, 0.2), spigot(d).shaft)


def washer_outside(d: ThreadedCoupling) -> Mate:
    crests = Size(round(d.form.minor_diameter, 3), general=True)
    return Mate("the washer through the socket's thread", crests, Size(d.face.face_outer, 0, -0.3))


def fits(spec: ThreadedSpec, d: ThreadedCoupling) -> list[Mate]:
    washer = [washer_bore(d), washer_outside(d)] if spec.parameters.washer else []
    return [flank_fit(find_thread(d.form.thread)), spigot(d), spigot_end(d), *washer]
