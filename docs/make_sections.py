"""Draws each coupling's labelled section into docs/images. Each label is placed by measuring the solids."""

from itertools import combinations
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline

import cadgen
from cadgen import couplings
from cadgen.drawings.cuts import axial_cut, turned_to

DOCS = Path(__file__).parent
NEAR = 0.06  # mm, between a key's value and what the meshed section measures.
KEY_STYLE = {"family": "monospace", "size": 9, "color": "#0b4f9e"}


class Labels(NamedTuple):
    template: str
    parts: str  # Those to name.
    diameters: dict[str, str]  # By key, the part on which it is measured.
    lengths: dict[str, str]  # By key, the parts whose faces bound it. With none, the whole coupling.


SECTIONS = {
    "threaded": Labels(
        "threaded-washer",
        "male_half washer female_half",
        {"hub_diameter": "male_half", "spigot_diameter": "male_half", "outer_diameter": "female_half"},
        {
            "spigot_length": "male_half",
            "shell_length": "female_half",
            "male_length": "male_half",
            "female_length": "female_half",
        },
    ),
    "rope": Labels(
        "rope",
        "outer_half bush pin nut inner_half",
        {
            "outer_flange_diameter": "outer_half",
            "outer_circle": "pin",
            "driving_hub_diameter": "outer_half",
            "inner_flange_diameter": "inner_half",
            "inner_circle": "pin",
        },
        {"flange_thickness": "outer_half", "flange_gap": "outer_half inner_half", "driven_hub_length": "inner_half"},
    ),
    "cone": Labels(
        "cone",
        "driving_half lining driven_disc pressure_plate spacer spring cover trunnion_ring release_bearing",
        {
            "lining_outer": "lining",
            "lining_inner": "lining",
            "driving_hub_diameter": "driving_half",
            "spring_circle": "spring",
            "bearing_bore": "release_bearing",
        },
        {"cover_thickness": "cover", "driven_hub_length": "driven_disc", "driving_hub_length": "driving_half"},
    ),
    "centrifugal": Labels(
        "centrifugal",
        "inner_half spring shoe lining anchor pin drum",
        {
            "drum_diameter": "drum",
            "shoe_inner_diameter": "shoe",
            "driving_hub_diameter": "inner_half",
            "driven_hub_diameter": "drum",
        },
        {"drum_web": "drum", "shoe_width": "shoe", "driving_hub_length": "inner_half", "driven_hub_length": "drum"},
    ),
    "jaw": Labels(
        "jaw",
        "driving_hub driving_set_screw driving_key spider driven_hub",
        {"outer_diameter": "driving_hub", "driven_hub_diameter": "driven_hub"},
        {"driving_hub_length": "driving_hub", "hub_gap": "driving_hub driven_hub", "driven_hub_length": "driven_hub"},
    ),
    "pin_bush": Labels(
        "pin_bush",
        "pin_half pin bush bush_half",
        {"flange_diameter": "bush_half", "pin_circle": "pin"},
        {"flange_thickness": "pin_half", "hub_gap": "pin_half bush_half", "bush_length": "bush"},
    ),
    "flange": Labels(
        "flange",
        "male_half driving_key bolt female_half",
        {
            "flange_diameter": "female_half",
            "bolt_circle": "bolt",
            "hub_diameter": "male_half",
            "spigot_diameter": "male_half",
        },
        {"flange_thickness": "male_half", "driven_hub_length": "female_half"},
    ),
}
Loops = dict[str, list[np.ndarray]]


def _section(model: cadgen.Model) -> Loops:
    """Return each part's outlines, as points of z and radius. What repeats round the axis is turned into the cut."""
    design, parts = model.sized, list(model.parts.values())
    lower = couplings.named(design.coupling).drawings(design.spec, design.dimensions).lower_angle
    cut = axial_cut(parts, lower).faces
    turned = [part if part.name in cut or part.name == "rope" else turned_to(part, lower) for part in parts]
    return {name: face.to_polygons() for name, face in axial_cut(turned, lower).faces.items()}


def _on_diameter(loops: list[np.ndarray], diameter: float) -> tuple[float, float]:
    """Return a point on that diameter: on a face of the part, or else at the middle of one of its copies."""
    points = np.concatenate(loops)
    on_face = points[abs(abs(points[:, 1]) - diameter / 2) < NEAR]
    if len(on_face):
        on_face = on_face[on_face[:, 1] > 0] if (on_face[:, 1] > 0).any() else on_face
        return on_face[:, 0].mean(), on_face[0, 1]
    for side in (1, -1):
        near = points[abs(side * points[:, 1] - diameter / 2) < 0.12 * diameter]
        if len(near) and abs(side * (near[:, 1].min() + near[:, 1].max()) - diameter) < 0.02 * diameter:
            return near[:, 0].mean(), side * diameter / 2
    raise ValueError(f"nothing is on Ø{diameter:g}")


