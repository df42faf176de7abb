"""The monotone diameter over all generic objectives."""
