"""Makes a kit: a coupling's working model on a stand, which prints with no support and is turned by a crank."""
