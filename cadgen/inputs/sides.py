"""The keys that belong to one side of a coupling, and a typed way to read them for either side.

A coupling takes a kind of connection by inheriting that kind's class of keys in its `parameters`.
"""

from collections.abc import Mapping
from typing import Annotated, ClassVar, Literal

from cadgen.inputs.fields import Length, LengthOrNone, Number, OneOf, Parsed, ScrewSize, Section, YesNo, key
from cadgen.inputs.shafts import Shafts
from cadgen.inputs.units import quantity
from cadgen.standards.fasteners import clamp_screws, set_screws, shoulder_screws
from cadgen.standards.machines import Face
from cadgen.standards.taper_bushes import taper_bushes
from cadgen.standards.tapered_ends import Taper

Side = Literal["driving", "driven"]
SIDES: tuple[Side, Side] = ("driving", "driven")
SidesByKind = Mapping[str, tuple[Side, ...]]  # Each kind of connection, with the sides on which it may stand.

_SetScrews = Annotated[int | None, Number("", 0, 2, whole=True)]
_SetScrew = Annotated[float | None, ScrewSize(lambda: (0, *set_screws()))]
_ClampScrew = Annotated[float | None, ScrewSize(clamp_screws)]
_KeyRating = Annotated[str | None, OneOf("usual", "din6892")]
_BUSH_SIZES = OneOf(*(f"{size:g}" for size in taper_bushes()))
_Bush = Annotated[
    int | None,
    Parsed(
        lambda value: int(_BUSH_SIZES.read(f"{quantity(value, ''):g}")),
        _BUSH_SIZES.allowed(),
        lambda: {"enum": [*map(int, taper_bushes())]},
    ),
]
_BushEntry = Annotated[str | None, OneOf("back", "front", H="back", F="front")]
_NutTorque = Annotated[float | None, Number("N·m", 0.01, 1e5)]
_CLASSES = OneOf("8.8", "10.9", "12.9")
_BoltClass = Annotated[
    str | None, Parsed(_CLASSES.read, _CLASSES.allowed(), lambda: {"enum": [*_CLASSES.options, 8.8, 10.9, 12.9]})
]
_FaceBolting = Annotated[str | None, OneOf("friction", "fitted")]


class ConnectionParameters(Section):
    """The keys of one kind of connection. `takes` names that kind, and the sides on which it may stand."""

    takes: ClassVar[SidesByKind] = {}

    @classmethod
    def kinds_taken(cls) -> SidesByKind:
        """Return the kinds of connection of all the classes of keys that this class inherits."""
        owners = [owner for owner in reversed(cls.__mro__) if issubclass(owner, ConnectionParameters)]
        return {kind: sides for owner in owners for kind, sides in owner.takes.items()}


class KeyedParameters(ConnectionParameters):
    """The keys of a hub with a key or set screws, which every coupling takes."""

    takes: ClassVar[SidesByKind] = {"keyed": SIDES}

    driving_key_length: LengthOrNone = key("Length of the driving shaft's key")
    driven_key_length: LengthOrNone = key("Length of the driven shaft's key")
    driving_key_rating: _KeyRating = key("How the driving key's pressure is limited: as usual, or by DIN 6892")
    driven_key_rating: _KeyRating = key("How the driven key's pressure is limited: as usual, or by DIN 6892")
    driving_set_screws: _SetScrews = key("Number of set screws in the driving hub")
    driven_set_screws: _SetScrews = key("Number of set screws in the driven hub")
    driving_set_screw_diameter: _SetScrew = key("Thread of the driving hub's set screws")
    driven_set_screw_diameter: _SetScrew = key("Thread of the driven hub's set screws")


class HubSizeParameters(Section):
    """The keys of a coupling whose two hubs are sized each on its own."""

    driving_hub_diameter: Length = key("Outside diameter of the driving hub")
    driving_hub_length: Length = key("Length of the driving hub's bore")
    driven_hub_diameter: Length = key("Outside diameter of the driven hub")
    driven_hub_length: Length = key("Length of the driven hub's bore")


class ClampParameters(ConnectionParameters):
    """The keys of a coupling that takes a clamping hub on either side."""

    takes: ClassVar[SidesByKind] = {"clamp": SIDES}

    driving_clamp_screw: _ClampScrew = key("Thread of the screw of a clamping hub on the driving shaft")
    driven_clamp_screw: _ClampScrew = key("Thread of the screw of a clamping hub on the driven shaft")


