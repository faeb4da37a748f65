"""Typed text, design files and catalogue tables in; checked values out."""
