"""What each finding of a report means, in the words of proofs/Statement.v.

This is trusted for the sentence "the proved checker confirms", and for nothing else.
"""

from certify.proved.meaning import comparisons, descriptions, figures, paths, rocks
from certify.proved.meaning.single import meaning

# Importing a module registers its findings.
__all__ = ["comparisons", "descriptions", "figures", "meaning", "paths", "rocks"]
