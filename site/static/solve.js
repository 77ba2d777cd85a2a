// The page that solves. Only the engine's own output, which it has escaped, is ever set as HTML.
"use strict";
{
  const byId = (id) => document.getElementById(id);
  const [text, figure, solution, loading, run] = ["text", "figure", "solution", "loading", "run"].map(byId);
  const menu = run.elements.method;
  const PAUSE = 250;
  const waiting = new Map();
  let worker, mode, timer, count = 0, isPreviewing = false, previewed = null;

  function startEngine() {
    worker = new Worker("static/worker.js", { type: "module" });
    const tell = (progress, words) => {
      loading.hidden = progress === 1;
      loading.querySelector("progress").value = progress;
      loading.querySelector("span").textContent = words;
    };
    const fail = (why) => tell(0, `The engine could not start: ${why}. It needs a recent browser, and a site that is served and not opened as files.`);
    worker.onerror = () => fail("its script did not load");
    worker.onmessage = ({ data }) => {
      if ("failure" in data) fail(data.failure);
      else if ("progress" in data) tell(data.progress, data.words);
      else waiting.get(data.id)(data.reply);
    };
  }

  async function ask(...request) {
    const id = ++count;
    const slow = setTimeout(() => (byId("stop").hidden = false), 1500);
    worker.postMessage({ id, request });
    const reply = await new Promise((resolve) => waiting.set(id, resolve));
    clearTimeout(slow);
    waiting.delete(id);
    byId("stop").hidden ||= !waiting.size;
    return reply;
  }

  // Returns whether all is well.
  function showFault({ error, line }) {
    let words = "";
    if (error && line && mode !== "form") words = `Line ${line}: ${error}`;
    else if (error) words = error[0].toUpperCase() + error.slice(1);
    byId("error").textContent = words;
    text.ariaInvalid = String(Boolean(error));
    numberLines(line);
    return !error;
  }

  function numberLines(atFault) {
    const lines = text.value.split("\n", 2000).map((_, n) => element("div", { className: n + 1 === atFault ? "at-fault" : "" }, n + 1));
    byId("lines").replaceChildren(...lines);
    byId("lines").scrollTop = text.scrollTop;
  }

  async function preview() {
    if (isPreviewing) return;
    isPreviewing = true;
    while (previewed !== text.value) {
      const reply = await ask("preview", (previewed = text.value));
      figure.classList.toggle("stale", !showFault(reply));
      if (reply.error) continue;
      figure.innerHTML = reply.figure;
      offerMethods(reply.methods, menu.value, reply.method);
    }
    isPreviewing = false;
  }

  function offerMethods(methods, chosen, named) {
    const first = element("option", { value: "" }, named ? "As the problem says" : "Let the tutor choose");
    menu.replaceChildren(first, ...methods.map(([value, words]) => element("option", { value }, words)));
    menu.value = methods.some(([name]) => name === chosen) ? chosen : "";
  }

  function changed() {
    solution.replaceChildren();
    byId("shared").hidden = true;
    numberLines();
    clearTimeout(timer);
    timer = setTimeout(preview, PAUSE);
  }

  async function solve() {
    const asked = text.value;
    solution.replaceChildren(element("p", { className: "aside", role: "status" }, "Working…"));
    const reply = await ask("solve", asked, menu.value);
    if (asked !== text.value) return;
    solution.innerHTML = showFault(reply) ? reply.html : "";
    if (reply.error) return;
    solution.dataset.answers = JSON.stringify(reply.answers);
    offerSteps(solution.querySelector("article"), mode !== "practice");
    solution.focus();
  }

  const formText = beamForm(byId("beam"), () => { text.value = formText(); changed(); });

  function setMode(chosen) {
    mode = chosen;
    for (const button of document.querySelectorAll("[data-mode]")) button.ariaPressed = String(button.dataset.mode === mode);
    for (const part of document.querySelectorAll("[data-for]")) part.hidden = !part.dataset.for.split(" ").includes(mode);
  }

  // The form cannot show every problem, so what was typed is put aside while the form is in use.
  let typed = null;
  for (const button of document.querySelectorAll("[data-mode]")) {
    button.onclick = () => {
      const before = text.value;
      const chosen = button.dataset.mode;
      if (chosen === "form" && mode !== "form") {
        text.value = formText();
        typed = before === text.value ? null : before;
      } else if (chosen !== "form" && mode === "form" && typed !== null) {
        text.value = typed;
      }
      setMode(chosen);
      if (text.value !== before) changed();
    };
  }

  byId("practice").onsubmit = async (event) => {
    event.preventDefault();
    const { topic, difficulty } = event.target;
    const reply = await ask("generate", topic.value, difficulty.value, String(crypto.getRandomValues(new Uint32Array(1))[0]));
    if (!showFault(reply)) return;
    text.value = reply.text;
    menu.value = "";
    changed();
    solution.innerHTML = reply.html;
  };

  // A link is #v=1&p=(the problem's UTF-8, in base64url)&m=(the method).
  byId("share").onclick = async () => {
    const bytes = Array.from(new TextEncoder().encode(text.value), (byte) => String.fromCharCode(byte)).join("");
    const packed = btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    history.replaceState(null, "", `#v=1&p=${packed}${menu.value && `&m=${menu.value}`}`);
    const shared = byId("shared");
    shared.hidden = false;
    shared.querySelector("input").value = location.href;
    shared.querySelector("input").select();
    const copied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
    shared.querySelector("span").textContent = copied ? "Copied." : "Copy it from here.";
  };

  async function openLink() {
    const link = new URLSearchParams(location.hash.slice(1));
    if (!link.has("p")) return;
    setMode("text");
    try {
      if (link.get("v") !== "1") throw new RangeError();
      const bytes = Uint8Array.from(atob(link.get("p").replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
      text.value = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    } catch {
      previewed = text.value = "";
      showFault({ error: "this link is cut short, or is from a later version of the site." });
      return;
    }
    const method = link.get("m") ?? "";
    offerMethods(method ? [[method, method]] : [], method);
    numberLines();
    await preview();
    if (!byId("error").textContent) await solve();
  }

  byId("stop").onclick = () => {
    worker.terminate();
    for (const resolve of waiting.values()) resolve({ error: "stopped. With numbers for some of its symbols, the problem would be quicker." });
    startEngine();
  };
  text.oninput = changed;
  text.onscroll = () => (byId("lines").scrollTop = text.scrollTop);
  run.onsubmit = byId("beam").onsubmit = (event) => { event.preventDefault(); solve(); };
  addEventListener("hashchange", openLink);

  byId("solver").hidden = false;
  try {
    startEngine();
    setMode("form");
    text.value = formText();
    if (location.hash.includes("p=")) openLink();
    else changed();
  } catch {
    loading.querySelector("span").textContent = "The engine can start only when the site is served, and not opened as files.";
    document.querySelector("#solver .columns").hidden = true;
  }
}
