"""Where the work runs, and for how long: processes, clusters and time limits."""
