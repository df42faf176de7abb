"""The graph of a polyhedron, and distances in it."""
