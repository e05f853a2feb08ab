"""Loads a user's STEP file. A damaged one may crash or stall the kernel, so only a worker process calls this."""

from dataclasses import replace
from pathlib import Path

from cadquery import Shape
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.STEPControl import STEPControl_Reader

from cadgen.core.errors import InputError
from cadgen.inputs.measured import MeasuredShaft
from cadgen.solids.machines.finding import find_ends
from cadgen.solids.machines.survey import Survey


def surveyed(path: Path, name: str) -> Survey:
    """Return the survey of a file's solids, in millimetres whatever the file's unit. `name` names it in an error."""
    damaged = InputError(f"{name} is damaged. Export it again from your CAD system, as STEP AP203, AP214 or AP242.")
    reader = STEPControl_Reader()
    try:
        is_read = reader.ReadFile(str(path)) == IFSelect_ReturnStatus.IFSelect_RetDone
        is_whole = is_read and not reader.StepModel().GlobalCheck().HasFailed()
        if is_whole:
            reader.SetSystemLengthUnit(1.0)
            reader.TransferRoots()
        survey = Survey(Shape.cast(reader.OneShape())) if is_whole and reader.NbShapes() else None
    except Exception:  # The kernel's exceptions have no common base in Python.
        raise damaged from None
    if not is_whole:
        raise damaged
    if not (survey and survey.solids):
        raise InputError(f"{name} has no solid. Export the machine as solids, and not as surfaces or a mesh.")
    return survey


def ends_in(path: Path) -> list[MeasuredShaft]:
    """Return the shaft ends of a STEP file, the likeliest first."""
    return [replace(end, file=path) for end in find_ends(surveyed(path, path.name), path.name)]
