"""What a machine is made of: parts, the groups that place them and the joints that hold them."""
