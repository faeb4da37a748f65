"""The catalogue of what can be bought, with any tables of the user's own."""
