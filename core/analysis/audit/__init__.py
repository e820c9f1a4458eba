"""What an existing network survives. It shares no search code with the methods."""
