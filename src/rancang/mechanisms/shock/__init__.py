"""A coil-over shock on an extension tube."""
