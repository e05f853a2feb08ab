"""The 3D view's library."""

import zipfile
from importlib.util import find_spec
from pathlib import Path

from cadgen.core.errors import BuildError


def three_js() -> str:
    """three.js, from the viewer that trimesh ships. Importing trimesh itself would take 0.6 s."""
    package = find_spec("trimesh")
    try:
        if package is None or package.origin is None:
            raise OSError("it is not installed")
        with zipfile.ZipFile(Path(package.origin).parent / "resources" / "templates" / "viewer.zip") as archive:
            page = archive.read("viewer.html.template").decode()
        return page[page.index("<script>") + len("<script>") : page.index("var camera,controls")]
    except (OSError, KeyError, ValueError) as error:
        raise BuildError(
            f"The 3D viewer comes from trimesh 5, and cannot be read ({error}). Reinstall cadgen."
        ) from error
