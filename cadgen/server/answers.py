"""The task that a worker process gets for an HTTP request, and the answer that it sends back."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from cadgen.core.errors import CadgenError, DesignRejected, InputError


class Task(NamedTuple):
    job: Callable[["Task"], "Answer"]
    body: bytes
    option: str  # The request's `formats` parameter.
    folder: Path  # The server makes and removes it, since a worker may be killed.
    advance: Callable[[int, int], None] = lambda done, total: None


class Answer(NamedTuple):
    content: bytes
    status: int = 200
    media_type: str = "application/json"
    file_name: str = ""

    def headers(self) -> dict[str, str]:
        """Return the HTTP header that names a download. The user's text in it is percent-encoded or replaced by _."""
        if not self.file_name:
            return {}
        plain = "".join(
            sign if sign.isascii() and (sign.isalnum() or sign in "._-") else "_" for sign in self.file_name
        )
        return {
            "Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(self.file_name, '')}"
        }


def json_answer(content: Any, status: int = 200) -> Answer:
    return Answer(json.dumps(content, allow_nan=False, separators=(",", ":")).encode(), status)


def refusal(status: int, why: str) -> Answer:
    return json_answer({"error": why}, status)


def run_job(task: Task) -> Answer:
    """Run a task's job, and turn any exception into an answer with an error message and an HTTP status."""
    try:
        return task.job(task)
    except (InputError, DesignRejected) as error:
        return refusal(422, str(error))
    except CadgenError as error:
        return refusal(500, str(error))
    except Exception as error:
        return refusal(500, f"cadgen failed ({type(error).__name__}: {error}). Report that, with the design file.")
