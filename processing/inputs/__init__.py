"""Layers in: vector sources, text files, expressions and terrain."""
