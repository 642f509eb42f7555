// The operating point can be dragged. A mouse takes it from anywhere on the plot. A finger must
// start on it, or tap, as any other touch has to scroll the page.

const FINGER_REACH = 36; // px

// A value that was moved on a chart shows at once in its own controls.
function showInControls(values) {
  for (const control of document.querySelectorAll(".control[data-name]")) {
    const value = values[control.dataset.name], stops = control.data?.stops;
    if (value === undefined || !stops || control.isHeld() || control.typing) continue;
    control.querySelector("input").value = value;
    const slider = control.querySelector("[type=range]"), off = stops.map((stop) => Math.abs(stop - value));
    slider.value = off.indexOf(Math.min(...off));
    describeSlider(control, Number(value));
  }
}

// The axes are taken as they are now, so that one that widens does not run away from the pointer.
function valuesUnder(plot) {
  const { x, y } = plot.spec.layout.meta.moves;
  const [across, up] = [plot.layout.xaxis, plot.layout.yaxis].map(({ range: [first, last], type }) => (share) => {
    const value = first + Math.min(Math.max(share, 0), 1) * (last - first);
    return type === "log" ? 10 ** value : value;
  });
  const area = plot.querySelector(".nsewdrag").getBoundingClientRect();
  const round = (value) => Number(value.toPrecision(3));
  return ({ clientX, clientY }) => ({
    ...(x && { [x]: round(across((clientX - area.left) / area.width)) }),
    ...(y && { [y]: round(up((area.bottom - clientY) / area.height)) }),
  });
}

function isOnPlot(plot, { clientX, clientY }) {
  const area = plot.querySelector(".nsewdrag").getBoundingClientRect(), edge = 8;
  return clientX > area.left - edge && clientX < area.right + edge && clientY > area.top - edge && clientY < area.bottom + edge;
}

function isOnPoint(plot, { clientX, clientY }) {
  const traces = [...plot.querySelectorAll(".scatterlayer .trace")];
  const points = traces.filter(({ __data__: [{ trace }] }) => trace.name === "Operating point")
    .flatMap((each) => [...each.querySelectorAll(".point")]);
  return points.map((point) => point.getBoundingClientRect())
    .some(({ x, y, width, height }) => Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY) < FINGER_REACH);
}

function follow(plot, down) {
  const valuesAt = valuesUnder(plot), gesture = Date.now(), ended = new AbortController();
  const isTap = down.pointerType === "touch" && !isOnPoint(plot, down);
  let last = null;
  const tell = (values, isFinal) => {
    showInControls((last = values));
    tellServer("point", { values, units: plot.spec.layout.meta.units, gesture }, isFinal);
  };
  const on = (type, listener) => plot.addEventListener(type, listener, { signal: ended.signal });
  plot.setPointerCapture(down.pointerId);
  on("pointermove", (move) => isTap || tell(valuesAt(move), false));
  on("pointerup", (up) => tell(last ?? valuesAt(up), true));
  on("pointercancel", () => last && tell(last, true));
  on("lostpointercapture", ({ target }) => target === plot && ended.abort());
}

// A click near a point that stands for a case, such as another fluid, makes it the case.
function pickNearest(plot, { clientX, clientY }) {
  const traces = [...plot.querySelectorAll(".scatterlayer .trace")].filter(({ __data__: [{ trace }] }) => trace.meta?.picks);
  const away = (trace) => {
    const box = trace.querySelector(".point")?.getBoundingClientRect();
    return box ? Math.hypot(box.x + box.width / 2 - clientX, box.y + box.height / 2 - clientY) : Infinity;
  };
  const [nearest] = traces.sort((a, b) => away(a) - away(b));
  if (nearest && away(nearest) < FINGER_REACH / 2) tellServer("picked", { picked: nearest.__data__[0].trace.meta.picks }, true);
}

function letPointMove(plot) {
  plot.classList.toggle("map", Boolean(plot.spec.layout.meta.moves));
  if (plot.onpointerdown) return;
  const takes = (event) => plot.data && plot.classList.contains("map") && isOnPlot(plot, event);
  plot.onpointerdown = (down) => {
    if (!down.button) pickNearest(plot, down);
    if (down.button || !down.isPrimary || !takes(down)) return;
    down.preventDefault(); // else Plotly covers the plot, and text is selected
    document.activeElement.blur();
    follow(plot, down);
  };
  plot.addEventListener("touchstart", (start) => {
    if (!takes(start.touches[0])) return;
    start.stopPropagation();
    if (isOnPoint(plot, start.touches[0])) start.preventDefault();
  }, { capture: true, passive: false });
}
