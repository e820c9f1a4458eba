"""Open data for a site: terrain, land cover, and what OpenStreetMap shows."""
