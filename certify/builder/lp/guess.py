"""Floating-point guesses at an optimal basis, from HiGHS. Nothing relies on their being right."""

import logging
import time
from functools import cached_property
from itertools import chain

import highspy
import numpy as np
from flint import fmpq
from highspy import HighsBasisStatus, HighsModelStatus, HighsStatus

from certify.builder.lp.basis import Basis
from certify.builder.lp.elimination import ZERO, Scaled, Sparse
from certify.builder.lp.floats import NO_SIZE, Floats, Integers, wide
from certify.builder.lp.program import LOWER, PINNED, UPPER, Program, Sides
from certify.format.problem import Vector

_log = logging.getLogger("certify")
_LARGEST = 1e15  # HiGHS takes bounds from 1e20 on as infinite
_FAR, _DEAR = 1e9, 1e6  # the largest bound and cost of a correction, whose errors are about 1
_ORDINARY_BITS = 12  # a row or an objective is scaled if its largest entry is past 2^±this
_INTERIOR_ROWS = 5000  # from which the interior-point method tends to be quicker
_WATCHED_ENTRIES = 5000  # from which a solve may be long enough to be interrupted
_NO_OPTIMUM = (
    HighsModelStatus.kInfeasible,
    HighsModelStatus.kUnbounded,
    HighsModelStatus.kUnboundedOrInfeasible,
)
_STATUSES = {
    UPPER: HighsBasisStatus.kUpper,
    LOWER: HighsBasisStatus.kLower,
    PINNED: HighsBasisStatus.kZero,
    None: HighsBasisStatus.kBasic,
}


class _NoGuess(Exception):
    """HiGHS reported an error."""


def _heed(status: HighsStatus) -> bool:
    """Whether a call went without a warning. After an error its model is of no use."""
    if status == HighsStatus.kError:
        raise _NoGuess
    return bool(status == HighsStatus.kOk)


def _run_fails(highs: highspy.Highs) -> bool:
    """An error may come with the finding that there is no optimum, which is worth following up."""
    return highs.run() == HighsStatus.kError and highs.getModelStatus() not in _NO_OPTIMUM


