"""Whether the image of one polyhedron lies in another."""
