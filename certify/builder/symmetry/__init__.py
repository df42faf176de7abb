"""Finding symmetries from the numbers, and the witnesses that rest on them."""
