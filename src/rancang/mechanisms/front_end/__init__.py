"""All that a handlebar steers."""
