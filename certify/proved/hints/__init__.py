"""Untrusted hints, which spare the proved checker all searching.

Nothing is checked here. A wrong hint makes the program refuse, and never accept. Each module
serves the checks of one folder in proofs/, where the layout of each hint is described.
"""
