"""Python, flint, numpy, sympy and Sage objects to exact numbers, vectors and matrices.

The last three are never imported here: if a caller holds one of their objects, they are loaded.
"""

import numbers
import sys
from collections.abc import Callable, Iterable, Mapping, Set
from itertools import islice
from typing import Any

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

from certify.format import limits
from certify.format.errors import InputError
from certify.format.problem import Vector
from certify.readers import decimals
from certify.readers.numbers import Budget, parse_number, parse_numeral
from certify.readers.shape import check_size
from certify.readers.text import counted, quote

_MOST_BITS = limits.MAX_INPUT_DIGITS * 3_321_929 // 10**6 + 1


def is_instance(value: object, module: str, name: str) -> bool:
    """isinstance, for a class whose module need not be loaded."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def describe(value: object) -> str:
    """A few words on a value that is not what was wanted."""
    if isinstance(value, str):
        return f"the text {quote(value)}"
    if value is None or isinstance(value, bool):
        return str(value)
    return f"a value of type {type(value).__name__}"


def to_rational(value: object, what: str) -> fmpq:
    """The exact value of a number. A float counts as its shortest decimal: 0.1 is 1/10."""
    try:
        return _rational(value)
    except InputError as error:
        raise InputError(f"{what}: {error}") from None


def _rational(value: Any) -> fmpq:
    if isinstance(value, str):
        return parse_number(value)
    if isinstance(value, bool) or is_instance(value, "numpy", "bool_"):
        raise InputError(f"{value} is a truth value, not a number")
    if isinstance(value, int | fmpz | fmpq):
        return _within_limit(fmpq(value))
    if isinstance(value, float):
        return parse_number(float.__repr__(value))
    if is_instance(value, "sage.structure.element", "Element"):
        return _sage_number(value)
    if isinstance(value, numbers.Rational) and not is_instance(value, "numpy", "timedelta64"):
        return _within_limit(fmpq(int(value.numerator), int(value.denominator)))
    if is_instance(value, "decimal", "Decimal"):
        return parse_number(str(value))
    if is_instance(value, "numpy", "floating"):
        numpy = sys.modules["numpy"]
        numeral = numpy.format_float_scientific(value, unique=True)
        return _binary_float(numeral, numpy.finfo(value.dtype).nmant + 1)
    if is_instance(value, "numpy", "ndarray") and value.ndim == 0 and value[()] is not value:
        return _rational(value[()])
    if is_instance(value, "sympy", "Float"):
        return _sympy_float(value)
    if is_instance(value, "sympy", "Expr") and not value.is_Matrix:
        raise InputError(f"{quote(show(value))} is not a rational number")
    raise InputError(f"expected a number, found {describe(value)}")


def show(expression: object) -> str:
    try:
        return str(expression)
    except ValueError:  # Python refuses to print an integer of thousands of digits
        return "..."


def _within_limit(value: fmpq) -> fmpq:
    if value.height_bits() > _MOST_BITS:
        raise InputError(
            f"the number has more digits than the limit of {limits.MAX_INPUT_DIGITS:,}"
        )
    return value


def _sympy_float(value: Any) -> fmpq:
    """The shortest decimal that gives this Float back at its own precision."""
    bits = value._prec
    if bits == 53 and 1e-300 < abs(float(value)) < 1e300:
        return parse_number(repr(float(value)))
    sympy = sys.modules["sympy"]
    return _shortest(
        bits,
        lambda digits: str(sympy.Float(value, digits)),
        lambda p, q: sympy.Float(sympy.Rational(p, q), precision=bits) == value,
    )


def _sage_number(value: Any) -> fmpq:
    """An element of any of Sage's rings that is a rational number, or a floating-point one."""
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Rational):
        return _sage_float(value)
    ring = value.parent()
    try:
        # Sage would also turn a residue, or a float within an expression, into a fraction.
        if hasattr(value, "pyobject") and value.is_numeric():
            return _rational(value.pyobject())
        if ring.characteristic() == 0 and (ring.is_exact() or hasattr(value, "pyobject")):
            exact = sys.modules["sage.rings.rational_field"].QQ(value)
            return _within_limit(fmpq(int(exact.numerator()), int(exact.denominator())))
    except (TypeError, ValueError, ArithmeticError, AttributeError, NotImplementedError):
        pass
    raise InputError(f"{quote(show(value))}, in {quote(show(ring))}, is not a rational number")


