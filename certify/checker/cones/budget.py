"""The limit on a double description. It can only refuse, so no result depends on its estimates."""

from dataclasses import dataclass

from certify.format import limits
from certify.format.errors import LimitError

PYTHON_STEP = 300  # words: what a step in Python costs, beside one in numpy


@dataclass
class Budget:
    """Work is counted in machine words, so that a refusal does not depend on the machine."""

    words_left: int
    most_rays: int = limits.MAX_RAYS

    def spend(self, words: int, rays: int, bytes_a_ray: int = 0) -> None:
        """Account for a step that visits so many words, and holds so many rays."""
        self.words_left -= words
        too_large = rays > self.most_rays or rays * bytes_a_ray > limits.MAX_TOTAL_BITS // 4
        if self.words_left < 0 or too_large:
            raise LimitError(
                f"the double description passed its limit, at {rays:,} intermediate rays"
            )


def cost_of_a_number(bound: int) -> tuple[int, int]:
    """The words of work in a product, and the bytes of room, for integers up to this size."""
    words = 1 + bound.bit_length() // 64
    if words == 1:
        return 1, 8
    return 40 + words**2, 40 + 8 * words
