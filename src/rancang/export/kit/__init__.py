"""The `print` folder."""
