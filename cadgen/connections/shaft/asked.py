"""The former home of `given_diameter`, which two couplings still import from here."""

from cadgen.connections.shaft.given import given_diameter as given_diameter
