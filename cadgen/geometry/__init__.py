"""Describes parts as plain data: their shapes, their places, and what a drawing says of them.

This package loads no CAD kernel. The package `solids` builds the solids from it.
"""
