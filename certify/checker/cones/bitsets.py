"""Tables of truth values, packed so that one machine operation handles 8 or 64 of them.

Each line of a table stands for a set. Entry i of a line is the bit 128 >> (i % 8) of the byte
i // 8, as in numpy's `packbits`. Bits past the end of the line are 0.
"""

import numpy as np

from certify.checker.arithmetic.arrays import Array


def pack(table: Array) -> Array:
    """A table of the shape (sets, entries), as bytes of the shape (sets, ⌈entries / 8⌉)."""
    return np.packbits(table, axis=1)


def unpack(packed: Array) -> Array:
    """Bytes of the shape (sets, bytes), as truth values of the shape (sets, 8·bytes)."""
    return np.unpackbits(packed, axis=1).view(bool)


def pack_words(table: Array) -> Array:
    """As `pack`, but in 64-bit words, of the shape (sets, ⌈entries / 64⌉)."""
    sets, entries = table.shape
    packed = np.zeros((sets, 8 * ((entries + 63) // 64)), np.uint8)
    packed[:, : (entries + 7) // 8] = pack(table)
    return packed.view(np.uint64)


def sizes(packed: Array) -> Array:
    """The number of members of each set."""
    return np.asarray(np.bitwise_count(packed).sum(axis=-1, dtype=np.int32))
