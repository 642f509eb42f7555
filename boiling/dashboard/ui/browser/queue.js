// Changes go to the server one at a time. So a slow server builds up no queue of frames, and
// Streamlit, which keeps only the latest of an element's messages, drops none.

const MESSAGE_LOST_MS = 3000;
const RUN_STARTS_MS = 2000; // at the latest, after it was asked for
const SENDING_MS = 150; // for Streamlit to send a change of its own widgets, and nothing with it
const BUTTONS = ":is(.stButton, .stDownloadButton) button";
const PAGE_LINKS = "a[data-testid=stPageLink-NavLink]";
const CHOICES = "[role=menuitem], [role=option], [role=radio], .stCheckbox";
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
  let timer, pause = null, onItsWay = null;

  function awaitAnswer(message, ifLost) {
    queue.asked = message.sent;
    timer = setTimeout(() => {
      ifLost?.();
      queue.asked = 0;
      sendNext();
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
    onItsWay = value;
    awaitAnswer(value.message, () => {
      // Unless a run is working on it, the line has gone quiet. It is sent until it is answered.
      if (!isRunning()) markStale("waiting");
      if (!isRunning() || !value.isRepeat) queue.unsent.unshift({ ...value, isRepeat: true });
    });
  }

  // When the connection drops, the value on its way may not have arrived.
  queue.takeBack = () => {
    if (queue.asked && onItsWay?.message.sent === queue.asked) queue.unsent.unshift(onItsWay);
    queue.asked = 0;
    clearTimeout(timer);
  };

  // The run has to end first, as the button stands for the results of the last one.
  function press() {
    if (isRunning()) return (timer = setTimeout(sendNext, 30));
    const { button } = queue.unsent.shift();
    if (button.isConnected) button.click(); // unless the typed value has taken it away
    letStreamlitSend();
  }

  // After a choice its run has to come and go too, or that could undo a value typed later.
  function letStreamlitSend(chosenAt) {
    clearTimeout(pause);
    pause = setTimeout(() => {
      const isAwaited = !(window.boilingRanAt > chosenAt) && Date.now() - chosenAt < RUN_STARTS_MS;
      if (chosenAt && (isAwaited || isRunning())) return letStreamlitSend(chosenAt);
      pause = null;
      sendNext();
    }, SENDING_MS);
  }

  function sendNext() {
    const isOffline = document.documentElement.dataset.boilingStale === "offline";
    if (queue.asked || pause || isOffline || !root.isConnected) return;
    clearTimeout(timer);
    const [first] = queue.unsent;
    // A release follows its last frame, which is drawn sooner.
    if (first?.button) press();
    else if (queue.frame && (!first || queue.frame.sent < first.message.sent)) sendFrame();
    else if (first) sendValue();
  }

  queue.answer = (sent) => {
    if (sent >= onItsWay?.message.sent) {
      queue.unsent = queue.unsent.filter((each) => !each.isRepeat);
      if (document.documentElement.dataset.boilingStale === "waiting") markStale("");
    }
    if (sent < queue.asked) return;
    queue.asked = 0;
    clearTimeout(timer);
    sendNext();
  };
  queue.resume = sendNext;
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

  function onChoice({ target, type, key }) {
    const isChoice = type === "keydown" ? key === "Enter" && target.closest(`${CHOICES}, [role=combobox]`) : target.closest(CHOICES);
    if (isChoice) letStreamlitSend(Date.now());
  }

  const listeners = [["click", onClick], ["change", onChange], ...["pointerup", "click", "keydown"].map((type) => [type, onChoice])];
  for (const [type, listener] of listeners) {
    const whileOnPage = (event) => root.isConnected ? listener(event) : document.removeEventListener(type, whileOnPage, true);
    document.addEventListener(type, whileOnPage, true);
  }
  return queue;
}
