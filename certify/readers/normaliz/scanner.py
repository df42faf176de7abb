"""The words of a Normaliz file. Its line breaks mean nothing, and serve only for messages."""

import re

from flint import fmpq

from certify.format.errors import InputError
from certify.readers.source import Source

_GAP = re.compile(r"(?>\s++|/\*(?s:.*?)\*/)*+")
_WORD = re.compile(r"[\[\],;]|(?>[^\s\[\],;/]++|/(?!\*))++")


class Scanner:
    def __init__(self, text: str, source: Source) -> None:
        self.source = source
        self.line = 1  # of the word that was last looked at
        self._text, self._position = text, 0

    def error(self, message: str) -> InputError:
        return self.source.error(self.line, message)

    def _advance(self, position: int) -> None:
        self.line += self._text.count("\n", self._position, position)
        self._position = position

    def peek(self) -> str:
        """The next word, after any comments. It is empty at the end of the file."""
        gap = _GAP.match(self._text, self._position)
        if gap is None or gap.end() == len(self._text):
            return ""
        self._advance(gap.end())
        word = _WORD.match(self._text, self._position)
        if word is None:
            raise self.error("this comment is never closed")
        return word[0]

    def take(self, wanted: str) -> str:
        word = self.peek()
        if not word:
            raise self.error(f"the file stops before {wanted}; is it cut short?")
        self._position += len(word)
        return word

    def accept(self, *words: str) -> bool:
        """Take the next word if it is one of these."""
        found = self.peek().lower() in words
        if found:
            self.take(words[0])
        return found

    def text_until(self, end: str) -> str:
        """The text up to a character, which is taken too."""
        self.peek()
        position = self._text.find(end, self._position)
        if position < 0:
            raise self.error(f"the file stops before the {end} that ends this item")
        text = self._text[self._position : position]
        self._advance(position + 1)
        return text

    def number(self) -> fmpq:
        word = self.take("a number")
        return self.source.number(self.line, word)

    def count(self, what: str) -> int:
        word = self.take(what)
        return self.source.whole_number(self.line, word, what)
