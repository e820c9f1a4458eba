"""From the cheapest plan to one that holds when built: sturdy ties, and CONFIDENCE."""
