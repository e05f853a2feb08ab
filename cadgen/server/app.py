"""The routes."""

import asyncio
import json
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from cadgen import couplings
from cadgen.inputs import bounds
from cadgen.inputs.describe import json_schema
from cadgen.server import building, sizing
from cadgen.server.answers import Answer, data, refusal
from cadgen.server.cards import catalogue
from cadgen.server.pool import Job, Progress, Requests
from cadgen.writers import report

_PAGE, _REPORT = Path(__file__).parent / "page", Path(report.__file__).parent
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_TOO_LARGE = refusal(413, f"The design is larger than the limit of {bounds.DESIGN_FILE_BYTES} bytes.")
_THREADS = ThreadPoolExecutor(64)  # More than the pools have places, so that a refusal never waits.

Endpoint = Callable[[Request], Awaitable[Response]]


def application(sizers: Requests, builders: Requests) -> Starlette:
    jobs = {
        "size": _once(sizers, sizing.report),
        "summary": _once(sizers, sizing.summary),
        "cards": _once(sizers, sizing.comparison),
        "choose": _once(sizers, sizing.choice),
        "open": _once(sizers, sizing.opened),
        "design": _once(sizers, sizing.design_file),
        "build": _once(builders, building.folder),
        "file": _once(builders, building.one_file),
        "prints": _once(builders, building.about_prints),
        "sheets": _once(builders, building.sheets),
        "solids": _with_progress(builders, building.solids),
    }
    routes = [Route(f"/api/{name}", endpoint, methods=["POST"]) for name, endpoint in jobs.items()]
    return Starlette(routes=[*routes, *(Route(path, _fixed(answer)) for path, answer in _files().items())])


def _files() -> dict[str, Answer]:
    """All are read now, so no request reaches the disk."""
    paths = [*_PAGE.iterdir(), _REPORT / "report.css", _REPORT / "viewer.js"]
    files = {
        f"/{path.name}": Answer(path.read_bytes(), 200, _TYPES[path.suffix]) for path in paths if path.suffix in _TYPES
    }
    page = files.pop("/index.html")
    return files | {
        "/": page._replace(content=page.content.replace(b"<!-- view -->", (_REPORT / "view.html").read_bytes())),
        "/api/schema": data(json_schema(couplings.spec_models())),
        "/api/catalogue": data(catalogue()),
    }


def _response(answer: Answer) -> Response:
    return Response(answer.content, answer.status, answer.headers(), answer.media_type)


def _fixed(answer: Answer) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        return _response(answer)

    return endpoint


async def _body(request: Request) -> bytes | None:
    """None past the limit, or where the client has left."""
    body = b""
    try:
        async for chunk in request.stream():
            if len(body := body + chunk) > bounds.DESIGN_FILE_BYTES:
                return None
    except ClientDisconnect:
        return None
    return body


def _once(pool: Requests, job: Job) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        if (body := await _body(request)) is None:
            return _response(_TOO_LARGE)
        gone, option = Event(), request.query_params.get("formats", "")
        leaving = asyncio.ensure_future(request.receive())  # After the body, only a disconnection can come.
        leaving.add_done_callback(lambda _: gone.set())
        try:
            return _response(
                await asyncio.wrap_future(_THREADS.submit(pool.run, job, body, option, gone, lambda _: None))
            )
        finally:
            leaving.cancel()

    return endpoint


def _with_progress(pool: Requests, job: Job) -> Endpoint:
    """One JSON object to a line: `done` and `total`, and last the answer or its `error`."""

    async def lines(body: bytes) -> AsyncIterator[bytes]:
        loop, gone = asyncio.get_running_loop(), Event()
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
        body = await _body(request)
        return (
            _response(_TOO_LARGE) if body is None else StreamingResponse(lines(body), media_type="application/x-ndjson")
        )

    return endpoint
