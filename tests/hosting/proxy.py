"""The files in deploy/, running on loopback with other ports and paths."""

import os
import signal
import subprocess
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field

from tests.hosting.command import command_line
from tests.servers import ROOT, free_port, required_program, wait_until_healthy

LOGIN = {"username": "class", "password": "nucleate boiling"}
_MAIN_CONFIGURATION = """
daemon off;
{user}
worker_processes 2;
pid nginx.pid;
events {{}}
http {{
    access_log access.log;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    scgi_temp_path scgi;
    uwsgi_temp_path uwsgi;
    include boiling.conf;
}}
"""


def _unit_environment():
    unit = (ROOT / "deploy/boiling-dashboard@.service").read_text(encoding="utf-8")
    lines = (line for line in unit.splitlines() if line.startswith("Environment=STREAMLIT_"))
    return dict(line.split("=", 2)[1:] for line in lines)


@dataclass
class Replica:
    """Unlike the other servers of the tests, it can come back on the same port."""

    port: int = field(default_factory=free_port)
    process: subprocess.Popen | None = None

    def start(self):
        self.process = subprocess.Popen(
            command_line(f"--server.port={self.port}"), env=os.environ | _unit_environment()
        )
        wait_until_healthy(f"http://127.0.0.1:{self.port}/boiling", self.process)

    @contextmanager
    def hung(self):
        """The system still accepts its connections, but nothing answers them."""
        self.process.send_signal(signal.SIGSTOP)
        try:
            yield
        finally:
            self.process.send_signal(signal.SIGCONT)

    def end(self):
        if self.process:
            self.process.kill()
            self.process.wait()


def _site(port, replicas, passwords):
    text = (ROOT / "deploy/nginx.conf").read_text(encoding="utf-8")
    for old, new in {
        ":8080": f":{port}",
        ":8501": f":{replicas['a'].port}",
        ":8502": f":{replicas['b'].port}",
        "/etc/nginx/boiling.htpasswd": str(passwords),
    }.items():
        assert old in text
        text = text.replace(old, new)
    return text


@contextmanager
def hosted(folder):
    """Yields the app's address behind nginx, and the replicas by the names in the cookie."""
    nginx = required_program(
        "nginx", "/usr/sbin/nginx", how_to_get="On Debian: apt-get install nginx"
    )
    htpasswd = required_program("htpasswd", how_to_get="On Debian: apt-get install apache2-utils")
    passwords = folder / "boiling.htpasswd"
    subprocess.run([htpasswd, "-bc", passwords, LOGIN["username"], LOGIN["password"]], check=True)
    with ExitStack() as cleanup:
        replicas = {}
        for name in "ab":
            replicas[name] = Replica()
            cleanup.callback(replicas[name].end)
            replicas[name].start()
        port = free_port()
        (folder / "boiling.conf").write_text(_site(port, replicas, passwords), encoding="utf-8")
        # Root's workers would run as nobody, who cannot read the folder.
        user = "user root;" if os.geteuid() == 0 else ""
        (folder / "nginx.conf").write_text(_MAIN_CONFIGURATION.format(user=user))
        process = subprocess.Popen([nginx, "-p", folder, "-c", "nginx.conf", "-e", "stderr"])
        cleanup.callback(process.wait)
        cleanup.callback(process.terminate)  # killing it would leave the workers running
        url = f"http://127.0.0.1:{port}/boiling"
        wait_until_healthy(url, process)
        yield url, replicas
