"""Branch and cut: the linear program again, for each way to buy or ban a few of its columns."""
