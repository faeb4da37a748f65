"""The cache, the worker processes and start-up. It knows nothing of CAD."""
