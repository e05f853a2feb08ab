"""Starts the configurator's server, and removes its worker processes and temporary files when it stops."""

import os
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

import uvicorn

from cadgen.core.errors import BuildError
from cadgen.server.app import application
from cadgen.server.origin_guard import OriginGuard
from cadgen.server.request_queue import RequestQueue
from cadgen.server.sizing import warm_up

HOST = "127.0.0.1"
USUAL_PORT = 8765
SIZING_SECONDS = 60
BUILD_SECONDS = 300
SIZERS = 3  # Worker processes. A slow rejection and a comparison leave one free for what the user types next.
SIZINGS_WAITING = 24
BUILDS_WAITING = 6


def _prepare_builder() -> None:
    if hasattr(os, "nice"):
        os.nice(5)  # Sizing goes before building.
    with suppress(BuildError):  # Each request then reports it.
        import cadgen.pipeline.exporting  # noqa: F401
    warm_up()


def _listener(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return socket.create_server((HOST, USUAL_PORT))
    try:
        return socket.create_server((HOST, port or 0))
    except OSError as error:
        raise BuildError(
            f"Cannot listen on port {port}: {os.strerror(error.errno or 0)}. Take another --port."
        ) from error


def run_server(port: int | None, started: Callable[[str], None]) -> None:
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))  # So that it cleans up.
    with _listener(port) as listener, TemporaryDirectory(prefix="cadgen-") as root, ExitStack() as stack:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sizers = RequestQueue(SIZERS, SIZINGS_WAITING, SIZING_SECONDS, warm_up, Path(root))
        stack.callback(sizers.stop)
        builders = RequestQueue(1, BUILDS_WAITING, BUILD_SECONDS, _prepare_builder, Path(root))
        stack.callback(builders.stop)
        port = listener.getsockname()[1]
        app = OriginGuard(application(sizers, builders), port)
        settings = uvicorn.Config(
            app, log_level="critical", ws="none", lifespan="off", proxy_headers=False, timeout_graceful_shutdown=1
        )
        Thread(target=started, args=(f"http://{HOST}:{port}/",), daemon=True).start()  # A browser may not return.
        uvicorn.Server(settings).run([listener])
