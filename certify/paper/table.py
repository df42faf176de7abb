"""The table of the paper's computational statements."""

from certify.paper import (
    choices,
    coefficient,
    distances,
    identities,
    prism,
    reduction,
    strong_input,
    trials,
)
from certify.paper.identities import verify
from certify.paper.solver import prove
from certify.paper.statement import Statement

__all__ = ["Statement", "statements"]


def statements() -> list[Statement]:
    """Check every statement afresh, in the order of the paper. A mended form follows its misprint.

    The paper stands, as corrected, when no outcome is "failed" or "undecided".
    """
    return [
        *map(prove, distances.behind_d()),
        *map(verify, identities.recurrences()),
        *map(prove, distances.behind_d_hat()),
        *map(verify, identities.tangency()),
        prove(coefficient.choice_of_root()),
        *map(prove, coefficient.sandwich()),
        *map(prove, choices.radius()),
        trials.algorithm_trial(),
        *strong_input.statements(),
        trials.perturbation_trial(),
        *map(prove, choices.perturbation()),
        *reduction.statements(),
        *prism.statements(),
    ]
