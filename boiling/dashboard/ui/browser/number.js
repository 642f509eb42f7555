// One number: a label, a box to type in and a slider. The server owns the value and the stops,
// and reads what is typed.

const ANSWER_LOST_MS = 10000;
const NUMBER_PARTS = `<label></label><span class=held>held</span>
  <button type=button class=help>?</button><span role=tooltip></span>
  <input type=text autocomplete=off autocapitalize=off spellcheck=false enterkeyhint=done>
  <input type=range min=0>`;

// The slider's next stop in that direction, or one unit on where there is no slider.
function stepped(value, direction, stops) {
  if (!stops.length) return Number((value + direction).toPrecision(12));
  const next = direction > 0 ? stops.find((stop) => stop > value) : stops.findLast((stop) => stop < value);
  return next ?? value;
}

// Gives the message's time, by which its answer is known.
function tellServer(name, content, isFinal) {
  const sent = (window.boilingSent = Math.max(Date.now(), (window.boilingSent ?? 0) + 1));
  document.querySelector(".inputs")?.queue?.add(name, { ...content, sent }, isFinal);
  return sent;
}

// As the switch stands, which may be ahead of the labels.
function unitsChosen() {
  const chosen = document.querySelector('[aria-label="Units"] [aria-checked=true]');
  return chosen?.textContent.trim().slice(0, 2);
}

function buildNumber(root) {
  root.innerHTML = NUMBER_PARTS;
  const [box, slider] = root.querySelectorAll("input");
  let gesture = 0;

  function tell(value, isFinal, units = root.data.units) {
    const message = { values: { [root.data.name]: value }, units, gesture };
    root.sent = tellServer(root.data.name, message, isFinal);
  }

  function release() {
    if (gesture) tell(root.data.stops[slider.value], true);
    gesture = 0;
  }

  slider.oninput = () => {
    gesture ||= Date.now();
    box.value = root.data.stops[slider.value];
    describeSlider(root, box.value);
    tell(root.data.stops[slider.value], false);
  };
  slider.onchange = slider.onpointerup = slider.ontouchend = slider.onblur = release;
  box.oninput = () => Object.assign(root, { typing: true, typedIn: unitsChosen() });
  box.onchange = () => {
    [gesture, root.typing] = [Date.now(), false];
    tell(box.value, true, root.typedIn);
    root.typedIn = undefined;
    gesture = 0;
  };
  box.onkeydown = (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const value = Number(box.value || box.placeholder);
    if (!direction || !Number.isFinite(value)) return;
    event.preventDefault();
    box.value = stepped(value, direction, root.data.stops);
    box.onchange();
  };
  box.onblur = () => (root.typing = false);
  root.onkeydown = (event) => {
    if (event.key === "Escape") root.querySelector(".help").blur();
  };
  root.isHeld = () => gesture > 0;
}

function describeSlider(root, value) {
  const slider = root.querySelector("[type=range]");
  slider.setAttribute("aria-valuetext", `${value} ${root.data.unit}`.trim());
  slider.style.setProperty("--filled", `${(100 * slider.value) / slider.max}%`);
}

function showNumber(root, data, id) {
  if (!root.firstChild) buildNumber(root);
  // An answer to an earlier move must not pull the control back from where the user has it.
  const awaited = root.sent > Math.max(data.answered, Date.now() - ANSWER_LOST_MS);
  if (root.isHeld() || (awaited && root.data.name === data.name)) return;
  root.data = data;
  root.dataset.name = data.name;
  const [label, held, help, tip, box, slider] = root.children;
  Object.assign(label, { textContent: data.label, htmlFor: id });
  Object.assign(tip, { textContent: data.help, id: `${id}-help` });
  Object.assign(box, { id, placeholder: data.placeholder });
  if (!root.typing) box.value = data.decimals ? data.value.toFixed(data.decimals) : (data.value ?? "");
  held.hidden = !data.held;
  help.setAttribute("aria-label", `About ${data.label}`);
  for (const each of [help, box]) each.setAttribute("aria-describedby", tip.id);
  slider.hidden = !data.stops.length;
  slider.setAttribute("aria-label", `${data.label} slider`);
  slider.max = Math.max(data.stops.length - 1, 1);
  slider.value = data.stop;
  describeSlider(root, data.value ?? data.placeholder);
}
