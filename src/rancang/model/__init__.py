"""What a machine is made of: parts, and the groups that place them."""
