"""The logs that people have, read as levels between two ends."""
