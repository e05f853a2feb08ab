"""Quick sizing for tests that read only a design's values and checks."""

from cadgen.pipeline.sizing import size_spec
from tests.support import spec_of


def unrated(source, settings="", **keys):
    """Size a design as `size` does, but without its ratings and advice. Advice on a rejection can take seconds."""
    return size_spec(spec_of(source, settings, **keys))
