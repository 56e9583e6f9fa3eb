// The preview: frames drawn as the dots of a panel, with a player when there are several.
import { make, pick } from "./dom.js";
import { say } from "./language.js";

/** @typedef {{width: number, height: number}} Size */
/** @typedef {Size & {bits: Uint8Array}} Frame rows of whole bytes, with bit 7 leftmost */

const MARGIN_DOTS = 3;
const LEAST_SCALE_WITH_GAPS = 3;
const SHORTEST_DELAY_MS = 10;
/** @type {Record<string, {light: string, off: string, on: string}>} */
const BACKLIGHTS = {
  green: { light: "#b4d048", off: "#a8c442", on: "#16261c" },
  blue: { light: "#1f47e0", off: "#1a3cc8", on: "#e6f0ff" },
};

/**
 * The frames of `--format pbm`.
 * @param {Uint8Array} bytes
 */
export function parsePbm(bytes) {
  /** @type {Frame[]} */
  const frames = [];
  for (let at = 0; ; ) {
    const header = /^P4\n(\d+) (\d+)\n/.exec(String.fromCharCode(...bytes.subarray(at, at + 16)));
    if (!header) return frames;
    const [width, height] = [Number(header[1]), Number(header[2])];
    const start = at + header[0].length;
    at = start + Math.ceil(width / 8) * height;
    frames.push({ width, height, bits: bytes.subarray(start, at) });
  }
}

/** @param {string} text such as 128x64 */
export function parseSize(text) {
  const [width, height] = text.split("x").map(Number);
  return { width, height };
}

/** @type {(frame: Frame, x: number, y: number) => boolean} */
function isOn({ width, height, bits }, x, y) {
  const byte = x < width && y < height ? bits[y * Math.ceil(width / 8) + (x >> 3)] : 0;
  return (byte & (0x80 >> (x & 7))) !== 0;
}

export class Glass {
  /** @type {Frame[]} */
  #frames = [];
  /** @type {number[]} */
  #delays = [];
  #panel = { width: 128, height: 64 };
  #playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  #timer = 0;
  #canvas = make("canvas");
  #backlight;
  #player;
  #position;
  #counter;
  #playButton;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#backlight = pick(".backlight", HTMLSelectElement, root);
    this.#player = pick(".player", HTMLElement, root);
    this.#position = pick("input", HTMLInputElement, this.#player);
    this.#counter = pick("span", HTMLElement, this.#player);
    this.#playButton = pick("button", HTMLButtonElement, this.#player);
    const holder = pick(".glass", HTMLElement, root);
    holder.append(this.#canvas);

    new ResizeObserver(() => requestAnimationFrame(() => this.#draw())).observe(holder);
    this.#backlight.addEventListener("input", () => this.#draw());
    this.#position.addEventListener("input", () => this.#setPlaying(false));
    this.#playButton.addEventListener("click", () => this.#setPlaying(!this.#playing));
  }

  /**
   * @param {Frame[]} frames none for a blank panel
   * @param {Size} panel
   * @param {number[]} [delays] in ms; without them, the frames are pages to leaf through
   */
  show(frames, panel, delays = []) {
    this.#frames = frames;
    this.#panel = panel;
    this.#delays = delays;
    this.#player.hidden = frames.length < 2;
    this.#playButton.hidden = delays.length === 0;
    this.#position.max = String(Math.max(0, frames.length - 1));
    this.#setPlaying(this.#playing);
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#playing = playing;
    say(this.#playButton, [playing ? "pause" : "play"]);
    this.#draw();
    clearTimeout(this.#timer);
    if (playing && this.#delays.length > 1) this.#scheduleNext();
  }

  #scheduleNext() {
    const delay = Math.max(SHORTEST_DELAY_MS, this.#delays[this.#position.valueAsNumber]);
    this.#timer = setTimeout(() => {
      this.#position.valueAsNumber = (this.#position.valueAsNumber + 1) % this.#frames.length;
      this.#scheduleNext();
      this.#draw();
    }, delay);
  }

  // Each dot takes a whole number of the screen's pixels, or dithering would show bands.
  #draw() {
    const canvas = this.#canvas;
    const pen = canvas.getContext("2d");
    const room = (canvas.parentElement?.clientWidth ?? 0) * devicePixelRatio;
    if (!pen || room === 0) return;
    const { width, height } = this.#panel;
    const scale = Math.max(1, Math.floor(room / (width + 2 * MARGIN_DOTS)));
    const side = scale >= LEAST_SCALE_WITH_GAPS ? scale - Math.max(0.5, scale / 8) : scale;
    canvas.width = Math.max(room, width);
    canvas.height = scale * (height + 2 * MARGIN_DOTS);
    const left = Math.floor((canvas.width - scale * width) / 2);

    const colours = BACKLIGHTS[this.#backlight.value];
    const frame = this.#frames.at(this.#position.valueAsNumber);
    pen.fillStyle = colours.light;
    pen.fillRect(0, 0, canvas.width, canvas.height);
    for (const on of [false, true]) {
      pen.fillStyle = on ? colours.on : colours.off;
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          if ((frame !== undefined && isOn(frame, x, y)) === on) {
            pen.fillRect(left + x * scale, (MARGIN_DOTS + y) * scale, side, side);
          }
        }
      }
    }
    this.#counter.textContent = `${this.#position.valueAsNumber + 1} / ${this.#frames.length}`;
  }
}
