"""One short tour in Firefox. All the other browser tests use Chromium."""

from tests.browser.firefox import firefox

CARDS = "document.querySelector('.cards')?.textContent"
DRAWN = "document.querySelectorAll('.live .plot:has(.scatterlayer .trace)').length === 2"
AT_REST = """!!document.querySelector("[data-test-script-state=notRunning]")
    && !document.querySelector("[data-stale=true], [data-testid=stSkeleton], .controls:empty")
    && !document.querySelector(".inputs").queue.asked"""
# The sidebar shows nothing outside its own client area.
WHOLE_MARKS = """[...document.querySelectorAll(".stSidebar :is(.help, .stTooltipIcon)")]
    .filter((mark) => mark.checkVisibility()).map((mark) => {
        const sidebar = mark.closest("[data-testid=stSidebarContent]");
        const edge = sidebar.getBoundingClientRect().left + sidebar.clientLeft;
        return mark.getBoundingClientRect().left >= edge - 0.5;
    })"""


def test_type_drag_and_change_page(server, tmp_path):
    with firefox(tmp_path) as tab:
        tab.open(f"{server}/shah?fluid=R123&p=120000&q=50000&mass_flux=77")
        tab.wait_for(f"{DRAWN} && {AT_REST} && {CARDS}.includes('3.35')")
        assert set(tab.evaluate(WHOLE_MARKS)) == {True}

        tab.enter("#box-q", "100")
        tab.wait_for(f"{CARDS}.includes('5.3') && location.search.includes('q=100000')")
        tab.wait_for(AT_REST)

        tab.drag(".stSidebar [data-name=q] [type=range]", by=-60)
        tab.wait_for(f"!{CARDS}.includes('5.3') && !location.search.includes('q=100000')")
        tab.wait_for(AT_REST)

        tab.drag(".st-key-navigation a[href*=kang]")
        tab.wait_for(f"document.title.includes('Kang') && {CARDS}?.includes('Inclin') && {DRAWN}")
        assert not tab.evaluate("!!document.querySelector('[data-testid=stException]')")
