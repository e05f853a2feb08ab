"""Builds of a few tiny files. They reach the output folder by the same code as a real build's files do."""

from cadgen.writers.folder import staged
from cadgen.writers.rebuild import stage_report

FIRST = {"design.yaml": "design 1", "pump.step": "pump 1", "step/half.step": "half 1", "step/washer.step": "washer"}
SECOND = {"design.yaml": "design 2", "pump.step": "pump 2", "step/half.step": "half 2", "stl/half.stl": "print"}
USERS = {"notes.txt": "mine", "step/mine.step": "mine"}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def tiny_build(folder, files):
    """Write the files as one build, and return its report.json."""
    with staged(folder) as stage:
        write(stage.path, files)
        return stage_report(folder, stage, {"coupling": "tiny"}, files["design.yaml"], None, ())


def texts(folder):
    """Return the text of each file but report.json, by its path."""
    files = (path for path in folder.rglob("*") if path.is_file() and path != folder / "report.json")
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}
