"""A polytope's vertices from a list of its bases."""
