"""The page's link: to copy, and as a QR code for a projector."""

from html import escape
from urllib.parse import urlencode, urlsplit

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx

from boiling.dashboard.exports.report import Report
from boiling.dashboard.ui.components import browser_file

_CONTROLS = browser_file("sharing.html")
_THIS_COMPUTER = ("localhost", "127.0.0.1", "::1")


def page_link() -> str:
    """As in the address bar. Empty if no browser has given its address."""
    # `st.context.url` would cut "curve" from a base path such as /boiling-curve.
    run = get_script_run_ctx()
    if not (run and run.context_info and run.context_info.url):
        return ""
    query = {name: st.query_params.get_all(name) for name in st.query_params}
    return f"{run.context_info.url}?{urlencode(query, doseq=True)}"


def link_html(report: Report) -> str:
    from boiling.dashboard.exports.qr_code import qr_picture

    remarks = [report.exports.not_in_link]
    if urlsplit(report.link).hostname in _THIS_COMPUTER:
        remarks.append("This link opens only on this computer.")
    if picture := qr_picture(report.link):
        code = (
            "<button id=show-code>Show QR code</button><dialog aria-label='QR code'>"
            f'<img src="{escape(picture)}" alt="The link to this case as a QR code">'
            "<button>Close</button></dialog>"
        )
    else:
        code = ""
        way_out = "Remove pins to shorten it." if report.scenarios else "Copy it instead."
        remarks.append(f"The link is too long for a QR code. {way_out}")
    words = "".join(f"<p>{escape(each)}</p>" for each in remarks if each)
    return (
        f"<div id=sharing><button id=copy-link>Copy link</button>{code}"
        f"<p role=status></p>{words}</div>{_CONTROLS}"
    )
