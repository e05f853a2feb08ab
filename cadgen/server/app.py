"""The configurator's HTTP routes: the page's files, and the jobs under /api."""

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event
from typing import NamedTuple

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from cadgen import couplings
from cadgen.inputs import bounds
from cadgen.inputs.describe import json_schema
from cadgen.inputs.step_text import too_large
from cadgen.server import building, sizing
from cadgen.server.answers import Answer, json_answer, refusal
from cadgen.server.cards import catalogue
from cadgen.server.request_queue import Job, Progress, RequestQueue
from cadgen.writers import report

_PAGE = Path(__file__).parent / "page"
_REPORT = Path(report.__file__).parent
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_THREADS = ThreadPoolExecutor(64)  # More than the pools have places, so that a refusal never waits.

Endpoint = Callable[[Request], Awaitable[Response]]


class _Limits(NamedTuple):
    """The limits on one kind of request. With no `seconds`, those of its queue hold."""

    size: int
    too_large: Answer
    seconds: float | None = None


_DESIGN = _Limits(
    bounds.DESIGN_FILE_BYTES, refusal(413, f"The design is larger than the limit of {bounds.DESIGN_FILE_BYTES} bytes.")
)
_STEP_FILE = _Limits(bounds.STEP_FILE_BYTES, refusal(413, str(too_large("The file"))), bounds.STEP_SECONDS)


def application(sizers: RequestQueue, builders: RequestQueue) -> Starlette:
    jobs = {
        "size": _without_progress(sizers, sizing.report),
        "summary": _without_progress(sizers, sizing.summary),
        "cards": _without_progress(sizers, sizing.comparison),
        "choose": _without_progress(sizers, sizing.choice),
        "enquiry": _without_progress(sizers, sizing.enquiry),
        "problems": _without_progress(sizers, sizing.problems),
        "shafts": _without_progress(builders, building.machine, _STEP_FILE),
        "open": _without_progress(sizers, sizing.opened),
        "design": _without_progress(sizers, sizing.design_file),
        "build": _without_progress(builders, building.folder),
        "kit": _without_progress(builders, building.kit),
        "file": _without_progress(builders, building.one_file),
        "prints": _without_progress(builders, building.about_prints),
        "sheets": _without_progress(builders, building.sheets),
        "solids": _with_progress(builders, building.solids),
    }
    routes = [Route(f"/api/{name}", endpoint, methods=["POST"]) for name, endpoint in jobs.items()]
    return Starlette(routes=[*routes, *(Route(path, _fixed(answer)) for path, answer in _files().items())])


def _files() -> dict[str, Answer]:
    """Return the fixed answers by their URL paths. All files are read at the start, so no request reaches the disk."""
    paths = [*_PAGE.iterdir(), _REPORT / "report.css", _REPORT / "viewer.js"]
    files = {
        f"/{path.name}": Answer(path.read_bytes(), 200, _TYPES[path.suffix]) for path in paths if path.suffix in _TYPES
    }
    page = files.pop("/index.html")
    return files | {
        "/": page._replace(content=page.content.replace(b"<!-- view -->", (_REPORT / "view.html").read_bytes())),
        "/api/schema": json_answer(json_schema(couplings.spec_models())),
        "/api/catalogue": json_answer(catalogue()),
    }


def _response(answer: Answer) -> Response:
    return Response(answer.content, answer.status, answer.headers(), answer.media_type)


def _fixed(answer: Answer) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        return _response(answer)

    return endpoint


async def _body(request: Request, limits: _Limits) -> bytes | None:
    """Return a request's body, or None if it is over the size limit or the client has disconnected."""
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > limits.size:
                return None
    except ClientDisconnect:
        return None
    return bytes(body)


def _without_progress(pool: RequestQueue, job: Job, limits: _Limits = _DESIGN) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        if (body := await _body(request, limits)) is None:
            return _response(limits.too_large)
        gone = Event()
        option = request.query_params.get("formats", "")
        leaving = asyncio.ensure_future(request.receive())  # After the body, only a disconnection can come.
        leaving.add_done_callback(lambda _: gone.set())
        try:
            running = _THREADS.submit(pool.run, job, body, option, gone, lambda _: None, limits.seconds)
            return _response(await asyncio.wrap_future(running))
        finally:
            leaving.cancel()

    return endpoint


def _with_progress(pool: RequestQueue, job: Job) -> Endpoint:
    """Return an endpoint that streams a JSON object a line: `done` and `total`, and last the answer or its `error`."""

    async def lines(body: bytes) -> AsyncIterator[bytes]:
        loop = asyncio.get_running_loop()
        gone = Event()
        messages: asyncio.Queue[Progress | None] = asyncio.Queue()

        def tell(message: Progress | None) -> None:
            loop.call_soon_threadsafe(messages.put_nowait, message)

        running = _THREADS.submit(pool.run, job, body, "", gone, tell)
        running.add_done_callback(lambda _: tell(None))
        try:
            while progress := await messages.get():
                yield json.dumps(progress._asdict()).encode() + b"\n"
            yield running.result().content + b"\n"
        finally:
            gone.set()

    async def endpoint(request: Request) -> Response:
        if (body := await _body(request, _DESIGN)) is None:
            return _response(_DESIGN.too_large)
        return StreamingResponse(lines(body), media_type="application/x-ndjson")

    return endpoint
