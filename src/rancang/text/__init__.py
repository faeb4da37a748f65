"""Text as people type and save it: numbers, units, encodings, and the error that names what is wrong."""
