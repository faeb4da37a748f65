"""The handcycle: an arm-powered tricycle, fitted to its rider."""
