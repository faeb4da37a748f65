"""A disc brake."""