def _between_faces(loops: list[np.ndarray], length: float) -> list[tuple[float, float]]:
    """Return a point on each of the two largest faces that are that far apart."""
    faces: dict[float, tuple[float, float]] = {}  # By z, the height and the lowest point.
    for loop in loops:
        for (z, one), (next_z, other) in zip(loop, np.roll(loop, -1, axis=0), strict=True):
            if abs(z - next_z) < 0.01:
                height, low = faces.get(round(z, 1), (0, np.inf))
                faces[round(z, 1)] = height + abs(one - other), min(low, one, other)
    pairs = [pair for pair in combinations(sorted(faces), 2) if abs(pair[1] - pair[0] - length) < NEAR]
    return [(z, faces[z][1]) for z in max(pairs, key=lambda pair: sum(faces[z][0] for z in pair))]


def _label(axes: Axes, text: str, point: tuple[float, float], at: tuple[float, float], **style: object) -> None:
    line = {"arrowstyle": "-", "lw": 0.6, "color": style["color"], "shrinkB": 0}
    axes.annotate(text, point, at, arrowprops=line, annotation_clip=False, **style)
    axes.plot(*point, ".", color=style["color"], ms=4)


def draw(name: str, labels: Labels) -> None:
    model = cadgen.build(cadgen.size(DOCS.parent / "templates" / f"{labels.template}.yaml"))
    loops, design = _section(model), model.design
    points = np.concatenate([loop for each in loops.values() for loop in each])
    (left, bottom), (right, top) = points.min(axis=0), points.max(axis=0)
    step, middle = 0.06 * max(top - bottom, right - left), (left + right) / 2
    figure = Figure(figsize=(9, 6.5))
    axes = figure.add_subplot(aspect="equal", frame_on=False, xticks=[], yticks=[])
    for part, each in loops.items():
        outline = Outline.make_compound_path(*(Outline([*loop, loop[0]], closed=True) for loop in each))
        axes.add_patch(PathPatch(outline, fc=model.parts[part].stock.colour, ec="black", lw=0.5))
    axes.plot([left - step, right + step], [0, 0], "k-.", lw=0.5)
    for text, z, align in (("driving side", left - step, "right"), ("driven side", right + step, "left")):
        axes.text(z, 0, f" {text} ", ha=align, va="center", size=9, style="italic")

    # Each part's name stands at the side that it is nearer to, level with it where there is room.
    marks = [(f"Ø {key}", _on_diameter(loops[part], design[key]), KEY_STYLE) for key, part in labels.diameters.items()]
    for part in labels.parts.split():
        marks.append((part, _inside(loops[part]), {"size": 9, "color": "black"}))
    for way, edge, align in ((-1, left, "right"), (1, right, "left")):
        level = np.inf
        for text, point, style in sorted(marks, key=lambda mark: -mark[1][1]):
            if (point[0] > middle) == (way > 0):
                level = min(point[1], level - 0.8 * step)
                level = -0.8 * step if abs(level) < 0.7 * step else level
                _label(axes, text, point, (edge + 1.5 * way * step, level), ha=align, va="center", **style)

    for row, (key, parts) in enumerate((labels.lengths | {"length": " ".join(loops)}).items(), 1):
        ends = _between_faces([loop for part in parts.split() for loop in loops[part]], design[key])
        level = bottom - row * step
        for z, low in ends:
            axes.plot([z, z], [low, level], color=KEY_STYLE["color"], lw=0.4)
        axes.plot([z for z, _ in ends], [level, level], "|-", color=KEY_STYLE["color"], lw=0.9)
        ground = {"fc": "white", "ec": "none", "pad": 1}
        axes.text(ends[1][0] + step / 3, level, key, va="center", bbox=ground, **KEY_STYLE)
    figure.savefig(DOCS / "images" / f"{name}-section.png", dpi=100, bbox_inches="tight")


def _inside(loops: list[np.ndarray]) -> tuple[float, float]:
    """Return a point well inside the largest outline."""
    loop = max(loops, key=lambda each: np.ptp(each, axis=0).prod())
    grid = np.stack(np.meshgrid(*np.linspace(loop.min(axis=0) - 0.3, loop.max(axis=0) + 0.3, 41).T), axis=-1).reshape(
        -1, 2
    )
    within = Outline(loop).contains_points(grid)
    outside = np.concatenate([grid[~within], loop])
    depths = np.linalg.norm(grid[within, None] - outside, axis=2).min(axis=1)
    return tuple(grid[within][depths.argmax()])


if __name__ == "__main__":
    for coupling, its_labels in SECTIONS.items():
        draw(coupling, its_labels)
