"""The default method: shares the time between the search for plans and the proof."""
