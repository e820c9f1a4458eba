"""A layout against the rules of its technology."""
