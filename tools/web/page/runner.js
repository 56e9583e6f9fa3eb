// The page's side of a worker that runs command lines, one at a time.
import { embedded, pick } from "./dom.js";

/** The tools count processor time. The page has only the clock, and the machine may be busy. */
const PATIENCE = 2;

export class Cancelled extends Error {}

/** @type {Promise<ArrayBuffer> | undefined} */
let unpacked;

function unpackModule() {
  const packed = new Blob([embedded("module")]).stream();
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {ArrayBuffer} module */
function startWorker(module) {
  const source = new Blob([pick("#worker", HTMLScriptElement).text], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(source));
  worker.postMessage(/** @satisfies {ToWorker} */ ({ module }));
  return worker;
}

export class Runner {
  /** @type {Worker | undefined} */
  #worker;
  #watchdog = 0;

  /** @param {(share: number) => void} onProgress */
  constructor(onProgress) {
    this.onProgress = onProgress;
  }

  /**
   * Rejects with Cancelled once `signal` is aborted. The last run must have ended.
   * @param {Command} command
   * @param {AbortSignal} signal
   * @returns {Promise<Outcome>}
   */
  async run(command, signal) {
    const module = await (unpacked ??= unpackModule());
    if (signal.aborted) throw new Cancelled();
    const worker = (this.#worker ??= startWorker(module));
    return new Promise((resolve, reject) => {
      const cancel = () => {
        this.#stopWorker();
        reject(new Cancelled());
      };
      const finish = (/** @type {Outcome} */ outcome) => {
        clearTimeout(this.#watchdog);
        signal.removeEventListener("abort", cancel);
        resolve(outcome);
      };
      const giveUp = (/** @type {string} */ stderr) => {
        this.#stopWorker();
        finish({ ok: false, stdout: new Uint8Array(), stderr, written: [] });
      };
      signal.addEventListener("abort", cancel);
      worker.onerror = ({ message }) => giveUp(`${command.args[0]}: ${message}`);
      worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
        if ("outcome" in data) {
          finish(data.outcome);
        } else if ("share" in data) {
          this.onProgress(data.share);
        } else {
          this.#watch(data.seconds, () => giveUp(data.lastWords));
        }
      };
      worker.postMessage(/** @satisfies {ToWorker} */ ({ command }));
    });
  }

  /**
   * @param {number} seconds
   * @param {() => void} onHang
   */
  #watch(seconds, onHang) {
    clearTimeout(this.#watchdog);
    if (seconds > 0) this.#watchdog = setTimeout(onHang, PATIENCE * seconds * 1000);
  }

  #stopWorker() {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
