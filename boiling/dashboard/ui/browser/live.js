// The first screen, which follows a drag frame by frame.

const queue = () => document.querySelector(".inputs")?.queue;

const MOST_SLACK = 1.25; // of an axis at rest, over the span that its own case needs

// In a drag, an axis keeps its range for as long as the data fit in it. After a typed value it keeps
// it only if little of it is then idle.
function holdAxes(spec, earlier, isDrag) {
  for (const name of ["xaxis", "yaxis"]) {
    const [axis, was, extent] = [spec.layout[name], earlier.layout[name], spec.layout.meta[name]];
    if (!extent || !was.range || axis.type !== was.type || axis.title.text !== was.title?.text) continue;
    const low = extent[0] < was.range[0] ? axis.range[0] : was.range[0];
    const high = extent[1] > was.range[1] ? axis.range[1] : was.range[1];
    if (!isDrag && high - low > MOST_SLACK * (axis.range[1] - axis.range[0])) continue;
    const ticks = new Map([was, axis].flatMap((each) => each.tickvals?.map((at, i) => [at, each.ticktext?.[i]]) ?? []));
    const same = low === was.range[0] && high === was.range[1];
    spec.layout[name] = same ? was : { ...axis, range: [low, high], ...wideTicks(axis, ticks, high - low) };
    if (name === "yaxis") spec.layout.margin.l = Math.max(spec.layout.margin.l, earlier.layout.margin.l);
  }
}

// Both ranges' ticks, thinned to whole decades where they would crowd.
function wideTicks(axis, ticks, decades) {
  if (axis.type !== "log" || !ticks.size) return {};
  const leading = [[4, /^1e/], [2, /^[13]e/], [1.1, /^[125]e/], [0, /./]].find(([least]) => decades >= least)[1];
  const kept = [...ticks].filter(([at]) => leading.test(Number(at.toPrecision(3)).toExponential()));
  return { tickvals: kept.map(([at]) => at), ticktext: kept.map(([, text]) => text) };
}

// The curves from before the drag, where they have moved. The point is always among them, hidden
// under the present one until that moves, since adding a trace would redraw the whole chart.
function ghostsOf(before, spec) {
  const shape = (trace) => trace.x?.bdata + trace.y?.bdata;
  const now = new Set(spec.data.map(shape));
  const isCurve = (trace) => trace.mode === "lines" && trace.line.width >= 2;
  return before
    .filter((trace) => trace.name === "Operating point" || (isCurve(trace) && !now.has(shape(trace))))
    .map((trace) => ({ ...trace, opacity: 0.25, hoverinfo: "skip", hovertemplate: null, meta: "before" }));
}

// While a slider is held nothing shrinks, so the charts and the dock do not jump up and down.
function holdHeights(root) {
  const parts = [root, root.firstChild, ...root.querySelectorAll(".legend")];
  const heights = parts.map((part) => queue()?.isHeld ? `${part.getBoundingClientRect().height}px` : "");
  parts.forEach((part, i) => (part.style.minHeight = heights[i]));
  root.firstChild.style.maxHeight = heights[1]; // a new notice lies over the charts' titles
}

function showWords(root, data) {
  for (const part of root.querySelectorAll("[data-part]")) {
    const html = data[part.dataset.part];
    if (part.html !== html) part.innerHTML = part.html = html;
  }
  root.querySelector(".judged").hidden = !data.verdict;
}

function showScreen(root, data) {
  const [, row, dock] = root.children;
  holdHeights(root);
  showWords(root, data);
  // The charts give up the height that notices and a long verdict take, but not under a hand that is dragging.
  const heightOf = (selector) => root.querySelector(selector)?.offsetHeight ?? 0;
  const notices = heightOf("[data-part=notices]") + heightOf(".verdict") - heightOf(".verdict b");
  if (!queue()?.isHeld) root.style.setProperty("--notices", `${notices}px`);
  // A refusal only hides the charts, so that a drag out of it finds its axes and faint curves.
  row.hidden = !data.charts.length;
  if (!row.hidden || !data.gesture) showCharts(row, data.charts, (plot, spec) => {
    const earlier = plot.spec?.layout.meta.title === spec.layout.meta.title && data.gesture && plot.spec;
    if (!earlier || plot.gesture !== data.gesture) plot.before = (earlier || spec).data;
    plot.ownLayout = structuredClone(spec.layout); // for an exported picture
    const isRelease = plot.gesture === data.gesture && !spec.layout.meta.refits;
    if (earlier) holdAxes(spec, earlier, queue()?.isHeld || isRelease);
    else plot.placedFor = null;
    Object.assign(plot, { isLive: true, gesture: data.gesture, ghosts: ghostsOf(plot.before, spec) });
    plot.classList.toggle("tall", spec.layout.height > 450);
  });
  for (const plot of row.querySelectorAll(".plot")) letPointMove(plot);
  showInControls(data.boxes);
  if (String(dock.names) === String(data.dock)) return; // the values from before a drag would come back
  dock.names = data.dock;
  document.querySelector(".inputs")?.fill?.(dock);
}

function mountLive({ parentElement, data, setTriggerValue }) {
  const root = parentElement.querySelector(".live");
  root.trigger = setTriggerValue;
  queue()?.answer(data.answered); // before drawing, so that the server works on the next frame meanwhile
  if (!root.data) showWords(root, data);
  loadPlotly(data.plotly);
  root.data = data;
  const draw = () => {
    if (root.data !== data) return;
    showScreen(root, structuredClone(data));
    root.shown = data;
  };
  // Waiting lets the next frame's request go out; otherwise it would only queue behind the page.
  if (root.shown && !queue()?.asked) draw();
  else setTimeout(draw);
}
