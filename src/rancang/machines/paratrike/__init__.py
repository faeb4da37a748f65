"""The paratrike: a sprung three-wheel frame for a paramotor."""
