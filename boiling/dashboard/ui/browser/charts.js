// Draws the server's figures. Curves are named on the plot; only a drawing of tubes has a key.

const CONFIG = { displayModeBar: false, showTips: false, doubleClick: "reset" };
const add = (parent, tag, className) =>
  parent.appendChild(Object.assign(document.createElement(tag), { className }));

// Nothing waits for Plotly: a plot keeps its latest figure, and is painted when Plotly comes.
// It comes by a script element, as a browser remembers a failed import() and would not ask again.
function loadPlotly(file) {
  if (window.Plotly || document.getElementById("plotly-script")) return;
  const streamlit = document.querySelector("script[type=module][src*='static/js']").src; // it has the base path
  const script = Object.assign(document.createElement("script"), { id: "plotly-script", src: new URL(`../../app/static/${file}`, streamlit) });
  const showAll = () => document.querySelectorAll(".charts").forEach(showWait);
  script.onload = script.onerror = () => {
    script.retry = () => {
      script.remove();
      loadPlotly(file);
    };
    showAll();
    document.querySelectorAll(".charts .plot").forEach(repaintIfRestyled);
  };
  document.head.append(script);
  showAll();
}

// Until Plotly is there, a row's first chart says that it is on its way, or that it has failed.
function showWait(row) {
  const figure = row.firstChild, shown = row.querySelector(".wait");
  if (window.Plotly || !figure) return shown?.remove();
  const retry = document.getElementById("plotly-script")?.retry;
  const words = retry ? "The charts could not be loaded." : "Loading the charts…";
  const wait = shown ?? add(figure, "p", "wait");
  if (wait.textContent.startsWith(words)) return;
  wait.setAttribute("role", "status");
  wait.textContent = words;
  if (retry) Object.assign(add(wait, "button", ""), { type: "button", textContent: "Try again", onclick: retry });
}

// A drawing's colour scale goes in the key, which is far quicker and leaves it the whole width.
function scaleHtml({ cmin, cmax, colorbar }) {
  const [low, high] = [cmin, cmax].map((end) => end.toLocaleString("en", { maximumSignificantDigits: 3 }));
  return `<span>${colorbar.title.text}: ${low} <i class=key-scale aria-hidden=true></i>${high}</span>`;
}

function keyHtml(traces) {
  return traces.filter((trace) => trace.meta?.filled).map(({ marker, name }) =>
    // The server has escaped the name.
    marker.colorbar ? scaleHtml(marker) : `<span><i style="color:${marker.color}" aria-hidden=true>●</i>${name}</span>`
  ).join("");
}

function styled(layout, plot) {
  const { color, fontFamily } = getComputedStyle(plot);
  const scale = Math.min(Math.max(innerWidth / 1366, 1), 1.6);
  const { l, r, b } = layout.margin;
  const fixedrange = Boolean(plot.isLive) || matchMedia("(pointer: coarse)").matches;
  return {
    ...layout,
    width: plot.clientWidth,
    height: plot.clientHeight,
    showlegend: false,
    dragmode: fixedrange ? false : "zoom",
    font: { color, family: fontFamily, size: 13 * scale },
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
    margin: { ...layout.margin, l: l * scale, r: r * scale, b: b * scale, t: 6 * scale },
    xaxis: { ...layout.xaxis, fixedrange },
    yaxis: { ...layout.yaxis, fixedrange, ticklabelstandoff: 4 },
  };
}

