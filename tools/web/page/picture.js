// The Picture tab: bmp2gdram, once for the preview and once for the file.
import { optionsOf, outputStem, pathOf, withFreeNames } from "./command.js";
import { decodeInBrowser, loadImage, startOf } from "./decode.js";
import { download, make, makeChooser, pick } from "./dom.js";
import { parsePbm } from "./glass.js";
import { makeButton, say } from "./language.js";
import { pictureUsage } from "./usage.js";
import { Workbench } from "./workbench.js";

/** @typedef {import("./language.js").Phrase} Phrase */

const SHEET_DELAY_MS = 100;
const LARGEST_PIXEL_ART = 256;

/** @type {Record<string, (stem: string) => string[]>} */
const PICTURE_OUTPUTS = {
  header: (stem) => ["--format", "c", "-o", `${stem}.h`],
  source: (stem) => ["-o", `${stem}.c`],
  array: (stem) => ["--format", "array", "-o", `${stem}.h`],
  marlin: () => ["--format", "marlin", "-o", "_Bootscreen.h"],
  xbm: (stem) => ["-o", `${stem}.xbm`],
  bin: (stem) => ["-o", `${stem}.bin`],
  png: (stem) => ["-o", `${stem}.png`],
};

/**
 * What `--report` says of an animation.
 * @param {string} stderr
 */
function parseReport(stderr) {
  const rows = [...stderr.matchAll(/^ *\d+ +\d+ +\d+ +[\d.]+ +(\d+)$/gm)];
  const summary = /frames in (\d+) bytes;.* ([\d.]+) ms on the bus.* ([\d.]+) ms at most/;
  const [, bytes, usualMs, longestMs] = summary.exec(stderr) ?? [];
  return bytes === undefined
    ? undefined
    : { delays: rows.map((row) => Number(row[1])), bytes: Number(bytes), usualMs, longestMs };
}

/**
 * @param {import("./glass.js").Frame[]} frames
 * @param {import("./glass.js").Size} panel
 * @param {ReturnType<typeof parseReport>} report
 */
function pictureFacts(frames, panel, report) {
  const [{ width, height, bits }] = frames;
  /** @type {Phrase[]} */
  const facts = [["dots", width, height]];
  if (width > panel.width || height > panel.height) facts.push(["clipped"]);
  if (frames.length > 1) facts.push(["frames", frames.length]);
  facts.push(["bytes", report?.bytes ?? bits.length * frames.length]);
  if (report) facts.push(["busTime", report.usualMs, report.longestMs]);
  return facts;
}

