// An element names its words in data-text or data-label, so that it can change language in place.
import { make } from "./dom.js";
import { WORDS } from "./words.js";

/** @typedef {[keyof typeof WORDS, ...(string | number)[]]} Phrase a key, and its values */

export function isChinese() {
  return document.documentElement.lang !== "en";
}

/**
 * @param {string} key
 * @param {(string | number)[]} values
 */
function translate(key, values) {
  const words = WORDS[/** @type {keyof typeof WORDS} */ (key)][Number(isChinese())];
  return words.replace(/\{(\d)\}/g, (_, index) => values[Number(index)].toLocaleString("en"));
}

/** @param {HTMLElement} element */
function reword(element) {
  const { text, label, values = "[]" } = element.dataset;
  if (text) element.textContent = translate(text, JSON.parse(values));
  if (label) element.setAttribute("aria-label", translate(label, JSON.parse(values)));
}

/**
 * @template {HTMLElement} T
 * @param {T} element
 * @param {Phrase} phrase
 * @param {"text" | "label"} [as]
 */
export function say(element, [key, ...values], as = "text") {
  element.dataset[as] = key;
  element.dataset.values = JSON.stringify(values);
  reword(element);
  return element;
}

/**
 * @param {Phrase} phrase
 * @param {() => void} onClick
 */
export function makeButton(phrase, onClick, className = "") {
  return say(make("button", { type: "button", className, onclick: onClick }), phrase);
}

/** @param {boolean} chinese */
export function setLanguage(chinese) {
  document.documentElement.lang = chinese ? "zh-CN" : "en";
  for (const element of document.querySelectorAll("[data-text], [data-label]")) {
    if (element instanceof HTMLElement) reword(element);
  }
}
