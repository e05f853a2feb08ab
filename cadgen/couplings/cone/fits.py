"""The fits between the cone clutch's parts. A hole's position tolerance is taken out of its clearance."""

from typing import NamedTuple

from cadgen.core.mates import Mate, Size, pressed
from cadgen.core.maths import tidy
from cadgen.couplings.cone.dimensions import ConeClutch, Yoke
from cadgen.couplings.cone.spec import ConeSpec
from cadgen.couplings.cone.tolerance_chains import chains
from cadgen.elements.spring import coil_size
from cadgen.standards.bearings import Circlip
from cadgen.standards.tolerances import clearing, general, iso, position


class SpacerFits(NamedTuple):
    bolt: Mate
    plate: Mate
    foot: Mate  # Only located spacers have the fits `foot` and `top`.
    top: Mate


def posts(d: ConeClutch) -> SpacerFits:
    bolts = d.bolts
    zone = position(d.bolts.bolt_circle)
    foot = iso(bolts.spacer_diameter, "h8")
    top = iso(bolts.stop_diameter, "h8")
    bolt = Size(bolts.bolt_diameter)
    passage = clearing(bolts.spacer_hole, foot.nominal + 2 * zone)
    return SpacerFits(
        Mate(
            "a bolt in its spacer and the cover",
            clearing(bolts.bolt_hole, bolt.nominal + 2 * zone, 0.2),
            bolt,
            2 * zone,
        ),
        Mate("the spacers in the pressure plate", passage, foot, 2 * zone),
        Mate("the spacers in the back plate", clearing(foot.nominal, foot.nominal + zone, 0.03), foot, zone),
        Mate("the spacers in the cover", clearing(top.nominal, top.nominal + zone, 0.03), top, zone),
    )


def register(d: ConeClutch) -> Mate:
    return Mate("a lining on the disc's step", Size(d.rings.lining_inner, 0.2), Size(d.rings.lining_inner, 0, -0.1))


def pocket_fit(d: ConeClutch) -> Mate:
    return Mate("a spring in its pockets", Size(d.springs.pocket_diameter, 0.3), coil_size(d.springs.spring.outside))


def collar_bore(d: ConeClutch) -> Mate:
    return Mate("the disc's hub in the collar", general(d.collar.collar_bore), general(d.ends.driven.diameter))


def cover_bore(d: ConeClutch) -> Mate:
    """Return the fit of the collar in the cover. It allows for the pressure plate's play on its spacers."""
    hole = general(d.collar.cover_bore)
    collar = general(d.collar.collar_diameter)
    return Mate("the collar in the cover", Size(hole.nominal, 2 * hole.high), collar, posts(d).plate.loosest)


class BearingFits(NamedTuple):
    bore: Mate
    outside: Mate
    width: Mate
    inner_clip: Mate
    outer_clip: Mate
    trunnion: Mate


def bearing_fits(yoke: Yoke) -> BearingFits:
    """Return the fits round the release bearing. Its rings are taken as never over size, and at most IT6 under."""

    def clip(name: str, size: Circlip) -> Mate:
        return Mate(
            f"the {name}'s circlip in its groove", Size(tidy(size.groove_width), 0.14), iso(size.thickness, "h11")
        )

    bore = yoke.bearing.bore
    outside = yoke.bearing.outside
    width = yoke.bearing.width
    pin = yoke.trunnion_diameter
    return BearingFits(
        pressed("the bearing on the collar", iso(bore, "h6")._replace(name=""), iso(bore, "k6")),
        Mate("the bearing in its ring", iso(outside, "H7"), iso(outside, "h6")._replace(name="")),
        Mate("the bearing's width, up to each circlip", Size(width, 0.1), Size(width, 0, -0.2)),
        clip("collar", yoke.inner_clip),
        clip("ring", yoke.outer_clip),
        pressed("a trunnion in the ring", iso(pin, "N7"), iso(pin, "m6")),
    )


def fits(spec: ConeSpec, d: ConeClutch) -> list[Mate]:
    return [
        *posts(d)[: 4 if d.bolts.post_depth else 2],
        *([register(d)] if d.rings.register else []),
        pocket_fit(d),
        collar_bore(d),
        cover_bore(d),
        *(bearing_fits(d.yoke) if d.yoke else ()),
        *(chain for chain in chains(spec, d) if chain.reserve >= 0),  # A chain that fails is reported as a caution.
    ]
