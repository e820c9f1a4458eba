"""What there is to say of a plan."""
