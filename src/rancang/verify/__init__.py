"""Checks on the solids themselves: that they exist, fit, hold together, move and weigh what sizing assumed."""
