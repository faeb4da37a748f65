"""Finite element studies of single parts. Only `solver` and `faces` load NGSolve, in a process of their own."""
