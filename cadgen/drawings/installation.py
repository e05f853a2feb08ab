"""The installation sheet: the coupling between its machines, the steps of assembly, and what to do in service."""

from manifold3d import CrossSection

from cadgen.core.design import show
from cadgen.core.drawing import DrawingSet, Linear
from cadgen.couplings.base import AnySized
from cadgen.drawings.assembly import InstalledSection, section_view
from cadgen.drawings.canvas import Box, Stroke
from cadgen.drawings.cuts import AssemblyCut
from cadgen.drawings.dimensions import annotate
from cadgen.drawings.panel import Page, Panel
from cadgen.drawings.regions import region
from cadgen.drawings.sheet_layout import SCALES, page_of_notes, scale_text
from cadgen.drawings.title_block import common_fields
from cadgen.elements.duty import duty_name
from cadgen.solids.model import GatedModel


def installation_page(model: GatedModel, section: InstalledSection, drawings: DrawingSet, count: int) -> Page:
    design = model.design
    d = model.design.dimensions
    along, machines = section
    items = {name: item for item, name in enumerate(model.parts, 1)}
    window = drawings.detail and Box.around([drawings.detail.low, drawings.detail.high])

    def section_at(scale: float) -> Panel:
        panel = section_view(along, items, scale)
        panel.add(*(Stroke("BEHIND", [point * scale for point in loop], True) for loop in machines))
        panel.add(Stroke("CENTRE", [complex(panel.box.left - 4), complex(panel.box.right + 4)]))

        def mark_detail() -> None:
            if window:
                panel.add(Stroke("DETAIL", [corner * scale for corner in window.corners], True))
                over = complex(window.left + window.right, 2 * window.top) / 2 * scale
                panel.add_free("B", 3.5, (over + 1j * step for step in range(3, 40)))

        ends = [complex(end.machine_end) for end in d.ends]
        annotate(
            panel,
            [Linear(ends[0], ends[1], "bottom", "<> gap")] if d.ends.gap > 0 else [],
            lambda point: point,
            scale,
            mark_detail,
        )
        panel.add_title("Driving side on the left")
        return panel

    def detail_in(room: Box) -> Panel | None:
        return _detail(along, items, window, room) if window else None

    notes = [
        *(f"Caution: {caution}" for caution in design.cautions),
        *design.remarks,
        f"The coupling is sized for this duty: {_duty(design)}.",
        *([f"Have at hand: {'; '.join(drawings.at_hand())}."] if drawings.at_hand() else []),
        *(step.words for step in drawings.steps),
        "Turn the drive by hand through two turns, and fit a guard over the coupling.",
        *(f"In service: {line}" for line in (*drawings.service, *d.ends.removal())),
    ]
    fields = common_fields(design.spec, 0, count, count) | {
        "Part": "Installation",
        "Material": "-",
        "Mass": show(model.mass, "kg", 3),
        "Quantity": "1",
    }
    fields["Drawing number"] = fields["Drawing number"].removesuffix("00") + "IN"
    size = max(design["outer_diameter"], design["length"])
    return page_of_notes(section_at, detail_in, size, fields, notes, _table(model, drawings))


def _duty(design: AnySized) -> str:
    """Return the duty in words: the design torque, and each other given fact that the design takes account of."""
    duty = design.spec.duty
    given = (
        name for name in type(duty).model_fields if name in duty.model_fields_set and name not in ("torque", "power")
    )
    facts = (
        f"{name.replace('_', ' ')} {show(design.values[duty_name(name)].value, duty.unit(name))}"
        for name in given
        if getattr(duty, name) is not None and not any(each.startswith(f"duty.{name} ") for each in design.warnings)
    )
    return ", ".join([f"design torque {show(design.dimensions.load.design_torque, 'N·m', 3)}", *facts])


def _table(model: GatedModel, drawings: DrawingSet) -> list[tuple[str, ...]]:
    design = model.design
    ends = design.dimensions.ends
    columns = [end.installation() for end in ends]
    rows = [(name, *(column.get(name, "-") for column in columns)) for name in columns[0] | columns[1]]
    gap = [("Gap between their ends", f"{ends.gap:.5g}", "")] if ends.driven.has_machine else []
    target = [("Align to", f"{design['alignment_target']:g} radial", "")] if "alignment_target" in design else []
    return [("", "Driving side", "Driven side"), *rows, *gap, *target, ("Limit in service", drawings.misalignment, "")]


def _detail(along: AssemblyCut, items: dict[str, int], window: Box, room: Box) -> Panel:
    inside: CrossSection = region([window.corners])
    faces = {name: face ^ inside for name, face in along.faces.items() if not (face ^ inside).is_empty()}
    scale = next(
        (each for each in SCALES if each * window.width < room.width - 16 and each * window.height < room.height - 20),
        SCALES[-1],
    )
    panel = section_view(AssemblyCut(faces, [], along.whole), items, scale)
    panel.add_title(f"B ({scale_text(scale)})")
    return panel
