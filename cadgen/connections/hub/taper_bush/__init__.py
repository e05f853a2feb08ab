"""A hub on a taper bush: a bought, split cone that its screws wedge between the hub and a plain shaft."""
