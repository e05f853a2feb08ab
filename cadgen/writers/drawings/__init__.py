"""Workshop drawings: a DXF for the assembly, each made part and the installation, and all of them in one PDF."""

from pathlib import Path

from ezdxf.document import Drawing

from cadgen.core.drawing import DrawingSet
from cadgen.core.names import file_stem
from cadgen.drawings.assembly import assembly_page, installed_section
from cadgen.drawings.by_hand import with_changed_parts
from cadgen.drawings.canvas import lacks_glyph
from cadgen.drawings.installation import installation_page
from cadgen.drawings.part import part_page
from cadgen.geometry.part import Use
from cadgen.solids.model import GatedModel
from cadgen.writers.drawings.dxf import dxf_document
from cadgen.writers.drawings.outline import write_outline
from cadgen.writers.drawings.pdf import write_pdf


def documents_of(model: GatedModel, drawings: DrawingSet) -> dict[str, Drawing]:
    """Return each sheet as a DXF document, by the sheet's name and in the order of the sheets."""
    threaded = {sheet.part for sheet in drawings.sheets if sheet.by_convention}
    redrawn = next(iter(model.rebuild(Use("drawing")).values()))
    drawn = model.parts | {part.name: part for part in redrawn if part.name in threaded}
    count = len(drawings.sheets) + 2
    section = installed_section(model, list(drawn.values()), drawings)
    pages = {"assembly": assembly_page(model, list(drawn.values()), section, drawings, count)}
    for number, sheet in enumerate(drawings.sheets, 2):
        pages[sheet.part] = part_page(model, drawn[sheet.part].solid, sheet, number, count)
    pages["installation"] = installation_page(model, section, drawings, count)
    return {name: dxf_document(page) for name, page in pages.items()}


def write_drawings(model: GatedModel, drawings: DrawingSet, folder: Path) -> list[str]:
    """Write a DXF for each sheet and one PDF of them all.

    Return a warning if the PDF lacks some of the user's letters.
    """
    drawings = with_changed_parts(drawings, model)
    documents = documents_of(model, drawings)
    folder.mkdir()
    for name, document in documents.items():
        document.saveas(folder / f"{name}.dxf")
    for name in drawings.cut_from_sheet:
        write_outline(model.parts[name].shape, folder / f"{name}-outline.dxf")
    write_pdf(list(documents.values()), model.design.name, folder / f"{file_stem(model.design.name)}.pdf")
    titles = model.design.spec.drawing
    users_text = "".join(filter(None, (model.design.name, titles.number, titles.revision, titles.owner)))
    if not any(map(lacks_glyph, users_text)):
        return []
    from cadgen.writers.drawings.system_fonts import font_warnings  # It loads matplotlib.

    return font_warnings(users_text)
