"""What a fit to readings changes in a link budget, and the file that keeps it."""
