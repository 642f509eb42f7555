// Draws the server's figures. Legends are HTML, which wraps, where Plotly's would cover the plot.

const CONFIG = { displayModeBar: false, showTips: false, doubleClick: "reset" };
const add = (parent, tag, className) =>
  parent.appendChild(Object.assign(document.createElement(tag), { className }));

// Streamlit's own copy of Plotly, so that a visitor fetches only one.
const loadPlotly = (file) =>
  import(new URL(file, document.querySelector("script[type=module][src*='static/js']").src));

function legendHtml(traces) {
  return traces.filter((trace) => trace.showlegend).map((trace) => {
    const isDot = trace.mode?.includes("markers");
    const colour = trace.fillcolor ?? [trace.marker?.color ?? trace.line.color].flat()[0];
    const kind = trace.fill || trace.type === "bar" ? "area" : isDot ? "dot" : trace.line.dash;
    const sign = isDot ? { x: "×", star: "★", diamond: "◆", square: "■" }[trace.marker.symbol] ?? "●" : "";
    // The server has escaped the name.
    return `<span><i class="key-${kind}" style="color:${colour}" aria-hidden=true>${sign}</i>${trace.name}</span>`;
  }).join("");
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
    font: { color, family: fontFamily, size: 12 * scale },
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
    margin: { ...layout.margin, l: l * scale, r: r * scale, b: b * scale, t: 8 * scale },
    xaxis: { ...layout.xaxis, fixedrange },
    yaxis: { ...layout.yaxis, fixedrange, ticklabelstandoff: 4 },
  };
}

function paint(plot) {
  if (!plot.spec || !plot.clientWidth) return;
  const { data, layout } = structuredClone(plot.spec); // Plotly writes into what it is given
  for (const trace of data) if (trace.meta?.narrow && innerWidth < 900) trace.text = trace.meta.narrow;
  plot.painted = `${plot.clientWidth} ${plot.clientHeight} ${getComputedStyle(plot).color}`;
  Plotly.react(plot, [...structuredClone(plot.ghosts ?? []), ...data], styled(layout, plot), CONFIG);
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
    const { title, hint } = spec.layout.meta;
    caption.textContent = title;
    if (hint) add(caption, "small", "").textContent = hint;
    legend.innerHTML = legendHtml(spec.data);
    plot.setAttribute("aria-label", title);
    plot.style.setProperty("--height", `${spec.layout.height}px`);
    return plot;
  });
  // Only now is the layout settled, and with it each plot's size.
  plots.forEach((plot, index) => {
    prepare(plot, specs[index]);
    const text = JSON.stringify([specs[index], plot.ghosts?.length]);
    if (text === plot.text) return repaintIfRestyled(plot);
    Object.assign(plot, { text, spec: specs[index] });
    paint(plot);
  });
}

function mountCharts({ parentElement, data }) {
  const row = parentElement.querySelector(".charts");
  loadPlotly(data.plotly).then(() => showCharts(row, data.charts));
}
