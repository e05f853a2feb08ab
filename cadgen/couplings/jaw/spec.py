"""The input keys, limits and checks of the jaw coupling."""

from typing import Annotated

from cadgen.core.criteria import at_least, at_most, checks_by_part
from cadgen.couplings.base import CommonChecks
from cadgen.inputs.fields import CheckNames, Number, OneOf, OptionalStress, Parsed, Yields, key
from cadgen.inputs.sides import ClampParameters, ConeParameters, DrivingFaceParameters, SpacerParameters
from cadgen.inputs.spec import HubParameters, Limits, Spec, accept_key, section
from cadgen.inputs.units import quantity
from cadgen.standards.jaws import jaw_sizes

BOUGHT_SPIDERS = ("92A", "98A")
MADE_SPIDERS = ("TPU", "PU")
COLDEST_SPIDER = -30  # °C
_SIZES = OneOf(*(f"{size:g}" for size in jaw_sizes()))
_SIZE = Parsed(
    lambda value: int(_SIZES.read(f"{quantity(value, ''):g}")),
    _SIZES.allowed(),
    lambda: {"enum": [*map(int, jaw_sizes())]},
)


class JawParameters(SpacerParameters, DrivingFaceParameters, ClampParameters, ConeParameters, HubParameters):
    size: Annotated[int | None, _SIZE] = key("Size number in the makers' series of jaw couplings")
    spider: Annotated[str | None, OneOf(*BOUGHT_SPIDERS, *MADE_SPIDERS, **{"92": "92A", "98": "98A"})] = key(
        "The spider: bought, by its Shore hardness; printed in TPU; or cut from PU sheet"
    )
    source: Annotated[str | None, OneOf("bought", "made", printed="made")] = key(
        "Whether hubs and spider are bought, as is usual in metal, or made, as in a plastic"
    )


class JawLimits(Limits):
    spider_pressure: Annotated[OptionalStress, Yields(1, 10, "an elastomer")] = key(
        "Allowed pressure on a made spider's legs. Default: 2 MPa in TPU, 3.5 MPa in PU"
    )
    rim_speed: Annotated[float, Number("", 1, 200)] = key("Allowed surface speed of the jaws' outside, in m/s", 30.0)


class JawChecks(CommonChecks):
    spider_torque = at_least(
        "Nominal torque of the spider", "the spider is overloaded. Take a larger {size}, or a harder {spider}."
    )
    jaw_bending = at_most("Bending in a jaw", "the jaws would break. Take a larger {size}, or a stronger {material}.")
    jaw_disc_bending = at_most("Bending in the disc under the jaws")
    bore_size = at_most("Bore of a hub", "the shaft is too thick for this hub. Take a larger {size}.", nature="room")
    radial_force = at_most(
        "Side force on the shafts",
        "at this offset the spider pushes the shafts sideways too hard. Take a softer {spider}, or align the shafts "
        "more closely.",
    )
    rim_speed = at_most(
        "Surface speed of the jaws",
        "the coupling spins too fast for its spider. Take a smaller {size}, with a harder {spider}.",
    )

    parts = checks_by_part(
        spider="spider_torque", half="jaw_bending jaw_disc_bending bore_size rim_speed", side_shaft="radial_force"
    )


class JawSpec(Spec):
    """Jaw coupling: two hubs whose jaws squeeze an elastomer spider. It is what most drives use."""

    checks = JawChecks
    from_a_paper = False

    accept: Annotated[tuple[str, ...], CheckNames(*JawChecks.acceptable())] = accept_key()
    parameters: JawParameters = section("parameters", JawParameters)
    limits: JawLimits = section("limits", JawLimits)
