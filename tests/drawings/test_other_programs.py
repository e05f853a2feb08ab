"""The DXF files in LibreCAD, and names in other scripts in the PDF as poppler shows it."""

import os
import subprocess

import numpy as np
import pytest
from matplotlib.image import imread

import cadgen
from cadgen.writers.drawings import system_fonts
from tests.drawings.reading import label, sheets
from tests.support import built, program, report, size

pytestmark = pytest.mark.programs


def ink(pdf):
    subprocess.run(
        [program("pdftoppm"), "-png", "-singlefile", "-scale-to", "2000", pdf, pdf.with_suffix("")], check=True
    )
    return imread(pdf.with_suffix(".png")).mean(axis=2) < 0.6


def in_librecad(document, path):
    document.saveas(path)
    command = [program("librecad"), "dxf2pdf", "--fit", "--monochrome", path.name]
    offscreen = os.environ | {"QT_QPA_PLATFORM": "offscreen", "HOME": str(path.parent)}
    subprocess.run(command, cwd=path.parent, env=offscreen, check=True, capture_output=True, timeout=300)
    return ink(path.with_suffix(".pdf"))


def test_librecad_shows_each_dimension_as_we_wrote_it(tmp_path):
    """LibreCAD works the numbers out anew. With our own text forced on it, the picture must stay the same."""
    document = sheets(built("threaded-washer"))["male_half"]
    as_written = in_librecad(document, tmp_path / "written.dxf")
    for mark, same in ((".", True), (",", False)):
        for dimension in document.modelspace().query("DIMENSION"):
            dimension.dxf.text = label(dimension).text.replace(".", mark)
        assert np.array_equal(as_written, in_librecad(document, tmp_path / "forced.dxf")) == same


def test_a_name_in_chinese_japanese_and_korean_shows_or_is_warned_of(tmp_path, monkeypatch):
    name = "联轴器 カップリング 커플링"
    if system_fonts.font_warnings(name):
        program("a CJK font")
    made = cadgen.build(size("threaded", torque=5, name=name))
    cadgen.export(made, tmp_path / "with", ["drawings"])
    monkeypatch.setattr(system_fonts, "_system_fonts", dict)
    cadgen.export(made, tmp_path / "without", ["drawings"])
    shown, blank = (ink(tmp_path / folder / "drawings" / f"{name}.pdf") for folder in ("with", "without"))
    assert (shown & ~blank).sum() > 500 and not any("font" in said for said in report(tmp_path / "with")["warnings"])
    assert any("leaves out '联轴器" in said for said in report(tmp_path / "without")["warnings"])
