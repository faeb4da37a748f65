"""Bolts, with their nuts and washers."""
