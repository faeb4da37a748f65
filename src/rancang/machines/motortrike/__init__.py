"""The motortrike: a two-wheel rear end for a small motorcycle."""
