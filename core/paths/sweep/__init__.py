"""The ground between one antenna and very many places, at a fixed cost for each place."""
