"""Threaded flange coupling, after Rubanka and Pipa."""
