"""Works out a report's plots and alternatives, and writes the report of `cadgen size`. Loads no CAD kernel."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from cadgen import couplings
from cadgen.core.workers import Lost, Pool, usable_cores
from cadgen.couplings.base import AnySized
from cadgen.pipeline.sources import expanded
from cadgen.sizing.alternatives import alternatives
from cadgen.sizing.enquiry import Enquiry
from cadgen.sizing.vibration_plot import vibration_plots
from cadgen.writers.report.extras import Extras
from cadgen.writers.single_file import html_seal, write_sealed

_PLOT_SECONDS = 300


def report_extras(design: AnySized) -> Extras:
    """Return what the report shows besides the design and its solids: plots, near alternatives and fits."""
    from cadgen.writers.report.charts import svg  # It loads matplotlib.

    plots = couplings.named(design.coupling).plots(design.spec, design.dimensions) + vibration_plots(design)
    fits = (
        couplings.named(design.coupling).all_fits(design.spec, design.dimensions)
        if "worst_fit" in design.checks
        else []
    )
    return Extras([(plot.title, svg(plot)) for plot in plots], alternatives(design), fits)


def write_sizing_report(design: AnySized, path: Path) -> list[str]:
    """Write the HTML report of a design that is not built. Return a note if the user's file there had to be kept."""
    from cadgen.writers.report.page import report_page

    return write_sealed(expanded(path), report_page(design, report_extras(design)), html_seal, design.inputs)


@contextmanager
def extras_meanwhile(design: AnySized, wanted: bool) -> Iterator[Callable[[AnySized], Extras]]:
    """Start `report_extras` on a second core while the CAD kernel loads, and yield a function that gives the result."""
    if not (wanted and usable_cores() > 1):
        yield report_extras
        return
    with Pool(1) as pool:
        started = pool.submit(report_extras, design, _PLOT_SECONDS)
        yield lambda design: report_extras(design) if isinstance(extras := started.result(), Lost) else extras


def write_enquiry(enquiry: Enquiry, path: Path, inputs: Collection[Path]) -> list[str]:
    """Write an enquiry as one HTML page. Return a note if the user's file there had to be kept."""
    from cadgen.writers.report.enquiry import enquiry_page

    return write_sealed(expanded(path), enquiry_page(enquiry), html_seal, inputs)
