"""Nodes, links and the metric frame that they lie in; and their tables, both ways."""
