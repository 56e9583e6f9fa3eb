// Small helpers for the document. Text only ever goes in as text.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [root]
 * @returns {T}
 */
export function pick(selector, type, root = document) {
  const found = root.querySelector(selector);
  if (!(found instanceof type)) throw new TypeError(`${selector} is no ${type.name}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 */
export function make(tag, properties = {}) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * The bytes that the build put into the page, as base64.
 * @param {string} id
 */
export function embedded(id) {
  const text = atob(pick(`#${id}`, HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** @param {File} file */
export function download(file) {
  const LONG_ENOUGH_MS = 60000;
  // With a type that it does not know, a browser leaves the extension alone.
  const href = URL.createObjectURL(new Blob([file], { type: "application/octet-stream" }));
  make("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONG_ENOUGH_MS);
}

/**
 * Makes a row of tab buttons work by mouse and by arrow keys.
 * @param {HTMLElement} list
 * @param {(name: string) => void} onSelect gets the button's value
 * @returns {(name: string) => void} selects a tab
 */
export function makeTabs(list, onSelect) {
  const tabs = [...list.querySelectorAll("button")];
  const select = (/** @type {string} */ name) => {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", String(tab.value === name));
      tab.tabIndex = tab.value === name ? 0 : -1;
    }
    onSelect(name);
  };
  for (const tab of tabs) {
    tab.addEventListener("click", () => select(tab.value));
    tab.addEventListener("keydown", ({ key }) => {
      const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
      const shown = tabs.filter((other) => !other.hidden);
      const next = shown[(shown.indexOf(tab) + step + shown.length) % shown.length];
      if (next !== tab) {
        next.focus();
        select(next.value);
      }
    });
  }
  return select;
}

/**
 * @param {HTMLInputElement} input a hidden file input
 * @param {HTMLElement} button
 * @param {(files: File[]) => void} take
 */
export function makeChooser(input, button, take) {
  button.addEventListener("click", () => input.click());
  input.addEventListener("input", (event) => event.stopPropagation());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) take(files);
  });
}
