"""One element alone: what `rancang calc` works out and `rancang part` draws."""
