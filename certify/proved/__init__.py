"""The second checker, which proofs/ proves correct in Coq: what it is asked, and its answers."""
