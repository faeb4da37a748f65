"""A welded fork, and the head that it turns in."""
