"""Firefox by WebDriver BiDi. Playwright needs a build of its own, which Debian does not have."""

import json
import subprocess
import time
from contextlib import contextmanager

from websockets.sync.client import connect

from tests.servers import required_program

PATIENCE = 90  # s
ENTER = "\ue007"
# With no names to look up, it calls none of its maker's services.
_PREFERENCES = {"network.dns.disabled": True, "network.proxy.type": 0, "fission.autostart": False}


class Tab:
    def __init__(self, socket):
        self.socket, self.asked = socket, 0
        self.send("session.new", capabilities={})
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.do("browsingContext.setViewport", viewport={"width": 1366, "height": 768})

    def send(self, method, **params):
        self.asked += 1
        self.socket.send(json.dumps({"id": self.asked, "method": method, "params": params}))
        reply = json.loads(self.socket.recv(PATIENCE))
        assert reply["type"] == "success", reply
        return reply["result"]

    def do(self, method, **params):
        return self.send(method, context=self.context, **params)

    def open(self, url):
        self.do("browsingContext.navigate", url=url, wait="interactive")

    def evaluate(self, script):
        reply = self.send(
            "script.evaluate",
            expression=f"JSON.stringify(({script}) ?? null)",
            target={"context": self.context},
            awaitPromise=False,
        )
        assert reply["type"] == "success", reply
        return json.loads(reply["result"]["value"])

    def wait_for(self, script):
        deadline = time.monotonic() + PATIENCE
        while not (value := self.evaluate(script)):
            assert time.monotonic() < deadline, f"Never true: {script}"
            time.sleep(0.1)
        return value

    def drag(self, selector, by=0):
        """From the middle of the element, `by` pixels to the right. With none, it is a click."""
        box = self.wait_for(f"document.querySelector({selector!r})?.getBoundingClientRect()")
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        moves = [{"type": "pointerMove", "x": at, "y": y} for at in (x, x + by)]
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        mouse = {"type": "pointer", "id": "mouse", "actions": [moves[0], down, moves[1], up]}
        self.do("input.performActions", actions=[mouse])

    def enter(self, selector, text):
        self.drag(selector)
        self.evaluate("document.activeElement.select()")
        keys = [{"type": way, "value": key} for key in text + ENTER for way in ("keyDown", "keyUp")]
        self.do("input.performActions", actions=[{"type": "key", "id": "keys", "actions": keys}])


@contextmanager
def firefox(profile):
    """Yields a tab. `profile` is an empty folder."""
    path = required_program(
        "firefox-esr", "firefox", how_to_get="On Debian: apt-get install firefox-esr"
    )
    lines = (f'user_pref("{name}", {json.dumps(value)});' for name, value in _PREFERENCES.items())
    (profile / "user.js").write_text("\n".join(lines))
    options = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port=0"]
    process = subprocess.Popen([path, *options, "about:blank"])
    try:
        with connect(
            _address(profile, process), proxy=None, max_size=None, open_timeout=PATIENCE
        ) as socket:
            yield Tab(socket)
    finally:
        process.terminate()
        process.wait()


def _address(profile, process):
    note, deadline = profile / "WebDriverBiDiServer.json", time.monotonic() + PATIENCE
    while not (note.exists() and note.stat().st_size):
        assert process.poll() is None and time.monotonic() < deadline, "Firefox did not start."
        time.sleep(0.1)
    return f"ws://127.0.0.1:{json.loads(note.read_text())['ws_port']}/session"
