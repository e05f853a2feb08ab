"""A file gives its true date, or none."""

import pytest
from pypdf import PdfReader

import cadgen
from tests.support import built

pytestmark = pytest.mark.kernel


def test_the_pdf_names_the_version_and_claims_no_date():
    about = PdfReader(built("threaded") / "drawings" / "threaded.pdf", strict=True).metadata
    assert (about.creation_date, about.modification_date) == (None, None)
    assert (about.title, about.creator) == ("threaded", f"cadgen {cadgen.__version__}")