class ConeParameters(ConnectionParameters):
    """The keys of a coupling that takes a taper bush or a tapered shaft end on either side."""

    takes: ClassVar[SidesByKind] = {"taper_bush": SIDES, "tapered_end": SIDES}

    driving_bush: _Bush = key("Size of a taper bush on the driving shaft")
    driven_bush: _Bush = key("Size of a taper bush on the driven shaft")
    driving_bush_entry: _BushEntry = key(
        "The end of the driving hub at which its bush goes in. Its back is at the machine"
    )
    driven_bush_entry: _BushEntry = key(
        "The end of the driven hub at which its bush goes in. Its back is at the machine"
    )
    driving_nut_torque: _NutTorque = key("Tightening torque of the nut or screw on a tapered driving shaft")
    driven_nut_torque: _NutTorque = key("Tightening torque of the nut or screw on a tapered driven shaft")


class FaceParameters(ConnectionParameters):
    """The keys of a coupling that takes a bolted face on either side."""

    takes: ClassVar[SidesByKind] = {"face": SIDES}

    driving_disc_thickness: Length = key("Thickness of the disc that is bolted to the driving machine")
    driven_disc_thickness: Length = key("Thickness of the disc that is bolted to the driven machine")
    driving_bolt_class: _BoltClass = key("Strength class of the bolts in the driving machine's face")
    driven_bolt_class: _BoltClass = key("Strength class of the bolts in the driven machine's face")
    driving_face_bolting: _FaceBolting = key("What carries the torque at the driving face: friction, or fitted bolts")
    driven_face_bolting: _FaceBolting = key("What carries the torque at the driven face: friction, or fitted bolts")


class DrivingFaceParameters(FaceParameters):
    """The keys of a coupling that takes a bolted face on its driving side only."""

    takes: ClassVar[SidesByKind] = {"face": ("driving",)}


class SpacerParameters(ConnectionParameters):
    """The keys of a coupling that takes a spacer on either side."""

    takes: ClassVar[SidesByKind] = {"spacer": SIDES}

    spacer: Annotated[bool | None, YesNo()] = key("Whether a spacer bridges shafts.gap")
    spacer_side: Annotated[Side | None, OneOf(*SIDES)] = key("The side of the coupling on which the spacer stands")
    spacer_screws: Annotated[int | None, Number("", 3, 24, whole=True)] = key(
        "Number of screws at each end of the spacer"
    )
    spacer_screw_diameter: Annotated[float | None, ScrewSize(shoulder_screws)] = key("Thread of the spacer's screws")


class DrivenSpacerParameters(SpacerParameters):
    """The keys of a coupling that takes a spacer on its driven side only."""

    takes: ClassVar[SidesByKind] = {"spacer": ("driven",)}


class WheelParameters(ConnectionParameters):
    """Marks a clutch that takes a sprocket or a pulley in place of its driven shaft. A wheel has no keys of its own."""

    takes: ClassVar[SidesByKind] = {"drive": ("driven",)}


