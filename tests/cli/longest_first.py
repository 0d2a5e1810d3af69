"""LongestFirst, which works top-down: a rule uses later ones. Reads a text, and prints JSON."""
import json
import sys

FIRST = 256


def repeat_of(length: int, words: list[str]) -> str | None:
    """A word of this length with two occurrences that do not overlap."""
    first: dict[str, tuple[int, int]] = {}
    for i, word in enumerate(words):
        for at in range(len(word) - length + 1):
            piece = word[at:at + length]
            if first.setdefault(piece, (i, at + length)) <= (i, at):
                return piece
    return None


def longest_first(text: str) -> list[str]:
    """The start rule, and then the rules."""
    words = [text]
    for length in range(len(text) // 2, 1, -1):
        while repeat := repeat_of(length, words):
            variable = chr(FIRST + len(words) - 1)
            words = [word.replace(repeat, variable) for word in words] + [repeat]
    return words


start, *rules = ([*map(ord, word)]
                 for word in longest_first(sys.stdin.buffer.read().decode("latin-1")))
print(json.dumps({"rules": rules, "start": start}))
