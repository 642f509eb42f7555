// A page that is cut off says so. Once it is back, it runs again from its own address, as the server
// may have a new session by then. Each page's inputs and pins are kept in this tab for that session.

const KEPT = "boiling-pages";
const isConnected = () => document.querySelector(".stApp")?.dataset.testConnectionState === "CONNECTED";
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// `why` is "offline", "waiting" or "". The style sheet greys the numbers and gives the words.
const markStale = (why) => (document.documentElement.dataset.boilingStale = why);

async function runAgain() {
  const asked = Date.now();
  window.boilingWake();
  while (!(window.boilingRanAt >= asked) && Date.now() - asked < RUN_STARTS_MS) await delay(20);
  while (isRunning() && isConnected()) await delay(50);
}

function watchConnection() {
  const app = document.querySelector(".stApp"), queue = () => document.querySelector(".inputs")?.queue;
  let changes = 0;
  window.boilingWatcher ??= new MutationObserver(async () => {
    const change = ++changes;
    if (!isConnected()) {
      markStale("offline");
      return queue()?.takeBack();
    }
    await runAgain();
    if (change !== changes) return;
    markStale("");
    queue()?.resume();
  });
  window.boilingRuns ??= new MutationObserver(() => (window.boilingRanAt = Date.now()));
  boilingRuns.observe(app, { attributeFilter: ["data-test-script-state"] });
  boilingWatcher.observe(app, { attributeFilter: ["data-test-connection-state"] });
}

// A link that is opened afresh starts afresh. Storage can be refused, as in another site's frame.
function keepPages({ session, pages }) {
  const isReload = performance.getEntriesByType("navigation")[0]?.type === "reload";
  const isFresh = !window.boilingSession && !isReload, isNew = window.boilingSession !== session;
  window.boilingSession = session;
  try {
    const kept = isFresh ? {} : JSON.parse(sessionStorage.getItem(KEPT) ?? "{}");
    sessionStorage.setItem(KEPT, JSON.stringify({ ...kept, ...pages }));
    if (isNew && Object.keys(kept).some((page) => !(page in pages))) tellServer(KEPT, { kept }, true);
  } catch (error) {
    console.warn("The other pages' inputs will not outlast a reload.", error);
  }
}
