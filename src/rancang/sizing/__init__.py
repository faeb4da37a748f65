"""Machine elements, one module each. Every result is written on a Sheet with its working."""
