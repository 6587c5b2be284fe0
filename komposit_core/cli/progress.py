"""A progress bar on a terminal, for runs that turn out to be long."""

import sys
from threading import Event, Thread

_QUIET_SECONDS = 1.0
_REFRESH_SECONDS = 0.1


class ProgressBar:
    """A context in which nothing else may be printed. It leaves no trace on the screen."""

    def __init__(self) -> None:
        self._stage: tuple[str, int | None] = ("", None)
        self._done = 0
        self._finished = Event()
        self._thread = Thread(target=self._show, daemon=True)

    def begin(self, label: str, total: int | None = None) -> None:
        self._done, self._stage = 0, (label, total)

    def advance(self, _: object = None) -> None:
        self._done += 1

    def __enter__(self) -> "ProgressBar":
        if sys.stderr is not None and sys.stderr.isatty():
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        if self._thread.is_alive():
            self._thread.join()

    def _show(self) -> None:
        if self._finished.wait(_QUIET_SECONDS):
            return
        from rich.console import Console
        from rich.progress import Progress

        console, shown = Console(stderr=True), None
        with Progress(
            console=console,
            transient=True,
            auto_refresh=False,
            redirect_stdout=False,
            redirect_stderr=False,
        ) as bar:
            while not self._finished.wait(_REFRESH_SECONDS):
                if shown != self._stage:
                    shown = self._stage
                    for earlier in bar.task_ids:
                        bar.remove_task(earlier)
                    bar.add_task(shown[0], total=shown[1])
                bar.update(bar.task_ids[0], completed=self._done, refresh=True)
