"""Lower bounds: costs that no plan goes below."""
