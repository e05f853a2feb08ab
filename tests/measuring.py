"""What is measured on a model's solids to tell whether its parts are still the same."""

import cadquery as cq
import numpy as np


def mass_properties(solid):
    """The volume, its centre, and the second moments about that centre, per volume (mm²)."""
    volume = solid.Volume()
    moments = np.array(cq.Shape.matrixOfInertia(solid)) / volume
    return {"volume": volume, "centre": list(solid.Center().toTuple()), "moments": moments[np.triu_indices(3)].tolist()}


def measured_parts(model):
    """Each part in its own frame, and where the centre of each of its pieces is in the assembly."""
    parts = {}
    for name, part in model.parts.items():
        own = mass_properties(part.solid)
        centre = cq.Vertex.makeVertex(*own["centre"])
        parts[name] = own | {"placed": [list(centre.moved(place).toTuple()) for place in part.locations]}
    return parts


def differences(measured, stored, share):
    """Names of the figures of one part that differ by over `share` of its volume, or of its radius of gyration."""
    square = max(stored["moments"])
    allowed = {"volume": stored["volume"], "centre": square**0.5, "moments": square, "placed": square**0.5}
    return [
        name
        for name in measured
        if np.shape(measured[name]) != np.shape(stored[name])
        or not np.allclose(measured[name], stored[name], rtol=0, atol=share * allowed[name])
    ]
