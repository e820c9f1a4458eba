"""Where one more sensor would be heard."""
