"""A spoked wheel."""
