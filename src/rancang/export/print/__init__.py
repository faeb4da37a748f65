"""The scale model: fusing, hinges, splitting, laying on the bed, and its files."""
