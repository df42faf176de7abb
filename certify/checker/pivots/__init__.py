"""The simplex method on a polyhedron whose facets are known."""
