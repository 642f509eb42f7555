"""Two replicas behind deploy/nginx.conf, used as a class would use them."""

import re
from base64 import b64encode
from http.client import HTTPConnection
from urllib.parse import parse_qs, urlencode, urlsplit

import psutil
import pytest
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from boiling.correlations import METHODS
from boiling.dashboard.case import own_fluid, scenarios
from boiling.dashboard.case.link import to_link
from boiling.dashboard.studies.compare import study as compare
from boiling.dashboard.ui.components import PLOTLY
from tests.browser.conftest import Visitor
from tests.hosting.proxy import LOGIN, hosted
from tests.hosting.visits import PAGES, new_page, visit, wait_for_results, wait_for_script
from tests.servers import ROOT

POINTS = ROOT / "tests/evidence/reader/samples/clean.csv"


def logged_in(password=LOGIN["password"]):
    return {"Authorization": "Basic " + b64encode(f"class:{password}".encode()).decode()}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with hosted(tmp_path_factory.mktemp("nginx")) as up:
        yield up


@pytest.fixture
def url(site):
    return site[0]


@pytest.fixture
def replicas(site):
    yield site[1]
    for replica in site[1].values():
        if replica.process.poll() is not None:
            replica.start()


@pytest.fixture
def student(profile):
    """Makes tabs with no cookies yet, at one address and with one login."""
    profile.clear_cookies()
    yield lambda: new_page(profile)
    for page in profile.pages[1:]:
        page.close()


def ask(url, path, headers=None, method="GET"):
    address = urlsplit(url)
    connection = HTTPConnection(address.netloc, timeout=30)
    try:
        connection.request(method, address.path + path, headers=headers or {})
        response = connection.getresponse()
        return response.status, response.headers, response.read()
    finally:
        connection.close()


def replica_of(page):
    return next(c["value"] for c in page.context.cookies() if c["name"] == "boiling_replica")


def upload(page, file=POINTS):
    with page.expect_response(re.compile("upload_file")) as sent:
        page.locator("input[type=file]").set_input_files(file)
    return sent.value.status


def exported_csv(page):
    page.get_by_role("button", name="Share").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Results as CSV").click()
    page.keyboard.press("Escape")
    return download.value.path().read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("headers", [{}, logged_in("wrong")], ids=["no login", "wrong password"])
def test_nothing_is_served_without_the_login(url, headers):
    script = re.search(r'src="\.(/static/[^"]+)"', ask(url, "/", logged_in())[2].decode())[1]
    for path in (*(f"/{name}" for name in PAGES), script, "/favicon.png", "/_stcore/host-config"):
        assert ask(url, path, logged_in())[0] == 200
        assert ask(url, path, headers)[0] == 401
    assert ask(url, "/media/export.csv", headers)[0] == 401
    assert ask(url, "/_stcore/upload_file/session/file", headers, "PUT")[0] == 401


def test_websocket_needs_the_login(url):
    stream = f"{url.replace('http', 'ws')}/_stcore/stream"
    with pytest.raises(InvalidStatus, match="401"), connect(stream, proxy=None):
        pass
    with connect(stream, additional_headers=logged_in(), proxy=None) as opened:
        assert "boiling_replica=" in "".join(opened.response.headers.get_all("Set-Cookie"))


def test_health_check_needs_no_login_and_fails_only_with_both_replicas(url, replicas):
    replicas["a"].end()
    assert [ask(url, "/_stcore/health")[::2] for _ in range(4)] == [(200, b"ok")] * 4
    replicas["b"].end()
    assert ask(url, "/_stcore/health")[0] == 502


def test_scripts_are_compressed_and_plotly_is_kept_by_the_browser(url):
    script = re.search(r'src="\.(/static/[^"]+)"', ask(url, "/", logged_in())[2].decode())[1]
    for path in (script, f"/app/static/{PLOTLY}"):
        status, headers, _ = ask(url, path, logged_in() | {"Accept-Encoding": "gzip"})
        assert (status, headers["Content-Encoding"]) == (200, "gzip")
        assert "immutable" in headers["Cache-Control"]
        assert ask(url, path)[0] == 401


def test_picture_is_drawn_under_the_base_path(url, student):
    page = student()
    visit(page, f"{url}/sweep?method=shah&view=map&x=mass_flux&y=q")
    page.get_by_role("button", name="Share").click()
    with page.expect_download() as download:
        page.get_by_role("button", name=re.compile("as SVG$")).first.click()
    assert 'class="contour"' in download.value.path().read_text(encoding="utf-8")


def test_hung_replica_is_left_and_an_idle_connection_to_a_sound_one_is_kept(url, replicas):
    stream = f"{url.replace('http', 'ws')}/_stcore/stream"
    of = {name: logged_in() | {"Cookie": f"boiling_replica={name}"} for name in "ab"}
    with (
        connect(stream, additional_headers=of["b"], proxy=None, ping_interval=None) as sound,
        connect(stream, additional_headers=of["a"], proxy=None, ping_interval=None) as stuck,
        replicas["a"].hung(),
    ):
        status, headers, _ = ask(url, "/", of["a"])
        assert status == 200
        assert "boiling_replica=b" in "".join(headers.get_all("Set-Cookie"))
        assert ask(url, "/_stcore/health")[::2] == (200, b"ok")
        with pytest.raises(ConnectionClosed):
            stuck.recv(timeout=60)
        assert sound.ping().wait(60)  # it has been idle for longer than the other


