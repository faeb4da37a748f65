"""The engineering of one machine element each. Every result is written on a Sheet with its working."""
