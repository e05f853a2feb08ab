"""The one place of the version number."""

VERSION = "0.5.1"
