"""A Streamlit session without a browser: it sends the messages that a browser would."""

import asyncio
import json
import time
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

import requests
from streamlit.components.v2.bidi_component.main import _make_trigger_id
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import connect

_PATIENCE = 60  # seconds for one run


@dataclass
class Reply:
    """`numbers` holds the answer cards and the charts, as they were sent."""

    seconds: float = 0.0
    link: str = ""
    numbers: list[str] = field(default_factory=list)
    charts: int = 0
    refused: bool = False
    crashed: bool = False
    is_whole: bool = False

    @property
    def is_answer(self) -> bool:
        return self.charts > 0 and not self.refused and not self.crashed


def ends_a_run(message: ForwardMsg) -> bool:
    is_end = message.WhichOneof("type") == "script_finished"
    return is_end and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN


def _slider_state(slider) -> dict:
    return {"double_array_value": {"data": slider.value if slider.set_value else slider.default}}


def _single_state(kind: str, widget, attribute: str, default) -> dict:
    if not widget.set_value:
        return {kind: default if widget.HasField("default") else None}
    return {kind: getattr(widget, attribute) if widget.HasField(attribute) else None}


def _several_state(widget, labels) -> dict:
    chosen = widget.raw_values if widget.set_value else [labels[each] for each in widget.default]
    return {"string_array_value": {"data": chosen}}


_STATES = {
    "slider": _slider_state,
    "selectbox": lambda box: _single_state(
        "string_value", box, "raw_value", box.options[box.default]
    ),
    "multiselect": lambda box: _several_state(box, box.options),
    "button_group": lambda group: _several_state(group, [each.content for each in group.options]),
    "checkbox": lambda box: {"bool_value": box.value if box.set_value else box.default},
}


