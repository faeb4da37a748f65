"""A small solid wheel on a plain axle."""
