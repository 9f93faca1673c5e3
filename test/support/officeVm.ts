// The built add-in in Node's vm, under Microsoft's office.js, with just enough of a page to load scripts.
import fs from "fs";
import vm from "vm";
import { fileAt, PAGE_URL, wireArguments } from "./officeFiles";
import { type HostSettings, installOfficeHost } from "./officeHost";

function emptyStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** `isReachable(address)` can make a script fail to load. `timeScale` shortens the page's timers. */
export function openOfficeVm(
  settings: HostSettings & { dateAnswer?: string } = {},
  { isReachable = (address) => Boolean(address), timeScale = 1 } = {},
) {
  const timers = new Set<any>();
  let isClosed = false;
  const tracked =
    (start) =>
    (callback, delayMs = 0, ...args) => {
      if (isClosed) return undefined;
      const timer = start(callback, delayMs * timeScale, ...args);
      timers.add(timer);
      return timer;
    };
  const scripts = [];

  function runScript(script) {
    const file = isReachable(script.src) && fileAt(script.src);
    if (!file) return script.onerror?.({ type: "error", target: script });
    document.currentScript = script;
    vm.runInContext(fs.readFileSync(file, "utf8"), window, { filename: file });
    script.onload?.({ type: "load", target: script });
  }

  const createElement = (tagName) => ({
    tagName: tagName.toUpperCase(),
    style: {},
    setAttribute(name, value) {
      this[name] = value;
    },
    getAttribute(name) {
      return this[name];
    },
  });
  const head = {
    appendChild(element) {
      if (element.tagName !== "SCRIPT") return;
      element.parentNode = { removeChild: () => scripts.splice(scripts.indexOf(element), 1) };
      scripts.push(element);
      window.setTimeout(() => runScript(element));
    },
  };
  const document: any = {
    readyState: "complete",
    head,
    body: head,
    createElement,
    getElementById: () => null,
    getElementsByTagName: (tagName) => (tagName === "script" ? scripts : [head]),
    querySelectorAll: () => [],
    addEventListener() {},
  };
  const window: any = vm.createContext({
    document,
    console,
    location: new URL(PAGE_URL),
    navigator: { userAgent: "Node", language: "en-US" },
    history: {},
    name: "",
    performance,
    localStorage: emptyStorage(),
    sessionStorage: emptyStorage(),
    setTimeout: tracked(setTimeout),
    setInterval: tracked(setInterval),
    clearTimeout,
    clearInterval,
    addEventListener() {},
    removeEventListener() {},
  });
  vm.runInContext(
    "globalThis.window = globalThis.self = globalThis.top = globalThis.parent = globalThis",
    window,
  );
  vm.runInContext(`(${installOfficeHost})(${JSON.stringify(settings)})`, window);

  const html = fs.readFileSync(fileAt(PAGE_URL), "utf8");
  for (const [, source] of html.matchAll(/<script[^>]* src="([^"]+)"/g)) {
    const script = { ...createElement("script"), src: new URL(source, PAGE_URL).href };
    scripts.push(script);
    runScript(script);
  }

  return {
    window,
    host: window.excelHost,
    // Through JSON, since objects of another realm are never equal to the test's own.
    call: async (name, ...args) =>
      JSON.parse(JSON.stringify(await window.excelHost.call(name, wireArguments(name, args)))),
    close() {
      isClosed = true;
      timers.forEach(clearTimeout);
    },
  };
}
