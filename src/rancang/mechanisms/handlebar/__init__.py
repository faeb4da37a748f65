"""A handlebar with its controls."""
