// Loads the second Wasm module. scripts/split appends this to wasm-bindgen's script, whose names it uses.
/* global wasm, __wbg_get_imports */

const LATER = import.meta.url.replace(/\.js(\?.*)?$/, "_later.wasm");
/** @type {WebAssembly.Module | undefined} */
let laterModule;
/** @type {Record<string, Function> | undefined} */
let laterFunctions;

const download = new AbortController();

// Not compileStreaming, which refuses a server that gives the file the wrong type.
async function fetchLater() {
  const module = await WebAssembly.compile(await (await fetch(LATER, { signal: download.signal })).arrayBuffer());
  laterModule ??= module;
}

/**
 * The caller is Wasm, which cannot wait for a promise. A page may only ask for text when it blocks, so
 * each byte comes as one character.
 * @returns {WebAssembly.Module}
 */
function fetchLaterAndWait() {
  download.abort();
  const request = new XMLHttpRequest();
  request.open("GET", LATER, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  return new WebAssembly.Module(Uint8Array.from(request.responseText, (character) => character.charCodeAt(0)));
}

/** @returns {Record<string, Function>} */
function linkLater() {
  try {
    const imports = { ...__wbg_get_imports(), first: wasm };
    return /** @type {any} */ (new WebAssembly.Instance((laterModule ??= fetchLaterAndWait()), imports).exports);
  } catch (cause) {
    dispatchEvent(new Event("pivotlab-unloadable"));
    throw cause;
  }
}

/** @type {(_: object, name: string) => (...values: unknown[]) => unknown} */
const forwarder = (_, name) => (...values) => (laterFunctions ??= linkLater())[name](...values);
export const deferred = new Proxy({}, { get: forwarder });

// If this fails, the module is asked for again when it is needed.
const prefetch = () => laterModule ?? fetchLater().catch(() => {});

/** On a slow network a blocked page would seem dead, so a click is held, with a notice, until the module has come. */
async function prefetchBehindPage() {
  const SLOW_MS = 500;
  /** @type {EventTarget | null} */
  let held = null;
  /** @param {Event} event */
  const hold = (event) => {
    if (!(event.target instanceof Element) || !event.target.closest("button, td, g") || event.target.closest(".controls .primary")) return;
    event.stopPropagation();
    held = event.target;
    document.documentElement.toggleAttribute("data-waiting", true);
  };
  const timer = setTimeout(() => addEventListener("click", hold, true), SLOW_MS);
  await prefetch();
  clearTimeout(timer);
  removeEventListener("click", hold, true);
  document.documentElement.toggleAttribute("data-waiting", false);
  /** @type {EventTarget | null} */ (held)?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
}

// A worker needs it at once, and a site that is kept offline has it to hand.
if (!globalThis.document || navigator.serviceWorker?.controller) await prefetch();
else addEventListener("TrunkApplicationStarted", () => requestAnimationFrame(() => setTimeout(prefetchBehindPage)));
