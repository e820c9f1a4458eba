"""What a product allows: profiles, airtime and energy, the MAC and the hop bound."""