class SideKeys:
    """The `driving_…` or the `driven_…` keys of a design file. A key that is left out, or does not exist, is None.

    It looks a key up only when asked, since a search makes thousands of these.
    """

    __slots__ = ("_is_driving", "_parameters", "_shafts", "side")

    def __init__(self, side: Side, shafts: Shafts, parameters: KeyedParameters) -> None:
        self.side = side
        self._is_driving = side == "driving"
        self._shafts = shafts
        self._parameters = parameters

    @property
    def shaft(self) -> float | str | None:
        """The shaft's diameter in mm, or the name of a frame, a taper, a flywheel, an odd shaft or a wheel."""
        return self._shafts.driving if self._is_driving else self._shafts.driven

    @property
    def key(self) -> str | None:
        """The size or the kind of the shaft's key, such as `8x7`, `inch` or `none`."""
        return self._shafts.driving_key if self._is_driving else self._shafts.driven_key

    @property
    def flat(self) -> float | None:
        """Size from the shaft's flat to its far side, in mm."""
        return self._shafts.driving_flat if self._is_driving else self._shafts.driven_flat

    @property
    def length(self) -> float | None:
        """Usable length of the shaft, in mm."""
        return self._shafts.driving_length if self._is_driving else self._shafts.driven_length

    @property
    def seat_start(self) -> float | None:
        """Distance from the shaft's end to the start of its keyseat, in mm."""
        return self._shafts.driving_seat_start if self._is_driving else self._shafts.driven_seat_start

    @property
    def seat_end(self) -> float | None:
        """Distance from the shaft's end to the end of its keyseat or its flat, in mm."""
        return self._shafts.driving_seat_end if self._is_driving else self._shafts.driven_seat_end

    @property
    def hub(self) -> str | None:
        """How the hub grips its shaft: `keyed`, `set_screw`, `clamp` or `taper_bush`."""
        return self._shafts.driving_hub if self._is_driving else self._shafts.driven_hub

    @property
    def face(self) -> Face | None:
        """The bolted face that the machine has in place of a shaft."""
        return self._shafts.driving_face if self._is_driving else self._shafts.driven_face

    @property
    def key_length(self) -> float | None:
        """Length of the shaft's key, in mm."""
        return self._parameters.driving_key_length if self._is_driving else self._parameters.driven_key_length

    @property
    def set_screws(self) -> int | None:
        """Number of set screws in the hub."""
        return self._parameters.driving_set_screws if self._is_driving else self._parameters.driven_set_screws

    @property
    def set_screw_diameter(self) -> float | None:
        """Thread of the hub's set screws, in mm."""
        return (
            self._parameters.driving_set_screw_diameter
            if self._is_driving
            else self._parameters.driven_set_screw_diameter
        )

    @property
    def hub_diameter(self) -> float | None:
        """Outside diameter of the hub, in mm."""
        if not isinstance(self._parameters, HubSizeParameters):
            return None
        return self._parameters.driving_hub_diameter if self._is_driving else self._parameters.driven_hub_diameter

    @property
    def hub_length(self) -> float | None:
        """Length of the hub, in mm."""
        if not isinstance(self._parameters, HubSizeParameters):
            return None
        return self._parameters.driving_hub_length if self._is_driving else self._parameters.driven_hub_length

    @property
    def clamp_screw(self) -> float | None:
        """Thread of a clamping hub's screw, in mm."""
        if not isinstance(self._parameters, ClampParameters):
            return None
        return self._parameters.driving_clamp_screw if self._is_driving else self._parameters.driven_clamp_screw

    @property
    def disc_thickness(self) -> float | None:
        """Thickness of the disc that is bolted to the machine's face, in mm."""
        if not isinstance(self._parameters, FaceParameters):
            return None
        return self._parameters.driving_disc_thickness if self._is_driving else self._parameters.driven_disc_thickness

    @property
    def keys(self) -> int | None:
        """Number of keys in the shaft."""
        return self._shafts.driving_keys if self._is_driving else self._shafts.driven_keys

    @property
    def taper(self) -> Taper | None:
        """The shaft's tapered end, where the user gives its dimensions."""
        return self._shafts.driving_taper if self._is_driving else self._shafts.driven_taper

    @property
    def key_rating(self) -> str | None:
        """How the key's pressure is limited: `usual` or `din6892`."""
        return self._parameters.driving_key_rating if self._is_driving else self._parameters.driven_key_rating

    @property
    def bush(self) -> int | None:
        """Size of the taper bush, such as 2517."""
        if not isinstance(self._parameters, ConeParameters):
            return None
        return self._parameters.driving_bush if self._is_driving else self._parameters.driven_bush

    @property
    def bush_entry(self) -> str | None:
        """The end of the hub at which the taper bush goes in: `back` or `front`."""
        if not isinstance(self._parameters, ConeParameters):
            return None
        return self._parameters.driving_bush_entry if self._is_driving else self._parameters.driven_bush_entry

    @property
    def nut_torque(self) -> float | None:
        """Tightening torque of the nut or screw on a tapered end, in N·m."""
        if not isinstance(self._parameters, ConeParameters):
            return None
        return self._parameters.driving_nut_torque if self._is_driving else self._parameters.driven_nut_torque

    @property
    def bolt_class(self) -> str | None:
        """Strength class of the bolts in the machine's face, such as `10.9`."""
        if not isinstance(self._parameters, FaceParameters):
            return None
        return self._parameters.driving_bolt_class if self._is_driving else self._parameters.driven_bolt_class

    @property
    def face_bolting(self) -> str | None:
        """What carries the torque at the machine's face: `friction` or `fitted`."""
        if not isinstance(self._parameters, FaceParameters):
            return None
        return self._parameters.driving_face_bolting if self._is_driving else self._parameters.driven_face_bolting
