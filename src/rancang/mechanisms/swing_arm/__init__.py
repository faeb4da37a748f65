"""A wheel on a sprung arm."""
