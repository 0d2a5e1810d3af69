"""RePair, MR-RePair and smallest grammars, and searches for counterexamples.

A text is a str, bytes or a sequence of integers. Sizes leave out terminal rules.

>>> import mrrepair as mr
>>> mr.grammar("abracadabra").size, mr.grammar("abracadabra", "smallest").size
(10, 9)
>>> mr.search(lambda t: mr.grammar(t).size == mr.grammar(t, "smallest").size).counterexample
'aaa'
"""
from ._core import Error, OverBudget
from ._core import version as __version__
from ._questions import maximize, merge, search, validate, verify
from ._texts import (audit, delta, grammar, most_frequent_repeats, neighbours, r, read_grammar,
                     repeats, sizes, smallest, write_grammar, z)
from ._values import (Audit, Best, Finding, Grammar, Maximum, Program, Repeat, Report, SearchResult,
                      Smallest, Text, Validation, Verification)

__all__ = [
    "Audit", "Best", "Error", "Finding", "Grammar", "Maximum", "OverBudget", "Program", "Repeat",
    "Report", "SearchResult", "Smallest", "Text", "Validation", "Verification", "__version__",
    "audit", "delta", "grammar", "maximize", "merge", "most_frequent_repeats", "neighbours", "r",
    "read_grammar", "repeats", "search", "sizes", "smallest", "validate", "verify", "write_grammar",
    "z"]
