"""The `boiling-dashboard` command, and the server it starts, without a proxy."""

import re
import socket
import subprocess
import sys
import time
import urllib.request
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from boiling.dashboard.ui.components import PLOTLY
from tests.hosting.command import command_line
from tests.hosting.visits import PATIENCE, assert_own_theme, new_page, visit, wait_for_script
from tests.servers import free_port, running

INTERNALS = "internal-detail-7431"
# The faults are put into libraries, as a bug of theirs would be: charts of ethanol, and workbooks.
FAULTS = f"""
import streamlit, xlsxwriter

def fail(what):
    raise ZeroDivisionError("{INTERNALS} in " + what)

draw = streamlit.fragment
streamlit.fragment = lambda function: (
    fail("chart")
    if function.__name__ == "frames" and streamlit.query_params["fluid"] == "Ethanol"
    else draw(function)
)
xlsxwriter.Workbook.close = lambda workbook: fail("workbook")
"""


def addresses_of(process):
    sockets = psutil.Process(process.pid).net_connections()
    return {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN}


@pytest.fixture(scope="module")
def log_file(tmp_path_factory):
    return tmp_path_factory.mktemp("elsewhere") / "server.log"


@pytest.fixture(scope="module")
def server(log_file):
    # Only the development tools bring in rich, which would draw boxes around the tracebacks.
    command = command_line("--logger.enableRich=false", prelude=FAULTS)
    with log_file.open("w") as log, running(command, cwd=log_file.parent, log=log) as up:
        yield up


def test_help_lists_the_options_of_streamlit():
    text = subprocess.check_output(command_line("--help"), text=True)
    assert text.startswith("Usage: boiling-dashboard [OPTIONS]\n")
    assert "--server.port" in text
    assert "STREAMLIT_SERVER_ADDRESS" in text


def test_unknown_option_is_refused():
    ended = subprocess.run(command_line("--server.prot=1"), capture_output=True, text=True)
    assert ended.returncode == 2
    assert "--server.port" in ended.stderr


def test_listens_on_loopback_only_by_default(server):
    _, process = server
    assert addresses_of(process) == {"127.0.0.1"}


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere, loopback is 127.0.0.1 alone.")
@pytest.mark.parametrize(
    ("options", "expected"), [([], "127.0.0.2"), (["--server.address=127.0.0.3"], "127.0.0.3")]
)
def test_variable_overrides_the_address_and_option_overrides_both(options, expected, monkeypatch):
    monkeypatch.setenv("STREAMLIT_SERVER_ADDRESS", "127.0.0.2")
    options = [*options, f"--server.port={free_port()}", "--server.headless=true"]
    process = subprocess.Popen(command_line(*options))
    try:
        deadline = time.monotonic() + 90
        while not addresses_of(process) and process.poll() is None and time.monotonic() < deadline:
            time.sleep(0.1)
        assert addresses_of(process) == {expected}
    finally:
        process.kill()
        process.wait()


def test_pages_and_theme_are_found_from_another_folder(server, profile):
    url, _ = server
    page = new_page(profile)
    visit(page, f"{url}/kang")
    assert "Kang" in page.title()
    assert_own_theme(page)


def test_scripts_are_compressed(server):
    url, _ = server
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(url) as home:
        script = re.search(r'src="\.(/static/[^"]+)"', home.read().decode())[1]
    direct.addheaders = [("Accept-Encoding", "gzip")]
    for path in (script, f"/app/static/{PLOTLY}"):
        with direct.open(url + path) as response:
            assert response.headers["Content-Encoding"] == "gzip"


def test_long_link_is_accepted_when_it_arrives_in_pieces(server):
    """As it does over a network. On loopback it would come whole and hide the parser's limit."""
    address = urlsplit(server[0])
    link = f"/compare?pin={'x' * 48_000}"
    request = f"GET {link} HTTP/1.1\r\nHost: {address.netloc}\r\nReferer: {link}\r\n\r\n".encode()
    with socket.create_connection((address.hostname, address.port), timeout=30) as connection:
        for start in range(0, len(request), 8000):
            connection.sendall(request[start : start + 8000])
            time.sleep(0.02)
        assert connection.recv(12) == b"HTTP/1.1 200"


def recording_page(profile):
    """A page, and all that the server sends it: what is hidden on screen must not be sent."""
    page, received = new_page(profile), []
    page.on("websocket", lambda stream: stream.on("framereceived", lambda f: received.append(f)))
    return page, received


def assert_only_the_operator_sees(fault, received, log_file):
    sent = b"".join(received)
    assert b"Pool boiling" in sent
    for secret in (INTERNALS, "ZeroDivisionError", "Traceback", "shell.py"):
        assert secret.encode() not in sent
    log = log_file.read_text()
    assert f"ZeroDivisionError: {INTERNALS} in {fault}" in log
    assert "Traceback" in log


def test_exception_in_a_page_is_logged_and_not_shown(server, log_file, profile):
    page, received = recording_page(profile)
    page.goto(f"{server[0]}/kang?fluid=Ethanol&p=101325")
    expect(page.get_by_test_id("stException")).to_contain_text("error", timeout=PATIENCE)
    wait_for_script(page)
    assert_only_the_operator_sees("chart", received, log_file)


def test_exception_in_an_export_is_logged_and_not_shown(server, log_file, profile):
    page, received = recording_page(profile)
    visit(page, f"{server[0]}/kang?fluid=Water&p=101325")
    page.get_by_role("button", name="Share").click()
    page.get_by_role("button", name="Excel workbook").click()
    expect(page.get_by_text("Failed to generate")).to_be_visible(timeout=PATIENCE)
    assert_only_the_operator_sees("workbook", received, log_file)
