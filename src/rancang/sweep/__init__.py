"""Sizing many variants of one design."""
