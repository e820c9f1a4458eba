"""The search for cheap plans: repair, annealing and the neighbourhoods that they work on."""
