// The Font tab: font2gdram makes the font, and text2gdram shows the text in it.
import {
  freeName,
  optionsOf,
  outputStem,
  pathOf,
  SHELL_SPECIAL,
  withFreeNames,
} from "./command.js";
import { make, makeChooser, pick } from "./dom.js";
import { parsePbm } from "./glass.js";
import { say } from "./language.js";
import { fontUsage } from "./usage.js";
import { Workbench } from "./workbench.js";

/** @typedef {import("./workbench.js").Run} Run */

export const FONT_FILE =
  /\.(ttf|otf|ttc|otc|bdf|hex|stgf|pcf|pcf\.gz|woff2?|fon|psf)$|^(hzk|asc)\d/i;
/** The kinds of font that have controls of their own. */
const FONT_KINDS = {
  outline: /\.(ttf|otf|ttc|otc)$/i,
  collection: /\.(ttc|otc)$/i,
  array: /\.(c|cc|cpp|h|hpp|ino)$/i,
};
const FIRST_FONT = "gb16";
const SUMMARY = /(\d+) glyphs?.* in (\d+) bytes; lines of (\d+) dots, (\d+) above/;
const MISSING = /no --font has (\d+) characters?:(.*)/;
/** A longer text is given as its characters, each once, and is previewed only this far. */
const LONGEST_LITERAL = 80;
const LONGEST_PREVIEW = 2000;

/** @type {Record<string, (stem: string) => string[]>} */
const FONT_OUTPUTS = {
  header: (stem) => ["--format", "c", "-o", `${stem}.h`],
  source: (stem) => ["-o", `${stem}.c`],
  stgf: (stem) => ["-o", `${stem}.stgf`],
};

/**
 * Options that choose the characters of a text, and that any shell takes as they are.
 * @param {string} text
 */
function textOptions(text) {
  const plain = text.replace(SHELL_SPECIAL, "").replace(/\p{Cc}/gu, "");
  const literal = plain.length > LONGEST_LITERAL ? [...new Set(plain)].join("") : plain;
  const codes = [...new Set(text.match(SHELL_SPECIAL))].map((c) => c.charCodeAt(0).toString(16));
  return [
    ...(literal ? ["--text", literal] : []),
    ...(codes.length > 0 ? ["--range", codes.join()] : []),
  ];
}

