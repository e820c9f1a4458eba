"""Field measurements that correct the predicted links and the radio model."""
