"""Reads designs from the files that people keep them in."""
