"""Reads printable files back with other programs."""

import subprocess

import numpy as np
import pytest
from manifold3d import Manifold, Mesh64

from tests.support import program


def manifold(mesh):
    return Manifold(Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64)))


def read_3mf(path):
    lib3mf = pytest.importorskip("lib3mf", reason="it has no wheel for this machine")
    document = lib3mf.get_wrapper().CreateModel()
    reader = document.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(path))
    assert document.GetUnit() == lib3mf.ModelUnit.MilliMeter
    items = document.GetBuildItems()
    copies = []
    while items.MoveNext():
        box = items.GetCurrent().GetOutbox()
        assert document.GetMeshObjectByID(items.GetCurrent().GetObjectResourceID()).IsManifoldAndOriented()
        copies.append(
            (items.GetCurrent().GetObjectResource().GetName(), np.array([box.MinCoordinate[:], box.MaxCoordinate[:]]))
        )
    return document.GetMetaDataGroup().GetMetaDataByKey("", "Title").GetValue(), copies


def sliced(plate, folder, *settings):
    """Return the G-code that PrusaSlicer makes of a plate as it lies. Supports are off unless they are asked for."""
    bed = ["--bed-shape=0x0,220x0,220x220,0x220", "--max-print-height=250", "--dont-arrange"]
    command = [program("prusa-slicer"), "--export-gcode", *bed, "--fill-density=0", "--skirts=0", *settings]
    subprocess.run([*command, "-o", folder / "out.gcode", plate], capture_output=True, check=True)
    return (folder / "out.gcode").read_text()
