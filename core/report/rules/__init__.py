"""What a check of the rules has to say."""
