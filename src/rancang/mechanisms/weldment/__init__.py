"""A welded frame of tubes."""
