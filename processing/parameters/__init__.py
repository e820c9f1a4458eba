"""The groups of parameters that algorithms share: declared, read, explained and refused."""
