// The card that hands over the files, the lines that use them, and the command line.
import { commandText } from "./command.js";
import { download, makeTabs, pick } from "./dom.js";
import { makeButton, say } from "./language.js";

/** @typedef {import("./language.js").Phrase} Phrase */
/**
 * @typedef {object} Product
 * @property {string[]} args
 * @property {File[]} files the one that was asked for comes first
 * @property {string | undefined} source the first file's text, if it is source code
 * @property {{arduino: string, c: string} | undefined} usage
 */

/** More would only slow the page down. */
const SHOWN_CHARACTERS = 20000;
const NOTICE_MS = 2000;

export class ResultCard {
  /** @type {Map<string, {text: string, hint: Phrase}>} */
  #listings = new Map();
  #preferred = "arduino";
  #noticeTimer = 0;
  #root;
  #tabs;
  #selectTab;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    this.#tabs = pick("[role=tablist]", HTMLElement, root);
    this.#selectTab = makeTabs(this.#tabs, (name) => this.#showListing(name));
  }

  /** @param {Product | undefined} product */
  show(product) {
    pick(".product", HTMLElement, this.#root).hidden = !product;
    if (!product) return;
    const { args, files, source, usage } = product;
    const { name } = files[0];
    const buttons = files.map((file) =>
      makeButton(["download", file.name], () => download(file), "primary"),
    );

    this.#listings.clear();
    if (usage) {
      this.#listings.set("arduino", { text: usage.arduino, hint: ["arduinoHint"] });
      this.#listings.set("c", { text: usage.c, hint: ["cHint"] });
    }
    this.#listings.set("command", { text: commandText(args), hint: ["commandHint"] });
    if (source !== undefined) {
      const hint = source.length > SHOWN_CHARACTERS ? "contentCutHint" : "contentHint";
      this.#listings.set("content", { text: source, hint: [hint, name] });
      buttons.push(makeButton(["copyFile", name], () => this.#copy(source)));
    }
    pick(".downloads", HTMLElement, this.#root).replaceChildren(...buttons);

    for (const tab of this.#tabs.querySelectorAll("button")) {
      tab.hidden = !this.#listings.has(tab.value);
    }
    const preferred = this.#preferred;
    this.#selectTab(this.#listings.has(preferred) ? preferred : "command");
    this.#preferred = preferred;
  }

  /** @param {string} name */
  #showListing(name) {
    const listing = this.#listings.get(name);
    if (!listing) return;
    this.#preferred = name;
    const lines = pick("pre", HTMLElement, this.#root);
    lines.textContent = listing.text.slice(0, SHOWN_CHARACTERS);
    lines.classList.toggle("wrapped", name === "command");
    say(pick(".hint", HTMLElement, this.#root), listing.hint);
    pick(".copy", HTMLElement, this.#root).onclick = () => this.#copy(listing.text);
  }

  /** @param {string} text */
  async #copy(text) {
    const notice = pick(".notice", HTMLElement, this.#root);
    try {
      await navigator.clipboard.writeText(text);
      say(notice, ["copied"]);
    } catch {
      say(notice, ["notCopied"]);
    }
    notice.hidden = false;
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => (notice.hidden = true), NOTICE_MS);
  }
}
