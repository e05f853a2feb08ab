"""Keeps other sites out. Any page that the user has open can send requests to 127.0.0.1."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {
            f"{name}{end}" for name in ("127.0.0.1", "localhost") for end in (f":{port}", "")[: 1 + (port == 80)]
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        foreign = scope["type"] == "http" and self._foreign(Headers(scope=scope))
        why = f"The request has a foreign {foreign}. Open the address that `cadgen serve` printed."
        await (JSONResponse({"error": why}, 403) if foreign else self.app)(scope, receive, with_headers)

    def _foreign(self, headers: Headers) -> str:
        """A foreign Host is a name that someone has pointed at this machine."""
        if (host := headers.get("host", "").casefold()) not in self.hosts:
            return "Host"
        return "Origin" * any(origin != f"http://{host}" for origin in headers.getlist("origin"))
