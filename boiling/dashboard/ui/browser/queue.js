// Changes go to the server one at a time. So a slow server builds up no queue of frames, and
// Streamlit, which keeps only the latest of an element's messages, drops none.

const MESSAGE_LOST_MS = 3000;
const SENDING_MS = 150; // for Streamlit to send a change of its own widgets, and nothing with it
const BUTTONS = ":is(.stButton, .stDownloadButton) button";
const PAGE_LINKS = "a[data-testid=stPageLink-NavLink]";
const isRunning = () => Boolean(document.querySelector("[data-test-script-state=running]"));

// What lies under the first screen follows a drag only while it can be seen, as that is slower.
function seesMoreThan(firstScreen) {
  const below = [...document.querySelectorAll(".stMain :is(.table, .plot, .katex, .cards)")];
  return below.filter((each) => !firstScreen.contains(each)).some((each) => {
    const { top, bottom } = each.getBoundingClientRect();
    return bottom > 0 && top < innerHeight - 70; // more than a heading
  });
}

// `asked` is the time of the message that awaits its answer. `frame` is a drag's latest move, and
// `unsent` holds releases, typed values and presses of buttons and links, in order.
function startQueue(root) {
  const queue = { asked: 0, frame: null, unsent: [], isHeld: false };
  let timer, pause = null;

  function awaitAnswer(message, ifLost) {
    queue.asked = message.sent;
    timer = setTimeout(() => {
      ifLost?.();
      queue.answer(message.sent);
    }, MESSAGE_LOST_MS);
  }

  function sendFrame() {
    const firstScreen = document.querySelector(".live"), message = queue.frame;
    queue.frame = null;
    if (!firstScreen?.trigger) return sendNext();
    (seesMoreThan(firstScreen) ? root : firstScreen).trigger("drag", message);
    awaitAnswer(message);
  }

  function sendValue() {
    const value = queue.unsent.shift();
    root.trigger("set", value.message);
    awaitAnswer(value.message, () => value.isRepeat || queue.unsent.unshift({ ...value, isRepeat: true }));
  }

  // The run has to end first, as the button stands for the results of the last one.
  function press() {
    if (isRunning()) return (timer = setTimeout(sendNext, 30));
    const { button } = queue.unsent.shift();
    if (button.isConnected) button.click(); // unless the typed value has taken it away
    letStreamlitSend();
  }

  function letStreamlitSend() {
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = null;
      sendNext();
    }, SENDING_MS);
  }

  function sendNext() {
    if (queue.asked || pause || !root.isConnected) return;
    clearTimeout(timer);
    const [first] = queue.unsent;
    // A release follows its last frame, which is drawn sooner.
    if (first?.button) press();
    else if (queue.frame && (!first || queue.frame.sent < first.message.sent)) sendFrame();
    else if (first) sendValue();
  }

  queue.answer = (sent) => {
    if (sent < queue.asked) return;
    queue.asked = 0;
    clearTimeout(timer);
    sendNext();
  };
  queue.add = (name, message, isFinal) => {
    queue.isHeld = !isFinal;
    document.querySelector(".live > .head")?.setAttribute("aria-busy", queue.isHeld);
    // A newer value replaces an unsent one, unless a button is waiting for that.
    const isKept = (each) => each.name !== name || queue.unsent.some(({ button }) => button);
    if (isFinal) queue.unsent = [...queue.unsent.filter(isKept), { name, message }];
    else queue.frame = message;
    sendNext();
  };

  // A button or a link takes its turn too, or it would act on the case from before a typed value.
  function onClick(event) {
    if (!event.isTrusted || event.ctrlKey || event.metaKey) return; // our own click, or for a new tab
    const isBusy = queue.asked || queue.unsent.length || pause;
    const button = event.target.closest(BUTTONS), link = event.target.closest(PAGE_LINKS);
    const mustWait = button ? isBusy || isRunning() : link && isBusy;
    if (!mustWait) return;
    event.stopPropagation();
    event.preventDefault();
    queue.unsent.push({ button: button ?? link });
    sendNext();
  }

  function onChange({ target }) {
    if (target.closest(".stTextInput, .stTextArea")) letStreamlitSend();
  }

  for (const [type, listener] of [["click", onClick], ["change", onChange]]) {
    const whileOnPage = (event) => root.isConnected ? listener(event) : document.removeEventListener(type, whileOnPage, true);
    document.addEventListener(type, whileOnPage, true);
  }
  return queue;
}
