"""Questions about one text."""
import os

from . import _core
from ._progress import Progress, listener
from ._values import Audit, Grammar, Repeat, Smallest, Text


def grammar(text: Text, algorithm: str = "mr-repair", *, ties: str | None = None,
            counting: str = "overlapping", trim: str = "first", placement: str = "left-to-right",
            seed: int = 1, rounds: int | None = None, progress: Progress = None) -> Grammar:
    """The grammar that an algorithm or variant builds.

    `algorithm` is "repair", "naive-mr-repair", "mr-repair", a variant, or "smallest". `ties` is
    "oldest", "newest", "leftmost", "rightmost" or "random". For the first three algorithms it may
    also be "best" or "worst", which give the smallest or the largest of the runs that `sizes`
    ranges over. Those two and "smallest" raise OverBudget on a text that is too hard.
    "reparsed" takes a number of `rounds`, and reports them to `progress` as `search` does.
    """
    if ties in ("best", "worst"):
        if rounds is not None:
            raise _core.Error(f"ties={ties!r} takes no rounds")
        return _core.extreme_run(text, algorithm, (counting, trim, placement, None, seed),
                                 ties == "best")
    if trim == "either" or placement == "any":
        raise _core.Error("a single run has one trim side and goes from left to right; "
                          'add ties="best" or ties="worst"')
    options = (counting, trim, placement, ties, seed)
    if progress is None and algorithm != "reparsed":  # A listener slows loops on short texts.
        return _core.grammar(text, algorithm, options, rounds, None)
    with listener(progress) as show:
        return _core.grammar(text, algorithm, options, rounds, show)


def sizes(text: Text, algorithm: str = "mr-repair", *, counting: str = "overlapping",
          trim: str = "first", placement: str = "left-to-right",
          max_states: int | None = None) -> list[int]:
    """The sizes that the runs of an algorithm reach under all tie orders, ascending.

    With trim="either", each step may trim either end of a repeat. With placement="any", it may
    replace any largest set of occurrences that do not overlap. Raises OverBudget past `max_states`.
    """
    return _core.sizes(text, algorithm, (counting, trim, placement, None, 1), max_states)


def smallest(text: Text, *, budget: int | None = None) -> Smallest:
    """Searches for a smallest grammar, and gives its bounds if the budget runs out.

    The budget counts the occurrences of words that the search looks at. The default, 10**9, is a
    few seconds.
    """
    return _core.smallest(text, budget)


def z(text: Text) -> int:
    """The number of greedy LZ77 factors.

    Each is the longest prefix of the rest that also begins earlier, where the two may overlap, or
    else one symbol.
    """
    return _core.z(text)


def r(text: Text) -> int:
    """The number of runs in the Burrows-Wheeler transform, with an end marker that sorts first."""
    return _core.r(text)


def delta(text: Text) -> float:
    """The greatest d(k)/k, where d(k) is the number of distinct substrings of length k."""
    return _core.delta(text)


def neighbours(text: Text, edit: str = "any", *, alphabet: Text = "") -> list[Text]:
    """The distinct texts one edit away, in alphabetical order.

    `edit` is "substitution", "insertion", "deletion" or "any". It writes a symbol of `alphabet`,
    or by default a symbol of the text or one new symbol.
    """
    return _core.neighbours(text, edit, alphabet)


def repeats(text: Text, *, top: int | None = None) -> list[Repeat]:
    """The first `top` maximal repeats, by falling frequency, then falling length, then position."""
    return _core.repeats(text, top)


def most_frequent_repeats(text: Text) -> list[tuple[Text, list[int]]]:
    """Each most frequent maximal repeat, with the positions at which it begins."""
    return _core.most_frequent_repeats(text)


def audit(text: Text, grammar: Grammar, *, as_: str | None = None,
          counting: str | None = None) -> Audit:
    """Whether the grammar is a run of the algorithm `as_`, or by default of any of the three."""
    return _core.audit(text, grammar, as_, counting)


def read_grammar(path: str | os.PathLike[str], *, format: str | None = None) -> Grammar:
    """Reads a file in the format "json", "mr-repair" or "navarro", which it can also guess."""
    return _core.read_grammar(os.fsencode(path), format)


def write_grammar(path: str | os.PathLike[str], grammar: Grammar, *,
                  format: str | None = None) -> None:
    """Writes a file in the given format, or else in the one that its name suggests."""
    _core.write_grammar(os.fsencode(path), grammar, format)
