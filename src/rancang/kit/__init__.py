"""A scale model of any machine, as pieces that print and go together. Lengths here are the model's, in mm."""
