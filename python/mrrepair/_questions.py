"""Questions about many texts, asked by name or as a Python function."""
import os
import traceback
import warnings
from collections.abc import Callable, Iterable
from numbers import Real
from typing import Any, SupportsFloat, TypeVar, overload

from . import _core
from ._core import Error, OverBudget
from ._progress import Progress, listener
from ._values import (Grammar, Maximum, Program, Report, SearchResult, Text, Validation,
                      Verification)
from ._workers import Exchange, WorkerFailed, run_shards

Conjecture = Callable[[str], bool | None]
Objective = Callable[[str], SupportsFloat | None]
Folder = str | os.PathLike[str]
Result = TypeVar("Result")

MOST_PROCESSES = 1024


def _truth(answer: Any) -> bool | None:
    if answer is None or answer is True or answer is False:
        return answer
    if type(answer).__module__ == "numpy" and type(answer).__name__ in ("bool", "bool_"):
        return bool(answer)
    raise TypeError(f"a conjecture must return True, False or None, not {type(answer).__name__}")


def _value(answer: Any) -> float | None:
    if isinstance(answer, int) and abs(answer) > 2**53:
        raise ValueError("values are compared as floats, so an integer must be within ±2**53")
    if answer is None or isinstance(answer, (int, float, Real)):
        return None if answer is None else float(answer)
    raise TypeError(f"an objective must return a number or None, not {type(answer).__name__}")


def _goal(goal: Any, check: Callable[[Any], object], keywords: dict[str, Any]) -> Any:
    """A name as it is, or a function that checks the answers of the user's and names the text."""
    if isinstance(goal, str):
        if keywords["name"] is not None or keywords["ignores_names"]:
            raise Error("name and ignores_names describe a function, not a built-in goal")
        return goal
    if not callable(goal):
        raise TypeError(f"expected a name or a function, not {type(goal).__name__}")
    for option in "counting", "trim", "placement", "ties", "max_states":
        if keywords.get(option) is not None:
            raise Error(f"{option} does not reach into a function; pass it in the calls there")
    if keywords["name"] is None:
        if keywords.get("state") is not None:
            raise Error("saved state is matched by name, so give the function a name= of its own")
        keywords["name"] = getattr(goal, "__name__", "function").strip("<>")
    if keywords["jobs"] is None:
        keywords["jobs"] = 1

    def checked(text: str) -> object:
        try:
            return check(goal(text))
        except OverBudget:
            raise
        except Exception as error:
            error.add_note(f"mrrepair was checking the text {text!r}")
            vars(error)["mrrepair_text"] = text
            raise
    return checked


def _hunt(run: Callable[..., Result], goal: Any, keywords: dict[str, Any]) -> Result:
    """A search on the library's threads or, for a function, on processes."""
    if keywords["state"] is not None:
        keywords["state"] = os.fsencode(keywords["state"])
    jobs = keywords["jobs"]
    with listener(keywords["progress"]) as show:
        if isinstance(goal, str) or jobs == 1:
            return run(goal, keywords, show, warnings.warn, None)
        if not isinstance(jobs, int) or not 1 <= jobs <= MOST_PROCESSES:
            raise Error(f"jobs must be an integer from 1 to {MOST_PROCESSES}, not {jobs!r}")
        index, count = _core.shard_of(keywords["shard"])

        def shard(number: int, exchange: Exchange, look_around: Callable[[], None]) -> Result:
            def tell(task: str, done: int, total: int) -> None:
                look_around()
                if show is not None and number == 0:
                    show(task, done * jobs, total * jobs)
            own = {**keywords, "jobs": 1, "shard": (index % count + count * number, count * jobs)}
            return run(goal, own, tell, warnings.warn if number == 0 else None, exchange)

        try:
            return run_shards(jobs, shard)
        except WorkerFailed as error:
            failure = error
    # A traceback cannot leave its process, so the function fails once more, here.
    if failure.text is not None:
        goal(failure.text)
    raise Error(f"a worker process failed:\n{failure.report}")


def search(claim: str | Conjecture, *, strategy: str = "exhaustive", max_length: int | None = None,
           min_length: int | None = None, alphabet: int | None = None, cases: int | None = None,
           time: float | None = None, seed: int = 1, jobs: int | None = None,
           state: Folder | None = None, shard: tuple[int, int] = (1, 1),
           counting: str | None = None, trim: str | None = None, placement: str | None = None,
           ties: str | None = None, max_states: int | None = None, name: str | None = None,
           ignores_names: bool = False, progress: Progress = None) -> SearchResult:
    """Hunts for a text on which a claim fails.

    `claim` is the id of one of the paper's, or a function from a str to True, False, or None where
    its premise is not met. An exception from it reaches the caller, with a note of the text; only
    OverBudget does not, and leaves that text undecided.

    The strategy "exhaustive" tries each text up to `max_length` (12) over at most `alphabet`
    symbols, under one naming of its symbols. Set `ignores_names` if renaming cannot change the
    function's answer. The strategies "random" and "guided" try `cases` texts, and shrink a find.

    A function runs in `jobs` forked processes (1 by default), and a built-in claim on `jobs`
    threads (all cores). `progress` is True, False, or a function of (task, done, total); by
    default it is shown in a terminal or notebook. The other keywords are the command's flags.
    """
    keywords = dict(locals())
    return _hunt(_core.search, _goal(claim, _truth, keywords), keywords)


