"""What each hop limit and route count costs, or each confidence; what each budget buys."""

from .compare import trade_off

__all__ = ["trade_off"]
