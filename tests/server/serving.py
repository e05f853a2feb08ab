"""A real `cadgen serve`, on a free port and with a temporary folder of its own."""

import http.client
import json
import os
import re
import subprocess
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from tests.support import started


class Server(NamedTuple):
    process: subprocess.Popen
    port: int
    temporary: Path

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def ask(self, route, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=600)
        sent = body if isinstance(body, bytes | None) else json.dumps(body)
        connection.request("GET" if body is None else "POST", route, sent, headers)
        return connection.getresponse()


@contextmanager
def serving(temporary):
    process = started(
        "serve", "--port", 0, "--no-browser", stdout=subprocess.PIPE, env=os.environ | {"TMPDIR": str(temporary)}
    )
    try:
        yield Server(process, int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1]), temporary)
    finally:
        process.terminate()
        process.wait()