class Session:
    def __init__(self, socket, url: str, path: str, link: str) -> None:
        self._socket, self._url, self._path, self._link = socket, url, path, link
        self._script_hash = self._id = ""
        self._widgets = {}
        self._states: dict[str, WidgetState] = {}
        self._controls: dict[str, dict] = {}
        self._trigger: list[WidgetState] = []
        self._fragments: dict[str, str] = {}  # by the key of our element in each
        self._target = ""  # the key of the element that asks for the next run
        self._cached: dict[str, ForwardMsg] = {}

    def _widget(self, key: str):
        (widget,) = (each for id_, each in self._widgets.items() if id_.endswith(f"-{key}"))
        return widget

    def number(self, name: str) -> float:
        """What the box of this input shows."""
        return self._controls[name]["value"]

    def _send(self, key: str, event: str, name: str, value: float, gesture: int | None) -> None:
        sent = time.monotonic_ns()
        message = {"values": {name: value}, "gesture": gesture or sent, "sent": sent}
        trigger = json.dumps([{"event": event, "value": message}])
        part = _make_trigger_id(self._widget(key).id, "events")
        self._trigger = [WidgetState(id=part, json_trigger_value=trigger)]
        self._target = key

    def type_number(self, name: str, value: float) -> None:
        self._send("inputs", "set", name, value, None)

    def slide(self, name: str, share: float, held: bool = False) -> float:
        """Moves a slider to a share of its track. If it is `held`, the next run is one frame."""
        if name not in self._controls:  # the bare page, which has no frames but whole runs
            slider = self._widget(f"slide-{name}")
            value = round(slider.min + share * (slider.max - slider.min))
            self._states[slider.id].double_array_value.data[0] = value
            return value
        stops = self._controls[name]["stops"]
        index = int(share * (len(stops) - 1))
        value = stops[index + (stops[index] == self.number(name))]
        if held:
            self._send("live", "drag", name, value, gesture=1)
        else:
            self.type_number(name, value)
        return value

    async def upload(self, name: str, data: bytes) -> None:
        """Hands a file to the page's uploader. The next run reads it."""
        request = {"request_id": name, "file_names": [name], "session_id": self._id}
        await self._socket.send(BackMsg(file_urls_request=request).SerializeToString())
        answer = ForwardMsg()
        async with asyncio.timeout(_PATIENCE):
            while not answer.HasField("file_urls_response"):
                answer = ForwardMsg.FromString(await self._socket.recv())
        (urls,) = answer.file_urls_response.file_urls
        with requests.Session() as http:
            http.trust_env = False  # no proxy
            http.get(f"{self._url}/_stcore/health", timeout=_PATIENCE)
            http.put(
                self._url + urls.upload_url,
                files={"file": (name, data)},
                headers={"X-Xsrftoken": http.cookies["_streamlit_xsrf"]},
                timeout=_PATIENCE,
            ).raise_for_status()
        file = {"name": name, "size": len(data), "file_id": urls.file_id, "file_urls": urls}
        box = self._widget("upload")
        self._states[box.id] = WidgetState(
            id=box.id, file_uploader_state_value={"uploaded_file_info": [file]}
        )

    def _request(self) -> bytes:
        request = {
            "query_string": self._link,
            "page_name": "" if self._script_hash else self._path,
            "page_script_hash": self._script_hash,
            "widget_states": {"widgets": [*self._states.values(), *self._trigger]},
            "fragment_id": self._fragments.get(self._target, ""),
            "cached_message_hashes": list(self._cached),
            "context_info": {"url": f"{self._url}/{self._path}", "color_scheme": "light"},
        }
        return BackMsg(rerun_script=request).SerializeToString()

    async def run(self, whole: bool = False) -> Reply:
        """Asks for a run with the widgets as they stand, and times it to the script's end.

        A `whole` one draws the sidebar too, as a choice from a list would.
        """
        if whole:
            self._target = ""
        request, messages = self._request(), []
        began = time.perf_counter()
        async with asyncio.timeout(_PATIENCE):
            await self._socket.send(request)
            while not (messages and ends_a_run(messages[-1])):
                messages.append(ForwardMsg.FromString(await self._socket.recv()))
        seconds = time.perf_counter() - began
        is_frame = self._target == "live"
        self._trigger, self._target = [], ""
        messages = [self._cached[each.ref_hash] if each.ref_hash else each for each in messages]
        if is_frame:
            answered = any(
                b'"charts": [{' in m.delta.new_element.bidi_component.bytes for m in messages
            )
            return Reply(seconds, charts=answered)
        return self._read(messages, Reply(seconds))

    def _read(self, messages: list[ForwardMsg], reply: Reply) -> Reply:
        earlier = dict(self._states)
        reply.is_whole = messages[-1].script_finished == ForwardMsg.FINISHED_SUCCESSFULLY
        if reply.is_whole:
            self._states, self._widgets, self._cached = {}, {}, {}
        self._cached |= {each.hash: each for each in messages if each.metadata.cacheable}
        reply.crashed = messages[-1].script_finished == ForwardMsg.FINISHED_WITH_COMPILE_ERROR
        for message in messages:
            element = message.delta.new_element
            kind = element.WhichOneof("type") or message.WhichOneof("type")
            if kind == "navigation":
                self._script_hash = message.navigation.page_script_hash
            elif kind == "new_session":
                self._id = message.new_session.initialize.session_id
            elif kind == "page_info_changed":
                self._link = message.page_info_changed.query_string
            elif kind in ("exception", "page_not_found"):
                reply.crashed = True
            elif kind == "plotly_chart":
                reply.charts += 1
                reply.numbers.append(element.plotly_chart.spec)
            elif kind == "html":
                reply.refused |= "role=alert" in element.html.body
            elif kind == "bidi_component":
                self._read_part(element.bidi_component, message.delta.fragment_id, reply)
            elif kind == "file_uploader":
                box = element.file_uploader
                self._widgets[box.id] = box
                self._states[box.id] = earlier.get(box.id, WidgetState(id=box.id))
            elif kind in _STATES:
                widget = getattr(element, kind)
                sent = WidgetState(id=widget.id, **_STATES[kind](widget))
                self._widgets[widget.id] = widget
                self._states[widget.id] = sent if widget.set_value else earlier.get(widget.id, sent)
        reply.link = self._link
        return reply

    def _read_part(self, part, fragment: str, reply: Reply) -> None:
        self._widgets[part.id], data = part, json.loads(part.bytes or "null")
        if part.component_name == "inputs":
            self._fragments["inputs"] = fragment
            self._controls = data["numbers"]
        elif part.component_name == "live":
            self._fragments["live"] = fragment
            reply.charts += len(data["charts"])
            reply.refused |= "role=alert" in data["answer"]
            reply.numbers += [data["answer"], json.dumps(data["charts"])]


@asynccontextmanager
async def session(url: str, path: str, link: str = ""):
    address = f"{url.replace('http', 'ws', 1)}/_stcore/stream"
    options = {"proxy": None, "max_size": None, "ping_interval": None, "open_timeout": _PATIENCE}
    async with connect(address, subprotocols=["streamlit"], origin=url, **options) as socket:
        yield Session(socket, url, path, link)