def maximize(objective: str | Objective, *, strategy: str = "exhaustive",
             max_length: int | None = None, min_length: int | None = None,
             alphabet: int | None = None, cases: int | None = None, time: float | None = None,
             seed: int = 1, jobs: int | None = None, state: Folder | None = None,
             shard: tuple[int, int] = (1, 1), counting: str | None = None, trim: str | None = None,
             placement: str | None = None, ties: str | None = None, max_states: int | None = None,
             name: str | None = None, ignores_names: bool = False,
             progress: Progress = None) -> Maximum:
    """Finds the text of each length on which an objective is greatest.

    `objective` is written as for the command, as in "gsdrp" or "mr-repair:ties=worst/smallest", or
    is a function from a str to a number. If that returns None, or no finite number, the text is
    undecided. The keywords are those of `search`. There is one more strategy, "annealed", for a
    written objective that is a difference or a ratio of two runs.
    """
    keywords = dict(locals())
    return _hunt(_core.maximize, _goal(objective, _value, keywords), keywords)


def merge(*folders: Folder) -> SearchResult | Maximum:
    """Joins the shards that searches have saved in these folders."""
    return _core.merge([os.fsencode(folder) for folder in folders])


@overload
def verify(claim: str | Conjecture, *, texts: Iterable[Text] | None = ..., exhaustive: int = ...,
           cases: int = ..., seed: int = ..., jobs: int | None = ..., counting: str | None = ...,
           trim: str | None = ..., placement: str | None = ..., ties: str | None = ...,
           max_states: int | None = ..., name: str | None = ..., ignores_names: bool = ...,
           progress: Progress = ...) -> Report:
    ...


@overload
def verify(claim: None = ..., *, exhaustive: int = ..., cases: int = ..., seed: int = ...,
           jobs: int | None = ..., counting: str | None = ..., trim: str | None = ...,
           placement: str | None = ..., ties: str | None = ..., max_states: int | None = ...,
           progress: Progress = ...) -> Verification:
    ...


def verify(claim: str | Conjecture | None = None, *, texts: Iterable[Text] | None = None,
           exhaustive: int = 10, cases: int = 10_000, seed: int = 1, jobs: int | None = None,
           counting: str | None = None, trim: str | None = None, placement: str | None = None,
           ties: str | None = None, max_states: int | None = None, name: str | None = None,
           ignores_names: bool = False, progress: Progress = None) -> Report | Verification:
    """Checks one claim, or by default all of the paper's.

    It tries each text up to length `exhaustive` and then `cases` random ones, or else only `texts`.
    `claim` and the other keywords are as for `search`, except that `jobs` are always threads.
    """
    keywords = dict(locals())
    if claim is None and texts is not None:
        raise Error("name the claim to check on these texts")
    with listener(progress) as show:
        if claim is None:
            return _core.verify_all(keywords, show)
        return _core.verify(_goal(claim, _truth, keywords), keywords, show)


def _reporting(compressor: Callable[[str], Grammar]) -> Callable[[str], Grammar | str]:
    """The compressor, but an exception becomes a line that says what was raised and where."""
    def compress(text: str) -> Grammar | str:
        try:
            grammar = compressor(text)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{os.path.basename(frame.filename)}, line {frame.lineno}"
            return ascii(f"{type(error).__name__}: {error} ({place})")[1:-1]
        if isinstance(grammar, Grammar):
            return grammar
        return f"TypeError: a compressor must return a Grammar, not {type(grammar).__name__}"
    return compress


def validate(compressor: str | Program | Callable[[str], Grammar], *, as_: str | None = None,
             counting: str = "overlapping", skip: Iterable[str] = (),
             texts: Iterable[Text] | None = None, exhaustive: int = 7, two_symbols: int = 12,
             cases: int = 1000, longest: int = 250_000, bytes_only: bool = True,
             time: float | None = None, seed: int = 1, jobs: int = 1,
             progress: Progress = None) -> Validation:
    """Tests a compressor: a function from a str to a Grammar, a Program, or a variant's name.

    With `as_`, each grammar must be a legal run of that algorithm. An exception is a finding.
    The texts are all up to length `exhaustive`, all over two symbols up to `two_symbols`, `cases`
    random ones, and hard ones of up to `longest` symbols; or else only `texts`. With `bytes_only`,
    all their symbols are under 256. A compressor that would need over `time` seconds (100) in all
    gets fewer texts, and the scope says so. `skip` names checks to leave out. `jobs` are threads.
    """
    keywords = dict(locals(), skip=[skip] if isinstance(skip, str) else list(skip))
    if not isinstance(compressor, str) and not callable(compressor):
        raise TypeError(f"expected a name or a function, not {type(compressor).__name__}")
    with listener(progress) as show:
        if isinstance(compressor, (str, Program)):
            return _core.validate(compressor, keywords, show)
        return _core.validate(_reporting(compressor), keywords, show)
