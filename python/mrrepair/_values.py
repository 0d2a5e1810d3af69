"""What the functions return. The compiled part makes these, field by field."""
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from . import _core

Text = str | bytes | bytearray | Sequence[int]


@dataclass(init=False, repr=False, slots=True)
class Grammar:
    """A grammar that derives one text.

    Rule k defines the symbol `first_variable + k`, and smaller symbols are terminals. A right-hand
    side may be given as a text, or as a list of integers and characters. `symbols` is "chars",
    "bytes" or "integers", and says whether `expand` gives a str, bytes or a list.
    """

    rules: list[list[int]]
    start: list[int]
    first_variable: int
    symbols: str = field(compare=False)

    def __init__(self, rules: Iterable[Text | Sequence[int | str]],
                 start: Text | Sequence[int | str], first_variable: int = 256,
                 symbols: str = "chars") -> None:
        self.rules = [_core.symbols_of(rule) for rule in rules]
        self.start = _core.symbols_of(start)
        self.first_variable = first_variable
        self.symbols = symbols

    @property
    def size(self) -> int:
        """The total length of the right-hand sides, without terminal rules."""
        return sum(map(len, self.rules)) + len(self.start)

    @property
    def full_size(self) -> int:
        """The size in the paper's definition, with one more for each distinct terminal."""
        return _core.full_size(self)

    def expand(self) -> Text:
        """The derived text. Raises Error, naming the place, if the grammar is malformed."""
        return _core.expand(self)

    def svg(self) -> str | None:
        """The rules applied step by step, as an SVG document. None beyond 64 symbols."""
        return _core.grammar_svg(self)

    _repr_svg_ = svg

    def __repr__(self) -> str:
        try:
            return f"<Grammar of size {self.size}: {_core.show(self)}>"
        except _core.Error as error:
            return f"<malformed Grammar: {error}>"


@dataclass(frozen=True)
class Program:
    """An outside program as a compressor: calling it on a text gives its Grammar.

    The command is run without a shell. "{input}" and "{output}" in a word stand for files; without
    them, the program reads standard input and writes standard output. It has `timeout` seconds for
    each text, which is written for it as `symbols`. The `format` of its grammar can be guessed.
    """

    command: Sequence[str]
    format: str | None = None
    timeout: float = 5
    symbols: str = "bytes"

    def __call__(self, text: Text) -> Grammar:
        return _core.run_program(self, text)


@dataclass(frozen=True)
class Smallest:
    """The smallest grammar that was found, and a size below which there is none.

    If `exact`, the two meet. If not, the budget ran out.
    """

    grammar: Grammar
    lower_bound: int
    exact: bool
    runs: list[Grammar] = field(default_factory=list, repr=False, hash=False)


@dataclass(frozen=True)
class Repeat:
    """A maximal repeat. `position` is that of its leftmost occurrence in `text`, from 0."""

    position: int
    length: int
    frequency: int
    text: Text = field(repr=False)

    @property
    def word(self) -> Text:
        """The repeat itself."""
        return self.text[self.position:self.position + self.length]


@dataclass(frozen=True, repr=False)
class Described:
    """A result that prints as the command line does."""

    description: str

    def __repr__(self) -> str:
        return self.description.rstrip("\n")


@dataclass(frozen=True, repr=False)
class Audit(Described):
    """Whether a grammar is a run of `algorithm`. If not, `step` is its first illegal step."""

    legal: bool
    algorithm: str
    counting: str
    step: int
    reason: str

    def __bool__(self) -> bool:
        return self.legal


@dataclass(frozen=True, repr=False)
class Finding(Described):
    """What a check of many texts found.

    `verdict` is "holds", "refuted", "witnessed", "vacuous", "incomplete" or "error", and `scope`
    says on which texts. `nonvacuous` of the `cases` met the premise. `counterexample` is a text or
    None. `runs` are the grammars that `explanation` speaks of, and `svg` draws them.
    """

    verdict: str
    scope: str
    cases: int
    nonvacuous: int
    counterexample: str | None
    explanation: str
    runs: list[Grammar]
    svg: str | None

    def __bool__(self) -> bool:
        """So that `assert search(...)` passes only on a good verdict."""
        return self.verdict in ("holds", "witnessed")

    def _repr_svg_(self) -> str | None:
        return self.svg


@dataclass(frozen=True, repr=False)
class Report(Finding):
    """The Finding on one claim. `proof` names its machine-checked theorem, if it has one."""

    id: str
    statement: str
    expected: str
    proof: str | None


@dataclass(frozen=True, repr=False)
class Verification(Described):
    """The Report on each of several claims, by id, and whether all verdicts are as expected."""

    reports: dict[str, Report]
    as_expected: bool

    def __bool__(self) -> bool:
        return self.as_expected


@dataclass(frozen=True, repr=False)
class SearchResult(Finding):
    """The Finding of a search.

    Every text up to `exhaustive_length` was decided. On `undecided` texts a budget ran out.
    """

    complete: bool
    undecided: int
    exhaustive_length: int | None


@dataclass(frozen=True)
class Best:
    """The best text of one length. If `exact`, no text of that length does better.

    The annealed strategy adds the two `runs` that give the value, which is then a lower bound.
    """

    length: int
    value: float
    text: str
    exact: bool
    runs: list[Grammar] = field(default_factory=list, repr=False, hash=False)


@dataclass(frozen=True, repr=False)
class Maximum(Described):
    """The best text of each length, shortest first. The other fields are as in SearchResult."""

    best: list[Best]
    scope: str
    cases: int
    complete: bool
    undecided: int
    exhaustive_length: int | None


@dataclass(frozen=True, repr=False)
class Validation(Described):
    """The Report on each check, and on each of the paper's bounds, which need not be kept."""

    passed: bool
    checks: dict[str, Report]
    bounds: dict[str, Report]

    def __bool__(self) -> bool:
        return self.passed
