"""The decibels that a path loses, term by term."""