class Guesser:
    """A program in floating point, kept so that each solve starts from the last one."""

    def __init__(self, program: Program, vertices: bool) -> None:
        self._program, self._wants_vertex = program, vertices
        rows, height = program.rows, len(program.rows)
        lengths = np.array([len(columns) for columns, _ in rows], np.int64)
        self._rows = np.repeat(np.arange(height), lengths)
        self._columns = np.fromiter(chain.from_iterable(row[0] for row in rows), np.int32)
        entries = wide(list(chain.from_iterable(row[1] for row in rows)))
        largest = np.full(height, NO_SIZE)
        np.maximum.at(largest, self._rows, entries.exponents)
        self._entries = entries.floats(_shift(largest)[self._rows])
        self._shifts = np.concatenate([np.zeros(program.width, np.int64), _shift(largest)])
        self._starts = np.cumsum(lengths) - lengths
        self._is_faithful = True  # HiGHS has kept all the entries
        self._forget()

    def _forget(self) -> None:
        """The next solve starts from a new model."""
        vars(self).pop("_highs", None)
        self._b: Vector | None = None
        self._bounds = np.full(len(self._shifts), -np.inf), np.full(len(self._shifts), np.inf)
        self._cold = not self._wants_vertex

    @cached_property
    def _highs(self) -> highspy.Highs:
        return self._model()

    def _model(self) -> highspy.Highs:
        """The rows and the variables, all free."""
        width, height = self._program.width, len(self._starts)
        highs = highspy.Highs()
        options: dict[str, bool | int | float | str] = {
            "output_flag": False,
            "presolve": "off",
            "presolve_rule_off": 1 << 10,  # the search for dependent equations can take minutes
            "solver": "simplex",
            "parallel": "off",
            "small_matrix_value": 1e-12,
            "primal_feasibility_tolerance": 1e-9,
            "dual_feasibility_tolerance": 1e-9,
            "simplex_iteration_limit": 50 * (height + width),
            "ipm_iteration_limit": 300,
        }
        for option, value in options.items():
            _heed(highs.setOptionValue(option, value))
        _heed(highs.addVars(width, np.full(width, -np.inf), np.full(width, np.inf)))
        free, starts = np.full(height, np.inf), self._starts.astype(np.int32)
        matrix = len(self._entries), starts, self._columns, self._entries
        if not _heed(highs.addRows(height, -free, free, *matrix)):
            _log.info("Guessing without the entries that are too small for floating point")
            self._is_faithful = False
        if len(self._entries) >= _WATCHED_ENTRIES:
            _watch(highs)
        return highs

    def _update_bounds(self) -> None:
        program, width = self._program, self._program.width
        if self._b is program.b:
            return
        lower = _bounds(program.lower, self._shifts, -np.inf, _LARGEST)
        upper = _bounds(program.upper, self._shifts, np.inf, _LARGEST)
        changed = (lower != self._bounds[0]) | (upper != self._bounds[1])
        for k in np.flatnonzero(changed).tolist():
            if k < width:
                _heed(self._highs.changeColBounds(k, lower[k], upper[k]))
            else:
                _heed(self._highs.changeRowBounds(k - width, lower[k], upper[k]))
        self._b, self._bounds = program.b, (lower, upper)

    def _run(self, cost: Sparse) -> None:
        highs, width = self._highs, self._program.width
        self._update_bounds()
        costs = wide([cost.get(j, ZERO) for j in range(width)])
        _maximize(highs, costs.floats(_shift(costs.exponents.max())))
        if self._cold:
            self._cold = False
            self._run_afresh(highs)
        elif _run_fails(highs):  # the last basis led it astray
            _heed(highs.clearSolver())
            self._run_afresh(highs)

    def _run_afresh(self, highs: highspy.Highs) -> None:
        """With presolve. If that fails or leaves no basis, the plain simplex method follows."""
        method = "ipm" if len(self._starts) >= _INTERIOR_ROWS else "simplex"
        _heed(highs.setOptionValue("presolve", "on"))
        _heed(highs.setOptionValue("solver", method))
        failed = _run_fails(highs)
        _heed(highs.setOptionValue("presolve", "off"))
        _heed(highs.setOptionValue("solver", "simplex"))
        if failed or not (self._has_no_optimum(highs) or highs.getBasis().valid):
            _heed(highs.run())

    def _has_no_optimum(self, highs: highspy.Highs) -> bool:
        """HiGHS is believed only if it has kept all the entries."""
        return self._is_faithful and highs.getModelStatus() in _NO_OPTIMUM

    def first(self, cost: Sparse) -> Sides | None:
        """A basis that seems optimal, unless none does or HiGHS fails."""
        try:
            return self._first(cost)
        except _NoGuess:
            _log.info("The guess in floating point failed")
            self._forget()
            return None

    def _first(self, cost: Sparse) -> Sides | None:
        self._run(cost)
        guess = self._read(self._highs)
        if self._wants_vertex and guess and PINNED in guess.values():
            # A generic objective ends at a vertex, and from there the simplex method stays on them.
            self._wants_vertex = False
            weights = np.random.default_rng(0).uniform(1, 2, len(self._starts))
            terms = self._entries * weights[self._rows]
            _maximize(
                self._highs, np.bincount(self._columns, terms, self._program.width).astype(float)
            )
            _heed(self._highs.run())
            return self._first(cost)
        return guess

    def refine(self, basis: Basis, duals: Scaled) -> Sides | None:
        """A better guess, unless there is none or HiGHS fails."""
        try:
            return self._refine(basis, duals)
        except _NoGuess:
            _log.info("The correction in floating point failed")
            return None

    def _refine(self, basis: Basis, duals: Scaled) -> Sides | None:
        """Solves the program as seen from a basis, with its errors magnified.

        This is Gleixner, Steffy and Wolter's iterative refinement. Rows get variables of their
        own, since their multipliers become costs.
        """
        program, height, size = self._program, len(self._starts), len(self._shifts)
        wrong = basis.movable(duals[0])
        faults = len(basis.violations) + len(wrong)
        _log.info("Correcting %d faults of the guess", faults)
        primal = self._shifts + _size(basis.violations, self._shifts, basis.scale)
        lower, upper = (
            _bounds(_gaps(bounds, basis), primal, infinity, _FAR)
            for bounds, infinity in ((program.lower, -np.inf), (program.upper, np.inf))
        )
        costs = wide([duals[0].get(k, ZERO) for k in range(size)])
        typical = int((costs.exponents + self._shifts).max()) - 10
        dual = _size(wrong, -self._shifts, fmpq(2) ** max(typical, -9999)) - self._shifts

        highs, own, zeros = self._model(), np.arange(height, dtype=np.int32), np.zeros(height)
        _heed(highs.addCols(height, zeros, zeros, zeros, height, own, own, np.full(height, -1.0)))
        for i in range(height):
            _heed(highs.changeRowBounds(i, 0, 0))
        _heed(highs.changeColsBounds(size, np.arange(size, dtype=np.int32), lower, upper))
        _maximize(highs, np.where(lower == upper, 0, np.clip(costs.floats(dual), -_DEAR, _DEAR)))
        if height >= _INTERIOR_ROWS and 10 * faults > height:  # the basis is no help
            self._run_afresh(highs)
            return self._read(highs)
        start = highspy.HighsBasis()
        start.col_status = [_STATUSES[basis.sides.get(k)] for k in range(size)]
        start.row_status = [_STATUSES[LOWER]] * height
        if highs.setBasis(start) == HighsStatus.kError or _run_fails(highs):
            _heed(highs.clearSolver())
            self._run_afresh(highs)
        return self._read(highs)

    def _read(self, highs: highspy.Highs) -> Sides | None:
        program, width = self._program, self._program.width
        basis = highs.getBasis()
        if not basis.valid or self._has_no_optimum(highs):
            return None
        columns, rows = ([s.value for s in part] for part in (basis.col_status, basis.row_status))
        basic, upper = _STATUSES[None].value, _STATUSES[UPPER].value
        if columns[width:]:  # a row that has a variable of its own is held if both are
            rows = [
                basic if basic in pair else pair[0]
                for pair in zip(columns[width:], rows, strict=True)
            ]
        return {
            k: program.resting_side(k, UPPER if held == upper else LOWER)
            for k, held in enumerate(columns[:width] + rows)
            if held != basic
        }


