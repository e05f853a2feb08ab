"""report.html: one file that works offline."""

from cadgen.writers.report.page import report_page

__all__ = ["report_page"]
