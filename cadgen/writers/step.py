"""Writes STEP files (AP214, in millimetres): one of the assembly, and one for each part."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from cadquery import Location
from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString, TCollection_HAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool, XCAFDoc_MaterialTool

from cadgen.core.names import file_stem
from cadgen.core.version import VERSION
from cadgen.solids.assembly import Bystander
from cadgen.solids.building import place_of
from cadgen.solids.model import GatedModel
from cadgen.solids.part import BuiltPart, instance_names, rgb
from cadgen.solids.simple import simple_parts

_DESIGN = "@design@"  # Stands for the design's name until the file is written.
# The kernel's settings that shape a file. They are global, and the caller may have chosen others.
_SETTINGS = {
    "xstep.cascade.unit": "MM",
    "write.step.unit": "MM",
    "write.step.schema": "AP214IS",
    "write.step.assembly": "Auto",
    "write.step.nonmanifold": "Off",
    "write.step.tessellated": "OnNoBRep",
    "write.surfacecurve.mode": "On",
    "write.precision.mode": "Average",
}


def write_step(model: GatedModel, folder: Path, in_place: Mapping[str, Location] | None = None) -> None:
    """Write each part and the assembly. `in_place` moves each side onto the user's machines, for one more file."""
    name = model.design.name
    parts = simple_parts(model) if model.sized.spec.cad.detail == "simple" else list(model.parts.values())
    (folder / "step").mkdir()
    for part in parts:
        write_part(part, folder / "step", name)
    _write(parts, name, folder / f"{file_stem(name)}.step", model.bystanders())
    if in_place:
        moves = {side: place_of(move) for side, move in in_place.items()}
        moved = [replace(part, placements=[moves[part.side] @ each for each in part.placements]) for part in parts]
        _write(moved, name, folder / f"{file_stem(name)}-in-place.step", [])


def write_part(part: BuiltPart, folder: Path, design: str) -> Path:
    path = folder / f"{part.name}.step"
    _write([part], design, path)
    return path


def _write(parts: Sequence[BuiltPart], design: str, path: Path, bystanders: Sequence[Bystander] | None = None) -> None:
    """Write a STEP file of one part or, if `bystanders` is a list, of an assembly of the parts and those shapes.

    CadQuery's exporter would name a repeated part after its first copy, and garbles names that are not in Latin
    letters.
    """
    assembly = bystanders is not None
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    materials = XCAFDoc_DocumentTool.MaterialTool_s(document.Main())
    root = _named(shapes.NewShape(), _DESIGN) if assembly else None
    for part in parts:
        label = _named(shapes.AddShape(part.solid.wrapped, False), f"{_DESIGN}-{part.name}")
        colours.SetColor(
            label, Quantity_Color(*rgb(part.stock.colour), Quantity_TOC_sRGB), XCAFDoc_ColorType.XCAFDoc_ColorSurf
        )
        _give_material(materials, label, part)
        if root is not None:
            for name, location in zip(instance_names(part), part.locations, strict=True):
                _named(shapes.AddComponent(root, label, location.wrapped), name)
    for name, shape, location, colour in bystanders or ():
        unplaced = shape.located(Location())  # Its own location goes to the component.
        label = _named(shapes.AddShape(unplaced.wrapped, False), name)
        colours.SetColor(label, Quantity_Color(*colour, Quantity_TOC_sRGB), XCAFDoc_ColorType.XCAFDoc_ColorSurf)
        _named(shapes.AddComponent(root, label, (location * shape.location()).wrapped), name)
    shapes.UpdateAssemblies()

    with _own_settings():
        writer = STEPCAFControl_Writer()
        done = writer.Transfer(document)
        if done:
            _fill_header(writer, _DESIGN if assembly else f"{_DESIGN}-{parts[0].name}")
            done = writer.Write(str(path)) == IFSelect_ReturnStatus.IFSelect_RetDone
    document.Main().Root().ForgetAllAttributes(True)  # They refer to each other, and would never be freed.
    if not done:
        raise OSError(f"the STEP writer failed on {path.name}")
    path.write_bytes(path.read_bytes().replace(_DESIGN.encode(), _escaped(design).encode("ascii")))


def _give_material(materials: XCAFDoc_MaterialTool, label: TDF_Label, part: BuiltPart) -> None:
    """Give a part its material's name, and its density in g/cm³, which is the unit that the kernel writes."""
    name = TCollection_HAsciiString(part.material.encode("ascii", "replace").decode())
    kinds = TCollection_HAsciiString("density"), TCollection_HAsciiString("POSITIVE_RATIO_MEASURE")
    materials.SetMaterial(label, name, name, part.stock.density / 1000, *kinds)


@contextmanager
def _own_settings() -> Iterator[None]:
    """Apply cadgen's STEP settings, and put the caller's back afterwards."""
    STEPCAFControl_Controller.Init_s()  # The settings do not exist before this.
    theirs = {name: Interface_Static.CVal_s(name) for name in _SETTINGS}
    try:
        for name, value in _SETTINGS.items():
            Interface_Static.SetCVal_s(name, value)
        yield
    finally:
        for name, value in theirs.items():
            Interface_Static.SetCVal_s(name, value)


def _fill_header(writer: STEPCAFControl_Writer, product: str) -> None:
    """Name the product and cadgen's version in the header, in place of the kernel's stock words."""
    header = APIHeaderSection_MakeHeader(writer.ChangeWriter().Model())
    header.SetName(TCollection_HAsciiString(product))
    header.SetDescriptionValue(1, TCollection_HAsciiString(f"Shaft coupling {_DESIGN}"))
    header.SetOriginatingSystem(TCollection_HAsciiString(f"cadgen {VERSION}"))
    header.SetAuthorValue(1, TCollection_HAsciiString(""))
    header.SetOrganizationValue(1, TCollection_HAsciiString(""))
    header.SetAuthorisation(TCollection_HAsciiString(""))


def _escaped(text: str) -> str:
    """Return the text escaped as a string of ISO 10303-21.

    The CAD kernel would write raw UTF-8, and would double the backslashes of an escape.
    """
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub("[\x7f-\uffff]+", lambda run: _in_hex(run[0], 2), text)
    return re.sub("[^\x00-\x7f]+", lambda run: _in_hex(run[0], 4), text)


def _in_hex(run: str, size: int) -> str:
    digits = run.encode(f"utf-{8 * size}-be").hex().upper()
    return f"\\X{size}\\{digits}\\X0\\"


def _named(label: TDF_Label, name: str) -> TDF_Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
    return label
