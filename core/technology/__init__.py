"""What a protocol allows: the MAC's timing and the hop bound."""
