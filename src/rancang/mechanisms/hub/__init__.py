"""The axle of a spoked wheel, with its bearings."""
