"""Fills in the page of an enquiry to a maker."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cadgen.sizing.enquiry import Enquiry


def enquiry_page(enquiry: Enquiry) -> str:
    loader = FileSystemLoader(Path(__file__).parent)
    environment = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    return environment.get_template("enquiry.html").render(enquiry=enquiry)
