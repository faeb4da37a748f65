"""Sub-assemblies that machines share. Each folder keeps its sizing and its assembly together."""
