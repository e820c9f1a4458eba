"""Fitting a link budget to readings."""
