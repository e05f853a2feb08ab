"""What the tests of shafts, hubs and connections share."""

from cadgen.pipeline.sizing import size_spec
from tests.support import spec_of

MARINE = "{0}_face.circle=82.55 {0}_face.holes=4 {0}_face.thread=M10 {0}_face.pilot=63.5"


def unrated(source, settings="", **keys):
    """Size and check a design, without the slow ratings and advice."""
    return size_spec(spec_of(source, settings, **keys))
