"""The computational statements of Kaibel and Kukharenko, "Rock Extensions with Linear Diameters".

`table.statements` checks them all, and docs/corrections.md explains the misprints.

The paper's notation is used throughout. P is the polyhedron Ax ≤ b, with m rows in d variables,
and c is an objective. U is a basis, A_U its rows of A, and x^U its basic solution. Q is the rock
extension Ax + az ≤ b, z ≥ 0. Δ₁ is the largest absolute entry of (A, b), Δ_d the largest absolute
d×d minor, and ⟨A,b⟩ the encoding size. In the code, i counts rows and j counts columns.
"""
