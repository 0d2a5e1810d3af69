"""One line on standard error that shows how far a long call is."""
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

Listener = Callable[[str, int, int], object]
Progress = bool | Listener | None


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


@contextmanager
def listener(progress: Progress) -> Iterator[Listener | None]:
    """The user's own function, or one that draws the line after a second, or None."""
    if callable(progress):
        yield progress
        return
    if progress not in (True, False, None):
        raise TypeError(f"progress must be a bool or a function, not {type(progress).__name__}")
    from_time = time.monotonic() + 1
    width = 0

    def draw(task: str, done: int, total: int) -> None:
        nonlocal width
        if time.monotonic() >= from_time:
            line = f"{task}: {done:,}" + (f" of {total:,}" if total else "")
            width = max(width, len(line))
            print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)

    try:
        yield draw if progress or (progress is None and _is_watched()) else None
    finally:
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