def _maximize(highs: highspy.Highs, costs: Floats) -> None:
    _heed(highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), -costs))


def _shift(exponents: Integers) -> Integers:
    return np.where((abs(exponents) > _ORDINARY_BITS) & (exponents != NO_SIZE), exponents, 0)


def _bounds(values: list[fmpq | None], shifts: Integers, infinity: float, most: float) -> Floats:
    finite = wide([ZERO if value is None else value for value in values]).floats(shifts)
    return np.where([value is None for value in values], infinity, np.clip(finite, -most, most))


def _gaps(bounds: list[fmpq | None], basis: Basis) -> list[fmpq | None]:
    pairs = zip(bounds, basis.values, strict=True)
    return [None if bound is None else bound * basis.scale - value for bound, value in pairs]


def _size(errors: Sparse, shifts: Integers, otherwise: fmpq) -> int:
    """The exponent of the largest error, as HiGHS sees it."""
    if not errors:
        return int(wide([otherwise]).exponents[0])
    return int((wide(list(errors.values())).exponents - shifts[list(errors)]).max())


def _watch(highs: highspy.Highs) -> None:
    """Report progress. Since that runs Python, it also lets Ctrl-C through."""
    last = time.monotonic()

    def report(_: object) -> None:
        nonlocal last
        if time.monotonic() > last + 1:
            last = time.monotonic()
            _log.info("Guessing a basis in floating point")

    highs.cbSimplexInterrupt.subscribe(report)
    highs.cbIpmInterrupt.subscribe(report)
