"""The gearbox: four speeds, constant mesh, shifted by a grooved drum."""
