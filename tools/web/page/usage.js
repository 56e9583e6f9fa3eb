// The lines that use a generated header, as a whole Arduino sketch and from C.

/** @typedef {import("./glass.js").Size} Size */

/** The variables in these lines, which a file such as player.gif must not be named after. */
export const USAGE_NAMES = ["lcd", "player", "canvas", "display", "frame", "part"];

/** @param {string} source generated C */
function declaredIn(source) {
  const [, kind, name] = /^ST7920_EXTERN const st7920_(\w+) (\w+);$/m.exec(source) ?? [];
  return { kind, name };
}

/** @param {string} text */
function cString(text) {
  // A second question mark could start a trigraph.
  return `"${text.replace(/["\\]|(?<=\?)\?/g, "\\$&")}"`;
}

/** @param {string[]} lines */
function indent(lines) {
  return lines.map((line) => `    ${line}`);
}

/** @param {string[]} lines */
function block(lines) {
  return ["{", ...indent(lines), "}"];
}

/**
 * @param {string} header
 * @param {Size} panel
 * @param {{globals?: string[], setup?: string[], draw?: string[], loop?: string[]}} parts
 */
function sketch(header, { width, height }, { globals = [], setup = [], draw = [], loop = [] }) {
  const stacked = height === 64 && width > 128;
  const pins = stacked
    ? "13, 11, 10, ST7920_PIN_NONE, 9); // clock, data, CS, reset, lower CS"
    : "13, 11, 10); // clock, data, CS";
  // An Uno has no room for a whole buffer of two chips, and a player draws into none.
  const paged = stacked || draw.length === 0;
  const show = paged
    ? ["lcd.firstPage();", "do {", ...indent(draw), "} while (lcd.nextPage());"]
    : [...draw, "lcd.sendBuffer();"];
  return [
    "#include <ST7920Display.h>",
    `#include "${header}"`,
    "",
    `ST7920_${width}X${height}_${paged ? "1" : "F"}_SW_SPI lcd(ST7920_R0, ${pins}`,
    ...globals,
    "",
    "void setup()",
    ...block(["lcd.begin();", ...setup, ...(draw.length > 0 ? show : [])]),
    "",
    ...(loop.length > 0 ? ["void loop()", ...block(loop)] : ["void loop() {}"]),
    "",
  ].join("\n");
}

/** @type {(header: string, lines: string[]) => string} */
function fragment(header, lines) {
  return ["#include <st7920gfx.h>", `#include "${header}"`, "", ...lines, ""].join("\n");
}

/** @type {(header: string, name: string, panel: Size) => {arduino: string, c: string}} */
function animationUsage(header, name, panel) {
  return {
    arduino: sketch(header, panel, {
      globals: ["st7920_player player;"],
      setup: [`st7920_player_init(&player, lcd.getDisplay(), &${name});`],
      loop: [
        "const unsigned long start = millis();",
        "uint16_t delay_ms = 0;",
        "st7920_player_show_next(&player, &delay_ms);",
        "while (millis() - start < delay_ms) yield();",
      ],
    }),
    c: fragment(header, [
      "st7920_player player;",
      `st7920_player_init(&player, &display, &${name});`,
      "for (uint16_t delay_ms; st7920_player_show_next(&player, &delay_ms) == ST7920_OK;) {",
      "    wait_ms(delay_ms); /* your own */",
      "}",
    ]),
  };
}

/**
 * @param {string} header
 * @param {string} source
 * @param {Size} panel
 * @param {Size | undefined} cell the size of a frame, if the bitmap is a sheet of several
 */
export function pictureUsage(header, source, panel, cell) {
  const { kind, name } = declaredIn(source);
  if (kind === "animation") return animationUsage(header, name, panel);
  if (kind !== "bitmap") return undefined;
  const draw = (/** @type {string} */ canvas) =>
    cell
      ? [
          "const int16_t frame = 0;",
          `const st7920_rect part = {0, (int16_t)(frame * ${cell.height}), ${cell.width}, ${cell.height}};`,
          `st7920_canvas_draw_bitmap_part(${canvas}, 0, 0, &${name}, &part, ST7920_OPAQUE);`,
        ]
      : [`st7920_canvas_draw_bitmap(${canvas}, 0, 0, &${name}, ST7920_OPAQUE);`];
  return {
    arduino: sketch(header, panel, {
      draw: cell ? draw("lcd.getCanvas()") : [`lcd.drawBitmap(0, 0, &${name});`],
    }),
    c: fragment(header, [...draw("&canvas"), "st7920_display_flush(&display);"]),
  };
}

/**
 * @param {string} header
 * @param {string} source
 * @param {Size} panel
 * @param {{text: string, ascent: number}} line the class draws from the baseline, C from the top
 */
export function fontUsage(header, source, panel, { text, ascent }) {
  const { name } = declaredIn(source);
  return {
    arduino: sketch(header, panel, {
      setup: [`lcd.setFont(&${name});`],
      draw: [`lcd.drawUTF8(0, ${ascent}, ${cString(text)});`],
    }),
    c: fragment(header, [
      `st7920_canvas_draw_text(&canvas, 0, 0, &${name}, ${cString(text)});`,
      "st7920_display_flush(&display);",
    ]),
  };
}
