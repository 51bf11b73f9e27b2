"""Runs the workbench on this machine's loopback address."""

import socket
from collections.abc import Sequence
from pathlib import Path

from clausewise.diagnostics import error, needs_extra

LOOPBACK = "127.0.0.1"


def serve(port: int, folders: Sequence[Path]) -> None:
    with needs_extra("The workbench", "web"):
        import python_multipart  # noqa: F401
        import uvicorn

        from clausewise.web.app import create_app

    app = create_app(folders)
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as failure:
        cause = str(failure.strerror).partition(" (")[0].lower()
        raise error(f"cannot listen on port {port}: {cause}", hint="Choose another with --port.") from None
    with listener:
        print(f"The workbench is at http://{LOOPBACK}:{listener.getsockname()[1]}/  (Ctrl+C stops it)", flush=True)
        try:
            uvicorn.Server(uvicorn.Config(app, log_level="warning", proxy_headers=False, ws="none")).run([listener])
        except KeyboardInterrupt:
            print("Stopped. Your work stays in the browser.")
