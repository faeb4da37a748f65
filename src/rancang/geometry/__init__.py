"""Points, placements and plane outlines, with no CAD kernel behind them."""