def test_replicas_listen_on_loopback_only(replicas):
    for replica in replicas.values():
        sockets = psutil.Process(replica.process.pid).net_connections()
        listening = {each.laddr for each in sockets if each.status == psutil.CONN_LISTEN}
        assert listening == {("127.0.0.1", replica.port)}


def test_address_without_the_last_slash_keeps_its_case(url):
    status, headers, _ = ask(url, "?fluid=Water")
    assert (status, headers["Location"]) == (301, "/boiling/?fluid=Water")


def test_class_is_spread_over_the_replicas_and_each_keeps_its_files(url, student, profile):
    used = set()
    for fluid in ("Ethanol", "Ammonia"):
        profile.clear_cookies()
        page = student()
        visit(page, f"{url}/kang?fluid={fluid}&p=101325")
        assert fluid in exported_csv(page)
        page.goto(f"{url}/data?data=upload&fluid=Water&p=101325")
        assert upload(page) == 204
        wait_for_results(page)
        used.add(replica_of(page))
        page.close()
    assert used == {"a", "b"}


def test_upload_of_20_mb_passes_and_a_larger_one_is_refused(url, student, tmp_path):
    large = tmp_path / "large.csv"
    large.write_bytes(bytes(20_000_000))
    page = student()
    page.goto(f"{url}/data?data=upload")
    assert upload(page, large) == 204
    too_large = logged_in() | {"Content-Length": str(23_000_000)}
    assert ask(url, "/_stcore/upload_file/session/file", too_large, "PUT")[0] == 413


def test_link_with_six_scenarios_of_every_method_opens(url, student):
    case = compare.STUDY.case(methods=tuple(METHODS)).settled()
    pins = [scenarios.Scenario("沸" * own_fluid.LONGEST_NAME, case)] * 6
    query = urlencode(to_link(case) | {"pin": scenarios.to_link_values(pins)}, doseq=True)
    page = student()
    visit(page, f"{url}/compare?{query}")
    page.get_by_role("button", name="Differences (6)").first.click()
    expect(page.get_by_text(f"F: {pins[5].name}").first).to_be_attached()


@pytest.mark.parametrize(("path", "status"), [("/compare", 200), ("/compare/", 301)])
def test_link_of_48_kb_is_accepted_with_itself_as_referer(url, path, status):
    link = f"{path}?pin={'x' * 48_000}"
    assert ask(url, link, logged_in() | {"Referer": url + link})[0] == status


def test_case_is_back_after_its_replica_ends_and_stays_when_it_returns(url, replicas, student):
    page = student()
    visit(page, f"{url}/kang?fluid=Ethanol&p=101325&q=30000&inclination_deg=45")
    page.get_by_role("button", name="Pin").click()
    page.wait_for_url(re.compile("pin="))
    wait_for_script(page)
    angle = page.locator("#box-inclination_deg")
    angle.fill("20")
    angle.press("Enter")
    page.wait_for_url(re.compile("inclination_deg=20"))
    wait_for_script(page)
    link, results, first = parse_qs(urlsplit(page.url).query), exported_csv(page), replica_of(page)

    replicas[first].end()
    page.reload()
    wait_for_results(page)
    expect(angle).to_have_value("20")
    assert parse_qs(urlsplit(page.url).query) == link
    assert replica_of(page) != first

    replicas[first].start()
    assert exported_csv(page) == results
    page.goto(f"{url}/data?data=upload")
    assert upload(page) == 204
    assert replica_of(page) != first


def test_every_tab_is_typeset_and_asks_nothing_of_any_other_host(url, profile):
    asked = []
    profile.on("request", lambda request: asked.append(request.url))
    visitor = Visitor(profile, f"{url}/")
    page = visitor.page
    page.on("websocket", lambda stream: asked.append(stream.url))
    asked.append(visitor.socket.url)
    for name in PAGES[1:]:
        visitor.jump(f"boiling/{name}")
        for tab in page.locator("[class*=st-key-tabs-] [role=radiogroup] label").all()[1:]:
            with visitor.rerun():
                tab.click()
            if tab.inner_text() == "Equations" and name != "data":
                expect(page.locator(".katex").first).to_be_visible()
                expect(page.locator(".katex-error")).to_have_count(0)
    visitor.click("Share")
    page.get_by_role("button", name="Results as CSV").wait_for()
    visitor.jump("boiling/data?data=type")
    page.get_by_test_id("stDataFrame").wait_for()

    requests = [each for each in asked if not each.startswith(("data:", "blob:"))]
    assert any("KaTeX" in each for each in requests), "The equations' fonts were never needed."
    inside = (f"{url}/", f"{url.replace('http', 'ws')}/")
    assert [each for each in requests if not each.startswith(inside)] == []
