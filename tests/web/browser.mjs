// Drives Chromium over its debugging pipe, with the input that a person would give.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const WAIT_LIMIT_MS = 60000;
const KEY_CODES = { Tab: 9, Enter: 13, " ": 32, ArrowLeft: 37, ArrowRight: 39, ArrowDown: 40 };

export class Browser extends EventEmitter {
  /** Every address that the page or its workers asked for, and every error that they logged. */
  requests = [];
  errors = [];
  #lastId = 0;
  #finishedDownloads = new Set();

  async start(folder) {
    this.downloads = join(folder, "downloads");
    mkdirSync(this.downloads);
    const flags = [
      "--headless",
      "--no-sandbox",
      "--disable-gpu",
      "--hide-scrollbars",
      "--disable-background-networking",
      "--disable-component-update",
      "--host-resolver-rules=MAP * ~NOTFOUND",
      "--remote-debugging-pipe",
      `--user-data-dir=${join(folder, "profile")}`,
    ];
    this.process = spawn("chromium", flags, {
      stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
      // In the C locale it cannot open a file with a Chinese name.
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    let pending = "";
    this.process.stdio[4].setEncoding("utf8").on("data", (text) => {
      const messages = (pending + text).split("\0");
      pending = messages.pop();
      for (const message of messages.map((json) => JSON.parse(json))) {
        this.emit(message.method ?? `reply ${message.id}`, message.params ?? message);
      }
    });
    this.on("Network.requestWillBeSent", ({ request }) => this.requests.push(request.url));
    this.on(
      "Log.entryAdded",
      ({ entry }) => entry.level === "error" && this.errors.push(entry.text),
    );
    this.on("Runtime.exceptionThrown", ({ exceptionDetails }) =>
      this.errors.push(exceptionDetails),
    );
    this.on("Browser.downloadProgress", ({ guid, state }) => {
      if (state === "completed") this.#finishedDownloads.add(guid);
    });

    const downloads = {
      behavior: "allowAndName",
      downloadPath: this.downloads,
      eventsEnabled: true,
    };
    await this.send("Browser.setDownloadBehavior", downloads);
    await this.send("Browser.grantPermissions", {
      permissions: ["clipboardReadWrite", "clipboardSanitizedWrite"],
    });
    const { targetId } = await this.send("Target.createTarget", { url: "about:blank" });
    ({ sessionId: this.page } = await this.send("Target.attachToTarget", {
      targetId,
      flatten: true,
    }));
    for (const domain of ["Page", "Network", "Log", "Runtime"]) await this.send(`${domain}.enable`);
    await this.send("Emulation.setFocusEmulationEnabled", { enabled: true });
    // A worker may have been stopped by the time that this reaches it.
    this.on("Target.attachedToTarget", ({ sessionId }) =>
      this.#post("Network.enable", {}, sessionId),
    );
    await this.send("Target.setAutoAttach", {
      autoAttach: true,
      waitForDebuggerOnStart: false,
      flatten: true,
    });
  }

  async stop() {
    this.#post("Browser.close", {});
    await once(this.process, "exit");
  }

  #post(method, params, sessionId) {
    const id = ++this.#lastId;
    this.process.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return id;
  }

  async #next(event) {
    return (await once(this, event, { signal: AbortSignal.timeout(WAIT_LIMIT_MS) }))[0];
  }

  async send(method, params = {}) {
    const id = this.#post(method, params, method.startsWith("Browser.") ? undefined : this.page);
    const { result, error } = await this.#next(`reply ${id}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** Runs a function in the page. There, `$` finds an element in the tab that is showing. */
  async evaluate(action, ...values) {
    const find = `(s) => document.querySelector("form:not([hidden])")?.querySelector(s) ?? document.querySelector(s)`;
    const expression = `(${action})(${find}, ...${JSON.stringify(values)})`;
    const options = { expression, returnByValue: true, awaitPromise: true };
    const { result, exceptionDetails } = await this.send("Runtime.evaluate", options);
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
    return result.value;
  }

  async waitFor(condition, ...values) {
    for (const end = Date.now() + WAIT_LIMIT_MS; !(await this.evaluate(condition, ...values)); ) {
      if (Date.now() > end) throw new Error(`never came true: ${condition}`);
      await sleep(25);
    }
  }

  settle() {
    return this.waitFor(($) => $("form:not([hidden])")?.ariaBusy === "false");
  }

  async open(path, { width = 1280, height = 900, language = "en-GB", scheme = "light" } = {}) {
    await this.send("Emulation.setDeviceMetricsOverride", {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: false,
    });
    await this.send("Emulation.setUserAgentOverride", {
      userAgent: "test",
      acceptLanguage: language,
    });
    await this.send("Emulation.setEmulatedMedia", {
      features: [{ name: "prefers-color-scheme", value: scheme }],
    });
    const loaded = this.#next("Page.loadEventFired");
    await this.send("Page.navigate", { url: pathToFileURL(path).href });
    await loaded;
    await this.settle();
  }

  text(selector) {
    return this.evaluate(($, s) => $(s).innerText, selector);
  }

  #middleOf(selector) {
    return this.evaluate(($, s) => {
      $(s).scrollIntoView({ block: "center" });
      const { x, y, width, height } = $(s).getBoundingClientRect();
      if (width === 0) throw new Error(`${s} is not showing`);
      return { x: x + width / 2, y: y + height / 2 };
    }, selector);
  }

  async click(selector) {
    const place = await this.#middleOf(selector);
    for (const type of ["mousePressed", "mouseReleased"]) {
      await this.send("Input.dispatchMouseEvent", {
        type,
        ...place,
        button: "left",
        clickCount: 1,
      });
    }
  }

  async press(key, commands = []) {
    const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
    const text = { Enter: "\r", " ": " " }[key];
    await this.send("Input.dispatchKeyEvent", { type: "keyDown", ...event, text, commands });
    await this.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
  }

  /** Sets a control that is showing, and waits for the result. */
  async set(selector, value) {
    await this.#middleOf(selector);
    await this.evaluate(
      ($, s, v) => {
        $(s)[typeof v === "boolean" ? "checked" : "value"] = v;
        $(s).dispatchEvent(new Event("input", { bubbles: true }));
      },
      selector,
      value,
    );
    await this.settle();
  }

  /** Drags files from the disk onto the page. */
  async drop(files, selector = "h1") {
    const place = await this.#middleOf(selector);
    const data = { items: [], files, dragOperationsMask: 1 };
    await this.evaluate(() => {
      window.dropped = false;
      addEventListener("drop", () => (window.dropped = true), { once: true });
    });
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await this.send("Input.dispatchDragEvent", { type, ...place, data });
    }
    await this.waitFor(() => window.dropped);
  }

  /** Clicks, and returns the name and the bytes of what that downloads. */
  async download(selector) {
    const begun = this.#next("Browser.downloadWillBegin");
    await this.click(selector);
    const { guid, suggestedFilename } = await begun;
    while (!this.#finishedDownloads.has(guid)) await this.#next("Browser.downloadProgress");
    return { name: suggestedFilename, bytes: readFileSync(join(this.downloads, guid)) };
  }

  async screenshot(path) {
    await this.evaluate(() => {
      scrollTo(0, 0);
      return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
    const { cssContentSize } = await this.send("Page.getLayoutMetrics");
    const options = { clip: { ...cssContentSize, scale: 1 }, captureBeyondViewport: true };
    writeFileSync(path, (await this.send("Page.captureScreenshot", options)).data, "base64");
  }
}
