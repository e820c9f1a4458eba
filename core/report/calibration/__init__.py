"""What a calibration has to say."""
