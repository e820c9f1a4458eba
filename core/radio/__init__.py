"""From a `Site` to a `Network`: link models, radios and loss."""
