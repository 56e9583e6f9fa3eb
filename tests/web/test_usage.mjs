// The lines that the page shows, with its download, must draw what its preview does: from C in the
// simulator, and as a sketch in a simulated Uno.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import {
  browser,
  build,
  copy,
  drop,
  glass,
  input,
  listing,
  openFontTab,
  root,
  shell,
  useBrowser,
} from "./bench.mjs";

const GIF = "tests/bmp2gdram/images/dispose_previous.gif";
/** One folder for all the sketches, so that the library is compiled once. */
const arduino = mkdtempSync(join(tmpdir(), "st7920-sketch-"));

/** An animation stops at its second frame, where run_sketch does too. */
function program(fragment) {
  const lines = fragment.split("\n");
  return `#include <st7920sim.h>
${lines.filter((line) => line.startsWith("#")).join("\n")}
#define wait_ms(ms) if (++shown == 2) break
int shown;
int main(void)
{
    static uint16_t memory[ST7920_CANVAS_WORDS(128, 64)];
    st7920_canvas canvas;
    st7920_canvas_init(&canvas, &(st7920_canvas_config){.memory = memory, .memory_words = sizeof memory / 2});
    st7920sim *sim = st7920sim_create(NULL);
    st7920_display display;
    st7920_display_init(&display, &(st7920_display_config){.transport = st7920sim_transport(sim), .canvas = &canvas});
    ${lines.filter((line) => !line.startsWith("#")).join("\n")}
    return st7920sim_picture_print(st7920sim_get_glass(sim), stdout);
}`;
}

async function buildSketch(header) {
  writeFileSync(join(arduino, "Sketch", header.name), header.bytes);
  writeFileSync(join(arduino, "Sketch/Sketch.ino"), await listing("arduino"));
  // Debian's core uses DECIMAL_DIG, which its own compiler defines only for C.
  shell(`cd '${arduino}'
    arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \\
        -tools /usr/bin -libraries libraries -fqbn arduino:avr:uno -build-path "$PWD/out" \\
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ Sketch/Sketch.ino`);
}

async function expectLinesToDrawThePreview() {
  input("preview.pbm", await glass());
  const expected = shell("bmp2gdram -f terminal preview.pbm").toString();
  assert.match(expected, /[▀▄█]/);
  const header = await browser.download(".downloads .primary");

  input(header.name, header.bytes);
  input("main.c", program(await listing("c")));
  const flags = `-std=c99 -Wall -Werror -I'${root}/include' -L'${build}/lib'`;
  assert.equal(shell(`cc ${flags} main.c -lst7920sim -lst7920gfx && ./a.out`).toString(), expected);

  await buildSketch(header);
  shell(`'${build}/sketches/run_sketch' '${arduino}/out/Sketch.ino.elf' serial uno.pbm`);
  assert.equal(shell("bmp2gdram -f terminal uno.pbm").toString(), expected);
}

describe("the lines that the page shows", () => {
  useBrowser();
  before(() => {
    for (const folder of ["Sketch", "out"]) mkdirSync(join(arduino, folder));
    shell(`unzip -q '${process.env.ARDUINO_ZIP}' -d '${arduino}/libraries'`);
  });
  after(() => rmSync(arduino, { recursive: true }));

  test("draw a picture", expectLinesToDrawThePreview);

  test("play an animation, even one named like their variable", async () => {
    await drop(copy(GIF, "player.gif"));
    await browser.set('[data-option="--delay"]', "1000");
    await browser.set(".player input", "1");
    await expectLinesToDrawThePreview();
  });

  test("draw a frame of a sheet", async () => {
    await drop(copy(GIF));
    await browser.set("[name=size]", "chosen");
    await browser.set(".player input", "0");
    await expectLinesToDrawThePreview();
  });

  test("draw text", async () => {
    await openFontTab();
    await browser.set("[name=text]", '温度 "25℃" gy');
    await expectLinesToDrawThePreview();
  });

  test("build for two stacked chips", async () => {
    await browser.set("[name=panel]", "192x64");
    await buildSketch(await browser.download(".downloads .primary"));
  });
});
