"""A pivot between two lugs, whose bolt clamps only steel."""
