// Runs the engine away from the page, so that the page stays alive while it works.
const runtime = new URL("../runtime/", import.meta.url);
const report = (progress, words) => postMessage({ progress, words });

async function bytes(name) {
  const response = await fetch(new URL(name, runtime));
  if (!response.ok) throw new Error(`${name} could not be fetched (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

// Older hosts do not know .wasm, and a browser will not compile it as it arrives under any other type.
const instantiateStreaming = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  const response = await source;
  const headers = { "Content-Type": "application/wasm" };
  const isKnown = response.headers.get("Content-Type") === headers["Content-Type"];
  return instantiateStreaming(isKnown ? response : new Response(response.body, { headers }), imports);
};

async function start() {
  report(0.1, "Fetching Python, about 7 MB the first time.");
  const engine = bytes("engine.zip");
  const modules = ["pyodide.js", "pyodide.asm.js"].map((name) => import(new URL(name, runtime)));
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(modules);
  const python = await loadPyodide({ indexURL: runtime.href, createPyodideModule });
  report(0.7, "Starting the engine.");
  python.unpackArchive(await engine, "zip", { extractDir: "/engine" });
  const respond = python.runPython(`
import sys
sys.path.insert(0, "/engine")
from tutor.web.browser import respond
respond`);
  report(1, "");
  return { python, respond };
}

const ready = start();
ready.catch((error) => postMessage({ failure: error.message }));
let hasSymbols = false;

// SymPy is large, and most problems never need it.
async function answer(request) {
  const { python, respond } = await ready;
  try {
    return respond(request);
  } catch (error) {
    if (hasSymbols || error.type !== "ModuleNotFoundError") throw error;
    report(0.5, "Fetching the algebra that this problem needs.");
    try {
      python.FS.writeFile("/symbols.zip", await bytes("symbols.zip"));
      hasSymbols = true;
      python.runPython('sys.path.append("/symbols.zip")');
      return respond(request);
    } finally {
      report(1, "");
    }
  }
}

let queue = Promise.resolve();
onmessage = ({ data: { id, request } }) => {
  queue = queue.then(() => answer(JSON.stringify(request))).then(
    (reply) => postMessage({ id, reply: JSON.parse(reply) }),
    (error) => postMessage({ id, reply: { error: `the engine failed here (${error.message.trim().split("\n").pop()}).` } }),
  );
};
