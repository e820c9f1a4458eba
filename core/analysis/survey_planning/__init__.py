"""Where to put test radios next, and which links to measure."""
