"""Writes docs/keys.md from the spec models."""

from pathlib import Path

from cadgen import couplings
from cadgen.inputs.describe import reference_page

Path(__file__).with_name("keys.md").write_text(reference_page(couplings.spec_models()), encoding="utf-8")