function paint(plot) {
  if (!window.Plotly || !plot.spec || !plot.clientWidth) return;
  const [data, layout] = structuredClone([plot.traces, plot.spec.layout]); // Plotly writes into what it is given
  const look = styled(layout, plot), { l, r, t, b } = look.margin;
  for (const { meta, marker } of data.filter((trace) => trace.meta?.filled)) {
    const [across, up] = meta.across;
    marker.showscale = false;
    marker.size = meta.filled * Math.min((look.width - l - r) / across, (look.height - t - b) / up, 60);
  }
  const background = getComputedStyle(plot).getPropertyValue("--st-background-color");
  if (plot.placedFor !== plot.clientWidth) Object.assign(plot, { places: new Map(), placedFor: plot.clientWidth });
  // A notice that comes or goes changes only the height, and the names keep their places.
  const height = look.height - look.margin.t - look.margin.b, stretch = height / plot.placedHeight;
  for (const box of plot.places.values()) {
    box.y *= stretch;
    if (box.anchor) box.anchor = { ...box.anchor, y: box.anchor.y * stretch };
  }
  plot.placedHeight = height;
  look.annotations = namedOnPlot(data, { ...look, font: { ...look.font, background } }, plot.places);
  if (plot.moving) Plotly.animate(plot, [], { mode: "immediate" }); // drops a move not yet drawn
  plot.moving = null;
  plot.painted = `${plot.clientWidth} ${plot.clientHeight} ${getComputedStyle(plot).color}`;
  Plotly.react(plot, data, look, CONFIG);
}

// Often only the operating point has moved, and Plotly can leave the rest as it is.
function movePoints(plot, earlier) {
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const frame = ({ meta, ...rest }) => rest, look = ({ x, y, ...rest }) => rest;
  const [now, was] = [plot.traces, earlier.traces];
  if (plot.data?.length !== now.length || !same(frame(plot.spec.layout), frame(earlier.spec.layout))) return false;
  const moved = [...now.keys()].filter((i) => !same(now[i], was[i]));
  const isPoint = (i) => now[i].mode === "markers" && !now[i].meta?.label && same(look(now[i]), look(was[i]));
  if (!moved.length || !moved.every(isPoint)) return false;
  // Every point, as the move before this one may be dropped undrawn.
  const traces = [...now.keys()].filter(isPoint);
  const update = { data: traces.map((i) => ({ x: now[i].x, y: now[i].y })), traces };
  const atOnce = { mode: "immediate", transition: { duration: 0 }, frame: { duration: 0, redraw: false } };
  plot.moving = Plotly.animate(plot, structuredClone(update), atOnce).catch(() => {}); // if cut short
  return true;
}

function repaintIfRestyled(plot) {
  const now = `${plot.clientWidth} ${plot.clientHeight} ${getComputedStyle(plot).color}`;
  if (plot.painted !== now) paint(plot);
}

// `prepare` may change a figure's axes, and add faint curves, before it is painted.
function showCharts(row, specs, prepare = () => {}) {
  while (row.children.length > specs.length) row.lastChild.remove();
  const plots = specs.map((spec, index) => {
    const figure = row.children[index] ?? add(row, "figure", "");
    if (!figure.firstChild) {
      add(figure, "figcaption", "");
      add(figure, "div", "legend");
      const plot = add(figure, "div", "plot");
      plot.setAttribute("role", "img");
      new ResizeObserver(() => repaintIfRestyled(plot)).observe(plot);
    }
    const [caption, legend, plot] = figure.children;
    const { title, moves } = spec.layout.meta;
    caption.textContent = title;
    if (moves && index === specs.findIndex((each) => each.layout.meta.moves) && row.closest(".live")) add(caption, "small", "").textContent = "Drag the point";
    if (spec.data.some((trace) => trace.meta?.picks)) add(caption, "small", "").textContent = "Click a point to make it the case";
    legend.innerHTML = keyHtml(spec.data);
    plot.setAttribute("aria-label", title);
    plot.style.setProperty("--height", `${spec.layout.height}px`);
    return plot;
  });
  showWait(row);
  // Only now is the layout settled, and with it each plot's size.
  plots.forEach((plot, index) => {
    prepare(plot, specs[index]);
    const traces = [...(plot.ghosts ?? []), ...specs[index].data];
    const text = JSON.stringify([traces, specs[index].layout]);
    if (text === plot.text) return repaintIfRestyled(plot);
    const earlier = { spec: plot.spec, traces: plot.traces };
    Object.assign(plot, { text, traces, spec: specs[index] });
    if (movePoints(plot, earlier)) repaintIfRestyled(plot);
    else paint(plot);
  });
}

function mountCharts({ parentElement, data }) {
  const row = parentElement.querySelector(".charts");
  const afresh = (plot) => (plot.placedFor = null);
  loadPlotly(data.plotly);
  showCharts(row, data.charts, afresh);
}
