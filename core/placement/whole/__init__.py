"""The whole network: bases to buy, masts, capacities, neighbours, a budget or a share."""
