"""The input keys and checks of a coupling from a maker's table."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Self

from cadgen.core.criteria import at_least, at_most, checks_by_part, room
from cadgen.couplings.base import CommonChecks
from cadgen.inputs.fields import CheckNames, Inertia, Length, LengthOrNone, Number, Parsed, Section, key
from cadgen.inputs.sides import DrivingFaceParameters
from cadgen.inputs.spec import Limits, Parameters, Spec, accept_key, read_name, section
from cadgen.inputs.tables.size_table import SizeTable, SizeTableReader

_Torque = Annotated[float | None, Number("N·m", 0.001, 1e8)]


def _read_size(value: Any) -> str:
    """Return a size's name. A workbook stores the name 110 as the number 110.0."""
    return read_name(f"{value:g}" if isinstance(value, float) else value)


class ListedSize(Section):
    """One size of coupling, as its maker lists it. Each key is a column of the maker's table."""

    size: Annotated[str | None, Parsed(_read_size, "text", lambda: {"type": ["string", "number"]})] = key(
        "The maker's name for the size. Beside a table, it picks that row"
    )
    rated_torque: _Torque = key("The torque that it carries for good")
    max_bore: Length = key("The largest bore of a hub")
    outer_diameter: Length = key("Its greatest diameter")
    length: Length = key("Its length over both hubs")
    peak_torque: _Torque = key("The brief torque that it carries")
    vibratory_torque: _Torque = key("The amplitude of torque that it carries for good")
    max_speed: Annotated[float | None, Number("rpm", 1, 1e6)] = key("Its greatest speed")
    min_bore: LengthOrNone = key("The smallest bore of a hub")
    hub_diameter: Length = key("Outside diameter of a hub")
    hub_length: Length = key("Length of a hub")
    gap: LengthOrNone = key("Distance between its hubs")
    mass: Annotated[float | None, Number("kg", 0.001, 1e5)] = key("Its mass")
    inertia: Inertia = key("Its moment of inertia")
    stiffness: Annotated[float | None, Number("N·m/rad", 0.01, 1e11)] = key("Its dynamic stiffness in torsion")
    damping: Annotated[float | None, Number("", 0.01, 5)] = key("Its relative damping ψ")
    radial_misalignment: Annotated[float | None, Number("mm", 0, 100)] = key("The offset that it takes")
    angular_misalignment: Annotated[float | None, Number("°", 0, 45)] = key("The angle that it takes")
    axial_misalignment: Annotated[float | None, Number("mm", 0, 100)] = key("The travel that it takes, either way")
    max_temperature: Annotated[float | None, Number("°C", 0, 1000)] = key("The hottest air that it stands")


COLUMNS = tuple(ListedSize.model_fields)
_TABLE = SizeTableReader({name: reader for name in COLUMNS if (reader := ListedSize.reader(name))})


class CatalogueParameters(ListedSize, DrivingFaceParameters, Parameters):
    table: Annotated[SizeTable | None, _TABLE] = key(
        "The maker's table, with a row for each size. Or give the figures of one size as the other keys"
    )

    facts: ClassVar[frozenset[str]] = frozenset({"table", *COLUMNS} - {"size"})
    lengthens_to_any_gap: ClassVar[bool] = True

    @classmethod
    def value_name(cls, key: str) -> str:
        """Most columns share their names with figures of the drive, so the report has them as `listed_…`."""
        return f"listed_{key}" if key in COLUMNS and key != "size" else key

    def with_sizes(self, sizes: Mapping[str, Any]) -> Self:
        """Return the keys with the chosen row's figures in place of the table, which is then no longer needed."""
        pinned = super().with_sizes(sizes)
        if not (self.table and pinned.size):
            return pinned
        row = next(dict(figures) for figures in self.table.sizes if dict(figures)["size"] == pinned.size)
        unset = {name: value for name, value in row.items() if getattr(pinned, name) is None}
        return pinned.model_copy(update={**unset, "table": None})


_LARGER = "Take a larger {size}."


class CatalogueChecks(CommonChecks):
    rated_torque = at_least("Rated torque", f"the coupling is overloaded. {_LARGER}")
    bore_size = at_most("Bore of a hub", f"the shaft is too thick for this size. {_LARGER}", nature="room")
    least_bore = room("Smallest bore of a hub", "the shaft is too thin for this size's hub. Take a smaller {size}.")
    max_speed = at_least("Greatest speed", "this size may not spin so fast. Take a smaller {size}.")

    parts = checks_by_part(body="rated_torque max_speed", half="bore_size least_bore")


class CatalogueSpec(Spec):
    """A coupling from a maker's table: the smallest of its sizes that passes, by the same loads as any other."""

    checks = CatalogueChecks
    from_a_paper = False

    accept: Annotated[tuple[str, ...], CheckNames(*CatalogueChecks.acceptable())] = accept_key()
    parameters: CatalogueParameters = section("parameters", CatalogueParameters)
    limits: Limits = section("limits", Limits)
