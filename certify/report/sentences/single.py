"""The sentence for one finding. The other modules here register theirs, by the finding's type."""

from functools import singledispatch

from certify.audit.findings import Finding


@singledispatch
def sentence(finding: Finding) -> str:
    """It is empty if there is nothing to say, as for an empty list of redundant rows."""
    raise TypeError(f"there is no sentence for {type(finding).__name__}")
