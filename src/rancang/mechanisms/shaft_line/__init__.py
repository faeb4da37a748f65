"""A turning shaft in two flange housings, with a keyed hub overhung at each end."""
