"""Clamps for round tube."""
