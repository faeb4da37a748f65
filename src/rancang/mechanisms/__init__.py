"""Sub-assemblies that machines share."""
