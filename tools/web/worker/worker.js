// Runs each command in a fresh instance of the module, away from the page's own thread.
import { Folder } from "./folder.js";
import { Exit, Process } from "./wasi.js";

const REPORT_EVERY_MS = 100;

/** @type {Promise<WebAssembly.Module>} */
let compiled;

/** @param {FromWorker} message */
function tell(message) {
  postMessage(message);
}

/** A `tell` that drops the messages that come too soon after another. */
function sparingTell() {
  let next = 0;
  return (/** @type {FromWorker} */ message, { urgent = false } = {}) => {
    if (urgent || performance.now() >= next) {
      next = performance.now() + REPORT_EVERY_MS;
      tell(message);
    }
  };
}

/**
 * The two calls of tools/os/wasi/guard.c.
 * @param {Process} process
 */
function makeGuard(process) {
  const tellOfHeartbeat = sparingTell();
  const guard = {
    lastWords: "",
    /** @type {Record<string, (...values: number[]) => void>} */
    calls: {
      guard: (at, size) => void (guard.lastWords = process.text(at, size)),
      watch: (seconds) =>
        tellOfHeartbeat({ seconds, lastWords: guard.lastWords }, { urgent: seconds === 0 }),
    },
  };
  return guard;
}

/**
 * @param {Command} command
 * @returns {Promise<Outcome>}
 */
async function execute({ args, files }) {
  const tellOfProgress = sparingTell();
  const folder = new Folder(files, (share) => tellOfProgress({ share }));
  const process = new Process(args, folder);
  const guard = makeGuard(process);
  let ok = true;
  let epitaph = "";
  try {
    const imports = { wasi_snapshot_preview1: process.calls, page: guard.calls };
    const { exports } = await WebAssembly.instantiate(await compiled, imports);
    process.memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    /** @type {() => void} */ (exports._start)();
  } catch (cause) {
    ok = cause instanceof Exit && cause.status === 0;
    epitaph = cause instanceof Exit ? "" : guard.lastWords || `${args[0]}: ${cause}\n`;
  }
  return {
    ok,
    stdout: process.stdout.bytes(),
    stderr: new TextDecoder().decode(process.stderr.bytes()) + epitaph,
    written: ok ? folder.written() : [],
  };
}

addEventListener("message", async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  if ("module" in data) {
    compiled = WebAssembly.compile(data.module);
  } else {
    tell({ outcome: await execute(data.command) });
  }
});
