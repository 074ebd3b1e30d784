"""A real process on a real pseudo-terminal, and a private sshd to reach one through."""

import fcntl
import getpass
import os
import pty
import re
import select
import shutil
import socket
import struct
import subprocess
import termios
import time
from contextlib import contextmanager, suppress

import pytest

from tests.tui.driver import GIVE_UP_SECONDS

ESCAPES = re.compile(r"\x1b\[[0-?]*[ -/]*[@-~]")


def wait_for(holds, explain=lambda: ""):
    deadline = time.monotonic() + GIVE_UP_SECONDS
    while not holds():
        assert time.monotonic() < deadline, explain()
        time.sleep(0.01)


class Terminal:
    """80 by 24. It is not the process's controlling terminal, so closing it sends no signal."""

    def __init__(self, command):
        self._near, far = pty.openpty()
        fcntl.ioctl(far, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.process = subprocess.Popen(command, stdin=far, stdout=far, stderr=far, start_new_session=True)
        os.close(far)
        self._received = b""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()
        self.process.kill()
        self.process.wait()

    def close(self):
        if self._near is not None:
            os.close(self._near)
            self._near = None

    def text(self):
        """What has been drawn since the last keys were sent."""
        with suppress(OSError):
            while self._near is not None and select.select([self._near], [], [], 0)[0]:
                if not (more := os.read(self._near, 65536)):
                    break
                self._received += more
        return ESCAPES.sub("", self._received.decode(errors="replace"))

    def send(self, keys, *, until):
        self.text()
        self._received = b""
        os.write(self._near, keys.encode())
        self.see(until)

    def see(self, text):
        wait_for(lambda: text in self.text(), self.text)

    def exit_code(self):
        wait_for(lambda: (self.text(), self.process.poll())[1] is not None, self.text)
        return self.process.returncode


@contextmanager
def sshd(folder):
    """Yields the start of an ssh command that logs in to a server on loopback with keys of its own."""
    server = shutil.which("sshd", path=f"{os.environ['PATH']}:/usr/sbin")
    if not (server and shutil.which("ssh") and shutil.which("ssh-keygen")):
        pytest.skip("OpenSSH is not installed")
    for key in ("host", "user"):
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder / key], check=True)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    config, log, known = folder / "sshd_config", folder / "sshd.log", folder / "known_hosts"
    known.write_text(f"[127.0.0.1]:{port} {(folder / 'host.pub').read_text()}")
    config.write_text(
        f'ListenAddress 127.0.0.1:{port}\nHostKey "{folder}/host"\nAuthorizedKeysFile "{folder}/user.pub"\n'
        "PidFile none\nStrictModes no\nPasswordAuthentication no\nKbdInteractiveAuthentication no\nUsePAM yes\n"
    )
    if os.geteuid() == 0:
        # Started by root, sshd needs the empty folder that its service would have made.
        os.makedirs("/run/sshd", mode=0o755, exist_ok=True)  # noqa: PTH103
    log.touch()
    with subprocess.Popen([server, "-D", "-f", config, "-E", log]) as process:
        try:
            wait_for(lambda: "Server listening" in log.read_text(), log.read_text)
            options = ("BatchMode=yes", "IdentitiesOnly=yes", "IdentityAgent=none", f"UserKnownHostsFile={known}")
            login = ["ssh", "-tt", "-F", os.devnull, "-i", folder / "user", "-p", str(port)]
            yield [*login, *(f"-o{option}" for option in options), f"{getpass.getuser()}@127.0.0.1"]
        finally:
            process.terminate()
