"""A certificate's problem, read as a system of rows once its lists are seen to fit together."""

from certify.checker.arithmetic.dense import System
from certify.checker.arithmetic.inequalities import SparseSystem, row_of
from certify.checker.rules import reject, require_ascending, require_length
from certify.format import limits
from certify.format.errors import LimitError
from certify.format.problem import Problem, SparseRows, Terms, fits_dense


def dense_system(problem: Problem) -> System:
    """The problem's rows as the user wrote them, numbered from 1."""
    width, count = len(problem.variables), len(problem.A)
    if not fits_dense(count, width):
        raise _too_large(count, width)
    check_shape(problem)
    rows = [[*normal, bound] for normal, bound in zip(problem.A, problem.b, strict=True)]
    return System(dict(enumerate(rows, 1)), width, frozenset(problem.equations))


def sparse_system(problem: Problem) -> SparseSystem:
    """The same rows, without their zeros."""
    check_shape(problem)
    rows = [row_of(terms, bound) for terms, bound in zip(problem.terms(), problem.b, strict=True)]
    width = len(problem.variables)
    return SparseSystem(dict(enumerate(rows, 1)), width, frozenset(problem.equations))


def check_shape(problem: Problem) -> None:
    """Every list has an entry for each variable or for each row, and every number names one."""
    width, count = len(problem.variables), len(problem.A)
    if width > limits.MAX_PROGRAM_VARIABLES or count > limits.MAX_PROGRAM_ROWS:
        raise _too_large(count, width)
    if len(set(problem.variables)) < width:
        reject("shape", "two variables have one name")
    require_length("b", len(problem.b), count)
    if problem.row_names:
        require_length("the list of row names", len(problem.row_names), count)
    require_ascending(problem.equations, range(1, count + 1), "the list of equations")
    if problem.objective is not None:
        require_length("the objective", len(problem.objective.c), width)
    if (problem.rays or problem.lines) and not problem.points:
        reject("shape", "there are rays or lines, and no point")
    for vector in problem.points + problem.rays + problem.lines:
        require_length("a point", len(vector), width)
    if isinstance(problem.A, SparseRows):
        _check_sparse_rows(problem.A, width)
    else:
        for number, normal in enumerate(problem.A, 1):
            require_length(f"row {number}", len(normal), width)


def _check_sparse_rows(rows: SparseRows, width: int) -> None:
    require_length("a sparse row", rows.width, width)
    for number, terms in enumerate(rows.terms, 1):
        check_terms(terms, width, f"the sparse row {number}")


def check_terms(terms: Terms, width: int, what: str) -> None:
    """They have positions from 1 to `width` in ascending order, and coefficients other than 0."""
    require_ascending([j for j, _ in terms], range(1, width + 1), what)
    if not all(coefficient for _, coefficient in terms):
        reject("shape", f"{what} lists a coefficient 0")


def _too_large(rows: int, variables: int) -> LimitError:
    return LimitError(f"{rows:,} rows in {variables:,} variables are past the limits")
