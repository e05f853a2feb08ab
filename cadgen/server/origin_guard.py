"""Refuses requests from other web sites. Any page that the user has open can send requests to 127.0.0.1."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_OWN_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class OriginGuard:
    def __init__(self, app: ASGIApp, port: int) -> None:
        self.app = app
        self.hosts = {f"{name}:{port}" for name in _OWN_NAMES}
        if port == 80:  # A browser leaves the default port out.
            self.hosts.update(_OWN_NAMES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        foreign = scope["type"] == "http" and self._foreign_header(Headers(scope=scope))
        why = f"The request's {foreign} header names another site. Open the address that `cadgen serve` printed."
        await (JSONResponse({"error": why}, 403) if foreign else self.app)(scope, receive, with_headers)

    def _foreign_header(self, headers: Headers) -> str:
        """Return "Host" or "Origin" if that header names another site, and otherwise "".

        A foreign Host means that someone has pointed their own domain name at this computer.
        """
        if (host := headers.get("host", "").casefold()) not in self.hosts:
            return "Host"
        if any(origin != f"http://{host}" for origin in headers.getlist("origin")):
            return "Origin"
        return ""
