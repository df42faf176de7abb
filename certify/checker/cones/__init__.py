"""A polyhedron's vertices, rays and facets by the double description method."""
