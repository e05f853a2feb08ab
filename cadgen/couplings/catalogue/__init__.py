"""A coupling from a maker's table. cadgen checks its listed figures against the drive, and models only its outline."""

from cadgen.couplings.base import EITHER_WAY, Coupling
from cadgen.couplings.catalogue.drawing import drawings
from cadgen.couplings.catalogue.parts import positions
from cadgen.couplings.catalogue.rules import RULES
from cadgen.couplings.catalogue.spec import CatalogueSpec
from cadgen.couplings.catalogue.unanswered import conclude
from cadgen.elements.aims import usual_offset

_MAIN = (
    "size", "outer_diameter", "length", "listed_rated_torque", "listed_max_speed", "allowed_misalignment",
    "allowed_angular_misalignment", "allowed_axial_misalignment", "torsional_stiffness",
)  # fmt: skip
_INVENTED_SIZE = {"size": 1, "rated_torque": 500, "max_bore": 55, "outer_diameter": 130, "length": 140}

COUPLING = Coupling(
    spec=CatalogueSpec,
    use="To check a coupling that you buy. Give its maker's table, or the figures of the size that was quoted.",
    example={"duty.torque": 300, **{f"parameters.{name}": value for name, value in _INVENTED_SIZE.items()}},
    main=_MAIN,
    rules=RULES,
    positions=positions,
    drawings=drawings,
    plots=lambda spec, dimensions: [],
    loading=lambda spec, dimensions: [],
    kit=None,
    is_stand_in=True,
    conclude=conclude,
    aims=[usual_offset()],
    ignores={
        **EITHER_WAY,
        "engage_speed": "it does not slip in a start",
        "starts_per_hour": "a table has no factor for starts, so put the maker's into duty.service_factor",
        "life": "a table lists no life",
    },
)
