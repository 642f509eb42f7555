// Names each curve, region and point where it lies. Only the browser knows how much room there is.
// The server marks what is to be named: a trace by `meta.label`, and a shape by its `name`.

window.namedOnPlot = (() => {
  const STEP = 5; // px between the samples of a line
  const GAPS = [4, 20, 42, 70, 110]; // px from a line to its name; all but the first get a leader
  const SIDES = [[-1, -1], [1, 1], [0, -1], [0, 1], [1, -1], [-1, 1], [1, 0], [-1, 0]];
  const GLIDE = 8; // px that a region's name may move from one frame to the next
  const ruler = document.createElement("canvas").getContext("2d");

  function numbers(values) {
    if (!values?.bdata) return values ?? [];
    return new Float64Array(Uint8Array.from(atob(values.bdata), (c) => c.charCodeAt(0)).buffer);
  }

  // From an axis's values to pixels from the plot's top left corner.
  function scale(axis, length, isUpward) {
    const [first, last] = axis.range;
    return (value) => {
      const share = ((axis.type === "log" ? Math.log10(value) : value) - first) / (last - first);
      return length * (isUpward ? 1 - share : share);
    };
  }

  const isKnown = ([x, y]) => Number.isFinite(x + y);
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

  // Evenly spaced points along the part of a line that is in view.
  function samplesAlong(corners, plot) {
    const samples = [];
    for (let i = 1; i < corners.length; i++) {
      if (!isKnown(corners[i - 1]) || !isKnown(corners[i])) continue;
      const [[x0, y0], [x1, y1]] = [corners[i - 1], corners[i]];
      const count = Math.min(Math.ceil(Math.hypot(x1 - x0, y1 - y0) / STEP), 2000);
      for (let n = 0; n <= count; n++) {
        const at = { x: x0 + ((x1 - x0) * n) / count, y: y0 + ((y1 - y0) * n) / count };
        const isNew = !samples.length || distance(at, samples.at(-1)) > STEP / 2;
        if (plot.holds(at) && isNew) samples.push(at);
      }
    }
    return samples;
  }

  // Whether a point is inside these outlines, by their crossings above it.
  function interior(corners) {
    const rings = [[]];
    for (const corner of corners) isKnown(corner) ? rings.at(-1).push(corner) : rings.push([]);
    const crossings = new Map();
    const crossingsAt = (x) => rings.flatMap((ring) => ring.flatMap(([x1, y1], i) => {
      const [x0, y0] = ring.at(i - 1);
      return x0 > x === x1 > x ? [] : [y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
    }));
    return (x, y) => {
      const column = Math.round(x / 3) * 3;
      if (!crossings.has(column)) crossings.set(column, crossingsAt(column));
      return crossings.get(column).filter((each) => each < y).length % 2 === 1;
    };
  }

  // A mark is anything drawn. Names keep off its `samples`, and stand at its `anchors` or `inside`.
  function markOfTrace(trace, plot) {
    const ys = numbers(trace.y);
    const corners = Array.from(numbers(trace.x), (x, i) => [plot.x(x), plot.y(ys[i])]);
    const colour = trace.fillcolor ?? [trace.marker?.color ?? trace.line?.color].flat()[0];
    const mark = { text: trace.meta?.label, isMinor: trace.meta?.minor, isOnLine: trace.meta?.onLine, colour, samples: [], reach: 0 };
    const points = corners.filter(isKnown).map(([x, y]) => ({ x, y })).filter(plot.holds);
    if (trace.fill && trace.meta?.byEdge) {
      const edge = samplesAlong(corners, plot);
      return { ...mark, anchors: edge, samples: mark.isMinor ? [] : edge, favourite: 0.25 };
    }
    if (trace.fill) return { ...mark, inside: interior(corners) };
    if (trace.type === "bar") {
      const bar = ({ x, y }) => [-8, 0, 8].flatMap((off) => samplesAlong([[plot.x(0), y + off], [x, y + off]], plot));
      return { ...mark, samples: points.flatMap(bar), anchors: points.slice(0, 3), reach: 10 };
    }
    if (trace.mode === "lines") {
      const samples = samplesAlong(corners, plot);
      return { ...mark, samples, anchors: samples, reach: trace.line.width / 2, favourite: trace.meta?.at ?? 0.6 };
    }
    const reach = trace.marker.size / 2;
    const rim = ({ x, y }) => SIDES.map(([dx, dy]) => ({ x: x + dx * reach, y: y + dy * reach }));
    return { ...mark, samples: points.length > 30 ? points : points.flatMap(rim), anchors: points, reach };
  }

  function markOfShape(shape, plot) {
    const [x0, x1] = [shape.x0, shape.x1].map((x) => (shape.xref === "paper" ? x * plot.width : plot.x(x)));
    const [y0, y1] = [shape.y0, shape.y1].map((y) => (shape.yref === "paper" ? (1 - y) * plot.height : plot.y(y)));
    const mark = { text: shape.name, colour: shape.fillcolor ?? shape.line.color, samples: [], reach: 0 };
    if (shape.type === "rect") return { ...mark, inside: interior([[x0, y0], [x1, y0], [x1, y1], [x0, y1]]) };
    const samples = samplesAlong([[x0, y0], [x1, y1]], plot);
    return { ...mark, samples, anchors: samples, favourite: 0.2 };
  }

  function sizeOf(text, font) {
    ruler.font = `bold ${font.size}px ${font.family ?? "Open Sans, verdana, arial, sans-serif"}`;
    const lines = text.split("\u003cbr>").map((line) => line.replace(/&\w+;/g, "&"));
    const widths = lines.map((line) => ruler.measureText(line).width);
    return { width: Math.max(...widths) + 4, height: 1.3 * font.size * lines.length };
  }

  const covers = (box, { x, y }, margin = 0) =>
    Math.abs(x - box.x) < box.width / 2 + margin && Math.abs(y - box.y) < box.height / 2 + margin;
  const overlap = (a, b) =>
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1;

  // A line through a name costs much, and another line beside it a little, as it might be mistaken.
  function clutter(box, mark, plot) {
    let cost = 0;
    for (const other of plot.marks) {
      if (other === mark && mark.isOnLine) continue;
      for (const sample of other.samples) {
        if (!covers(box, sample, 14)) continue;
        if (covers(box, sample, 1)) cost += 12;
        else if (other !== mark) cost += 1;
      }
    }
    return cost;
  }

  function beside(mark, anchor, side, gap) {
    const { width, height } = mark.size, off = gap + mark.reach;
    const isCorner = side[0] && side[1];
    const x = anchor.x + side[0] * (width / 2 + (isCorner ? 0.6 * off : off));
    const y = anchor.y + side[1] * (height / 2 + (isCorner ? 0.4 * off : off));
    return { x, y, width, height, anchor, side, gap, cost: gap === GAPS[0] ? 0 : 20 + gap / 2 };
  }

  function placesBeside(mark, gap) {
    const every = Math.ceil(mark.anchors.length / 30);
    return mark.anchors.flatMap((anchor, i) => i % every ? [] : (mark.isOnLine ? [[0, 0]] : SIDES).map((side) => {
      const box = beside(mark, anchor, side, gap);
      if (mark.favourite) box.cost += 10 * Math.abs(i / mark.anchors.length - mark.favourite);
      return box;
    }));
  }

  // Null unless most of the box is in the region.
  function within(mark, x, y, isUpright) {
    const [width, height] = isUpright ? [mark.size.height, mark.size.width] : [mark.size.width, mark.size.height];
    if (!mark.inside(x, y)) return null;
    const outside = SIDES.filter(([dx, dy]) => !mark.inside(x + (dx * width) / 2, y + dy * (height / 2 - 2))).length;
    return outside > 3 ? null : { x, y, width, height, isUpright, cost: 15 * outside + (isUpright ? 25 : 0) };
  }

  function placesWithin(mark, plot) {
    const grid = [];
    for (let x = 6; x < plot.width; x += 9) {
      for (let y = 6; y < plot.height; y += 9) if (mark.inside(x, y)) grid.push({ x, y });
    }
    const mean = (name) => grid.reduce((sum, at) => sum + at[name], 0) / grid.length;
    const middle = { x: mean("x"), y: mark.isAtTop ? 0 : mean("y") };
    const sparse = grid.length > 500 ? grid.filter((_, i) => i % 3 === 0) : grid;
    return sparse.flatMap(({ x, y }) => [false, true].flatMap((isUpright) => {
      const box = within(mark, x, y, isUpright);
      // Curves rise toward the peak, so a narrow stripe has more room at its foot.
      const best = isUpright && mark.isAtTop ? { x: middle.x, y: plot.height } : middle;
      return box ? [{ ...box, cost: box.cost + distance(box, best) / 15 }] : [];
    }));
  }

  // In a drag a name rides with its line, or glides inside its region.
  function placesNear(mark, was) {
    if (mark.inside) {
      return [[0, 0], ...SIDES].flatMap(([dx, dy]) => {
        const box = within(mark, was.x + GLIDE * dx, was.y + GLIDE * dy, was.isUpright);
        return box ? [{ ...box, cost: box.cost + (dx || dy ? 8 : 0) }] : [];
      });
    }
    const away = ({ x, y }) => Math.hypot(x - was.anchor.x, (y - was.anchor.y) / 5);
    return mark.anchors.toSorted((a, b) => away(a) - away(b)).slice(0, 3).map((anchor, rank) =>
      ({ ...beside(mark, anchor, was.side, was.gap), cost: rank ? 8 : 0 }));
  }

  function cheapest(boxes, mark, plot, was) {
    let best = null;
    for (const box of boxes) {
      if (was) box.cost += distance(box, was) / 2;
      if (best && box.cost >= best.cost) continue;
      if (!plot.frames(box) || plot.taken.some((other) => overlap(box, other))) continue;
      box.cost += clutter(box, mark, plot);
      if (!best || box.cost < best.cost) best = box;
    }
    return best;
  }

  function placeOf(mark, plot, was) {
    const near = was && cheapest(placesNear(mark, was), mark, plot);
    if (near) return near;
    if (mark.inside) return cheapest(placesWithin(mark, plot), mark, plot, was);
    let best = null;
    for (const gap of mark.isMinor ? GAPS.slice(0, 1) : GAPS) {
      if (best && best.cost < 20 + gap / 2) break;
      const found = cheapest(placesBeside(mark, gap), mark, plot, was);
      if (found && (!best || found.cost < best.cost)) best = found;
    }
    return best;
  }

  // The mark's own hue, drawn toward the text's colour so that it reads in either theme.
  function ink(colour, textColour) {
    const [own, text] = [colour, textColour].map((each) => {
      ruler.fillStyle = each.replace(/^rgba(.*),.*/, "rgb$1)");
      return ruler.fillStyle.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    });
    return `rgb(${own.map((value, i) => Math.round(0.7 * value + 0.3 * text[i]))})`;
  }

  function annotation(mark, box, plot, font) {
    const hasLeader = box.gap > GAPS[0], at = hasLeader ? box.anchor : box;
    const color = ink(mark.colour, font.color ?? "#1b2733");
    return {
      text: mark.text, xref: "paper", yref: "paper", x: at.x / plot.width, y: 1 - at.y / plot.height,
      xanchor: "center", yanchor: "middle", borderpad: 0, borderwidth: 0, textangle: box.isUpright ? -90 : 0,
      font: { color, size: font.size, weight: mark.isMinor ? 400 : 600 },
      bgcolor: mark.isRemark && plot.isColoured ? font.background ?? "white" : "transparent",
      showarrow: hasLeader, arrowhead: 0, arrowwidth: 1, arrowcolor: color, ax: box.x - at.x, ay: box.y - at.y,
    };
  }

  function plotOf(layout) {
    const { l, r, t, b } = layout.margin;
    const [width, height] = [layout.width - l - r, layout.height - t - b];
    return {
      width, height, x: scale(layout.xaxis, width, false), y: scale(layout.yaxis, height, true), taken: [],
      holds: ({ x, y }) => x >= -1 && x <= width + 1 && y >= -1 && y <= height + 1,
      frames: (box) => box.x > box.width / 2 && box.x < width - box.width / 2
        && box.y > box.height / 2 && box.y < height - box.height / 2,
    };
  }

  // Gives the layout's annotations. `places` is read and updated, so that names stay put in a drag.
  return (data, layout, places = new Map()) => {
    const plot = plotOf(layout), font = { size: 12, ...layout.font };
    const drawn = data.filter((trace) => trace.type !== "contour" && trace.meta !== "before" && !trace.meta?.filled);
    const shapes = (layout.shapes ?? []).map((shape) => ({ ...markOfShape(shape, plot), isAtTop: shape.yref === "paper" }));
    const remarks = layout.meta.remarks.map(({ text, colour }) =>
      ({ text, colour, samples: [], inside: () => true, isAtTop: true, isMinor: true, isRemark: true }));
    plot.marks = [...shapes, ...drawn.map((trace) => markOfTrace(trace, plot)), ...remarks];
    plot.isColoured = data.some((trace) => trace.type === "contour");
    const turn = (mark) => (mark.isMinor ? 2 : mark.inside ? 0 : 1);
    const annotations = [...(layout.annotations ?? [])], seen = {};
    for (const mark of plot.marks.filter((each) => each.text).sort((a, b) => turn(a) - turn(b))) {
      const kind = `${mark.colour} ${Boolean(mark.inside)} ${mark.text.replace(/[\d.,]+/g, "")}`;
      const key = kind + (seen[kind] = (seen[kind] ?? 0) + 1);
      mark.size = sizeOf(mark.text, font);
      const box = placeOf(mark, plot, places.get(key));
      if (!box) continue;
      places.set(key, box);
      plot.taken.push(box);
      annotations.push(annotation(mark, box, plot, font));
    }
    return annotations;
  };
})();
