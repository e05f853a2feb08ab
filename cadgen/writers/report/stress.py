"""Makes stress.html: each loaded part coloured by its stress, with the hand formulas' figures beside the solver's."""

import base64
import io

import numpy as np
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import ListedColormap, Normalize
from matplotlib.figure import Figure

from cadgen.core.loading import LoadedPart
from cadgen.core.maths import cos, sin
from cadgen.core.walls import WITH_BENDING
from cadgen.couplings.base import AnySized
from cadgen.stress.results import Solution
from cadgen.stress.verdict import Verification
from cadgen.writers.plot_style import own_style
from cadgen.writers.report.page import template

_TILT = 52  # The angle from the axis to the line of sight, in degrees.


def stress_page(design: AnySized, verification: Verification) -> str:
    parts = [(loaded, solution, _picture(loaded, solution)) for loaded, solution in verification.solved]
    return template("stress.html").render(design=design, verification=verification, parts=parts, factor=WITH_BENDING)


def _picture(loaded: LoadedPart, solution: Solution) -> str:
    """Return a PNG in base 64 of a part from both ends, coloured by its stress.

    The colour scale ends at the greatest stress that is judged, so the peaks in corners go past it.
    """
    skin = solution.skin
    colours = colormaps["turbo"]
    scale = Normalize(0, max(bent for _, bent in solution.stresses.values()))
    with own_style():
        figure = Figure(figsize=(10, 4.2), dpi=100, layout="constrained")
        views = figure.subplots(1, 2)
        for axes, end in zip(views, (-1, 1), strict=True):
            towards = np.array([sin(_TILT) * 0.5, sin(_TILT) * cos(30), end * cos(_TILT)])
            right = np.cross([1, 0, 0], towards) / np.linalg.norm(np.cross([1, 0, 0], towards))
            screen = np.array([right, np.cross(towards, right)]).T
            seen = np.flatnonzero(skin.normals @ towards > -0.05)
            seen = seen[np.argsort(skin.corners[seen].mean(axis=1) @ towards)]
            light = 0.62 + 0.38 * np.abs(skin.normals[seen] @ towards)
            faces = colours(0.08 + 0.92 * np.clip(scale(skin.stress[seen]), 0, 1))[:, :3] * light[:, None]
            axes.add_collection(PolyCollection(skin.corners[seen] @ screen, fc=faces, ec=faces, lw=0.3))
            axes.set(aspect="equal")
            axes.autoscale_view()
            axes.set_axis_off()
        shown = ListedColormap(colours(np.linspace(0.08, 1, 128)))
        figure.colorbar(
            ScalarMappable(scale, shown), ax=views, label="von Mises stress [MPa]", extend="max", shrink=0.9
        )
        picture = io.BytesIO()
        figure.savefig(picture, format="png")
    return base64.b64encode(picture.getvalue()).decode()
