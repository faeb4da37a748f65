"""The keys of a design, and the files and typed words that set them."""
