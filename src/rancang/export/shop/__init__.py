"""The workshop pack: a cut list, mitre templates, outlines and drawings."""
