// What the two tabs share: converting again after each change, and showing how it went.
import { make, pick } from "./dom.js";
import { Glass, parseSize } from "./glass.js";
import { say } from "./language.js";
import { ResultCard } from "./result.js";
import { Cancelled, Runner } from "./runner.js";

/** @typedef {import("./language.js").Phrase} Phrase */
/** @typedef {(args: string[], files: File[]) => Promise<Outcome>} Run */

/** Quicker work runs to its end, so that the preview keeps up with a slider. */
const LONG_WORK_MS = 250;
const SHOWN_MESSAGES = 20;

export class Workbench {
  #running = false;
  #changed = false;
  #isLong = false;
  #work = new AbortController();
  #convert;
  #progress;
  #runner;

  /**
   * @param {HTMLFormElement} form
   * @param {(run: Run) => Promise<void>} convert reads the form and shows the result
   */
  constructor(form, convert) {
    this.form = form;
    this.glass = new Glass(form);
    this.result = new ResultCard(pick(".result", HTMLElement, form));
    this.#convert = convert;
    this.#progress = pick("progress", HTMLProgressElement, form);
    this.#runner = new Runner((share) => this.#showProgress(share));
    form.addEventListener("submit", (event) => event.preventDefault());
    form.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLElement && !target.closest(".preview")) this.refresh();
    });
  }

  /** @param {string} name */
  field(name) {
    return /** @type {HTMLInputElement} */ (pick(`[name=${name}]`, HTMLElement, this.form));
  }

  get panel() {
    return parseSize(this.field("panel").value);
  }

  /**
   * Shows or hides the parts that are marked with data-when.
   * @param {string} condition
   * @param {boolean} holds
   */
  reveal(condition, holds) {
    for (const part of this.form.querySelectorAll(`[data-when=${condition}]`)) {
      part.toggleAttribute("hidden", !holds);
    }
  }

  async refresh() {
    this.#changed = true;
    if (this.#running) {
      if (this.#isLong) this.#work.abort();
      return;
    }
    this.#running = true;
    this.form.setAttribute("aria-busy", "true");
    while (this.#changed) {
      this.#changed = false;
      await this.#convertOnce();
    }
    this.#running = false;
    this.form.setAttribute("aria-busy", "false");
    this.#showLongWork(false);
  }

  async #convertOnce() {
    for (const slider of this.form.querySelectorAll("input")) {
      const shown = slider.nextElementSibling;
      if (shown instanceof HTMLOutputElement) shown.textContent = slider.value;
    }
    const work = (this.#work = new AbortController());
    this.#isLong = false;
    const timer = setTimeout(() => {
      this.#isLong = true;
      this.#showLongWork(true);
      if (this.#changed) work.abort();
    }, LONG_WORK_MS);
    try {
      await this.#convert((args, files) => this.#runner.run({ args, files }, work.signal));
    } catch (cause) {
      if (!(cause instanceof Cancelled)) this.showFailure(String(cause));
    }
    clearTimeout(timer);
  }

  /** @param {boolean} underWay */
  #showLongWork(underWay) {
    this.form.classList.toggle("long-work", underWay);
    // The files on offer are about to be replaced, and must not be taken for the new ones.
    pick(".product", HTMLElement, this.form).inert = underWay;
  }

  /** @param {number} share */
  #showProgress(share) {
    // Once the input has been read, nothing tells how long the rest will take.
    if (share < 0.99) {
      this.#progress.value = share;
    } else {
      this.#progress.removeAttribute("value");
    }
  }

  /** @param {Phrase[]} facts */
  showFacts(facts) {
    const items = facts.map((fact) => say(make("li"), fact));
    pick(".facts", HTMLElement, this.form).replaceChildren(...items);
  }

  /**
   * @param {string[]} lines of a tool's standard error
   * @param {boolean} failed
   */
  showMessages(lines, failed) {
    const items = lines
      .filter((line) => line !== "" && !line.startsWith("Try '"))
      .slice(-SHOWN_MESSAGES)
      .map((line) => {
        const className = failed ? "error" : line.includes(": warning: ") ? "warning" : "";
        return make("li", { textContent: line, className, lang: "en" });
      });
    pick(".messages", HTMLElement, this.form).replaceChildren(...items);
  }

  /** @param {string} stderr */
  showFailure(stderr) {
    this.glass.show([], this.panel);
    this.showFacts([]);
    this.showMessages(stderr.split("\n"), true);
    this.result.show(undefined);
  }

  /**
   * @param {string[]} args
   * @param {Outcome} outcome
   * @param {(header: string, source: string) => {arduino: string, c: string} | undefined} describe
   */
  async showProduct(args, { ok, written }, describe) {
    if (!ok) return this.result.show(undefined);
    const asked = args[args.lastIndexOf("-o") + 1];
    const files = written.sort((a, b) => Number(b.name === asked) - Number(a.name === asked));
    const source = /\.(c|h|xbm)$/.test(asked) ? await files[0].text() : undefined;
    const header = files.find(({ name }) => name.endsWith(".h"));
    const usage = header && source !== undefined ? describe(header.name, source) : undefined;
    this.result.show({ args, files, source, usage });
  }
}
