"""What each finding of a report means, in the words of proofs/Statement.v.

This is trusted for the sentence "the proved checker confirms", and for nothing else.
"""

from certify.proved.meaning import descriptions, figures, paths, rocks
from certify.proved.meaning.single import meaning

__all__ = ["descriptions", "figures", "meaning", "paths", "rocks"]  # importing registers them
