"""The computational statements of Kaibel and Kukharenko, "Rock Extensions with Linear Diameters".

`table.statements` checks them all. The paper's notation is used throughout.
"""
