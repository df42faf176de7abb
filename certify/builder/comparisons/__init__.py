"""Comparisons, images and vertices by linear programs, which enumerate nothing."""
