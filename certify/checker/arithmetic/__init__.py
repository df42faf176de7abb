"""Exact linear algebra, systems of inequalities, and pivoting."""
