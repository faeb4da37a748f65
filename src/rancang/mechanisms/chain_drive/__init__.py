"""A chain on two sprockets."""
