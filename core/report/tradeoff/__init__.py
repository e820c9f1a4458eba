"""What there is to say of a trade-off."""