def _sage_float(value: Any) -> fmpq:
    ring = value.parent()
    bits = int(ring.precision()) if hasattr(value, "exact_rational") else None  # not in RDF
    if bits is None or (bits == 53 and 1e-300 < abs(float(value)) < 1e300):
        return parse_number(repr(float(value)))
    rationals = sys.modules["sage.rings.rational_field"].QQ
    return _shortest(
        bits,
        lambda digits: value.str(digits=max(digits, 2)),
        lambda p, q: ring(rationals((p, q))) == value,
    )


def _shortest(
    bits: int, numeral: Callable[[int], str], gives_back: Callable[[int, int], bool]
) -> fmpq:
    """A float of so many bits as a decimal, with no more digits than are needed to give it back."""
    sure = max(1, (bits - 1) * 30_102 // 100_000)  # digits that survive the trip to binary
    for digits in range(sure, sure + 4):
        number, _ = parse_numeral(numeral(digits))
        if gives_back(int(number.p), int(number.q)):
            break
    return _binary_float(numeral(digits), bits)


def _binary_float(numeral: str, bits: int) -> fmpq:
    """A decimal that needs nearly all of a float's bits is no more accurate than that float."""
    value, radius = parse_numeral(numeral)
    if radius is not None and radius < abs(value) / 2 ** max(0, bits - 4):
        radius = max(radius, abs(value) / 2 ** (bits - 1))
    return decimals.taken(value, radius)


def is_sequence(value: object) -> bool:
    """Sage's vectors have a length and items, but do not count as Iterable."""
    indexed = hasattr(value, "__len__") and hasattr(value, "__getitem__")
    return indexed or isinstance(value, Iterable)


def items_of(values: Any, what: str, wanted: str) -> list[Any]:
    """The items of a sequence, or the rows of a matrix."""
    if hasattr(values, "to_numpy"):  # a data frame iterates over its labels
        values = values.to_numpy()
    shape = _shape(values)
    if isinstance(shape, tuple) and len(shape) == 2:
        _check_size(max(shape) if 1 in shape else shape[0], 1 if 1 in shape else shape[1], what)
        if hasattr(values, "toarray"):
            values = values.toarray()
        elif is_instance(values, "numpy", "matrix"):
            values = values.A
        elif not is_instance(values, "numpy", "ndarray") and hasattr(values, "tolist"):
            values = values.tolist()
    unordered = isinstance(values, str | bytes | bytearray | Mapping | Set)
    if unordered or shape == () or not is_sequence(values):
        raise InputError(f"{what}: expected {wanted}, found {describe(values)}")
    items = list(islice(values, limits.MAX_ROWS + 1))
    if len(items) > limits.MAX_ROWS:
        raise InputError(f"{what}: longer than the limit of {limits.MAX_ROWS:,}")
    return items


def columns_of(matrix: object) -> int:
    """The width that a matrix states by its shape, or else 0."""
    shape = _shape(matrix)
    return int(shape[1]) if isinstance(shape, tuple) and len(shape) == 2 else 0


def _shape(values: Any) -> object:
    if isinstance(values, fmpq_mat | fmpz_mat) or is_instance(
        values, "sage.structure.element", "Matrix"
    ):
        return int(values.nrows()), int(values.ncols())
    return getattr(values, "shape", None)


def _check_size(rows: int, columns: int, what: str) -> None:
    try:
        check_size(rows, columns)
    except InputError as error:
        raise InputError(f"{what}: {error}") from None


def to_vector(values: object, what: str) -> Vector:
    """The numbers of a sequence, or of a matrix with one row or one column."""
    return _vector(values, what, Budget())


def _vector(values: Any, what: str, budget: Budget) -> Vector:
    items = items_of(values, what, "a list of numbers")
    if isinstance(shape := _shape(values), tuple) and len(shape) == 2:
        if len(items) > 1 and len(items[0]) > 1:
            raise InputError(f"{what}: expected a vector, found a matrix")
        items = [entry for row in items for entry in row]
    vector: Vector = []
    try:
        for item in items:
            vector.append(budget.charge(_rational(item)))
    except InputError as error:
        raise InputError(f"{what}, entry {len(vector) + 1}: {error}") from None
    return vector


def to_matrix(values: object, what: str) -> list[Vector]:
    """Rows of equal length."""
    items, budget = items_of(values, what, "a list of rows"), Budget()
    rows: list[Vector] = []
    for number, item in enumerate(items, 1):
        rows.append(_vector(item, f"{what}, row {number}", budget))
        if number == 1:
            _check_size(len(items), len(rows[0]), what)
        elif len(rows[-1]) != len(rows[0]):
            raise InputError(
                f"{what}: row {number} has {counted(len(rows[-1]), 'number')}, "
                f"but row 1 has {len(rows[0])}"
            )
    return rows
