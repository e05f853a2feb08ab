"""Gives a caution for each fact of the drive that a maker's table has no column for."""

from cadgen.core.design import show
from cadgen.core.trial import Trial
from cadgen.couplings.catalogue.rules import ABILITIES, ListedCoupling
from cadgen.couplings.catalogue.spec import CatalogueSpec
from cadgen.elements.driver import by_engine
from cadgen.elements.duty import start_of

_MILD_AIR = (-20, 40)  # °C. Any coupling stands this.


def conclude(spec: CatalogueSpec, chosen: Trial[ListedCoupling]) -> None:
    sheet, d = chosen
    duty = spec.duty
    listed = d.row.listed
    start = start_of(spec, ABILITIES)
    peak = max(d.load.peak, start.peak.value if start else 0)
    shakes = by_engine(spec) or duty.drives_pistons
    is_hot = duty.ambient > _MILD_AIR[1] and not spec.limits.service_temperature
    # Each column, with the fact of the drive that needs it, in words.
    facts = {
        "peak_torque": peak > d.row.rated_torque and f"The peak of {show(peak, 'N·m', 3)}",
        "max_speed": duty.speed and f"The speed of {show(duty.speed or 0, 'rpm')}",
        "radial_misalignment": duty.radial_misalignment and "The shafts' offset",
        "angular_misalignment": duty.angular_misalignment and "The shafts' angle",
        "axial_misalignment": duty.axial_misalignment and "The shafts' travel",
        "max_temperature": is_hot and f"The air of {show(duty.ambient, '°C')}",
        "stiffness": (shakes or duty.min_speed) and "Torsional vibration",
        "vibratory_torque": shakes and listed.stiffness and "The vibration that the coupling bears",
        "damping": shakes and listed.stiffness and "The height of a resonance",
    }
    sheet.cautions += [
        f"{fact} is not checked against the maker's figure, since the table has no {column}. Ask the maker."
        for column, fact in facts.items()
        if fact and getattr(listed, column) is None
    ]
    with_no_column = {
        "stands the cold": duty.ambient < _MILD_AIR[0],
        "has no play": duty.backlash_free,
        "keeps its side force within limits.radial_force": spec.limits.radial_force,
    }
    sheet.cautions += [
        f"No column of a table says whether the coupling {words}. Ask the maker."
        for words, is_asked in with_no_column.items()
        if is_asked
    ]
    assumed = [name for name in ("hub_diameter", "mass") if getattr(listed, name) is None]
    assumed += [] if d.row.has_hub_length else ["hub_length"]
    guessed = f" With no column for them, these are assumed: {', '.join(assumed)}." if assumed else ""
    sheet.warnings.append(f"The model only stands in for the maker's coupling, with its true bores and keys.{guessed}")
