"""Bounds from directed cuts: a plan holds a tree that leads from the bases to every sensor."""
