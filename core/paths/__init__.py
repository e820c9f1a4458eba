"""What lies between two antennas, for many paths at once: geometry, and no decibels."""
