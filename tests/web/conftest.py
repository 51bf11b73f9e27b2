import socket
import threading

import httpx
import pytest
import uvicorn

from clausewise.web.app import create_app


@pytest.fixture(scope="session")
def address():
    """Of a workbench that runs in this process."""
    server = uvicorn.Server(uvicorn.Config(create_app(), log_level="warning", ws="none"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="session")
def api(address):
    with httpx.Client(base_url=f"{address}/api/", timeout=120, trust_env=False) as client:
        yield client


@pytest.fixture
def barracks(api):
    return api.get("examples/barracks").json()["building"]
