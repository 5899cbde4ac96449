"""A throwaway PostgreSQL server on loopback. `python -m tests.support.server COMMAND…` runs a command beside one."""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path


def programs():
    """The folder of the server's own programs, or None."""
    found = shutil.which("pg_ctl") or max(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"), default=None)
    return Path(found).parent if found else None


class Server:
    def __init__(self, *, durable=True):
        self.folder = Path(tempfile.mkdtemp(prefix="gas-desk-server-"))
        self.data = self.folder / "data"
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if hasattr(os, "geteuid") and os.geteuid() == 0 else None
        if self.user:
            shutil.chown(self.folder, self.user)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.address = f"postgresql://postgres@127.0.0.1:{self.port}/postgres"
        self._run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync")
        settings = (
            f"listen_addresses = '127.0.0.1'\nport = {self.port}\nunix_socket_directories = ''\nfsync = {durable}\n"
        )
        with (self.data / "postgresql.conf").open("a") as file:
            file.write(settings)
        # Every other role has to give its password.
        (self.data / "pg_hba.conf").write_text(
            "host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n"
        )

    def _run(self, program, *arguments, check=True):
        command = [programs() / program, "-D", self.data, *arguments]
        subprocess.run(
            command,
            user=self.user,
            cwd=self.folder,
            check=check,
            stdout=subprocess.DEVNULL,
            stderr=None if check else subprocess.DEVNULL,
        )

    def start(self):
        self._run("pg_ctl", "start", "--wait", "--log", self.folder / "log")

    def kill(self):
        """With no checkpoint and no goodbye to its clients: the next start is a crash recovery."""
        self._run("pg_ctl", "stop", "--mode=immediate", check=False)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()
        shutil.rmtree(self.folder, ignore_errors=True)


if __name__ == "__main__":
    with Server(durable=False) as server:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"GAS_DESK_TEST_SERVER": server.address}))
