"""Draws the pictures in docs/images with the report's own 3D view. Needs Chromium on the PATH."""

import io
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from matplotlib.figure import Figure
from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import Page, sync_playwright

import cadgen
from cadgen.drawings.canvas import FONT_FILE
from cadgen.solids.gate import gate_mesh

DOCS = Path(__file__).parent
WIDTH, HEIGHT = 640, 480
# Template, whether it is cut open, parts to hide, and how far to drag the view.
VIEWS = {
    "threaded": ("threaded-washer", True, [], 0),
    "rope": ("rope-mtu", False, ["inner_half", "driven_key", "driven_set_screw"], -240),
    "cone": ("cone", True, [], 0),
    "centrifugal": ("centrifugal-separator", False, ["drum", "driven_key", "driven_set_screw"], -240),
    "jaw": ("jaw", False, [], 0),
    "pin_bush": ("pin_bush", True, [], 0),
    "flange": ("flange", True, [], 0),
}
FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]


def picture(page: Page, template: str, cut: bool, hidden: list[str], drag: int, explode: str = "0") -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        cadgen.export(cadgen.build(cadgen.size(DOCS.parent / "templates" / f"{template}.yaml")), folder, ["report"])
        page.goto(Path(folder, "report.html").as_uri())
    return viewed(page, cut, hidden, drag, explode)


def kit_picture(page: Page) -> None:
    with tempfile.TemporaryDirectory() as folder:
        cadgen.kit(cadgen.size(DOCS.parent / "templates" / "rope-mtu.yaml"), folder)
        page.goto(Path(folder, "kit.html").as_uri())
    viewed(page, False, [], -225).save(DOCS / "images" / "kit.png", optimize=True)


def viewed(page: Page, cut: bool, hidden: list[str], drag: int, explode: str = "0") -> Image.Image:
    page.set_checked("#cut", cut)
    page.fill("#explode", explode)
    for part in hidden:
        page.uncheck(f"#parts [value={part}]")
    view = page.locator("#view")
    view.hover(position={"x": 400, "y": 200})
    page.mouse.down()
    view.hover(position={"x": 400 + drag, "y": 200})
    page.mouse.up()
    image = Image.open(io.BytesIO(view.screenshot())).convert("RGB")
    return image.crop((12, 12, image.width - 12, image.height - 12)).resize((WIDTH, HEIGHT), Image.Resampling.LANCZOS)


def clamp_picture() -> None:
    parts = cadgen.build(cadgen.size(DOCS.parent / "templates" / "rope.yaml")).parts
    figure = Figure(figsize=(10, 4.2), layout="constrained")
    bush = parts["bush"].solid.BoundingBox()
    cuts = {"Along the rope": ((-90, 0, 0), 0.0), "Through the shank": ((-90, 90, 0), 0.0)}
    cuts["Beside the shank"] = (-90, 90, 0), 0.41 * bush.xlen
    for axes, (title, (turn, depth)) in zip(figure.subplots(1, 3, sharey=True), cuts.items(), strict=True):
        for name in ("pin", "bush", "rope", "washer", "nut"):
            section = gate_mesh(parts[name]).manifold.rotate(turn).slice(depth)
            for index, loop in enumerate(section.to_polygons()):
                axes.fill(*loop.T, color=parts[name].stock.colour, ec="black", lw=0.6, label=None if index else name)
        axes.set(title=title, aspect="equal", xlim=(-bush.xlen, bush.xlen), xticks=[], yticks=[], frame_on=False)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside right center", frameon=False)
    figure.savefig(DOCS / "images" / "clamp.png", dpi=90)


def configurator_picture(page: Page) -> None:
    command = [sys.executable, "-m", "cadgen", "serve", "--port=0", "--no-browser"]
    duty = "duty.power=11&duty.speed=1465&duty.driver=motor&duty.load=light&shafts.driving=IEC 160M&shafts.driven=35"
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            page.goto(f"{server.stdout.readline().split()[-1]}#{duty}")
            page.wait_for_selector("#parts input")
            page.check("#cut")
            page.locator("#cut").blur()
            page.screenshot(path=DOCS / "images" / "configurator.png")
        finally:
            server.terminate()


def main() -> None:
    (DOCS / "images").mkdir(exist_ok=True)
    clamp_picture()
    together = Image.new("RGB", (len(VIEWS) * HEIGHT, HEIGHT))
    with sync_playwright() as playwright:
        flags = [*FLAGS, "--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)
        page = browser.new_page(viewport={"width": 1200, "height": 900}, device_scale_factor=2)
        for index, (coupling, view) in enumerate(VIEWS.items()):
            image = picture(page, *view)
            if view[2]:  # A section does not show how the ropes run.
                image.save(DOCS / "images" / f"{coupling}.png", optimize=True)
            together.paste(image.crop(((WIDTH - HEIGHT) // 2, 0, (WIDTH + HEIGHT) // 2, HEIGHT)), (index * HEIGHT, 0))
            ImageDraw.Draw(together).text(
                (index * HEIGHT + 16, 10), coupling, "#1f2933", ImageFont.truetype(FONT_FILE, 34)
            )
        for coupling in ("cone", "centrifugal"):
            exploded = picture(page, coupling, False, [], -90, "1")
            exploded.save(DOCS / "images" / f"{coupling}-exploded.png", optimize=True)
        kit_picture(page)
        configurator_picture(browser.new_page(viewport={"width": 1280, "height": 800}))
    together.resize((1920, 1920 // len(VIEWS)), Image.Resampling.LANCZOS).save(
        DOCS / "images" / "couplings.png", optimize=True
    )


if __name__ == "__main__":
    main()
