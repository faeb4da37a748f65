"""Part families, one module each. A part is a frozen dataclass of dimensions that can build its solid."""
