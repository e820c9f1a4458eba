"""Defaults that candidate sites, link models, surveys and designs have in common."""

RANGE = 60.0
MAX_HOPS = 6
ROUTE_COUNT = 1
SEED = 0
SHARED_ERROR = 0.6
TEST_RADIOS = 15

# The study's random sites: how far within the hop limit's reach the sensors keep, and the accepted
# probability that such a site has no plan.
EPSILON = 0.1
DELTA = 0.1
