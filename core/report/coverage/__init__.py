"""What a coverage map has to say."""