export class FontTab {
  /** @type {File[]} */
  #sources = [];
  /** @type {File[]} */
  #fonts = [];
  #listed = false;
  /** @type {Workbench} */
  #bench;
  #menus;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#bench = new Workbench(form, (run) => this.#convert(run));
    this.#menus = ["font", "fallback"].map((name) =>
      pick(`[name=${name}]`, HTMLSelectElement, form),
    );
    const connect = (/** @type {string} */ zone, /** @type {(files: File[]) => void} */ take) =>
      makeChooser(
        pick(`${zone} [type=file]`, HTMLInputElement, form),
        pick(`${zone} .choose`, HTMLElement, form),
        take,
      );
    connect(".source-zone", (files) => this.take(files));
    connect(".font-zone", (files) => this.take(files, { asFonts: true }));
    this.#bench.refresh();
  }

  /**
   * A file that comes again replaces its older self.
   * @param {File[]} files
   */
  take(files, { asFonts = false } = {}) {
    const isKept = (/** @type {File} */ old) => files.every(({ name }) => name !== old.name);
    this.#fonts = this.#fonts.filter(isKept);
    this.#sources = this.#sources.filter(isKept);
    for (const file of withFreeNames(files, [...this.#fonts, ...this.#sources])) {
      if (asFonts || FONT_FILE.test(file.name)) {
        this.#addFont(file);
      } else {
        this.#sources.push(file);
      }
    }
    this.#listSources();
  }

  /** @param {File} file */
  #addFont(file) {
    const path = pathOf(file);
    this.#fonts.push(file);
    for (const menu of this.#menus) {
      if ([...menu.options].every(({ value }) => value !== path)) {
        menu.add(new Option(file.name, path));
      }
    }
    this.#menus[0].value = path;
  }

  #listSources() {
    const items = this.#sources.map((file) => {
      const remove = make("button", { type: "button", textContent: "×" });
      remove.addEventListener("click", () => {
        this.#sources = this.#sources.filter((other) => other !== file);
        this.#listSources();
        pick(".source-zone .choose", HTMLElement, this.#bench.form).focus();
      });
      const item = make("li");
      item.append(
        make("span", { textContent: file.name }),
        say(remove, ["remove", file.name], "label"),
      );
      return item;
    });
    pick(".sources", HTMLElement, this.#bench.form).replaceChildren(...items);
    this.#bench.reveal("sources", items.length > 0);
    this.#bench.refresh();
  }

  /**
   * A subset of an ASCII twin is the same as one of its whole font, so those are left out.
   * @param {Run} run
   */
  async #listBundledFonts(run) {
    const listing = new TextDecoder().decode((await run(["list-fonts"], [])).stdout);
    const names = listing.split("\n").filter((name) => name !== "" && !name.endsWith("_ascii"));
    const chosen = this.#menus[0].value || FIRST_FONT;
    for (const menu of this.#menus) menu.append(...names.map((name) => new Option(name)));
    this.#menus[0].value = chosen;
    this.#listed = true;
  }

  /**
   * @param {string} stderr
   * @returns {boolean} whether any are missing
   */
  #showMissing(stderr) {
    const [, count = "0", list = ""] = MISSING.exec(stderr) ?? [];
    const box = pick(".missing", HTMLElement, this.#bench.form);
    const items = [...list.matchAll(/U\+([0-9A-F]{4,6}) /g)].map(([title, code]) =>
      make("li", { title, textContent: String.fromCodePoint(parseInt(code, 16)) }),
    );
    if (items.length < Number(count)) items.push(make("li", { textContent: "…" }));
    say(pick("strong", HTMLElement, box), ["missing", Number(count)]);
    pick("ul", HTMLElement, box).replaceChildren(...items);
    box.hidden = items.length === 0;
    return !box.hidden;
  }

  /**
   * The typed text, and after it the other characters that files or sets have brought in.
   * @param {Run} run
   * @param {File} font
   * @param {string} typed
   */
  async #previewText(run, font, typed) {
    const { stdout } = await run(["list-characters", font.name], [font]);
    const seen = new Set(`${typed} `);
    const others = [...new TextDecoder().decode(stdout)].filter((c) => !seen.has(c));
    const whole = [typed.trimEnd(), others.join("")].filter((part) => part !== "").join("\n");
    return [...whole].slice(0, LONGEST_PREVIEW).join("");
  }

  /**
   * @param {Run} run
   * @param {File} font
   * @param {string} text
   */
  async #showOnGlass(run, font, text) {
    const bench = this.#bench;
    const page = new File([text], "text.txt");
    const layout = ["--panel", bench.field("panel").value, "--all-pages", "--format", "pbm"];
    const pages = await run(
      ["text2gdram", "--font", font.name, ...layout, page.name],
      [font, page],
    );
    bench.glass.show(parsePbm(pages.stdout), bench.panel);
    return pages.ok ? [] : pages.stderr.split("\n");
  }

  /** The fonts that are chosen, and the options that say how to read them. */
  #fontOptions() {
    const [font, fallback] = this.#menus.map(({ value }) => value);
    for (const [kind, pattern] of Object.entries(FONT_KINDS)) {
      this.#bench.reveal(kind, pattern.test(font) || (kind !== "array" && pattern.test(fallback)));
    }
    // --array is for the font before it.
    return [
      "--font",
      font,
      ...optionsOf(this.#bench.form),
      ...(fallback ? ["--font", fallback] : []),
    ];
  }

  /** @param {string} typed */
  #characterOptions(typed) {
    const sets = new FormData(this.#bench.form).getAll("set").join();
    return [...textOptions(typed), ...(sets ? ["--set", sets] : []), ...this.#sources.map(pathOf)];
  }

  /** @param {Run} run */
  async #convert(run) {
    const bench = this.#bench;
    if (!this.#listed) await this.#listBundledFonts(run);
    const typed = bench.field("text").value;
    const characters = this.#characterOptions(typed);
    const common = ["font2gdram", ...this.#fontOptions(), ...characters];
    bench.reveal("empty", characters.length === 0);
    if (characters.length === 0) {
      this.#showMissing("");
      return bench.showFailure("");
    }
    const files = [...this.#fonts, ...this.#sources].filter((file) =>
      common.includes(pathOf(file)),
    );

    const trial = await run(
      [...common, "--allow-missing", "-o", freeName("preview.stgf", files)],
      files,
    );
    if (this.#showMissing(trial.stderr)) common.push("--allow-missing");
    if (!trial.ok) return bench.showFailure(trial.stderr);
    const [glyphs, bytes, height, ascent] = (SUMMARY.exec(trial.stderr) ?? []).slice(1).map(Number);
    const shown = await this.#previewText(run, trial.written[0], typed);
    const previewErrors = await this.#showOnGlass(run, trial.written[0], shown);
    bench.showFacts([
      ["glyphs", glyphs],
      ["bytes", bytes],
      ["lineHeight", height],
    ]);

    const name = bench.field("name").value.trim();
    const stem = outputStem(name, "my_font", files);
    const output = FONT_OUTPUTS[bench.field("format").value](stem);
    const args = [...common, ...(name ? ["--name", name] : []), ...output];
    bench.field("name").placeholder = stem;
    const outcome = await run(args, files);
    const lines = outcome.stderr
      .split("\n")
      .filter((line) => !SUMMARY.test(line) && !MISSING.test(line));
    bench.showMessages([...lines, ...previewErrors], !outcome.ok);
    const text = /\P{Cc}{1,24}/u.exec(shown)?.[0] ?? "";
    await bench.showProduct(args, outcome, (header, source) =>
      fontUsage(header, source, bench.panel, { text, ascent }),
    );
  }
}
