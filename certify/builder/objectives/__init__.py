"""The search for the worst objective, and for the proof that none is worse."""
