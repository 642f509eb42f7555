// Notes, on the page's own clock, when the mouse is released and when the first screen is painted.
window.watch = (() => {
  const QUIET_MS = 200;
  const times = { released: 0, asked: 0, answered: 0, painted: 0, mutated: 0 };
  const frames = [];
  let [shown, said] = ["", ""];
  let framePending = false;

  const all = (selector) => [...document.querySelectorAll(`[data-testid=stMain] :is(${selector})`)];

  // The drawn geometry, since Plotly holds new data before it has drawn them, and the words.
  function picture() {
    const [plot] = all(".js-plotly-plot");
    if (!plot?.querySelector(".trace path, .contour path")) return "";
    if (plot.style.visibility === "hidden" || plot.style.display === "none") return "";
    const parts = all(":is(.cartesianlayer, .shapelayer) :is(path, text)");
    const place = (part) => part.getAttribute("d") + part.getAttribute("transform");
    return parts.map(place).join();
  }
  const words = () => all(".cards, .verdict, .notices").map((each) => each.textContent).join();

  function onFrame() {
    framePending = false;
    const now = picture();
    const [isFrame, isNew] = [now !== shown, now !== shown || words() !== said];
    said = words();
    if (now && isNew) {
      // A message posted during a frame is delivered once that frame has been painted.
      const channel = new MessageChannel();
      channel.port1.onmessage = () => {
        times.painted = performance.now();
        if (isFrame) frames.push(times.painted);
      };
      channel.port2.postMessage(null);
    }
    // A chart that vanishes and comes back counts from its return.
    shown = now;
  }

  new MutationObserver(() => {
    times.mutated = performance.now();
    if (!framePending) requestAnimationFrame(onFrame);
    framePending = true;
  }).observe(document, { subtree: true, childList: true, attributes: true });

  addEventListener("pointerup", (event) => { times.released = event.timeStamp; }, true);

  // A slow server must not pass for an idle one, or its slowest redraws would be left out.
  const send = WebSocket.prototype.send;
  const onAnswer = () => { times.answered = performance.now(); };
  WebSocket.prototype.send = function (message) {
    times.asked = performance.now();
    this.addEventListener("message", onAnswer);
    send.call(this, message);
  };

  return {
    times,
    frames,
    picture,
    isIdle: () =>
      times.answered > times.asked &&
      document.querySelector(".stApp")?.dataset.testScriptState === "notRunning" &&
      performance.now() - Math.max(times.mutated, times.released, times.answered) > QUIET_MS,
  };
})();
