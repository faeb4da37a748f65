"""The helicle: a treadmill bicycle with a hub motor."""