export class PictureTab {
  /** @type {File[]} */
  #files = [];
  #latestDrop = 0;
  #isAnimation = false;
  /** @type {Workbench} */
  #bench;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    const bench = (this.#bench = new Workbench(form, (run) => this.#convert(run)));
    const chooser = pick("[type=file]", HTMLInputElement, form);
    makeChooser(chooser, pick(".choose", HTMLElement, form), (files) => this.take(files));
    bench
      .field("threshold")
      .addEventListener("input", () => (bench.field("dither").value = "none"));
    bench.field("pasted").addEventListener("input", (event) => {
      event.stopPropagation();
      this.takeText(bench.field("pasted").value);
    });
    form.addEventListener("reset", () => setTimeout(() => bench.refresh()));
  }

  /** @param {string} text */
  takeText(text) {
    if (text.trim() !== "") this.take([new File([text], "pasted.txt")]);
  }

  /**
   * Several files are the frames of an animation, in the order of their names.
   * @param {File[]} dropped
   */
  async take(dropped) {
    const drop = ++this.#latestDrop;
    const { form } = this.#bench;
    form.setAttribute("aria-busy", "true");
    dropped.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const decoded = await Promise.all(dropped.map(decodeInBrowser));
    const files = withFreeNames(dropped.map((file, i) => decoded[i] ?? file));
    const [image, start] = await Promise.all([loadImage(files[0]), startOf(files[0])]);
    if (drop !== this.#latestDrop) return;

    const notes = files.flatMap((file, i) => {
      if (!decoded[i]) return [];
      const note = make("p");
      const button = makeButton(["download", file.name], () => download(file), "link");
      note.append(say(make("span"), ["decoded", dropped[i].name]), " ", button);
      return [note];
    });
    pick(".decoded", HTMLElement, form).replaceChildren(...notes);
    this.#showOriginal(dropped, image, start);
    this.#bench.reveal("array", !image && !/^P[1-6]\s/.test(start));
    this.#isAnimation = false;
    this.#files = files;
    this.#bench.refresh();
  }

  /**
   * @param {File[]} files
   * @param {HTMLImageElement | undefined} image
   * @param {string} start
   */
  #showOriginal([{ name }, ...others], image, start) {
    const { form } = this.#bench;
    const isText = /^[\t\n\r -~]{16}/.test(start) && !/^P[4-6]\s/.test(start);
    const standIn = isText ? make("pre", { textContent: start }) : say(make("p"), ["noOriginal"]);
    if (image) {
      image.alt = name;
      image.style.setProperty("--aspect", String(image.naturalWidth / image.naturalHeight));
      image.classList.toggle("small", image.naturalWidth <= LARGEST_PIXEL_ART);
    }
    pick(".original", HTMLElement, form).replaceChildren(image ?? standIn);
    const caption = make("span", { textContent: name });
    if (others.length > 0) say(caption, ["moreFiles", name, others.length]);
    pick(".file-name", HTMLElement, form).replaceChildren(caption);
  }

  #options() {
    const bench = this.#bench;
    const value = (/** @type {string} */ name) => bench.field(name).value;
    bench.reveal("bitmap", value("size") !== "screen");
    bench.reveal("sized", value("size") === "chosen");
    bench.reveal("animation", value("size") === "screen" && this.#isAnimation);
    bench.reveal("scaled", value("size") !== "own");
    bench.field("threshold").classList.toggle("idle", value("dither") !== "none");

    const options = optionsOf(bench.form);
    const chosen = `${value("width")}x${value("height")}`;
    if (value("size") === "chosen" && chosen !== "x") {
      options.push("--size", chosen);
    } else if (value("size") !== "screen") {
      options.push("--bitmap");
    }
    if (value("dither") === "none") {
      options.push("--threshold", value("threshold"));
    } else if (value("dither") !== "auto") {
      options.push("--dither", value("dither"));
    }
    return options;
  }

  /** @param {import("./workbench.js").Run} run */
  async #convert(run) {
    const bench = this.#bench;
    const { panel } = bench;
    const files = this.#files;
    const options = this.#options();
    const common = ["bmp2gdram", ...options, ...files.map(pathOf)];
    const isScreen = bench.field("size").value === "screen";

    const preview = await run([...common, "-f", "pbm", ...(isScreen ? ["--report"] : [])], files);
    if (!preview.ok) return bench.showFailure(preview.stderr);
    const frames = parsePbm(preview.stdout);
    const report = parseReport(preview.stderr);
    bench.glass.show(frames, panel, report?.delays ?? frames.map(() => SHEET_DELAY_MS));
    bench.showFacts(pictureFacts(frames, panel, report));
    // The controls for an animation may come back with values from the last one.
    this.#isAnimation = frames.length > 1;
    if (String(this.#options()) !== String(options)) return bench.refresh();

    const format = bench.field("format").value;
    const name = format === "marlin" ? "" : bench.field("name").value.trim();
    const stem = outputStem(name || files[0].name.replace(/\.[^.]*$/, ""), "picture", files);
    const args = [...common, ...(name ? ["--name", name] : []), ...PICTURE_OUTPUTS[format](stem)];
    bench.field("name").placeholder = stem;
    const outcome = await run(args, files);
    const lines = outcome.stderr.split("\n").filter((line) => !parseReport(line));
    bench.showMessages(lines, !outcome.ok);
    const cell = frames.length > 1 ? frames[0] : undefined;
    await bench.showProduct(args, outcome, (header, source) =>
      pictureUsage(header, source, panel, cell),
    );
  }
}
